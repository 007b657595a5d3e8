#pragma once

#include "core/study/analysis/trial_signals.h"

namespace frisson {

enum class EventSignal { Trace, Conductance, HeartRate };

inline constexpr NameTable<EventSignal, 3> eventSignalNames{{{"trace", EventSignal::Trace},
                                                             {"skin_uS", EventSignal::Conductance},
                                                             {"heart_bpm", EventSignal::HeartRate}}};

/// The time around an event that is averaged, at trialSignalRate.
constexpr TimeSpan eventEpoch{Seconds(-2), Seconds(10)};
constexpr std::size_t maxAveragedEvents = 40;

/// What one signal does around one kind of event, less its baseline. Each participant's events are averaged
/// first, so the intervals are over participants.
struct EventAverage {
    std::string event;
    EventSignal signal{};
    /// For a trace: what it rates.
    std::string dimension;
    int occurrences = 0;
    /// Over eventEpoch.
    MeanBand course = {};
    /// One value: the mean of changeAfter().
    MeanBand change = {};
};

/// Averages the most frequent kinds of event. The result is sorted by event, and then by signal.
[[nodiscard]] std::vector<EventAverage> eventAveragesOf(std::span<const TrialSignals> trials);

} // namespace frisson
