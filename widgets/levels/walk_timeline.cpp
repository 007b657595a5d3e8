#include "widgets/levels/walk_timeline.h"

#include "core/frame/tension_ramp.h"
#include "widgets/common/convert.h"
#include "widgets/common/plot_style.h"
#include "widgets/common/theme.h"
#include "widgets/levels/layer_words.h"

#include <QToolButton>
#include <QToolTip>

namespace frisson::ui {
namespace {

constexpr int roomRowPixels = 18;
constexpr int clockRowPixels = 16;
constexpr int laneButtonPixels = 20;
constexpr int laneCount = soundLayerNames.size();

enum TimelineGraph { AskedGraph, LowerGraph, UpperGraph, PredictedMixGraph };

/// Returns each clip's row, and how many rows the run of overlapping clips around it needs. The clips are
/// sorted by start.
std::vector<std::pair<int, int>> stackOverlappingClips(const std::vector<TimelineClip>& clips) {
    std::vector<std::pair<int, int>> rows(clips.size());
    for (const auto& [name, layer] : soundLayerNames) {
        std::vector<Seconds> rowEnds;
        std::vector<std::size_t> run;
        for (std::size_t clip = 0; clip < clips.size(); ++clip) {
            if (clips[clip].slot.layer != layer) {
                continue;
            }
            const auto isFree = [&](Seconds end) { return end <= clips[clip].start; };
            if (std::ranges::all_of(rowEnds, isFree)) {
                rowEnds.clear();
                run.clear();
            }
            const auto row =
                static_cast<std::size_t>(std::ranges::find_if(rowEnds, isFree) - rowEnds.begin());
            rowEnds.resize(std::max(rowEnds.size(), row + 1));
            rowEnds[row] = clips[clip].end;
            rows[clip].first = static_cast<int>(row);
            run.push_back(clip);
            for (const std::size_t member : run) {
                rows[member].second = static_cast<int>(rowEnds.size());
            }
        }
    }
    return rows;
}

/// Draws as much of the text as fits, or nothing if that is less than a few letters.
void drawTextThatFits(QPainter& painter, const QRectF& area, const QString& text) {
    const QFontMetrics metrics = painter.fontMetrics();
    const QString shown = metrics.elidedText(text, Qt::ElideRight, static_cast<int>(area.width()));
    if (area.height() + 3 >= metrics.height() && (shown == text || shown.size() > 2)) {
        painter.drawText(area, Qt::AlignVCenter | Qt::TextDontClip, shown);
    }
}

} // namespace

WalkTimeline::WalkTimeline(QWidget* parent)
    : QWidget(parent), plot_(makePassivePlot(this)), playhead_(new QWidget(this)) {
    setObjectName("timeline");
    setAccessibleName(tr("Timeline of the walk"));
    setAccessibleDescription(tr("The arrow keys go from clip to clip, and Enter listens from there."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumHeight(160);
    playhead_->setObjectName("playhead");
    playhead_->setAttribute(Qt::WA_TransparentForMouseEvents);
    playhead_->setStyleSheet("background: " + themed(theme::accent).name());
    playhead_->hide();
    makeGraphs();
    makeLaneButtons();
}

void WalkTimeline::makeGraphs() {
    plot_->axisRect()->setAutoMargins(QCP::msNone);
    plot_->xAxis->setVisible(false);
    plot_->yAxis->setRange(-0.15, maxFrameTension + 0.15);
    plot_->yAxis->setTicker(QSharedPointer<QCPAxisTickerFixed>::create());
    showGrid(*plot_->yAxis);
    plot_->addGraph()->setPen(QPen(themed(ink::text), 1.5));
    plot_->graph(AskedGraph)->setLineStyle(QCPGraph::lsStepLeft);
    plot_->addGraph()->setPen(Qt::NoPen);
    plot_->addGraph()->setPen(Qt::NoPen);
    plot_->graph(UpperGraph)->setChannelFillGraph(plot_->graph(LowerGraph));
    plot_->graph(UpperGraph)->setBrush(themed(theme::predicted.faded(0.16)));
    plot_->addGraph();
    new PaintedLayer(plot_, "background", [this](QPainter& painter) {
        painter.setFont(plot_->legend->font());
        painter.setClipRect(rect());
        paintLabels(painter);
        painter.setClipRect(rect().adjusted(gutter_, 0, 0, 0));
        paintRooms(painter);
        paintClips(painter);
    });
}

void WalkTimeline::makeLaneButtons() {
    const QFontMetrics metrics(plot_->legend->font());
    gutter_ =
        std::max(metrics.horizontalAdvance(tr("Asked for")), metrics.horizontalAdvance(tr("Predicted"))) + 40;
    const auto makeButton = [this](const QString& letter, const std::string& name, const QString& purpose) {
        auto* button = new QToolButton(this);
        button->setObjectName(toQt(name));
        button->setText(letter);
        button->setAccessibleName(purpose);
        button->setToolTip(purpose);
        button->setCheckable(true);
        button->setFocusPolicy(Qt::TabFocus);
        button->setStyleSheet(
            "QToolButton { padding: 0; min-height: 0; border-radius: 4px; font-size: 10px; }");
        connect(button, &QToolButton::toggled, this, [this] {
            replot();
            emit audibleLayersChanged();
        });
        return button;
    };
    for (const auto& [name, layer] : soundLayerNames) {
        const QString title = LayerWords::layer(layer);
        buttons_[static_cast<std::size_t>(layer)] = {
            makeButton("S", "solo-" + std::string(name), tr("Solo: %1").arg(title)),
            makeButton("M", "mute-" + std::string(name), tr("Mute: %1").arg(title))};
        gutter_ = std::max(gutter_, metrics.horizontalAdvance(title) + 2 * laneButtonPixels + 14);
    }
}

void WalkTimeline::setWalk(std::vector<TimelineRoom> rooms, std::vector<TimelineClip> clips) {
    const Seconds before = duration();
    rooms_ = std::move(rooms);
    current_ = clips.size() == clips_.size() ? current_ : std::nullopt;
    clips_ = std::move(clips);
    std::ranges::stable_sort(clips_, {}, &TimelineClip::start);
    rows_ = stackOverlappingClips(clips_);
    QCPGraph* asked = plot_->graph(AskedGraph);
    asked->data()->clear();
    for (const TimelineRoom& room : rooms_) {
        asked->addData(room.start.count(), room.asked);
    }
    if (!rooms_.empty()) {
        asked->addData(duration().count(), rooms_.back().asked);
    }
    showSpan(shownStart_, before == duration() ? shownLength_ : duration());
}

void WalkTimeline::setPrediction(const std::vector<MixTension>& prediction, bool isPending) {
    isPending_ = isPending;
    plot_->graph(PredictedMixGraph)->setPen(QPen(themed(theme::predicted.faded(isPending ? 0.4 : 1)), 2));
    for (const auto& [graph, side] : {std::pair{LowerGraph, -1}, {UpperGraph, 1}, {PredictedMixGraph, 0}}) {
        plot_->graph(graph)->data()->clear();
        for (const MixTension& moment : prediction) {
            plot_->graph(graph)->addData(
                moment.time.count(),
                moment.tension ? std::clamp(moment.tension->score + side * moment.tension->uncertainty, 0.0,
                                            maxFrameTension)
                               : qQNaN());
        }
    }
    replot();
}

std::optional<double> WalkTimeline::predictedAt(Seconds time) const {
    const QCPGraph& graph = *plot_->graph(PredictedMixGraph);
    const int window = static_cast<int>(time / mixWindow);
    const double tension = window >= 0 && window < graph.dataCount() ? graph.dataMainValue(window) : qQNaN();
    return std::isnan(tension) ? std::nullopt : std::optional(tension);
}

void WalkTimeline::setSelection(std::optional<SoundSlot> slot) {
    selection_ = slot;
    if (!current_ || clips_[*current_].slot != slot) {
        const auto first =
            std::ranges::find_if(clips_, [&](const TimelineClip& clip) { return clip.slot == slot; });
        current_ =
            first == clips_.end() ? std::nullopt : std::optional(static_cast<int>(first - clips_.begin()));
    }
    replot();
}

void WalkTimeline::setPlayhead(std::optional<Seconds> time) {
    if (time && (*time < shownStart_ || *time > shownStart_ + shownLength_)) {
        showSpan(*time, shownLength_);
    }
    if (time) {
        playhead_->setGeometry(qRound(pixelOf(*time)) - 1, 0, 2, height() - clockRowPixels);
    }
    playhead_->setVisible(time.has_value());
}

AudibleLayers WalkTimeline::audibleLayers() const {
    AudibleLayers solo;
    AudibleLayers mute;
    for (std::size_t lane = 0; lane < buttons_.size(); ++lane) {
        solo[lane] = buttons_[lane].solo->isChecked();
        mute[lane] = buttons_[lane].mute->isChecked();
    }
    return solo.any() ? solo : ~mute;
}

void WalkTimeline::hearAllLayers() {
    for (const LaneButtons& lane : buttons_) {
        lane.solo->setChecked(false);
        lane.mute->setChecked(false);
    }
}

double WalkTimeline::laneHeight() const {
    return std::clamp(std::floor((height() - roomRowPixels - clockRowPixels) * 0.15), 18.0, 48.0);
}

QRectF WalkTimeline::areaOfLane(SoundLayer layer) const {
    const double top = height() - clockRowPixels - (laneCount - static_cast<int>(layer)) * laneHeight();
    return {QPointF(gutter_, top + 1), QSizeF(width() - gutter_, laneHeight() - 2)};
}

QRectF WalkTimeline::areaOfClip(int clip) const {
    constexpr double narrowest = 5;
    const QRectF lane = areaOfLane(clips_[clip].slot.layer);
    const auto [row, rows] = rows_[clip];
    const double left = pixelOf(clips_[clip].start);
    return {left, lane.top() + row * lane.height() / rows,
            std::max(narrowest, pixelOf(clips_[clip].end) - left), lane.height() / rows};
}

double WalkTimeline::pixelOf(Seconds time) const {
    return gutter_ + (time - shownStart_) / shownLength_ * (width() - gutter_);
}

Seconds WalkTimeline::timeAt(double pixel) const {
    return shownStart_ + shownLength_ * (pixel - gutter_) / std::max(1, width() - gutter_);
}

const TimelineRoom* WalkTimeline::roomAt(double pixel) const {
    const auto found = std::ranges::upper_bound(rooms_, timeAt(pixel), {}, &TimelineRoom::end);
    return pixel < gutter_ || found == rooms_.end() ? nullptr : &*found;
}

std::optional<int> WalkTimeline::clipAt(QPointF pixel) const {
    for (int clip = static_cast<int>(clips_.size()) - 1; clip >= 0 && pixel.x() >= gutter_; --clip) {
        if (areaOfClip(clip).contains(pixel)) {
            return clip;
        }
    }
    return std::nullopt;
}

std::optional<int> WalkTimeline::neighbour(int along, int down) const {
    if (!current_) {
        return clips_.empty() ? std::nullopt : std::optional(0);
    }
    const TimelineClip& from = clips_[*current_];
    std::optional<int> best;
    std::pair<int, double> least;
    for (int clip = 0; clip < std::ssize(clips_); ++clip) {
        const int lanes = static_cast<int>(clips_[clip].slot.layer) - static_cast<int>(from.slot.layer);
        const bool isThatWay = down != 0 ? lanes * down > 0 : lanes == 0 && (clip - *current_) * along > 0;
        const std::pair distance(std::abs(lanes), down != 0
                                                      ? std::abs((clips_[clip].start - from.start).count())
                                                      : std::abs(clip - *current_));
        if (isThatWay && (!best || distance < least)) {
            best = clip;
            least = distance;
        }
    }
    return best;
}

void WalkTimeline::choose(int clip) {
    current_ = clip;
    if (clips_[clip].end < shownStart_ || clips_[clip].start > shownStart_ + shownLength_) {
        showSpan(clips_[clip].start - shownLength_ / 2, shownLength_);
    }
    emit slotSelected(clips_[clip].slot);
}

void WalkTimeline::showSpan(Seconds start, Seconds length) {
    constexpr Seconds shortest{4};
    shownLength_ = std::min(std::max(length, shortest), duration());
    shownStart_ = std::clamp(start, Seconds(0), duration() - shownLength_);
    plot_->xAxis->setRange(shownStart_.count(), (shownStart_ + shownLength_).count());
    replot();
}

void WalkTimeline::replot() {
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void WalkTimeline::paintLabels(QPainter& painter) const {
    const double middle = (roomRowPixels + areaOfLane(SoundLayer::Bed).top()) / 2;
    for (const auto& [text, colour, top] : {std::tuple{tr("Asked for"), ink::text, middle - 17},
                                            {tr("Predicted"), theme::predicted, middle - 1}}) {
        painter.fillRect(QRectF(0, top + 7, 12, 2), themed(colour));
        painter.setPen(themed(ink::quietText));
        painter.drawText(QRectF(17, top, gutter_, 16), Qt::AlignVCenter, text);
    }
    for (const auto& [name, layer] : soundLayerNames) {
        const QRectF lane = areaOfLane(layer);
        painter.fillRect(lane, themed(ink::night));
        painter.setPen(
            themed(audibleLayers()[static_cast<std::size_t>(layer)] ? ink::text : theme::disabled));
        painter.drawText(QRectF(0, lane.top(), gutter_, lane.height()), Qt::AlignVCenter,
                         LayerWords::layer(layer));
    }
}

/// Paints each room's name, its boundary, and the time at which it is entered.
void WalkTimeline::paintRooms(QPainter& painter) const {
    const double bottom = height() - clockRowPixels;
    if (rooms_.empty()) {
        painter.setPen(themed(ink::quietText));
        painter.drawText(QRect(gutter_, 0, width() - gutter_, roomRowPixels), Qt::AlignCenter,
                         isPending_ ? tr("Preparing sounds…")
                                    : tr("No way leads from the start to the objective."));
    }
    double clockEnd = 0;
    for (const TimelineRoom& room : rooms_) {
        const double left = std::round(pixelOf(room.start));
        const QRectF header(QPointF(std::max<double>(left, gutter_), 0),
                            QPointF(pixelOf(room.end) - 1, roomRowPixels));
        if (header.right() < gutter_ || left > width()) {
            continue;
        }
        const bool isSelected = selection_ && selection_->room == room.room;
        painter.fillRect(header, themed(isSelected ? theme::selection : theme::raised));
        painter.fillRect(QRectF(left, roomRowPixels, 1, bottom - roomRowPixels), themed(theme::line));
        painter.setPen(themed(ink::text));
        const QRectF label = header.adjusted(3, 0, 0, 0);
        drawTextThatFits(painter, label, label.width() < 34 ? room.name.section(' ', 0, 0) : room.name);
        const QString clock = LayerWords::clock(room.start);
        if (const int clockWidth = painter.fontMetrics().horizontalAdvance(clock);
            left >= std::max<double>(clockEnd, gutter_) && left + clockWidth <= width()) {
            painter.setPen(themed(ink::quietText));
            painter.drawText(QPointF(left, height() - 3), clock);
            clockEnd = left + clockWidth + 10;
        }
    }
}

void WalkTimeline::paintClips(QPainter& painter) const {
    const AudibleLayers audible = audibleLayers();
    for (int index = 0; index < std::ssize(clips_); ++index) {
        const TimelineClip& clip = clips_[index];
        const QRectF area = areaOfClip(index).adjusted(0.5, 0.5, -0.5, -0.5);
        if (area.right() < gutter_ || area.left() > width()) {
            continue;
        }
        const QColor colour = toQt(tensionColour(clip.tension));
        painter.setOpacity(audible[static_cast<std::size_t>(clip.slot.layer)] ? 1 : 0.25);
        painter.setBrush(colour);
        painter.setPen(clip.slot == selection_
                           ? QPen(themed(theme::accent), hasFocus() && index == current_ ? 2.5 : 1.5)
                           : QPen(colour.lighter(135), 1));
        painter.drawRoundedRect(area, 2.5, 2.5);
        painter.setPen(toQt(qGray(colour.rgb()) > 125 ? ink::shadow : ink::text));
        drawTextThatFits(painter, area.intersected(areaOfLane(clip.slot.layer)).adjusted(3, 0, -1, 0),
                         clip.name);
    }
}

bool WalkTimeline::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const auto clip = clipAt(help->pos());
        const TimelineRoom* room = roomAt(help->pos().x());
        if (room != nullptr) {
            const auto predicted = predictedAt(timeAt(help->pos().x()));
            QString text = tr("%1. Click to listen from here.").arg(room->name);
            if (predicted && !std::isnan(room->asked)) {
                text += '\n' + tr("Asked for %1, predicted %2")
                                   .arg(decimalText(room->asked, 1), decimalText(*predicted, 1));
            }
            QToolTip::showText(help->globalPos(), plainToolTip(clip ? clips_[*clip].name : text), this);
        }
        return true;
    }
    if (event->type() == QEvent::Leave) {
        emit roomPointed(noRoom);
    } else if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
        replot();
    }
    return QWidget::event(event);
}

void WalkTimeline::resizeEvent(QResizeEvent* /*event*/) {
    const int lanesTop = qRound(areaOfLane(SoundLayer::Bed).top());
    plot_->axisRect()->setMargins({gutter_, roomRowPixels + 5, 0, height() - lanesTop + 5});
    plot_->setGeometry(rect());
    for (const auto& [name, layer] : soundLayerNames) {
        const LaneButtons& lane = buttons_[static_cast<std::size_t>(layer)];
        const int side = std::min(laneButtonPixels, static_cast<int>(laneHeight()) - 1);
        const int top = qRound(areaOfLane(layer).center().y() - side / 2.0);
        lane.solo->setGeometry(gutter_ - 2 * laneButtonPixels - 7, top, laneButtonPixels, side);
        lane.mute->setGeometry(gutter_ - laneButtonPixels - 5, top, laneButtonPixels, side);
    }
}

void WalkTimeline::mousePressEvent(QMouseEvent* event) {
    if (const auto clip = clipAt(event->position())) {
        choose(*clip);
    } else if (const TimelineRoom* room = roomAt(event->position().x());
               room != nullptr && event->button() == Qt::LeftButton) {
        emit slotSelected({room->room});
        emit listenRequested(timeAt(event->position().x()));
    }
}

void WalkTimeline::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const auto clip = clipAt(event->position())) {
        emit listenRequested(clips_[*clip].start);
    }
}

void WalkTimeline::mouseMoveEvent(QMouseEvent* event) {
    const TimelineRoom* room = roomAt(event->position().x());
    setCursor(clipAt(event->position()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    emit roomPointed(room != nullptr ? room->room : noRoom);
}

void WalkTimeline::wheelEvent(QWheelEvent* event) {
    const QPointF notches = QPointF(event->angleDelta()) / 120;
    if (event->modifiers().testFlag(Qt::ShiftModifier) || std::abs(notches.x()) > std::abs(notches.y())) {
        showSpan(shownStart_ - shownLength_ * (notches.x() + notches.y()) / 8, shownLength_);
    } else if (const double factor = std::pow(1.3, -notches.y()); shownLength_ > Seconds(4) || factor > 1) {
        const Seconds fixed = timeAt(event->position().x());
        showSpan(fixed - (fixed - shownStart_) * factor, shownLength_ * factor);
    }
}

void WalkTimeline::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const int along = (key == Qt::Key_Right ? 1 : 0) - (key == Qt::Key_Left ? 1 : 0);
    const int down = (key == Qt::Key_Down ? 1 : 0) - (key == Qt::Key_Up ? 1 : 0);
    const Seconds here = current_ ? clips_[*current_].start : shownStart_;
    if (along != 0 || down != 0) {
        if (const auto clip = neighbour(along, down)) {
            choose(*clip);
        }
    } else if (!rooms_.empty() && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space)) {
        emit listenRequested(here);
    } else if (key == Qt::Key_Plus || key == Qt::Key_Minus) {
        const Seconds length = shownLength_ * (key == Qt::Key_Plus ? 0.5 : 2);
        showSpan(here - length / 2, length);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void WalkTimeline::contextMenuEvent(QContextMenuEvent* event) {
    if (event->reason() == QContextMenuEvent::Mouse) {
        if (const auto clip = clipAt(event->pos())) {
            choose(*clip);
            emit menuRequested(event->globalPos());
        }
    } else if (current_) {
        emit menuRequested(mapToGlobal(areaOfClip(*current_).center().toPoint()));
    }
}

} // namespace frisson::ui
