#include "widgets/annotate/review_plot.h"

#include "widgets/common/annotate_words.h"
#include "widgets/common/convert.h"
#include "widgets/common/plot_style.h"
#include "widgets/common/theme.h"

namespace frisson::ui {

ReviewPlot::ReviewPlot() : plot_(fillWithPassivePlot(this)) {
    setFocusPolicy(Qt::StrongFocus);
    setMinimumHeight(150);
    setAccessibleName(tr("The traces over time"));
    setAccessibleDescription(
        tr("Left and Right seek, Page Up and Page Down go from marker to marker, and + and - zoom."));
    showLegend(*plot_);
    showGrid(*plot_->yAxis);
    plot_->setPlottingHint(QCP::phFastPolylines);
    useClockTicks(*plot_->xAxis);
    plot_->axisRect()->setMinimumMargins({0, 4, 14, 0});
    // These layers have their own buffers, so that moving the playhead does not redraw the traces.
    plot_->addLayer("marks", plot_->layer("overlay"), QCustomPlot::limBelow);
    plot_->layer("marks")->setMode(QCPLayer::lmBuffered);
    new PaintedLayer(plot_, "marks",
                     [this](QPainter& painter) { paintMarks(painter, *plot_, scene_, PlotMedium::Screen); });
    new PaintedLayer(plot_, "overlay", [this](QPainter& painter) {
        const QRect area = plot_->axisRect()->rect();
        if (const double x = xOf(playhead_); x >= area.left() - 1 && x <= area.right() + 1) {
            painter.fillRect(QRectF(x - 0.75, area.top(), 1.5, area.height()), themed(ink::text));
        }
    });
    connect(plot_, &QCustomPlot::afterReplot, this, [this] {
        emit redrawn(plot_->axisRect()->left(),
                     width() - plot_->axisRect()->left() - plot_->axisRect()->width());
    });
}

void ReviewPlot::setScene(ReviewScene scene) {
    const MediaTime before = duration();
    const bool isSameData = scene.review == scene_.review &&
                            std::ranges::equal(scene.truth, scene_.truth,
                                               [](double a, double b) { return a == b || isMissing(a + b); });
    scene_ = std::move(scene);
    if (isSameData) {
        plot_->layer("marks")->replot();
        return;
    }
    plotReview(*plot_, scene_, PlotMedium::Screen);
    const Interval seconds = duration() == before ? secondsInView() : Interval{0, secondsIn(duration())};
    showSeconds(seconds.low, seconds.high - seconds.low);
}

void ReviewPlot::setPlayhead(MediaTime time) {
    playhead_ = time;
    if (const Interval seconds = secondsInView();
        !seconds.holds(std::min(secondsIn(time), secondsIn(duration())))) {
        showSeconds(secondsIn(time) - 0.1 * (seconds.high - seconds.low), seconds.high - seconds.low);
    }
    plot_->layer("overlay")->replot();
}

Interval ReviewPlot::secondsInView() const {
    return {plot_->xAxis->range().lower, plot_->xAxis->range().upper};
}

double ReviewPlot::xOf(MediaTime time) const {
    return plot_->xAxis->coordToPixel(secondsIn(time));
}

void ReviewPlot::showSeconds(double from, double span) {
    const double whole = std::max(0.1, secondsIn(duration()));
    span = std::clamp(span, std::min(2.0, whole), whole);
    from = std::clamp(from, 0.0, whole - span);
    plot_->xAxis->setRange(from, from + span);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void ReviewPlot::zoom(double about, double factor) {
    const Interval seconds = secondsInView();
    showSeconds(about - (about - seconds.low) * factor, (seconds.high - seconds.low) * factor);
}

void ReviewPlot::seekTo(MediaTime time) {
    emit seekRequested(std::clamp(time, MediaTime::zero(), duration()));
}

void ReviewPlot::mousePressEvent(QMouseEvent* event) {
    const auto distance = [&](const Event& marker) {
        return std::abs(xOf(marker.time) - event->position().x());
    };
    if (const auto nearest = std::ranges::min_element(scene_.events, {}, distance);
        nearest != scene_.events.end() && distance(*nearest) <= 5) {
        seekTo(nearest->time);
    } else {
        mouseMoveEvent(event);
    }
}

void ReviewPlot::mouseMoveEvent(QMouseEvent* event) {
    seekTo(std::chrono::round<std::chrono::milliseconds>(
        Seconds(plot_->xAxis->pixelToCoord(event->position().x()))));
}

void ReviewPlot::wheelEvent(QWheelEvent* event) {
    const Interval seconds = secondsInView();
    const bool pans = event->modifiers().testFlag(Qt::ShiftModifier) ||
                      std::abs(event->angleDelta().x()) > std::abs(event->angleDelta().y());
    if (pans) {
        const double span = seconds.high - seconds.low;
        showSeconds(seconds.low - span * (event->angleDelta().x() + event->angleDelta().y()) / 1200, span);
    } else {
        zoom(plot_->xAxis->pixelToCoord(event->position().x()),
             std::pow(0.8, event->angleDelta().y() / 120.0));
    }
}

void ReviewPlot::keyPressEvent(QKeyEvent* event) {
    const MediaTime step =
        std::chrono::milliseconds(event->modifiers().testFlag(Qt::ShiftModifier) ? 100 : 1000);
    const auto next = std::ranges::upper_bound(scene_.events, playhead_, {}, &Event::time);
    const auto here = std::ranges::lower_bound(scene_.events, playhead_, {}, &Event::time);
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        seekTo(playhead_ + (event->key() == Qt::Key_Left ? -step : step));
        break;
    case Qt::Key_Home:
    case Qt::Key_End:
        seekTo(event->key() == Qt::Key_Home ? MediaTime() : duration());
        break;
    case Qt::Key_PageUp:
        seekTo(here == scene_.events.begin() ? playhead_ : here[-1].time);
        break;
    case Qt::Key_PageDown:
        seekTo(next == scene_.events.end() ? playhead_ : next->time);
        break;
    case Qt::Key_Plus:
    case Qt::Key_Equal:
    case Qt::Key_Minus:
        zoom(secondsIn(playhead_), event->key() == Qt::Key_Minus ? 2 : 0.5);
        break;
    default:
        QWidget::keyPressEvent(event);
    }
}

} // namespace frisson::ui
