#include "widgets/sounds/waveform_view.h"

#include "widgets/common/convert.h"
#include "widgets/common/theme.h"
#include "widgets/sounds/waveform_painter.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace frisson::ui {

WaveformView::WaveformView() {
    setAccessibleName(tr("Waveform"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(200, 70);
    scene_.window.pixels = 1;
    connect(&loader_, &WaveformLoader::changed, this, [this] {
        scene_.message = loader_.failure();
        redraw();
    });
}

void WaveformView::setRecording(const LibrarySound& sound, WaveformOverview overview) {
    const int rate = std::max(1, sound.properties.rate);
    scene_ = {.size = size(),
              .grid = {rate, sound.properties.frames.value_or(std::llround(sound.duration.count() * rate))},
              .window = scene_.window,
              .mode = scene_.mode};
    file_ = sound.path;
    stroke_.reset();
    loader_.open(file_,
                 TileCache(scene_.grid.frames, std::max(1, sound.properties.channels), std::move(overview)));
    showRange({}, scene_.grid.duration());
}

void WaveformView::clear(const QString& hint) {
    setRecording({}, {});
    scene_.message = hint;
}

void WaveformView::setSelection(const std::optional<Region>& selection) {
    scene_.selection = selection;
    update();
}

void WaveformView::setMoments(std::vector<WaveformMarker> markers, std::vector<WaveformTension> tension) {
    scene_.markers = std::move(markers);
    scene_.tension = std::move(tension);
    redraw();
}

void WaveformView::setPlayhead(std::optional<Seconds> playhead) {
    const std::optional<Seconds> before = std::exchange(scene_.playhead, playhead);
    if (before == playhead) {
        return;
    }
    const auto isShown = [this](Seconds time) {
        return scene_.xOf(time) >= 0 && scene_.xOf(time) <= width();
    };
    const Seconds shown = scene_.timeAt(width()) - scene_.timeAt(0);
    // Pages under a second would flicker past, and lose the place that the user has zoomed in on.
    if (before && playhead && !stroke_ && shown > Seconds(1) && isShown(*before) && !isShown(*playhead)) {
        scrollTo(*playhead - shown * (selectionOrAll().reversed ? 0.95 : 0.05));
    }
    scene_.cursor = playhead ? playhead : scene_.cursor;
    update();
}

void WaveformView::setMode(WaveformMode mode) {
    scene_.mode = mode;
    redraw();
}

Region WaveformView::selectionOrAll() const {
    return scene_.selection.value_or(Region{.file = file_, .end = scene_.grid.duration()});
}

void WaveformView::setWindow(double firstFrame, double framesPerPixel) {
    constexpr double closest = 1.0 / 32;
    WaveformWindow& shown = scene_.window;
    const double frames = std::max(1.0, static_cast<double>(scene_.grid.frames));
    shown.framesPerPixel = std::min(std::max(closest, framesPerPixel), frames / shown.pixels);
    shown.firstFrame = std::max(0.0, std::min(firstFrame, frames - shown.pixels * shown.framesPerPixel));
    redraw();
    emit windowChanged();
}

void WaveformView::zoomAround(double x, double factor) {
    const double pixel = x - WaveformScene::margin;
    const double frame = scene_.window.frameAt(pixel);
    setWindow(scene_.window.firstFrame, scene_.window.framesPerPixel / factor);
    setWindow(frame - pixel * scene_.window.framesPerPixel, scene_.window.framesPerPixel);
}

void WaveformView::zoomBy(double factor) {
    const Region selected = selectionOrAll();
    const double x = scene_.xOf(scene_.cursor.value_or((selected.start + selected.end) / 2));
    zoomAround(x >= 0 && x <= width() ? x : width() / 2.0, factor);
}

void WaveformView::showRange(Seconds from, Seconds to) {
    setWindow(scene_.grid.frameOf(from), scene_.grid.frameOf(to - from) / scene_.window.pixels);
}

void WaveformView::scrollTo(Seconds time) {
    setWindow(scene_.grid.frameOf(time), scene_.window.framesPerPixel);
}

void WaveformView::reveal(Seconds time) {
    const double x = scene_.xOf(time);
    const double beyond = x - std::clamp(x, 0.05 * width(), 0.95 * width());
    if (x < 0 || x > width()) {
        scrollTo(scene_.timeAt(WaveformScene::margin + beyond));
    }
}

void WaveformView::redraw() {
    backdrop_ = {};
    update();
}

void WaveformView::resizeEvent(QResizeEvent* /*event*/) {
    const WaveformWindow before = scene_.window;
    scene_.size = size();
    scene_.window.pixels = std::max(1, width() - 2 * WaveformScene::margin);
    setWindow(before.firstFrame, before.framesPerPixel * before.pixels / scene_.window.pixels);
}

void WaveformView::paintEvent(QPaintEvent* /*event*/) {
    if (backdrop_.isNull() || backdrop_.devicePixelRatio() != devicePixelRatioF()) {
        loader_.setWindow(inDevicePixels(scene_.window, devicePixelRatioF()));
        backdrop_ = drawWaveformBackdrop(scene_, loader_.tiles(), devicePixelRatioF());
    }
    QPainter painter(this);
    painter.drawImage(0, 0, backdrop_);
    paintWaveformOverlay(painter, scene_);
    painter.setPen(themed(hasFocus() ? ink::quietText : theme::line));
    painter.drawRect(QRectF(rect()).adjusted(0, 0, -1, -1));
}

bool WaveformView::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto& help = static_cast<QHelpEvent&>(*event);
        QToolTip::showText(help.globalPos(), toolTipAt(help.pos()), this, {help.pos(), QSize(2, 2)});
        return true;
    }
    if (event->type() == QEvent::ShortcutOverride && scene_.selection &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::Hide) {
        loader_.setWindow(std::nullopt);
        backdrop_ = {};
    }
    return QWidget::event(event);
}

QString WaveformView::toolTipAt(QPointF place) const {
    if (const WaveformMarker* marker = scene_.markerAt(place); marker != nullptr) {
        return plainToolTip(marker->toolTip);
    }
    if (scene_.lanes().tension.contains(place.toPoint())) {
        const Seconds time = scene_.timeAt(place.x());
        const WaveformTension nearest =
            std::ranges::min(scene_.tension, {}, [&](const WaveformTension& point) {
                return std::chrono::abs(point.time - time);
            });
        return tr("Tension about %1, a first guess from the sound alone").arg(decimalText(nearest.score, 1));
    }
    if (const auto handle = scene_.handleAt(place)) {
        return QStringList{tr("In point"), tr("Out point"), tr("Fade in"),
                           tr("Fade out")}[static_cast<int>(*handle)];
    }
    return isInSelection(place.x()) ? tr("Drag the selection into another program, or over Levels to a room")
                                    : QString();
}

bool WaveformView::isInSelection(double x) const {
    return scene_.selection && x >= scene_.xOf(scene_.selection->start) &&
           x <= scene_.xOf(scene_.selection->end);
}

WaveformView::Stroke WaveformView::strokeFrom(const QMouseEvent& press) const {
    const QPointF place = press.position();
    const Region selected = selectionOrAll();
    Stroke stroke{.from = place, .anchor = scene_.timeAt(place.x()), .region = selected};
    if (press.button() == Qt::MiddleButton || place.y() <= scene_.lanes().ruler.bottom()) {
        stroke.kind = Stroke::Kind::Scroll;
        return stroke;
    }
    stroke.handle = scene_.handleAt(place);
    if (!stroke.handle && press.modifiers().testFlag(Qt::ShiftModifier) && scene_.selection) {
        stroke.handle =
            2 * stroke.anchor < selected.start + selected.end ? RegionPart::Start : RegionPart::End;
    }
    if (stroke.handle == RegionPart::Start || stroke.handle == RegionPart::End) {
        stroke.anchor = stroke.handle == RegionPart::Start ? selected.end : selected.start;
    } else if (stroke.handle) {
        stroke.kind = Stroke::Kind::Fade;
    } else if (isInSelection(place.x()) && !press.modifiers().testFlag(Qt::ControlModifier)) {
        stroke.kind = Stroke::Kind::DragOut;
    } else {
        stroke.region = {.file = file_};
    }
    return stroke;
}

void WaveformView::mousePressEvent(QMouseEvent* event) {
    if (scene_.grid.frames <= 0 ||
        (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton)) {
        return;
    }
    if (const WaveformMarker* marker = scene_.markerAt(event->position()); marker != nullptr) {
        const WaveformMarker clicked = *marker; // A slot may replace the markers.
        emit markerClicked(clicked);
        stroke_ = {.kind = Stroke::Kind::DragOut, .from = event->position(), .handle = RegionPart::Start};
        return;
    }
    stroke_ = strokeFrom(*event);
    if (stroke_->handle && event->modifiers().testFlag(Qt::ShiftModifier)) {
        continueStroke(Stroke(*stroke_), event->position().x());
    }
}

void WaveformView::mouseMoveEvent(QMouseEvent* event) {
    if (!stroke_) {
        showPointerFor(event->position());
        return;
    }
    const bool isFine = stroke_->handle && stroke_->kind != Stroke::Kind::DragOut;
    const double moved = (event->position() - stroke_->from).manhattanLength();
    stroke_->hasMoved = stroke_->hasMoved || moved >= (isFine ? 1 : QApplication::startDragDistance() / 2);
    if (!stroke_->hasMoved) {
        return;
    }
    if (stroke_->kind == Stroke::Kind::DragOut) {
        stroke_.reset();
        emit draggedOut();
    } else {
        continueStroke(Stroke(*stroke_), event->position().x());
    }
}

void WaveformView::continueStroke(const Stroke& stroke, double x) {
    if (stroke.kind == Stroke::Kind::Scroll) {
        scrollTo(scene_.timeAt(WaveformScene::margin) + stroke.anchor - scene_.timeAt(x));
        return;
    }
    const Seconds time = scene_.timeAt(x);
    if (const double beyond = x - std::clamp<double>(x, 0, width()); beyond != 0) {
        scrollTo(scene_.timeAt(WaveformScene::margin + beyond));
    }
    Region region = stroke.region;
    if (stroke.kind == Stroke::Kind::Fade && stroke.handle) {
        const bool isLeft = (stroke.handle == RegionPart::FadeIn) != region.reversed;
        region = scene_.grid.with(region, *stroke.handle, isLeft ? time - region.start : region.end - time);
    } else {
        region.start = std::min(time, stroke.anchor);
        region.end = std::max(time, stroke.anchor);
    }
    emit selectionRequested(scene_.grid.fitted(region), stroke.gesture);
}

void WaveformView::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Stroke> stroke = std::exchange(stroke_, std::nullopt);
    if (stroke && !stroke->hasMoved && !stroke->handle && event->button() == Qt::LeftButton) {
        if (scene_.selection && !isInSelection(stroke->from.x())) {
            emit selectionRequested(std::nullopt, stroke->gesture);
        }
        emit playRequested(std::clamp(stroke->anchor, Seconds(0), scene_.grid.duration()));
    }
    showPointerFor(event->position());
}

void WaveformView::showPointerFor(QPointF place) {
    if (scene_.grid.frames <= 0) {
        unsetCursor();
    } else if (place.y() <= scene_.lanes().ruler.bottom() || scene_.markerAt(place) != nullptr) {
        setCursor(Qt::PointingHandCursor);
    } else if (scene_.handleAt(place)) {
        setCursor(Qt::SizeHorCursor);
    } else {
        setCursor(isInSelection(place.x()) ? Qt::OpenHandCursor : Qt::IBeamCursor);
    }
}

void WaveformView::wheelEvent(QWheelEvent* event) {
    const QPointF notches = QPointF(event->angleDelta()) / QWheelEvent::DefaultDeltasPerStep;
    if (event->modifiers().testFlag(Qt::ShiftModifier) || std::abs(notches.x()) > std::abs(notches.y())) {
        scrollTo(scene_.timeAt(WaveformScene::margin - (notches.x() + notches.y()) * width() / 10));
    } else {
        zoomAround(event->position().x(), std::pow(1.5, notches.y()));
    }
}

void WaveformView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Space) {
        emit playToggled();
    } else if (key == Qt::Key_Escape && scene_.selection) {
        emit selectionRequested(std::nullopt, newGesture());
    } else if (event->matches(QKeySequence::SelectAll) && scene_.grid.frames > 0) {
        emit selectionRequested(Region{.file = file_, .end = scene_.grid.duration()}, newGesture());
    } else if (key == Qt::Key_Left || key == Qt::Key_Right || key == Qt::Key_Home || key == Qt::Key_End) {
        const double pixels = event->modifiers().testFlag(Qt::ShiftModifier) ? 1 : width() / 50.0;
        const Seconds step = key == Qt::Key_Home || key == Qt::Key_End
                                 ? scene_.grid.duration()
                                 : scene_.grid.timeOf(std::max(1.0, pixels * scene_.window.framesPerPixel));
        const Seconds to = std::clamp(scene_.cursor.value_or(selectionOrAll().start) +
                                          (key == Qt::Key_Left || key == Qt::Key_Home ? -step : step),
                                      Seconds(0), scene_.grid.duration());
        scene_.cursor = to;
        reveal(to);
        update();
        if (scene_.playhead) {
            emit playRequested(to);
        }
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace frisson::ui
