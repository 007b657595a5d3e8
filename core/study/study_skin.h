#pragma once

#include "core/physiology/skin_tables.h"
#include "core/study/study_store.h"

/// Assigns recordings (sensors' data, such as skin conductance) to participants, and aligns them with the
/// steps of the study. A sitting is a participant's session, and a run is one recorded playthrough of a
/// level.
namespace frisson {

/// Returns when the participant was present, in Unix seconds: one span, or several if they came back later or
/// have screen recordings.
[[nodiscard]] std::vector<TimeSpan> timesPresent(const Study& study, const Participant& participant);

/// Returns the participants who were present during a recording. Empty if that is ambiguous, as when several
/// were present at once.
[[nodiscard]] std::vector<std::string> participantsDuring(const Study& study, const BodyRecording& recording);

/// Returns an id derived from the participant and the samples, so it is the same in every copy of a study.
[[nodiscard]] RecordingId idOfRecording(const std::string& participant, const BodyRecording& recording);

/// Stores a recording for the participant, unless it is stored already. A recording with no wall clock is
/// aligned with the start of their sitting. Throws Error.
RecordingId assignRecording(StudyStore& store, const Participant& participant, const BodyRecording& recording,
                            const std::string& name);

/// Returns the part of a recording during the participant's sitting, as a wristband may be passed on. The
/// recording stays whole if nobody else can be in it, or if it misses their sitting, as with a wrong clock.
[[nodiscard]] BodyRecording partDuring(const Study& study, const Participant& participant,
                                       BodyRecording recording);

/// Stores the part of a recording for each participant who was present. Stores nothing if one of them has
/// another recording of that time, or if the study is simulated. Throws Error.
std::vector<RecordingId> assignRecordingByTime(StudyStore& store, const Study& study,
                                               const BodyRecording& recording, const std::string& name);

/// Returns the recording's skin conductance: the channel that is chosen for it, or else its stored samples.
/// Throws Error.
[[nodiscard]] std::vector<SkinSample> skinSamplesOf(const StudyStore& store,
                                                    const StoredRecording& recording);
/// Converts a channel to microsiemens. Throws Error, naming the recording, if its unit does not allow that.
[[nodiscard]] std::vector<SkinSample> skinSamplesOf(const Channel& channel, const std::string& recordingName);

/// Returns the heart beats of a channel that lie within `part` and outside the cuts (spans to ignore), all on
/// its own clock. Throws Error and Cancelled.
[[nodiscard]] std::vector<Beat> usableBeatsOf(const Channel& channel, const StoredRecording& recording,
                                              TimeSpan part, const Progress& progress = {});

/// Returns the span, in Unix seconds, of the participant's sitting and of their screen recordings.
[[nodiscard]] TimeSpan spanAnalysed(const Study& study, const Participant& participant);

/// Returns the samples as a downsampled signal on their own clock, with the cuts (spans to ignore) as gaps.
/// Throws Error.
[[nodiscard]] SkinSignal usableSignalOf(std::span<const SkinSample> samples, std::span<const TimeSpan> cuts);

/// Returns the start of each step, in Unix seconds. A run starts at its first tick.
[[nodiscard]] std::vector<SkinEvent> stepStartsOf(const Study& study, const Participant& participant);
/// Returns the events of the participant's runs, in Unix seconds. An unreadable run is named in `warnings`.
[[nodiscard]] std::vector<SkinEvent> gameEventsOf(const Study& study, const Participant& participant,
                                                  Warnings& warnings, const Progress& progress = {});

} // namespace frisson
