#pragma once

#include "core/study/analysis/trial_signals.h"

namespace frisson {

/// A signal that is averaged around events. Trace is a participant's continuous rating, and Conductance is
/// skin conductance.
enum class EventSignal { Trace, Conductance, HeartRate };

inline constexpr NameTable<EventSignal, 3> eventSignalNames{{{"trace", EventSignal::Trace},
                                                             {"skin_uS", EventSignal::Conductance},
                                                             {"heart_bpm", EventSignal::HeartRate}}};

/// The time around an event that is averaged.
constexpr TimeSpan eventEpoch{Seconds(-2), Seconds(10)};
/// The most kinds of event that are averaged.
constexpr std::size_t maxAveragedEvents = 40;

/// What one signal does around one kind of event, less its baseline (its mean in the 2 s before the event).
/// Each participant's events are averaged first, so the intervals are over participants.
struct EventAverage {
    /// The name of the kind of event, in a game or a clip.
    std::string event;
    EventSignal signal{};
    /// What a trace rates, such as tension. Empty for the other signals.
    std::string dimension;
    /// How many events went into `change`, over all participants.
    int occurrences = 0;
    /// The mean and its 95 % interval over eventEpoch, at four samples a second.
    MeanBand course = {};
    /// A single mean with its 95 % interval: the signal from 1 s to 6 s after the event, less its baseline.
    MeanBand change = {};
};

/// Averages the most frequent kinds of event. The result is sorted by event, and then by signal.
[[nodiscard]] std::vector<EventAverage> eventAveragesOf(std::span<const TrialSignals> trials);

} // namespace frisson
