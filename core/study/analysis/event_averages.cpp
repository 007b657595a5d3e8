#include "core/study/analysis/event_averages.h"

#include <algorithm>
#include <set>

namespace frisson {
namespace {

constexpr auto epochLength =
    static_cast<std::size_t>((eventEpoch.to - eventEpoch.from).count() * trialSignalRate) + 1;

/// One participant's running sums. The last element is of the change.
struct EpochSums {
    std::array<double, epochLength + 1> sums = {};
    std::array<int, epochLength + 1> counts = {};

    void add(const Series& series, Seconds event) {
        const double baseline = meanDuring(series, eventBaseline.shifted(event));
        const double start = std::round((event + eventEpoch.from).count() * trialSignalRate);
        for (std::size_t index = 0; index <= epochLength; ++index) {
            const double at = start + static_cast<double>(index);
            const bool isInside = at >= 0 && at < static_cast<double>(series.size());
            const double level = isInside ? series[static_cast<std::size_t>(at)] - baseline : missing;
            if (const double value = index < epochLength ? level : changeAfter(series, event);
                !isMissing(value)) {
                sums[index] += value;
                ++counts[index];
            }
        }
    }

    [[nodiscard]] Series means(SampleRange range) const {
        Series values;
        for (std::size_t index = range.first; index < range.end; ++index) {
            values.push_back(counts[index] > 0 ? sums[index] / counts[index] : missing);
        }
        return values;
    }
};

using SumsByParticipant = std::map<std::string, EpochSums>;

MeanBand bandOverParticipants(const SumsByParticipant& people, SampleRange range) {
    std::vector<Series> means;
    for (const auto& [participant, sums] : people) {
        means.push_back(sums.means(range));
    }
    std::vector<const Series*> all;
    std::ranges::transform(means, std::back_inserter(all), [](const Series& one) { return &one; });
    return meanBandOf(all);
}

std::set<std::string> frequentEventsOf(std::span<const TrialSignals> trials) {
    std::map<std::string, int> counts;
    for (const TrialSignals& trial : trials) {
        for (const Event& event : trial.events) {
            ++counts[event.name];
        }
    }
    std::vector<std::pair<std::string, int>> ranked(counts.begin(), counts.end());
    std::ranges::stable_sort(ranked, std::greater(), &std::pair<std::string, int>::second);
    std::set<std::string> names;
    for (std::size_t index = 0; index < std::min(ranked.size(), maxAveragedEvents); ++index) {
        names.insert(ranked[index].first);
    }
    return names;
}

} // namespace

std::vector<EventAverage> eventAveragesOf(std::span<const TrialSignals> trials) {
    const std::set<std::string> names = frequentEventsOf(trials);
    std::map<std::tuple<std::string, EventSignal, std::string>, SumsByParticipant> all;
    // A recording that is rated on two dimensions is two trials, but its physiology counts once.
    std::set<std::tuple<std::string, StimulusId, Series::value_type>> seen;
    for (const TrialSignals& trial : trials) {
        const bool isRepeat =
            !seen.emplace(trial.participant, trial.clip,
                          summarise(trial.conductance).mean + summarise(trial.heartRate).mean)
                 .second;
        for (const auto& [signal, series] : {std::pair(EventSignal::Trace, &trial.trace),
                                             {EventSignal::Conductance, &trial.conductance},
                                             {EventSignal::HeartRate, &trial.heartRate}}) {
            const bool isTrace = signal == EventSignal::Trace;
            for (const Event& event :
                 series->empty() || (isRepeat && !isTrace) ? std::span<const Event>() : trial.events) {
                if (names.contains(event.name)) {
                    all[{event.name, signal, isTrace ? trial.dimension : ""}][trial.participant].add(
                        *series, event.time);
                }
            }
        }
    }
    std::vector<EventAverage> averages;
    for (const auto& [key, people] : all) {
        EventAverage average{std::get<0>(key),
                             std::get<1>(key),
                             std::get<2>(key),
                             0,
                             bandOverParticipants(people, {0, epochLength}),
                             bandOverParticipants(people, {epochLength, epochLength + 1})};
        for (const auto& [participant, sums] : people) {
            average.occurrences += sums.counts.back();
        }
        if (average.occurrences > 0) {
            averages.push_back(std::move(average));
        }
    }
    return averages;
}

} // namespace frisson
