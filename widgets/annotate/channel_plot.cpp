#include "widgets/annotate/channel_plot.h"

#include "widgets/annotate/event_labels.h"
#include "widgets/common/annotate_words.h"
#include "widgets/common/theme.h"

#include <QKeyEvent>
#include <QLocale>
#include <QPainter>

namespace frisson::ui {
namespace {

constexpr double laneTitleHeight = 15;
/// A lane of markers alone has room for its title and two rows of labels.
constexpr double markerLaneHeight = 3 * laneTitleHeight + 4;

/// The samples that fall on one column of pixels, or a single sample where they are further apart.
struct PixelColumn {
    double x = 0;
    Interval values;
    /// The first and the last value, which are joined to the neighbours.
    double first = 0;
    double last = 0;
    bool followsGap = false;
};

} // namespace

ChannelPlot::ChannelPlot() {
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Signals over time"));
    setAccessibleDescription(tr("Left and Right move, + and - zoom, and Home shows all."));
}

void ChannelPlot::setLanes(std::vector<PlotLane> lanes) {
    lanes_ = std::move(lanes);
    update();
}

void ChannelPlot::setWhole(TimeSpan whole) {
    whole.to = std::max(whole.to, whole.from + Seconds(0.1));
    if (std::exchange(whole_, whole) != whole) {
        setView(whole);
    }
}

void ChannelPlot::setView(TimeSpan view) {
    const Seconds length = std::clamp(view.length(), Seconds(0.05), whole_.length());
    const Seconds from = std::max(whole_.from, std::min(view.from, whole_.to - length));
    view_ = {from, from + length};
    update();
}

void ChannelPlot::setPlayhead(Seconds time) {
    playhead_ = time;
    if (margins_ == ownMargins && !view_.holds(time)) {
        setView(view_.shifted(time - view_.from - view_.length() / 10));
    }
    update();
}

void ChannelPlot::followPlot(int leftMargin, int rightMargin) {
    margins_ = {leftMargin, 0, rightMargin, 2};
    update();
}

void ChannelPlot::showOwnAxis() {
    margins_ = ownMargins;
    update();
}

double ChannelPlot::xOf(Seconds time) const {
    return area().left() + area().width() * ((time - view_.from) / view_.length());
}

Seconds ChannelPlot::timeAt(double x) const {
    return view_.from + view_.length() * (x - area().left()) / std::max(1, area().width());
}

void ChannelPlot::moveView(TimeSpan view) {
    setView(view);
    emit viewMoved(view_);
}

void ChannelPlot::zoomAbout(Seconds time, double factor) {
    moveView({time + (view_.from - time) * factor, time + (view_.to - time) * factor});
}

void ChannelPlot::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    QFont small = font();
    small.setPixelSize(11);
    painter.setFont(small);
    const QRectF all = area();
    const auto markerLanes = static_cast<double>(std::ranges::count(lanes_, nullptr, &PlotLane::signal));
    const auto count = static_cast<double>(lanes_.size());
    const double markersHigh = std::min(markerLaneHeight, all.height() / count);
    for (double y = all.top(); const PlotLane& lane : lanes_) {
        const double height =
            lane.signal ? (all.height() - markerLanes * markersHigh) / (count - markerLanes) : markersHigh;
        const QRectF box(all.left(), y, all.width(), height);
        y += height;
        if (lane.isHighlighted) {
            painter.fillRect(box, themed(theme::accent.faded(0.07)));
        }
        painter.fillRect(QRectF(box.left(), std::round(box.bottom()), box.width(), 1), themed(theme::line));
        const QRectF belowTitle = box.adjusted(0, laneTitleHeight, 0, -3);
        if (lane.signal) {
            paintSignal(painter, lane, belowTitle);
        }
        paintMarkers(painter, lane, belowTitle);
        painter.setPen(themed(lane.isHighlighted ? ink::text : ink::quietText));
        painter.drawText(box.adjusted(4, 1, 0, 0), Qt::AlignLeft | Qt::AlignTop,
                         painter.fontMetrics().elidedText(lane.name, Qt::ElideMiddle, qRound(box.width())));
    }
    if (margins_ == ownMargins) {
        paintAxis(painter);
    }
    if (playhead_ && view_.holds(*playhead_)) {
        painter.fillRect(QRectF(xOf(*playhead_) - 0.75, all.top(), 1.5, all.height()), themed(ink::text));
    }
}

void ChannelPlot::paintSignal(QPainter& painter, const PlotLane& lane, const QRectF& box) const {
    const Channel& channel = lane.signal->channel();
    const SampleRange shown = channel.times.within(lane.clock.toOwn(view_));
    if (shown.count() == 0) {
        return;
    }
    std::vector<PixelColumn> columns;
    const std::size_t end = std::min(shown.end + 1, channel.values.size());
    for (std::size_t first = shown.first - (shown.first > 0 ? 1 : 0); first < end;) {
        const double x = std::clamp(xOf(lane.clock.toReference(channel.times[first])), -1e5, 1e5);
        const Seconds until = lane.clock.toOwn(timeAt(std::floor(x) + 1));
        const std::size_t next = std::clamp(channel.times.within({until, until}).first, first + 1, end);
        columns.push_back({std::floor(x) + 0.5, lane.signal->rangeOf({first, next}), channel.values[first],
                           channel.values[next - 1], lane.signal->followsGap(first)});
        first = next;
    }
    const Interval range = lane.signal->rangeOf(shown);
    const auto yOf = [&](double value) {
        const double share = range.high > range.low ? (value - range.low) / (range.high - range.low) : 0.5;
        return box.bottom() - box.height() * std::clamp(share, -100.0, 100.0);
    };
    std::vector<QLineF> lines;
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const PixelColumn& column = columns[index];
        lines.emplace_back(column.x, yOf(column.values.low), column.x, yOf(column.values.high));
        if (index > 0 && !column.followsGap) {
            lines.emplace_back(columns[index - 1].x, yOf(columns[index - 1].last), column.x,
                               yOf(column.first));
        }
    }
    painter.save();
    painter.setClipRect(box.adjusted(0, -1, 0, 1));
    painter.setPen(QPen(themed(lane.colour), 0));
    painter.drawLines(lines.data(), static_cast<int>(lines.size()));
    painter.restore();
    painter.setPen(themed(ink::quietText));
    const QRectF scale(0, box.top() - 6, box.left() - 5, box.height() + 6);
    painter.drawText(scale, Qt::AlignRight | Qt::AlignTop, QLocale().toString(range.high, 'g', 3));
    painter.drawText(scale, Qt::AlignRight | Qt::AlignBottom, QLocale().toString(range.low, 'g', 3));
}

void ChannelPlot::paintMarkers(QPainter& painter, const PlotLane& lane, const QRectF& box) const {
    const TimeSpan shown = lane.clock.toOwn(view_);
    for (auto flag = std::ranges::lower_bound(lane.flags, shown.from);
         flag != lane.flags.end() && *flag <= shown.to; ++flag) {
        painter.fillRect(QRectF(xOf(lane.clock.toReference(*flag)) - 1, box.top(), 2, box.height()),
                         themed(ink::problem.faded(0.45)));
    }
    std::vector<EventMark> marks;
    for (auto marker = std::ranges::lower_bound(lane.markers, shown.from, {}, &Marker::time);
         marker != lane.markers.end() && marker->time <= shown.to; ++marker) {
        if (const double x = std::floor(xOf(lane.clock.toReference(marker->time)));
            marks.empty() || x > marks.back().x) {
            painter.fillRect(QRectF(x, box.top(), 1, box.height() + 3),
                             themed(lane.signal ? ink::quietText.faded(0.6) : lane.colour));
            marks.push_back({x, marker->text});
        }
    }
    painter.setPen(themed(ink::quietText));
    for (const EventLabel& label : placeEventLabels(std::move(marks), box, painter.fontMetrics())) {
        if (label.box.bottom() <= box.bottom() + 3) {
            painter.fillRect(label.box, themed(theme::panel.faded(0.85)));
            painter.drawText(label.box, Qt::AlignCenter, label.text);
        }
    }
}

void ChannelPlot::paintAxis(QPainter& painter) const {
    constexpr auto steps = std::to_array<double>({0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1,    2,    5,    10,   15,
                                                  30,   60,   120,  300, 600, 900, 1800, 3600, 7200, 21600});
    constexpr double labelWidth = 80;
    const double least = view_.length().count() * labelWidth / std::max(1, area().width());
    const auto* const fitting = std::ranges::lower_bound(steps, least);
    const double step = fitting != steps.end() ? *fitting : least;
    painter.setPen(themed(ink::quietText));
    for (auto tick = std::llround(std::ceil((view_.from - whole_.from).count() / step));; ++tick) {
        const double time = static_cast<double>(tick) * step;
        const double x = xOf(whole_.from + Seconds(time));
        if (x > area().right() + 1 || Seconds(time) > maxClipDuration) {
            break;
        }
        painter.fillRect(QRectF(std::floor(x), area().bottom() + 1, 1, 4), themed(theme::line));
        painter.drawText(QRectF(x - labelWidth / 2, area().bottom() + 5, labelWidth, 14), Qt::AlignCenter,
                         AnnotateWords::clockText(mediaTimeAt(time), step < 1 ? 2 : 0));
    }
}

void ChannelPlot::mousePressEvent(QMouseEvent* event) {
    grabbed_ = timeAt(event->position().x());
    mouseMoveEvent(event);
}

void ChannelPlot::mouseMoveEvent(QMouseEvent* event) {
    if (const Seconds time = timeAt(event->position().x()); playhead_) {
        emit seekRequested(std::clamp(time, whole_.from, whole_.to));
    } else {
        moveView(view_.shifted(grabbed_ - time));
    }
}

void ChannelPlot::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    if (event->modifiers().testFlag(Qt::ShiftModifier) || std::abs(turn.x()) > std::abs(turn.y())) {
        moveView(view_.shifted(view_.length() * (turn.x() + turn.y()) / -1200));
    } else {
        zoomAbout(timeAt(event->position().x()), std::pow(0.8, turn.y() / 120.0));
    }
}

void ChannelPlot::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const double direction = key == Qt::Key_Left ? -1 : 1;
    if ((key == Qt::Key_Left || key == Qt::Key_Right) && playhead_) {
        const Seconds step(event->modifiers().testFlag(Qt::ShiftModifier) ? 1.0 / 60 : 1);
        emit seekRequested(std::clamp(*playhead_ + direction * step, whole_.from, whole_.to));
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        moveView(view_.shifted(direction * view_.length() / 10));
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoomAbout(playhead_.value_or(view_.from + view_.length() / 2), key == Qt::Key_Minus ? 2 : 0.5);
    } else if (key == Qt::Key_Home) {
        moveView(whole_);
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace frisson::ui
