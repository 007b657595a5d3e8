#include "widgets/levels/frame_plot.h"

#include "core/frame/tension_ramp.h"
#include "core/manor/tension_map.h"
#include "widgets/common/convert.h"
#include "widgets/common/plot_style.h"
#include "widgets/common/theme.h"

namespace frisson::ui {
namespace {

enum GraphNumber : int {
    MetLowGraph,
    MetHighGraph,
    MetGraph,
    ClosestGraph,
    ManorGraph,
    WantedGraph,
    FeltGraph,
    PredictedGraph,
    /// One graph for each of otherWayColours follows.
    FirstOtherWayGraph
};

double pixelsPerStep(const FramePlot& plot) {
    return plot.pixelOf(1, 0).x() - plot.pixelOf(0, 0).x();
}

double handleRadius(const FramePlot& plot) {
    return std::clamp(pixelsPerStep(plot) / 3, 1.5, 6.0);
}

void paintRampUnder(QPainter& painter, const FramePlot& plot, const Frame& frame) {
    QLinearGradient ramp(plot.pixelOf(0, 0), plot.pixelOf(0, maxFrameTension));
    for (int stop = 0; stop <= 6; ++stop) {
        ramp.setColorAt(
            stop / 6.0,
            themed(
                theme::inCurrentTheme(theme::panel).mixed(tensionColour(stop * maxFrameTension / 6), 0.55)));
    }
    QPolygonF area{plot.pixelOf(static_cast<double>(frame.size()) - 1, 0), plot.pixelOf(0, 0)};
    for (int step = 0; step < std::ssize(frame); ++step) {
        area.append(plot.pixelOf(step, frame[step]));
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(ramp);
    painter.setRenderHint(QPainter::Antialiasing, false); // It is slow, and the curve hides the edge.
    painter.drawPolygon(area);
}

QString gapTag(GapCause cause) {
    if (cause == GapCause::StartsTooHigh) {
        return FramePlot::tr("too soon");
    }
    return cause == GapCause::RisesTooFast || cause == GapCause::FallsTooFast ? FramePlot::tr("too steep")
                                                                              : QString();
}

void paintGapsAndHandles(QPainter& painter, const FramePlot& plot, const FrameScene& scene) {
    const double radius = handleRadius(plot);
    QFont font = plot.font();
    font.setPixelSize(11);
    painter.setFont(font);
    double taggedUntil = 0;
    for (int step = 0; step < std::ssize(scene.gaps); ++step) {
        if (scene.gaps[step] == GapCause::None) {
            continue;
        }
        const QPointF wanted = plot.pixelOf(step, scene.wanted[step]);
        const QPointF reached = plot.pixelOf(step, scene.compared()[step]);
        painter.setPen(QPen(themed(ink::text.faded(0.8)), 1, Qt::DotLine));
        painter.drawLine(wanted, reached);
        const QString tag = wanted.x() > taggedUntil ? gapTag(scene.gaps[step]) : QString();
        if (tag.isEmpty()) {
            continue;
        }
        const double width = painter.fontMetrics().horizontalAdvance(tag);
        const double left = std::min(wanted.x() - width / 2, plot.width() - width - 2);
        if (left > taggedUntil) {
            const QRectF box(left - 3, std::min(wanted.y(), reached.y()) - radius - 18, width + 6, 14);
            painter.fillRect(box, themed(theme::panel));
            painter.drawText(box, Qt::AlignCenter, tag);
            taggedUntil = left + width + 6;
        }
    }
    // Crowded handles have no outline, which is slow to draw and would hide their colour.
    painter.setPen(radius > 2.5 ? QPen(themed(ink::text), std::min(1.5, radius / 3)) : QPen(Qt::NoPen));
    for (int step = 0; step < std::ssize(scene.wanted); ++step) {
        painter.setBrush(toQt(tensionColour(scene.wanted[step])));
        painter.drawEllipse(plot.pixelOf(step, scene.wanted[step]), radius, radius);
    }
}

void paintPointers(QPainter& painter, const FramePlot& plot, const FrameScene& scene, const QRect& area) {
    if (scene.pointedStep) {
        const double width = std::max(4.0, pixelsPerStep(plot));
        const double middle = plot.pixelOf(*scene.pointedStep, 0).x();
        painter.setPen(Qt::NoPen);
        painter.setBrush(themed(ink::text.faded(0.1)));
        painter.drawRoundedRect(QRectF(middle - width / 2, area.top(), width, area.height()), 4, 4);
    }
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(themed(theme::accent), 2));
    if (scene.focusedStep && *scene.focusedStep < std::ssize(scene.wanted)) {
        const double radius = handleRadius(plot) + 4;
        painter.drawEllipse(plot.pixelOf(*scene.focusedStep, scene.wanted[*scene.focusedStep]), radius,
                            radius);
    }
    if (scene.playhead) {
        const double x = plot.pixelOf(*scene.playhead, 0).x();
        painter.drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()));
    }
}

} // namespace

QString FrameScene::nameOfStep(int step) const {
    return branch ? toQt(sideLabel(*branch, step)) : QLocale().toString(step + 1);
}

FramePlot::FramePlot(QWidget* parent) : QWidget(parent), plot_(makePassivePlot(this)) {
    // Wide antialiased lines are drawn far faster one segment at a time.
    plot_->setPlottingHint(QCP::phFastPolylines);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        axis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
    }
    showLegend(*plot_);
    showGrid(*plot_->yAxis);
    plot_->yAxis->ticker().staticCast<QCPAxisTickerText>()->setTicks(
        {0, 1, 2, 3}, {tr("calm 0"), tr("uneasy 1"), tr("tense 2"), tr("dread 3")});

    for (const QString& name : {QString(), QString(), tr("Met by bots"), tr("Closest possible"),
                                tr("Chosen manor"), tr("Your curve"), tr("Felt"), tr("Predicted")}) {
        plot_->addGraph()->setName(name); // Graphs are added in the order of GraphNumber.
    }
    for (std::size_t way = 0; way < otherWayColours.size(); ++way) {
        QCPGraph* graph = plot_->addGraph();
        graph->setName(toQt(otherWayName(way)));
        graph->setPen(QPen(themed(otherWayColours[way]), 2, Qt::DotLine));
    }
    plot_->graph(WantedGraph)->addToLegend();
    plot_->graph(MetLowGraph)->setPen(Qt::NoPen);
    plot_->graph(MetHighGraph)->setPen(Qt::NoPen);
    plot_->graph(MetHighGraph)->setBrush(themed(ink::sidePath.faded(0.25)));
    plot_->graph(MetHighGraph)->setChannelFillGraph(plot_->graph(MetLowGraph));
    plot_->graph(MetGraph)->setPen(QPen(themed(ink::sidePath), 1.5));
    plot_->graph(PredictedGraph)->setPen(QPen(themed(theme::predicted), 2));
    plot_->graph(FeltGraph)->setPen(QPen(themed(ink::felt), 2));
    plot_->graph(FeltGraph)->setScatterStyle(
        {QCPScatterStyle::ssDiamond, themed(ink::felt), themed(ink::felt), 7});

    new PaintedLayer(plot_, "background",
                     [this](QPainter& painter) { paintRampUnder(painter, *this, scene_.wanted); });
    new PaintedLayer(plot_, "axes",
                     [this](QPainter& painter) { paintGapsAndHandles(painter, *this, scene_); });
    new PaintedLayer(plot_, "overlay", [this](QPainter& painter) {
        paintPointers(painter, *this, scene_, plot_->axisRect()->rect());
    });
    setMinimumHeight(120);
}

QPointF FramePlot::pixelOf(double step, double tension) const {
    return {plot_->xAxis->coordToPixel(step), plot_->yAxis->coordToPixel(tension)};
}

double FramePlot::stepAt(double x) const {
    return plot_->xAxis->pixelToCoord(x);
}

double FramePlot::tensionAt(double y) const {
    return plot_->yAxis->pixelToCoord(y);
}

void FramePlot::setOtherWays(const std::vector<OtherWay>& ways) {
    for (int way = 0; way < std::ssize(otherWayColours); ++way) {
        QCPGraph* graph = plot_->graph(FirstOtherWayGraph + way);
        graph->data()->clear();
        if (way >= std::ssize(ways)) {
            graph->removeFromLegend();
            continue;
        }
        for (int step = 0; step < std::ssize(ways[way].curve); ++step) {
            graph->addData(step, ways[way].curve[step]);
        }
        graph->addToLegend();
    }
}

void FramePlot::redrawCurves() {
    const auto show = [&](GraphNumber number, const std::vector<double>& tensions) {
        QVector<double> steps(std::ssize(tensions));
        std::iota(steps.begin(), steps.end(), 0);
        plot_->graph(number)->setData(steps, {tensions.begin(), tensions.end()}, true);
    };
    show(WantedGraph, scene_.wanted);
    show(ManorGraph, scene_.manor);
    show(ClosestGraph, scene_.closest);
    const FrameEvidence evidence = scene_.branch ? FrameEvidence() : scene_.evidence;
    show(FeltGraph, evidence.felt);
    show(PredictedGraph, scene_.branch ? std::vector<double>() : scene_.predicted);
    for (const auto& [number, part] : {std::pair{MetLowGraph, &Percentiles::low},
                                       {MetGraph, &Percentiles::middle},
                                       {MetHighGraph, &Percentiles::high}}) {
        std::vector<double> tensions(evidence.met.size());
        std::ranges::transform(evidence.met, tensions.begin(), part);
        show(number, tensions);
    }
    const bool outdated = !scene_.closest.empty();
    // Thin lines keep a long curve readable, and are drawn many times faster.
    const double width = scene_.wanted.size() > 60 ? 1 : 2;
    const auto solid = [&](Colour colour) {
        return QPen(themed(colour), width, Qt::SolidLine, Qt::RoundCap);
    };
    plot_->graph(WantedGraph)->setPen(solid(ink::text));
    plot_->graph(ManorGraph)
        ->setPen(solid(theme::inCurrentTheme(theme::panel)
                           .mixed(theme::inCurrentTheme(theme::accent), outdated ? 0.4 : 1)));
    plot_->graph(ClosestGraph)->setPen(QPen(themed(theme::accent), std::min(width, 1.5), Qt::DashLine));
    for (const GraphNumber number : {ManorGraph, ClosestGraph, MetGraph, FeltGraph, PredictedGraph}) {
        QCPGraph* graph = plot_->graph(number);
        if (graph->dataCount() > 0) {
            graph->addToLegend();
        } else {
            graph->removeFromLegend();
        }
    }
    fitAxes();
    plot_->replot(QCustomPlot::rpQueuedRefresh);
}

void FramePlot::redrawPointers() {
    plot_->layer("overlay")->replot();
}

void FramePlot::resizeEvent(QResizeEvent* /*event*/) {
    fitAxes();
    plot_->setGeometry(rect());
}

void FramePlot::rename(const QMap<double, QString>& heights, const QString& follower) {
    plot_->yAxis->ticker().staticCast<QCPAxisTickerText>()->setTicks(heights);
    plot_->graph(ManorGraph)->setName(follower);
}

QMap<double, QString> FramePlot::stepLabels() const {
    constexpr int labelPixels = 30;
    const int steps = static_cast<int>(scene_.wanted.size());
    int every = 1;
    for (const int round : {2, 5, 10, 20, 50, 100, 1000}) {
        every = steps * labelPixels > every * width() ? round : every;
    }
    QMap<double, QString> labels;
    for (int number = every; number <= steps; number += every) {
        labels[number - 1] = scene_.nameOfStep(number - 1);
    }
    return labels;
}

void FramePlot::fitAxes() {
    plot_->xAxis->ticker().staticCast<QCPAxisTickerText>()->setTicks(stepLabels());
    plot_->xAxis->setRange(-0.5, static_cast<double>(scene_.wanted.size()) - 0.5);
    // The y range ignores the user's curve, or the axis would move under the mouse. Under another rule the
    // manor's curve can be very high, and is then cut off to leave room to draw.
    double highest = std::clamp(scene_.manor.empty() ? 0 : std::ranges::max(scene_.manor), maxFrameTension,
                                maxFrameTension + 1);
    for (const Percentiles& met : scene_.evidence.met) {
        highest = met.high > highest ? std::min(met.high, 2 * maxFrameTension) : highest;
    }
    plot_->yAxis->setRange(-0.06 * highest, 1.2 * highest);
}

} // namespace frisson::ui
