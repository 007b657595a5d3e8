#pragma once

#include "core/physiology/heart_rate.h"
#include "core/physiology/responses.h"
#include "core/study/study_store.h"
#include "core/study/trials.h"

/// A trial's trace (continuous rating), events and physiology, all on the clock of its video.
namespace frisson {

class SittingHeart;
class SittingSkin;

/// The sample rate of every series here, in hertz. They all start with the video.
constexpr double trialSignalRate = 4;

/// The times around an event that give its baseline, and its response in the trace and the heart rate.
constexpr TimeSpan eventBaseline{Seconds(-2), Seconds(0)};
constexpr TimeSpan eventResponse{Seconds(1), Seconds(6)};

/// Returns the series' mean in the response to an event less its mean in the baseline, or `missing`.
[[nodiscard]] double changeAfter(const Series& series, Seconds event);
/// Returns the mean of the values within a span, or `missing`.
[[nodiscard]] double meanDuring(const Series& series, TimeSpan span);

/// A trial is one participant's viewing of a clip or play of a level. A recording is one sensor's data.
struct TrialSignals {
    std::string participant;
    Trial trial;
    StimulusId clip{};
    std::vector<Event> events = {};

    /// The rated dimension, and the trace's first axis with the default processing. Empty without a trace
    /// that counts.
    std::string dimension = {};
    Series trace = {};
    /// These three are empty without a usable recording. Skin conductance and its phasic driver (its fast
    /// part, after deconvolution) are in microsiemens, and the heart rate in beats per minute.
    Series conductance = {};
    Series phasicDriver = {};
    Series heartRate = {};
    /// The skin conductance features just after each of `events`. Empty where the signal does not cover that
    /// time.
    std::vector<std::optional<SkinFeatures>> skinAtEvents = {};
    /// The rate of skin conductance responses (SCRs).
    double responsesPerMinute = missing;
    /// Empty without enough usable heart beats.
    std::optional<HeartVariability> heart = std::nullopt;
    /// Why skin conductance or heart rate is missing although the participant has a recording of it.
    std::string skinFault = {};
    std::string heartFault = {};

    /// Returns whether there is any physiological signal.
    [[nodiscard]] bool hasBody() const { return !conductance.empty() || !heartRate.empty(); }
};

/// Returns the participant's trials that have events or a recording, and their screen recordings that no step
/// of the study rates. `skin` and `heart` hold their whole session. The phasic driver and the responses are
/// there only if `skin` has been decomposed into its slow and fast parts. Throws Error.
[[nodiscard]] std::vector<TrialSignals> trialSignalsOf(const StudyStore& store, const Study& study,
                                                       const Participant& participant,
                                                       const SittingSkin& skin, const SittingHeart& heart);

/// Returns the signals of all participants who are not left out, with the default settings. Given a clip, it
/// returns only that clip's trials, and decomposes nothing. Throws Error and Cancelled.
[[nodiscard]] std::vector<TrialSignals> signalsOfStudy(const Study& study, std::optional<StimulusId> clip,
                                                       const Progress& progress = {});

} // namespace frisson
