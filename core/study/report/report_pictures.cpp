#include "core/study/report/report_pictures.h"

#include "core/drawing/inks.h"
#include "core/manor/floor_plan.h"
#include "core/manor/picture/manor_drawing.h"
#include "core/manor/picture/storey_arrangement.h"
#include "core/play/run_pictures.h"
#include "core/study/steps/manor_steps.h"

#include <algorithm>

namespace frisson {
namespace {

/// These colours are from Okabe and Ito's palette, which is safe for colour blindness.
constexpr std::array conditionInks{rgb(0xFFC857), rgb(0x56B4E9), rgb(0xCC79A7)};

Polyline pointsByRoom(const Series& values) {
    Polyline points = pointsOf(values, 1, std::max<std::size_t>(1, values.size()));
    std::ranges::for_each(points, [](Point& point) { ++point.x; });
    return points;
}

Series fromZeroToOne(Series series) {
    normalise(series, Normalising::MinMax);
    return series;
}

} // namespace

std::vector<RoomTraceCurve> roomTraceCurvesOf(const StudyAnalysis& analysis,
                                              const std::filesystem::path& level) {
    std::vector<RoomTraceCurve> curves;
    for (const auto& condition : soundConditionNames) {
        std::map<std::string, std::vector<const Series*>> byPerson;
        for (const AnalysedRun& run : analysis.runs) {
            if (run.level == level && run.measured.condition == condition.value && !run.felt.empty()) {
                byPerson[run.measured.participant].push_back(&run.felt);
            }
        }
        std::vector<Series> means;
        std::vector<const Series*> raters;
        means.reserve(byPerson.size());
        raters.reserve(byPerson.size());
        for (const auto& person : byPerson) {
            raters.push_back(&means.emplace_back(meanBandOf(person.second).mean));
        }
        if (!raters.empty()) {
            curves.push_back({condition.value, meanBandOf(raters)});
        }
    }
    return curves;
}

Drawing drawTraceAgainstFrame(const StudyAnalysis& analysis, const std::filesystem::path& level,
                              Point extent) {
    const Level& played = analysis.levels.at(level);
    const auto rooms = static_cast<int>(traceTension(played).path.size());
    const Frame frame = std::ssize(played.frame) == rooms || rooms > maxFrameRooms
                            ? played.frame
                            : stretched(played.frame, rooms);
    const auto [calmest, tensest] = std::ranges::minmax(frame);
    LineChart chart{extent,
                    {1, static_cast<double>(std::max<std::size_t>(rooms, frame.size()))},
                    {0, tensest - calmest < 0.5 ? maxFrameTension : std::max(1.0, tensest)},
                    tr("Room of the path"),
                    tr("Tension"),
                    {{tr("Frame"), ink::text, pointsByRoom(frame)}}};
    for (const RoomTraceCurve& curve : roomTraceCurvesOf(analysis, level)) {
        const auto place = static_cast<std::size_t>(curve.condition);
        chart.lines.push_back({conditionLabel(curve.condition), conditionInks[place],
                               pointsByRoom(curve.band.mean), curve.band.low, curve.band.high,
                               4.5 - static_cast<double>(place)});
    }
    return drawChart(chart);
}

Drawing drawStudyHeatMap(const StudyAnalysis& analysis, const std::filesystem::path& level,
                         const RunFilter& isIncluded, Point extent) {
    const Level& played = analysis.levels.at(level);
    Grid<int> heat(played.tiles.size(), 0);
    std::vector<Point> deaths;
    for (const AnalysedRun& run : analysis.runs) {
        if (run.level == level && isIncluded(run) && run.story.heat.size() == heat.size()) {
            std::ranges::transform(heat.values(), run.story.heat.values(), heat.values().begin(),
                                   std::plus{});
            deaths.insert(deaths.end(), run.story.deaths.begin(), run.story.deaths.end());
        }
    }
    const StoreyArrangement storeys(played.layout(), footprintOnPlot(played), extent, 18);
    const Rect house = storeys.bounds();
    const double tile = std::min(extent.x / (house.width + 2), extent.y / (house.height + 2));
    const Point origin =
        extent * 0.5 - (cornerOf({house.x, house.y}) + cornerOf({house.width, house.height}) * 0.5) * tile;
    Drawing picture{extent, {Fill{{rectangle({}, extent)}, ink::night}}};
    picture.place(storeys.arrange(drawManor(played, Detail::Thumbnail)), origin, tile);
    picture.place(storeys.arrange(drawHeat(played, heat, deaths)), origin, tile);
    return picture;
}

Drawing drawRunSignals(const AnalysedRun& run, Point extent) {
    constexpr std::size_t maxPoints = 160;
    const double length = Seconds(run.story.length).count();
    const std::vector<RoomEntry>& entries = run.measured.entries;
    Series tensions;
    std::ranges::transform(entries, std::back_inserter(tensions), &RoomEntry::tension);
    tensions = fromZeroToOne(tensions);
    ChartLine stairs{tr("Tension"), ink::quietText};
    for (std::size_t place = 0; place < entries.size(); ++place) {
        stairs.points.push_back({secondsIn(entries[place].time), tensions[place]});
        stairs.points.push_back(
            {place + 1 < entries.size() ? secondsIn(entries[place + 1].time) : length, tensions[place]});
    }
    LineChart chart{extent, {0, length}, {0, 1}, tr("Seconds"), {}, {stairs}};
    if (!run.measured.trace.empty()) {
        chart.lines.push_back(
            {tr("Trace"), ink::felt, pointsOf(run.measured.trace, runTraceRate, maxPoints)});
    }
    if (!run.conductance.empty()) {
        chart.lines.push_back(
            {tr("Skin"), ink::path, pointsOf(fromZeroToOne(run.conductance), 2, maxPoints)});
    }
    if (!run.heartRate.empty()) {
        chart.lines.push_back(
            {tr("Heart"), ink::heart, pointsOf(fromZeroToOne(run.heartRate), trialSignalRate, maxPoints)});
    }
    return drawChart(chart);
}

Drawing drawMeanTrace(const Review& review, Point extent) {
    constexpr std::size_t maxPoints = 400;
    ChartLine mean{tr("Mean trace"), ink::felt,
                   pointsOf(review.band.mean, review.processing.rate, maxPoints)};
    std::ranges::transform(pointsOf(review.band.low, 1, maxPoints), std::back_inserter(mean.low), &Point::y);
    std::ranges::transform(pointsOf(review.band.high, 1, maxPoints), std::back_inserter(mean.high),
                           &Point::y);
    const Interval range = review.processing.normalising == Normalising::None
                               ? review.traces.front().label.scale.bounds
                               : Interval{0, 1};
    return drawChart({extent, {0, secondsIn(review.duration)}, range, tr("Seconds"), tr("Rating"), {mean}});
}

} // namespace frisson
