#include "core/study/report/event_section.h"

#include "core/drawing/inks.h"
#include "core/study/report/line_chart.h"
#include "core/study/report/report_words.h"
#include "core/trace/comparison/comparison_words.h"

#include <algorithm>

namespace frisson {
namespace {

std::string eventSignalLabel(const EventAverage& average) {
    const std::string rated = average.dimension.empty() ? std::string(tr("Trace")) : average.dimension;
    return std::array<std::string, 3>{rated, tr("Skin conductance, µS"),
                                      tr("Heart rate, bpm")}[static_cast<std::size_t>(average.signal)];
}

Drawing drawEventAverage(const EventAverage& average, Point extent) {
    const MeanBand& band = average.course;
    ChartLine line{eventSignalLabel(average),
                   std::array{ink::felt, ink::path, ink::heart}[static_cast<std::size_t>(average.signal)],
                   pointsOf(band.mean, trialSignalRate, band.mean.size())};
    for (Point& point : line.points) {
        point.x += eventEpoch.from.count();
    }
    Series shown = band.mean;
    shown.push_back(0);
    // The interval of two participants is so wide that it would flatten the line.
    if (std::ranges::max(band.count) > 2) {
        line.low = band.low;
        line.high = band.high;
        for (std::size_t index = 0; index < band.mean.size(); ++index) {
            if (band.count[index] > 2) {
                shown.insert(shown.end(), {band.low[index], band.high[index]});
            }
        }
    }
    const Interval range = summarise(shown).range;
    const double padding = std::max(1e-3, (range.high - range.low) / 20);
    const Interval up{range.low - padding, range.high + padding};
    const ChartLine onset{tr("Event"), ink::quietText, {{0, up.low}, {0, up.high}}};
    return drawChart({extent,
                      {eventEpoch.from.count(), eventEpoch.to.count()},
                      up,
                      tr("Seconds after the event"),
                      tr("Change"),
                      {line, onset}});
}

} // namespace

std::vector<std::string> averagedEventsOf(std::span<const EventAverage> averages) {
    std::vector<std::string> names;
    for (const EventAverage& average : averages) {
        if (names.empty() || names.back() != average.event) {
            names.push_back(average.event);
        }
    }
    return names;
}

ReportTable eventOverview(std::span<const EventAverage> averages) {
    ReportTable table{{},
                      {{"event", tr("Event")},
                       {"signal", tr("Signal")},
                       {"events", tr("Events")},
                       {"participants", tr("Participants")},
                       {"change", tr("Change [95 %]")}}};
    for (const EventAverage& average : averages) {
        const MeanBand& change = average.change;
        table.rows.push_back({average.event, eventSignalLabel(average), average.occurrences, change.count[0],
                              isMissing(change.low[0])
                                  ? typesetNumber(change.mean[0], 2)
                                  : estimateText(change.mean[0], {change.low[0], change.high[0]}, 2)});
        table.rows.back().back().stored = change.mean[0];
    }
    return table;
}

std::string explainEventAverages() {
    return tr("A change is the mean from 1 to 6 s after an event, less the mean of the 2 s before it. Each "
              "participant's events are averaged first. The intervals are over participants, and are not "
              "corrected for multiple comparisons.");
}

Drawing drawEventAverages(std::span<const EventAverage> averages, const std::string& event, Point extent) {
    const double height = extent.y / static_cast<double>(std::max<std::ptrdiff_t>(
                                         1, std::ranges::count(averages, event, &EventAverage::event)));
    Drawing all{extent, {}};
    for (double y = 0; const EventAverage& average : averages) {
        if (average.event == event) {
            all.place(drawEventAverage(average, {extent.x, height}), {0, y}, 1);
            y += height;
        }
    }
    return all;
}

Html eventSection(std::span<const EventAverage> averages) {
    Html section =
        Html::element(R"(p class="note")", explainEventAverages()) + eventOverview(averages).html();
    for (const std::string& event : averagedEventsOf(averages)) {
        Html figures;
        for (const EventAverage& average : averages) {
            if (average.event == event) {
                figures += Html::element("figure",
                                         Html::picture(drawEventAverage(average, {330, 200}),
                                                       tr("%1: %2").with(event, eventSignalLabel(average))));
            }
        }
        section += Html::element("h3", event) + Html::element(R"(div class="three")", figures);
    }
    return section;
}

} // namespace frisson
