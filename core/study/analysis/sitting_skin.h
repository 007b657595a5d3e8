#pragma once

#include "core/recording/run_clock.h"
#include "core/study/analysis/study_analysis.h"

#include <set>

namespace frisson {

/// Returns the part of a signal that is analysed: the sitting (a participant's session) and 30 s on each
/// side. `sitting` is on the signal's own clock.
[[nodiscard]] SkinSignal partAnalysed(const SkinSignal& signal, TimeSpan sitting);

/// Returns when the participant first completed a resting baseline, in Unix seconds. Empty if they never did.
[[nodiscard]] std::optional<TimeSpan> baselineOf(const Study& study, const Participant& participant);

/// One participant's skin conductance recordings during their sitting, on the study's clock.
class SittingSkin {
public:
    /// One sensor's skin conductance data, and what is derived from it.
    struct AnalysedRecording {
        std::string name;
        SkinSignal signal;
        /// The signal with its artefacts removed.
        SkinSignal cleaned;
        /// Its tonic and phasic components, after decomposeAll().
        Decomposition decomposition = {};
        /// Its skin conductance responses (SCRs), after decomposeAll().
        std::vector<SkinResponse> responses = {};
    };

    SittingSkin() = default;
    /// Throws Error for a recording that is damaged.
    SittingSkin(const StudyStore& store, const Study& study, const Participant& participant);

    /// Returns the participant's signal quality and baseline. It does not need decomposeAll().
    [[nodiscard]] AnalysedPerson describe() const;
    /// Decomposes every recording and finds its responses. Throws Cancelled.
    void decomposeAll(const AnalysisSettings& settings, const Progress& progress);
    /// Adds skin conductance to a run (a recorded playthrough), whose `clock` maps game time to Unix time.
    /// Call decomposeAll() first. Returns the reason if it cannot, and otherwise nothing.
    [[nodiscard]] std::optional<std::string> addTo(AnalysedRun& run, const RunClock& clock);
    /// Returns the recording with the most usable values in that span, or else with the most values of any
    /// kind. Null if none has a value there.
    [[nodiscard]] const AnalysedRecording* bestDuring(TimeSpan stretch) const;
    /// Returns why the recording's signal is too poor to use in that span, if it is.
    [[nodiscard]] static std::optional<std::string> faultDuring(const AnalysedRecording& recording,
                                                                TimeSpan stretch);
    [[nodiscard]] bool isEmpty() const { return recordings_.empty(); }
    /// Returns the names of the recordings that no run used. Empty if no recording was used at all.
    [[nodiscard]] std::vector<std::string> unusedRecordingNames() const;

private:
    std::string participantId_;
    /// The part of the study's clock that is analysed for this participant.
    TimeSpan sitting_;
    /// The first resting baseline that they completed, if any.
    std::optional<TimeSpan> baseline_;
    std::vector<AnalysedRecording> recordings_;
    /// The recordings that addTo() has chosen for a run.
    std::set<const AnalysedRecording*> used_;
    /// Whether a recording was skipped because it came from a mock server that plays data back, and not from
    /// a person.
    bool hasReplayedRecordings_ = false;
};

} // namespace frisson
