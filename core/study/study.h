#pragma once

#include "core/sound/library/answer.h"
#include "core/study/design/questionnaire.h"
#include "core/study/online.h"
#include "core/study/protocol.h"
#include "core/study/stored_recording.h"
#include "core/trace/windows.h"

#include <map>
#include <set>

namespace frisson {

enum class StudyId : std::int64_t {};
/// Identifies a trace (one person's continuous rating of one clip). It is the same in every copy of a study.
enum class TraceId : std::int64_t {};

struct Participant {
    /// A random pseudonym, which reveals nothing about the person or the time.
    std::string id;
    /// Counts from 1, and selects their group, their clips and the order of those.
    ParticipantNumber number{};
    WallTime enrolled = {};
    /// The consent text that they agreed to.
    std::string consent = {};
    /// The things that they do, in order. They are fixed at enrolment, so that a later change to the study's
    /// plan cannot disturb their session.
    std::vector<Step> steps = {};
    /// What they rate (a clip and a scale), with an entry for each step that records a trace.
    std::vector<Task> tasks = {};
    /// Whether they are known only by imported traces. They then have no number, start or steps.
    bool isImported = false;
    /// Their own screen recordings, by their numbers from 1.
    std::map<int, StimulusId> ownVideos = {};

    bool operator==(const Participant&) const = default;
    /// Returns whether their files are in the study, but they have not come yet. They then have no steps.
    [[nodiscard]] bool isExpected() const { return !isImported && steps.empty(); }
};

/// A trace's metadata, without its ratings.
struct StoredTrace {
    TraceId id{};
    /// The clip that is rated.
    StimulusId stimulus{};
    /// Why it was rated: for the results, as practice or as an attention check.
    TaskRole role = TaskRole::Rating;
    /// Who rated it, on which scale, and how far they watched.
    TraceLabel label = {};
    /// Whether the clip was rated to its end.
    bool finished = false;
    /// Whether the researcher has excluded it from the analysis, by its latest Exclusion.
    bool leftOut = false;
    /// Whether its latest Exclusion took it back in. It then counts even if it is flat or its rater failed an
    /// attention check.
    bool forceIncluded = false;
    /// Whether the rating was interrupted and later resumed.
    bool isResumed = false;
    /// Whether its clip has sound but the machine had no sound device.
    bool isWithoutSound = false;

    bool operator==(const StoredTrace&) const = default;
};

/// One entry in the log of traces that were left out or taken back in.
struct Exclusion {
    TraceId trace{};
    WallTime time = {};
    /// False if the entry takes the trace back in.
    bool leftOut = true;
    std::string reason = {};
};

/// One attempt at a step (one part of a session, such as a questionnaire or a clip to rate). An attempt that
/// never ended was interrupted.
struct StepAttempt {
    std::string participant;
    /// An index into the participant's steps.
    std::size_t step = 0;
    WallTime began = {};
    std::optional<WallTime> ended = std::nullopt;
    /// `responses` are those to a questionnaire, and `answers` those of a listening test, which compares
    /// pairs of sounds.
    std::vector<Response> responses = {};
    Answers answers = {};
    /// What has been played so far, in a form that the kind of step defines.
    std::string progress = {};
    /// Whether the step has sound but the machine had no sound device.
    bool isWithoutSound = false;
    /// Whether the participant chose to stop during it.
    bool isStopped = false;

    bool operator==(const StepAttempt&) const = default;
};

/// Everything in a study except the ratings and the samples themselves.
struct Study {
    StudyId id{};
    std::filesystem::path folder;
    /// The study's plan: its steps and its experimental design.
    Protocol protocol;
    /// The clips.
    std::vector<Stimulus> stimuli;
    std::vector<Participant> participants;
    std::vector<StoredTrace> traces;
    std::vector<Exclusion> exclusions;
    /// The timed events that are stored with each clip.
    std::map<StimulusId, std::vector<Event>> events;
    /// All attempts at steps, in the order in which they began.
    std::vector<StepAttempt> attempts = {};
    /// The participants' sensor data, game logs and screen videos, without the samples.
    std::vector<StoredRecording> recordings = {};
    /// The participants whom the researcher has left out of the analysis, each with the reason.
    std::map<std::string, std::string> setAside = {};
    /// The number of participants who were deleted. Nothing else is known about them.
    int withdrawals = 0;
    /// The numbers of deleted participants whose own files may be named by them. They are not given out
    /// again.
    std::set<ParticipantNumber> retiredNumbers = {};
    /// The sessions of those who take part in a browser, by participant, and the interruptions of their
    /// ratings.
    std::map<std::string, OnlineSession> onlineSessions = {};
    std::map<TraceId, std::vector<Interruption>> interruptions = {};

    /// These lookups return null for an id that the study does not hold.
    [[nodiscard]] const Stimulus* stimulus(StimulusId wanted) const;
    [[nodiscard]] const StoredTrace* trace(TraceId wanted) const;
    [[nodiscard]] const Participant* participant(const std::string& wanted) const;
    [[nodiscard]] const StoredRecording* recording(RecordingId wanted) const;
    /// Returns whether participants rate the clip, or have rated it.
    [[nodiscard]] bool isPresented(StimulusId clip) const;
    /// Returns the path of the clip's file, or an empty path if it has none.
    [[nodiscard]] std::filesystem::path fileOf(const Stimulus& clip) const;
    /// Returns the events that are stored with the clip, and for a screen recording those of the aligned
    /// logs.
    [[nodiscard]] std::vector<Event> eventsOf(StimulusId clip) const;
    /// Returns the details of a participant's screen recording, or null for any other clip.
    [[nodiscard]] const StoredRecording* ownVideo(StimulusId clip) const;
};

/// Returns the lowest unused participant number.
[[nodiscard]] ParticipantNumber nextNumberOf(const Study& study);

/// Returns a participant with a new id and the steps for that number. Nothing is stored yet.
[[nodiscard]] Participant newParticipant(const Study& study, ParticipantNumber number);
[[nodiscard]] Participant newParticipant(const Study& study, ParticipantNumber number, std::string id);

/// Returns a participant with a new id and no steps, to hold files until they come. Nothing is stored yet.
[[nodiscard]] Participant expectedParticipant(ParticipantNumber number);

/// Returns the id of the trace for the participant's task at this index.
[[nodiscard]] TraceId traceIdOf(const std::string& participant, std::size_t task);

/// Returns the stored trace of the participant's task at this index, or the new trace that it will get.
[[nodiscard]] StoredTrace traceFor(const Study& study, const Participant& participant, std::size_t task);

/// Returns the index of the first unfinished task, or the number of tasks if all are finished.
[[nodiscard]] std::size_t nextTaskOf(const Study& study, const Participant& participant);

} // namespace frisson
