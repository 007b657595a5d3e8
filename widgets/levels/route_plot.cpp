#include "widgets/levels/route_plot.h"

#include "core/play/play_log.h"
#include "core/trace/processing.h"
#include "widgets/common/convert.h"
#include "widgets/common/plot_style.h"
#include "widgets/common/theme.h"

namespace frisson::ui {

RoutePlot::RoutePlot(QWidget* parent) : QWidget(parent), plot_(makePassivePlot(this)) {
    setAccessibleName(tr("Tension along the route"));
    setMinimumHeight(100);
    showLegend(*plot_);
    showGrid(*plot_->yAxis);
    const auto clock = QSharedPointer<QCPAxisTickerTime>::create();
    clock->setTimeFormat("%m:%s");
    clock->setFieldWidth(QCPAxisTickerTime::tuMinutes, 1);
    plot_->xAxis->setTicker(clock);
    plot_->yAxis->ticker()->setTickCount(3);
}

void RoutePlot::setRun(const RunSummary& summary, const std::optional<Trace>& felt) {
    plot_->clearGraphs();
    const auto addGraph = [this](const QString& name, Colour colour) {
        QCPGraph* graph = plot_->addGraph();
        graph->setName(name);
        graph->setPen(QPen(themed(colour), 1.5));
        graph->addToLegend();
        return graph;
    };
    const double end = Seconds(summary.length).count();
    double highest = maxFrameTension;
    QCPGraph* route = addGraph(tr("Tension along the route"), theme::accent);
    route->setLineStyle(QCPGraph::lsStepLeft);
    for (const RoomVisit& visit : summary.visits) {
        route->addData(Seconds(visit.from).count(), visit.tension);
        highest = std::max(highest, visit.tension);
    }
    route->addData(end, summary.visits.back().tension);
    if (felt) {
        const Processing processing{.rate = std::min(4.0, 600 / std::max(end, 1.0)),
                                    .normalising = Normalising::MinMax};
        const Series series =
            process(*felt, Axis::First, processing, processing.sampleCountUpTo(mediaTimeAt(end)));
        QCPGraph* trace = addGraph(tr("Felt"), ink::felt);
        for (std::size_t moment = 0; moment < series.size(); ++moment) {
            trace->addData(processing.secondsAt(moment), highest * series[moment]);
        }
    }
    for (const GameEventKind kind : {GameEventKind::Damage, GameEventKind::Death}) {
        QCPGraph* marks = addGraph(kind == GameEventKind::Death ? tr("Death") : tr("Hit"), ink::problem);
        marks->setLineStyle(QCPGraph::lsNone);
        marks->setScatterStyle(kind == GameEventKind::Death ? QCPScatterStyle(QCPScatterStyle::ssCross, 9)
                                                            : QCPScatterStyle(QCPScatterStyle::ssDisc, 4));
        for (const Event& event : summary.events) {
            if (event.name == logNameOf(kind)) {
                marks->addData(secondsIn(event.time), -0.07 * highest);
            }
        }
        if (marks->dataCount() == 0) {
            marks->removeFromLegend();
        }
    }
    if (!summary.roomEventTimes.empty()) {
        QCPGraph* marks = addGraph(tr("Event"), ink::heart);
        marks->setLineStyle(QCPGraph::lsNone);
        marks->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssDiamond, 7));
        for (const Ticks time : summary.roomEventTimes) {
            marks->addData(Seconds(time).count(), 1.12 * highest);
        }
    }
    plot_->xAxis->setRange(0, std::max(end, 1.0));
    plot_->yAxis->setRange(-0.14 * highest, 1.25 * highest);
    plot_->replot(QCustomPlot::rpQueuedRefresh);
}

void RoutePlot::resizeEvent(QResizeEvent* /*event*/) {
    plot_->setGeometry(rect());
}

} // namespace frisson::ui
