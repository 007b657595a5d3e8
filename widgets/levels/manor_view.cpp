#include "widgets/levels/manor_view.h"

#include "core/drawing/outline.h"
#include "core/manor/edit/storey_edits.h"
#include "core/manor/picture/manor_drawing.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/manor/walkthrough/route.h"
#include "core/sound/io/audio_file.h"
#include "core/sound/region.h"
#include "widgets/common/convert.h"
#include "widgets/common/drawing_painter.h"
#include "widgets/common/theme.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace frisson::ui {
namespace {

constexpr double listenerRadius = 15;

QTransform shiftedBy(const QTransform& view, QPointF pixels) {
    return view * QTransform::fromTranslate(pixels.x(), pixels.y());
}

} // namespace

double readableNameSize(const QTransform& view) {
    constexpr double letterPixels = 12;
    return std::clamp(letterPixels / view.m11(), 0.45, 1.3);
}

ManorView::ManorView(QWidget* parent)
    : QWidget(parent), lockIcon_(theme::icon("locked")), pinIcon_(theme::icon("pin")) {
    setMouseTracking(true);
    setAcceptDrops(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(280, 200);
    setAccessibleName(tr("Map of the manor"));
    setAccessibleDescription(tr("The arrow keys go from room to room, and Enter plays a room's sound."));
}

void ManorView::setLevel(const Level& level) {
    const bool rebuilt = level_->tiles != level.tiles || level_->storeys != level.storeys;
    if (!storeLevel(level)) {
        return;
    }
    ++epoch_;
    isAutoFitting_ = isAutoFitting_ || rebuilt;
    if (rebuilt) {
        rearrange();
    }
    const QTransform view = rebuilt ? fitted() : view_;
    imageView_ = imageView_ * view_.inverted() * view; // The old manor stays put until the new one is drawn.
    setView(view);
}

void ManorView::setEditedLevel(const Level& level, Tile shift) {
    if (level.storeys != level_->storeys) {
        ManorView::setLevel(level);
    } else if (storeLevel(level)) {
        arrangement_.followPlot(level.layout().plot, shift);
        const QTransform back = QTransform::fromTranslate(-shift.x, -shift.y);
        totalShift_ = totalShift_ + shift;
        view_ = back * view_;
        imageView_ = back * imageView_;
        render();
    }
}

bool ManorView::storeLevel(const Level& level) {
    const auto before = std::exchange(level_, std::make_shared<Level>(level));
    if (isSameHouse(*before, level) && before->rule == level.rule && before->sideFrames == level.sideFrames &&
        before->ownKinds == level.ownKinds &&
        std::ranges::equal(before->rooms, level.rooms, {}, &Room::name, &Room::name)) {
        update(); // The badges may have changed.
        return false;
    }
    if (before->tiles != level.tiles ||
        !std::ranges::equal(before->rooms, level.rooms, {}, &Room::id, &Room::id)) {
        plan_ = planOf(level);
        roomGeometry_ = PlanGeometry(plan_);
        footprint_ = footprintOnPlot(level);
        pointAt(noRoom);
    }
    return true;
}

void ManorView::pointAt(RoomIndex room) {
    if (std::exchange(hoveredRoom_, room) != room) {
        update();
    }
}

QPainterPath ManorView::outlineOf(RoomIndex room) const {
    if (room == noRoom || !arrangement_.shown().contains(storeyOf(room))) {
        return {};
    }
    const auto outlines =
        traceOutlines(roomGeometry_.room(room).bounds, [&](Tile tile) { return plan_.at(tile) == room; });
    const Storey storey = storeyOf(room);
    return transformOf(storey).map(
        pathOf(outlines, true).translated(0, -level_->layout().originOf(storey).y));
}

Storey ManorView::storeyOf(RoomIndex room) const {
    return level_->layout().storeyOf({0, roomGeometry_.room(room).bounds.y});
}

bool ManorView::showsPinIn(RoomIndex room) const {
    return room != noRoom && hasPinnedSounds(level_->rooms[room]);
}

void ManorView::showStorey(Storey storey) {
    const bool wasSideBySide = arrangement_.isSideBySide();
    storey_ = storey;
    showsAllStoreys_ = false;
    if (wasSideBySide) {
        fitToView();
    } else {
        rearrange();
        render();
        update();
    }
}

void ManorView::showAllStoreys() {
    showsAllStoreys_ = true;
    fitToView();
}

void ManorView::revealStorey(Storey storey) {
    if (!arrangement_.shown().contains(storey)) {
        showStorey(storey);
    }
}

void ManorView::rearrange() {
    const StoreyArrangement old = arrangement_;
    const StoreyLayout layout = level_->layout();
    storey_ = std::clamp(storey_, layout.range.lowest, layout.range.highest);
    arrangement_ = showsAllStoreys_ && layout.range.count() > 1
                       ? StoreyArrangement(layout, footprint_, cornerOf({width(), height()}), 21)
                       : StoreyArrangement(layout, storey_);
    if (old.shown() != arrangement_.shown() || old.layout().range != layout.range) {
        emit storeysChanged();
    }
}

void ManorView::refit() {
    if (isAutoFitting_) {
        fitToView();
    }
}

void ManorView::panToShow(QPointF pixel) {
    if (!QRectF(rect()).adjusted(8, 8, -8, -8).contains(pixel)) {
        setView(shiftedBy(view_, QRectF(rect()).center() - pixel));
    }
}

void ManorView::setOverlay(Drawing overlay) {
    if (!overlay.marks.empty() || !overlay_->marks.empty()) {
        overlay_ = std::make_shared<Drawing>(std::move(overlay));
        render();
    }
}

void ManorView::setListener(std::optional<Point> place) {
    update(listenerArea());
    const auto storeyAt = [this](Point spot) { return level_->layout().storeyOf(tileAt(spot)); };
    if (place && (!listener_ || storeyAt(*listener_) != storeyAt(*place))) {
        revealStorey(storeyAt(*place));
    }
    listener_ = place;
    update(listenerArea());
}

void ManorView::fitToView() {
    isAutoFitting_ = true;
    rearrange();
    setView(fitted());
}

QPointF ManorView::pixelOf(Point place) const {
    return view_.map(toQt(arrangement_.inPicture(place)));
}

QPointF ManorView::pixelOn(Storey storey, Point onPlot) const {
    return transformOf(storey).map(toQt(onPlot));
}

QTransform ManorView::transformOf(Storey storey) const {
    const Point offset = arrangement_.offsetOf(storey);
    return QTransform::fromTranslate(offset.x, offset.y) * view_;
}

Point ManorView::middleOf(RoomIndex room) const {
    return centreOf(tilesFromMiddle(plan_, room, roomGeometry_.room(room).bounds).front());
}

void ManorView::paintEvent(QPaintEvent* /*event*/) {
    if (!image_.isNull() && image_.devicePixelRatio() != devicePixelRatioF() && !isDrawing()) {
        render(); // The window has moved to another screen.
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(hasFocus() ? toQt(theme::line) : QPen(Qt::NoPen));
    painter.setBrush(toQt(ink::night));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    paintBeneath(painter);
    painter.setTransform(imageView_ == view_ ? QTransform() : imageView_.inverted() * view_);
    painter.setOpacity(pictureOpacity());
    painter.drawImage(0, 0, image_);
    painter.setOpacity(1);
    painter.resetTransform();

    paintBadges(painter);
    const QPainterPath pointed = outlineOf(hoveredRoom_);
    painter.fillPath(pointed, QColor(255, 255, 255, 36));
    for (const auto& [colour, width] : {std::pair{ink::shadow, 8}, {theme::accent, 4}}) {
        painter.strokePath(pointed, QPen(toQt(colour), width, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    }
    paintAbove(painter);
    if (listener_ && arrangement_.shown().contains(level_->layout().storeyOf(tileAt(*listener_)))) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(toQt(theme::accent.faded(0.3)));
        painter.drawEllipse(pixelOf(*listener_), listenerRadius, listenerRadius);
        painter.setPen(QPen(toQt(ink::shadow), 2.5));
        painter.setBrush(toQt(theme::accent));
        painter.drawEllipse(pixelOf(*listener_), 6.5, 6.5);
    }
}

void ManorView::resizeEvent(QResizeEvent* /*event*/) {
    if (isAutoFitting_) {
        fitToView();
    } else {
        setView(view_);
    }
}

void ManorView::wheelEvent(QWheelEvent* event) {
    constexpr double notch = 120;
    zoomBy(std::pow(zoomStep, event->angleDelta().y() / notch), event->position());
}

void ManorView::mousePressEvent(QMouseEvent* event) {
    lastDragPosition_ = event->position();
}

void ManorView::mouseMoveEvent(QMouseEvent* event) {
    if (!lastDragPosition_ || event->buttons() == Qt::NoButton) {
        point(roomAt(event->position()));
        setCursor(hoveredRoom_ == noRoom ? Qt::OpenHandCursor : Qt::PointingHandCursor);
        return;
    }
    const QPointF moved = event->position() - *lastDragPosition_;
    panning_ = panning_ || moved.manhattanLength() >= QApplication::startDragDistance();
    if (panning_) {
        setCursor(Qt::ClosedHandCursor);
        isAutoFitting_ = false;
        lastDragPosition_ = event->position();
        setView(shiftedBy(view_, moved));
    }
}

void ManorView::mouseReleaseEvent(QMouseEvent* event) {
    lastDragPosition_.reset();
    unsetCursor();
    const RoomIndex room = roomAt(event->position());
    if (!std::exchange(panning_, false) && event->button() == Qt::LeftButton && room != noRoom) {
        emit roomActivated(room);
    }
}

void ManorView::leaveEvent(QEvent* /*event*/) {
    point(noRoom);
}

void ManorView::keyPressEvent(QKeyEvent* event) {
    constexpr double panPixels = 60;
    const int key = event->key();
    const QPoint way((key == Qt::Key_Right ? 1 : 0) - (key == Qt::Key_Left ? 1 : 0),
                     (key == Qt::Key_Down ? 1 : 0) - (key == Qt::Key_Up ? 1 : 0));
    if (!way.isNull() && event->modifiers().testFlag(Qt::ShiftModifier)) {
        isAutoFitting_ = false;
        setView(shiftedBy(view_, -QPointF(way) * panPixels));
    } else if (!way.isNull() && plan_.roomCount > 0) {
        point(hoveredRoom_ == noRoom
                  ? 0
                  : (hoveredRoom_ + way.x() + way.y() + plan_.roomCount) % plan_.roomCount);
        const RoomIndex room = hoveredRoom_;
        revealStorey(storeyOf(room));
        panToShow(pixelOf(middleOf(room)));
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space) &&
               hoveredRoom_ != noRoom) {
        emit roomActivated(hoveredRoom_);
    } else if ((key == Qt::Key_Delete || key == Qt::Key_Backspace) && hoveredRoom_ != noRoom) {
        emit unpinRequested(hoveredRoom_);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void ManorView::contextMenuEvent(QContextMenuEvent* event) {
    const RoomIndex room = event->reason() == QContextMenuEvent::Mouse ? roomAt(event->pos()) : hoveredRoom_;
    if (room != noRoom) {
        lastDragPosition_.reset();
        const bool byMouse = event->reason() == QContextMenuEvent::Mouse;
        emit menuRequested(room,
                           byMouse ? event->globalPos() : mapToGlobal(pixelOf(middleOf(room)).toPoint()));
    }
}

void ManorView::dragEnterEvent(QDragEnterEvent* event) {
    // Anything else is left to the window.
    const auto paths = droppedPaths(*event->mimeData());
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(paths.size() == 1 && isSoundFile(fileAt(paths.front())));
}

void ManorView::dragMoveEvent(QDragMoveEvent* event) {
    point(roomAt(event->position()));
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(hoveredRoom_ != noRoom);
}

void ManorView::dragLeaveEvent(QDragLeaveEvent* /*event*/) {
    point(noRoom);
}

void ManorView::dropEvent(QDropEvent* event) {
    const auto paths = droppedPaths(*event->mimeData());
    if (const RoomIndex room = roomAt(event->position()); room != noRoom && paths.size() == 1) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
        emit soundDropped(room, paths.front());
    }
}

/// Paints badges in a room's upper corners, clear of its contents: a pin on the left and a lock on the right.
void ManorView::paintBadges(QPainter& painter) const {
    const int pixels = std::clamp(qRound(view_.m11() * 1.1), 14, 20);
    for (RoomIndex room = 0; room < plan_.roomCount; ++room) {
        if (!arrangement_.shown().contains(storeyOf(room))) {
            continue;
        }
        const Rect& bounds = roomGeometry_.room(room).bounds;
        const auto paintBadge = [&](const QIcon& icon, Tile side) {
            const QPoint centre = pixelOf(centreOf(topCornerOf(plan_, room, bounds, side))).toPoint();
            icon.paint(&painter, {centre - QPoint(pixels / 2, pixels / 2), QSize(pixels, pixels)});
        };
        if (level_->rooms[room].locked) {
            painter.fillPath(outlineOf(room), QBrush(toQt(ink::text.faded(0.22)), Qt::BDiagPattern));
            paintBadge(lockIcon_, east);
        }
        if (showsPinIn(room)) {
            paintBadge(pinIcon_, west);
        }
    }
}

Rect ManorView::wholeArea() const {
    return footprint_.grown(1);
}

Rect ManorView::fittedArea() const {
    return arrangement_.isSideBySide() ? arrangement_.bounds().grown(1) : wholeArea();
}

QTransform ManorView::fitted() const {
    return fitInto(toQt(fittedArea()), QRectF(rect()));
}

PlotPlace ManorView::placeAt(QPointF pixel, std::optional<Storey> storey) const {
    const QPointF mapped = view_.inverted().map(pixel);
    const Point place{mapped.x(), mapped.y()};
    const Storey under = storey.value_or(arrangement_.storeyAt(place));
    return {place - arrangement_.offsetOf(under), under};
}

RoomIndex ManorView::roomAt(PlotPlace place) const {
    const Tile tile = tileAt(place.at);
    return plotOf(*level_).contains(tile) ? plan_.at(level_->layout().inGrid(tile, place.storey)) : noRoom;
}

QRect ManorView::listenerArea() const {
    const int reach = static_cast<int>(listenerRadius) + 2;
    return listener_
               ? QRect(pixelOf(*listener_).toPoint(), QSize(1, 1)).adjusted(-reach, -reach, reach, reach)
               : QRect();
}

void ManorView::zoomBy(double factor, QPointF fixedPixel) {
    constexpr double largestTilePixels = 120;
    const double whole = fitted().m11();
    factor = std::clamp(view_.m11() * factor, whole / 2, std::max(whole, largestTilePixels)) / view_.m11();
    isAutoFitting_ = false;
    setView(shiftedBy(shiftedBy(view_, -fixedPixel) * QTransform::fromScale(factor, factor), fixedPixel));
}

void ManorView::setView(const QTransform& view) {
    // Part of the house always stays in view.
    const QRectF shown = view.mapRect(toQt(fittedArea().grown(-1)));
    const QRectF sight = QRectF(rect()).adjusted(40, 40, -40, -40);
    const QPointF back(
        std::max(0.0, sight.left() - shown.right()) + std::min(0.0, sight.right() - shown.left()),
        std::max(0.0, sight.top() - shown.bottom()) + std::min(0.0, sight.bottom() - shown.top()));
    view_ = shiftedBy(view, back);
    render();
    update();
}

void ManorView::point(RoomIndex room) {
    if (room != hoveredRoom_) {
        pointAt(room);
        emit roomPointed(room);
    }
}

void ManorView::render() {
    const auto work = [this, draw = draw_, level = level_, overlay = overlay_, view = view_,
                       storeys = arrangement_, area = size(), ratio = devicePixelRatioF(), epoch = epoch_,
                       shifted = totalShift_,
                       number = ++picturesRequested_](const Progress&, const auto& deliver) {
        Drawing drawing = draw ? draw(*level) : drawManor(*level, Detail::Full, readableNameSize(view));
        drawing.place(*overlay, {});
        deliver([=, this, image = cache_.render(storeys.arrange(std::move(drawing)), view, area, ratio)] {
            if (epoch == epoch_) {
                image_ = image;
                imageView_ =
                    QTransform::fromTranslate(shifted.x - totalShift_.x, shifted.y - totalShift_.y) * view;
                update();
            }
            if (number == picturesRequested_) {
                emit drawn();
            }
        });
    };
    renderer_.start(work, BackgroundJob::Earlier::Finish);
}

} // namespace frisson::ui
