#include "widgets/studies/skin_plot.h"

#include "widgets/annotate/event_labels.h"
#include "widgets/common/convert.h"
#include "widgets/common/plot_style.h"
#include "widgets/common/theme.h"

namespace frisson::ui {
namespace {

void addSkinGraph(QCustomPlot& plot, const QString& name, Colour colour) {
    QCPGraph* graph = plot.addGraph();
    graph->setName(name);
    graph->setPen(QPen(themed(colour), 1));
}

void fillSkinGraph(QCPGraph& graph, const SkinSignal& signal, const Series& values, Seconds origin) {
    QVector<QCPGraphData> points(std::ssize(values));
    for (int moment = 0; moment < points.size(); ++moment) {
        points[moment] = {(signal.timeAt(moment) - origin).count(), values[moment]};
    }
    graph.data()->set(points, true);
}

/// Plots each response at its onset, at the tonic level plus the response's own amplitude.
void fillResponseGraph(QCPGraph& graph, const SkinCurves& curves) {
    const Decomposition& parts = curves.decomposition;
    QVector<QCPGraphData> points;
    for (const SkinResponse& response : curves.responses) {
        if (const SampleRange at = parts.signal.within({response.onset, response.onset});
            at.count() > 0 && response.amplitude >= minResponseAmplitude) {
            points.append(
                {(response.onset - curves.raw.start).count(), parts.tonic[at.first] + response.amplitude});
        }
    }
    graph.data()->set(points, true);
}

/// Fits the y-axis to the visible data, with headroom for event labels.
void fitHeight(QCustomPlot& plot, double headroom) {
    QCPRange range(0, 0);
    bool hasAny = false;
    for (int graph = 0; graph < plot.graphCount(); ++graph) {
        bool found = false;
        const QCPRange own = plot.graph(graph)->getValueRange(found, QCP::sdBoth, plot.xAxis->range());
        if (found) {
            range = std::exchange(hasAny, true) ? range.expanded(own) : own;
        }
    }
    const double span = std::max(0.05, range.size());
    plot.yAxis->setRange(range.lower - 0.05 * span, range.lower + (1 + headroom) * span);
}

} // namespace

SkinPlot::SkinPlot() : conductancePlot_(makePassivePlot(this)), phasicDriverPlot_(makePassivePlot(this)) {
    setFocusPolicy(Qt::StrongFocus);
    setMinimumHeight(220);
    setAccessibleName(tr("Skin conductance over time"));
    setAccessibleDescription(tr("Left and Right pan, + and - zoom, and Shift with an arrow selects."));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(conductancePlot_, 5);
    column->addWidget(phasicDriverPlot_, 3);
    showLegend(*conductancePlot_);
    addSkinGraph(*conductancePlot_, tr("Conductance"), ink::path);
    addSkinGraph(*conductancePlot_, tr("Tonic"), ink::felt);
    addSkinGraph(*conductancePlot_, tr("Phasic"), ink::path.faded(0));
    addSkinGraph(*conductancePlot_, tr("Single responses"), ink::text);
    addSkinGraph(*phasicDriverPlot_, {}, ink::sidePath);
    conductancePlot_->graph(2)->setBrush(themed(ink::path.faded(0.25)));
    conductancePlot_->graph(2)->setChannelFillGraph(conductancePlot_->graph(1));
    conductancePlot_->graph(3)->setLineStyle(QCPGraph::lsNone);
    conductancePlot_->graph(3)->setScatterStyle({QCPScatterStyle::ssDisc, 4});
    for (int graph = 0; graph < conductancePlot_->graphCount(); ++graph) {
        conductancePlot_->graph(graph)->addToLegend();
    }
    conductancePlot_->xAxis->setTickLabels(false);
    conductancePlot_->yAxis->setLabel(tr("µS"));
    phasicDriverPlot_->yAxis->setLabel(tr("Driver, µS"));
    phasicDriverPlot_->yAxis->ticker()->setTickCount(3);
    useClockTicks(*phasicDriverPlot_->xAxis);
    for (QCustomPlot* plot : {conductancePlot_, phasicDriverPlot_}) {
        showGrid(*plot->yAxis);
        plot->setPlottingHint(QCP::phFastPolylines);
        plot->axisRect()->setAutoMargins(QCP::msBottom); // Keeps the two plots aligned.
        plot->axisRect()->setMargins({leftMargin, 4, rightMargin, 0});
        new PaintedLayer(plot, "grid", [this, plot](QPainter& painter) {
            paintStretches(painter, plot->axisRect()->rect());
            paintEvents(painter, plot->axisRect()->rect(), plot == conductancePlot_);
        });
    }
}

void SkinPlot::setCurves(std::shared_ptr<const SkinCurves> curves) {
    const TimeSpan before = whole();
    curves_ = std::move(curves);
    const SkinCurves none;
    const SkinCurves& shown = curves_ ? *curves_ : none;
    const Decomposition& parts = shown.decomposition;
    fillSkinGraph(*conductancePlot_->graph(0), shown.raw, shown.raw.values, shown.raw.start);
    fillSkinGraph(*conductancePlot_->graph(1), parts.signal, parts.tonic, shown.raw.start);
    fillSkinGraph(*conductancePlot_->graph(2), parts.signal, parts.signal.values, shown.raw.start);
    fillResponseGraph(*conductancePlot_->graph(3), shown);
    fillSkinGraph(*phasicDriverPlot_->graph(0), parts.signal, parts.phasicDriver, shown.raw.start);
    select({});
    showStretch(whole() == before ? view_ : whole());
}

void SkinPlot::setMarks(std::vector<SkinEvent> events, std::vector<TimeSpan> cuts) {
    events_ = std::move(events);
    cuts_ = std::move(cuts);
    showStretch(view_);
}

void SkinPlot::select(std::optional<TimeSpan> stretch) {
    selection_ = stretch;
    showStretch(view_);
    emit selected();
}

void SkinPlot::bringIntoView(TimeSpan stretch) {
    const Seconds margin = std::max(Seconds(15), stretch.length() / 2);
    showStretch({stretch.from - margin, stretch.to + margin});
}

TimeSpan SkinPlot::whole() const {
    return curves_ ? TimeSpan{curves_->raw.start, curves_->raw.timeAt(curves_->raw.values.size())}
                   : TimeSpan{{}, Seconds(60)};
}

double SkinPlot::xOf(Seconds time) const {
    return phasicDriverPlot_->xAxis->coordToPixel((time - whole().from).count());
}

Seconds SkinPlot::timeAt(double x) const {
    return std::clamp(whole().from + Seconds(phasicDriverPlot_->xAxis->pixelToCoord(x)), view_.from,
                      view_.to);
}

void SkinPlot::showStretch(TimeSpan stretch) {
    const TimeSpan all = whole();
    const Seconds length = std::clamp(stretch.length(), std::min(Seconds(5), all.length()), all.length());
    const Seconds from = std::max(all.from, std::min(stretch.from, all.to - length));
    view_ = {from, from + length};
    for (QCustomPlot* plot : {conductancePlot_, phasicDriverPlot_}) {
        plot->xAxis->setRange((from - all.from).count(), (view_.to - all.from).count());
        fitHeight(*plot, plot == conductancePlot_ ? 0.25 : 0.05);
        plot->replot(QCustomPlot::rpQueuedReplot);
    }
    emit viewChanged(view_);
}

void SkinPlot::zoomAbout(Seconds time, double factor) {
    showStretch({time + (view_.from - time) * factor, time + (view_.to - time) * factor});
}

void SkinPlot::paintStretches(QPainter& painter, const QRectF& area) const {
    const auto shade = [&](TimeSpan stretch, const QBrush& brush) {
        const double left = std::max(area.left(), xOf(stretch.from));
        if (const double right = std::min(area.right(), xOf(stretch.to)); right >= left) {
            painter.fillRect(QRectF(left, area.top(), std::max(2.0, right - left), area.height()), brush);
        }
    };
    for (const Flaw& flaw : curves_ ? std::span(curves_->quality.flaws) : std::span<const Flaw>()) {
        shade(flaw.stretch,
              themed(flaw.kind == FlawKind::Gap ? ink::shadow.faded(0.7) : ink::problem.faded(0.28)));
    }
    for (const TimeSpan& cut : cuts_) {
        shade(cut, QBrush(themed(theme::disabled), Qt::BDiagPattern));
    }
    if (selection_) {
        shade(*selection_, themed(theme::accent.faded(0.2)));
    }
}

void SkinPlot::paintEvents(QPainter& painter, const QRectF& area, bool withLabels) const {
    std::vector<EventMark> marks;
    for (const SkinEvent& event : events_) {
        if (event.time >= view_.from && event.time <= view_.to) {
            marks.push_back({xOf(event.time), event.name});
        }
    }
    painter.setFont(conductancePlot_->legend->font());
    const std::vector<EventLabel> labels = placeEventLabels(marks, area, painter.fontMetrics());
    // With many events, only labelled ones get a full line. More would hide the curves and look like a gap.
    constexpr std::size_t maxFullLines = 30;
    for (const EventMark& mark : marks) {
        const auto isItsLabel = [&](const EventLabel& label) {
            return qFuzzyCompare(label.box.left(), mark.x + 1) ||
                   qFuzzyCompare(label.box.right(), mark.x - 1);
        };
        const double height =
            marks.size() <= maxFullLines || std::ranges::any_of(labels, isItsLabel) ? area.height() : 6;
        painter.fillRect(QRectF(mark.x - 0.5, area.bottom() - height, 1, height),
                         themed(ink::quietText.faded(0.3)));
    }
    painter.setPen(themed(ink::quietText));
    for (const EventLabel& label : withLabels ? labels : std::vector<EventLabel>()) {
        painter.fillRect(label.box, themed(theme::panel));
        painter.drawText(label.box, Qt::AlignCenter, label.text);
    }
}

void SkinPlot::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = timeAt(event->position().x());
    select({});
}

void SkinPlot::mouseMoveEvent(QMouseEvent* event) {
    if (const Seconds now = timeAt(event->position().x());
        curves_ && std::abs(xOf(now) - xOf(pressedAt_)) > 3) {
        select(TimeSpan{std::min(now, pressedAt_), std::max(now, pressedAt_)});
    }
}

void SkinPlot::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    if (event->modifiers().testFlag(Qt::ShiftModifier) || std::abs(turn.x()) > std::abs(turn.y())) {
        showStretch(view_.shifted(view_.length() * (turn.x() + turn.y()) / -1200));
    } else {
        zoomAbout(timeAt(event->position().x()), std::pow(0.8, turn.y() / 120.0));
    }
}

void SkinPlot::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const Seconds middle = view_.from + view_.length() / 2;
    const Seconds step = view_.length() / (key == Qt::Key_Left ? -40 : 40);
    if ((key == Qt::Key_Left || key == Qt::Key_Right) && event->modifiers().testFlag(Qt::ShiftModifier)) {
        TimeSpan grown = selection_.value_or(TimeSpan{middle, middle});
        if (key == Qt::Key_Left) {
            grown.from += step;
        } else {
            grown.to += step;
        }
        select(grown);
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        showStretch(view_.shifted(4 * step));
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoomAbout(middle, key == Qt::Key_Minus ? 2 : 0.5);
    } else if (key == Qt::Key_Home) {
        showStretch(whole());
    } else if (key == Qt::Key_Escape) {
        select({});
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace frisson::ui
