#pragma once

#include "core/base/database.h"
#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/study/study.h"

#include <functional>
#include <map>
#include <set>

namespace frisson {

/// A study's database. A trace is one person's continuous rating of a clip, a recording is what a sensor,
/// a game's log or a screen recorder holds of them, and a run is one recorded playthrough of a level.

constexpr std::string_view studyFileName = "study.sqlite";

/// Returns the study's folder, given that folder or its database file. Empty for any other path.
[[nodiscard]] std::optional<std::filesystem::path> studyFolderAt(const std::filesystem::path& path);

/// Returns whether `folder` holds another copy of the same study.
[[nodiscard]] bool isCopyOf(const Study& study, const std::filesystem::path& folder);

/// Returns the folder of the default study, which holds what a user annotates and imports outside any other.
/// It may not exist yet.
[[nodiscard]] std::filesystem::path ownStudyFolder();

/// Returns the videos in the protocol (the study's plan) that this participant has rated and nobody else has
/// rated or will rate. They may be the participant's own, or the study's.
[[nodiscard]] std::vector<Stimulus> listedClipsOnlyOf(Study study, const std::string& participant);

/// What a withdrawal does with the videos that listedClipsOnlyOf() returns.
enum class ListedClips { Keep, Delete };

/// One connection to a study, for one thread at a time. Every change is committed at once. Throws Error.
class StudyStore {
public:
    /// Opens an existing study.
    explicit StudyStore(const std::filesystem::path& folder,
                        Database::Access access = Database::Access::Shared);
    /// Creates a study. Refuses a folder that holds a study already.
    [[nodiscard]] static StudyStore create(const std::filesystem::path& folder, const Protocol& protocol,
                                           StudyId id = static_cast<StudyId>(unseededBits()));

    [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }
    /// Reads the study. Given a participant, it reads no other's data, and takes no longer in a large study.
    [[nodiscard]] Study read(const std::optional<std::string>& participant = std::nullopt) const;
    /// Commits all changes that `work` makes at once. It must not delete a participant, a trace or a
    /// recording.
    void commitTogether(const std::function<void()>& work) { database_.transact(work); }
    [[nodiscard]] std::vector<Rating> ratingsOf(TraceId trace) const;

    void setProtocol(const Protocol& protocol);
    /// Each put() replaces any stored value with the same id.
    void put(const Stimulus& stimulus);
    void put(const Participant& participant);
    void put(const StoredTrace& trace, std::span<const Rating> ratings);
    /// Appends ratings after the `storedCount` already stored, and stores the trace's progress.
    void extend(const StoredTrace& trace, std::size_t storedCount, std::span<const Rating> ratings);
    /// Imports traces, skipping those whose id is stored already, and creates a stimulus for each unknown
    /// clip. Returns every trace as the study has it, and the number that were new.
    std::pair<std::vector<StoredTrace>, int> import(const std::vector<Trace>& traces,
                                                    const Progress& progress = {});

    /// Excludes traces from the analysis, or takes them back in, and logs the reason.
    void setLeftOut(std::span<const TraceId> traces, bool leftOut, const std::string& reason);
    /// Sets the timed events that are stored with a clip.
    void setEvents(StimulusId stimulus, const std::vector<Event>& events);

    /// Stores an attempt at a step (one part of a session, such as a questionnaire) or a recording's details,
    /// replacing any earlier state.
    void put(const StepAttempt& attempt);
    void put(const StoredRecording& recording);
    /// Appends samples after the `storedCount` already stored. Does nothing if they are stored already.
    void extend(const StoredRecording& recording, std::size_t storedCount,
                std::span<const SkinSample> samples);
    /// Stores a recording with all its samples, which `body` holds, unless it is stored already.
    void add(const StoredRecording& recording, const BodyRecording& body);
    /// Stores a screen recording with its stimulus.
    void add(const StoredRecording& recording, const Stimulus& video);
    /// Stores a recording's details, and appends samples to its channels, to which `parts` is parallel.
    void extend(const StoredRecording& recording, std::span<const Channel> parts);
    /// Stores edits to recordings that still exist, so that they win in a merge.
    void update(std::span<const StoredRecording> recordings);
    /// Returns one signal of a sensor's recording, with its samples.
    [[nodiscard]] Channel channelOf(const StoredRecording& recording, int index) const;
    /// Return whether the recording, or one that was made from a file with this content, has been deleted.
    [[nodiscard]] bool wasErased(RecordingId recording) const;
    [[nodiscard]] bool wasErased(FileDigest file) const;
    /// Returns the skin conductance that is stored apart from the channels, sorted by time.
    [[nodiscard]] std::vector<SkinSample> samplesOf(RecordingId recording) const;
    /// Leaves a participant out of the analysis. An empty reason takes them back in.
    void setAside(const std::string& participant, const std::string& reason);

    [[nodiscard]] OnlineSettings onlineSettings() const;
    void setOnlineSettings(const OnlineSettings& settings);
    /// Begins an enrolled participant's session in a browser. `tokenHash` is the hash of their browser's
    /// secret. `outsideId` is their id on the recruiting platform, such as Prolific, or empty.
    void addSession(const std::string& participant, const std::string& tokenHash,
                    const std::string& outsideId, WallTime now);
    void put(const std::string& participant, const OnlineSession& session);
    /// Returns the participant whose browser has the token with this hash, if there is one.
    [[nodiscard]] std::optional<std::string> participantWithToken(const std::string& tokenHash) const;
    /// Returns whether somebody with this recruiter's id has begun, even if their data has been deleted
    /// since.
    [[nodiscard]] bool hasOutsideId(const std::string& outsideId) const;
    /// Returns each participant's recruiter's id. Study does not hold them, so that no table has them by
    /// mistake.
    [[nodiscard]] std::map<std::string, std::string> outsideIds() const;
    /// Stores a trace's interruptions from the index `first` on. Those that are stored already are skipped.
    void addInterruptions(TraceId trace, std::size_t first, std::span<const Interruption> interruptions);

    /// Who holds a place in the study: anyone who has finished, is at work, or took part in the lab, unless
    /// they are left out.
    struct Places {
        /// Their participant numbers.
        std::set<ParticipantNumber> held;
        /// How many browser sessions are under way, and how many in all never finished.
        int active = 0;
        int unfinished = 0;
    };
    [[nodiscard]] Places placesAt(WallTime now) const;

    /// withdraw() deletes a participant with all their data. It and erase() leave no remnant in the file, and
    /// a merge does not bring the data back. Withdrawing also deletes the videos that only that participant
    /// had, and their signal in others' recordings.
    void withdraw(const std::string& participant, ListedClips listed = ListedClips::Keep);
    void erase(std::span<const TraceId> traces);
    /// Refuses a screen recording that has been rated.
    void erase(RecordingId recording);
    /// Completes a withdraw() or erase() that was cut short, as by a crash or by another program reading.
    void finishErasing();

    /// How many participants and traces a merge brought in, and how many participants it removed.
    struct MergeReport {
        int participants = 0;
        int traces = 0;
        int withdrawn = 0;
    };

    /// Merges in another copy of this study. Merging it again changes nothing.
    MergeReport merge(const std::filesystem::path& copy, Warnings& warnings, const Progress& progress = {});

private:
    /// Selects the constructor that does not require the study to exist.
    struct MayBeNew {};
    StudyStore(const std::filesystem::path& folder, MayBeNew tag, Database::Access access);

    /// The following helpers run inside a transaction.
    /// Writes a trace's metadata, without its ratings.
    void writeLabel(const StoredTrace& trace);
    void writeTrace(const StoredTrace& trace, std::span<const Rating> ratings);
    void removeTrace(TraceId trace);
    void removeParticipant(const std::string& participant);
    /// Reads the data of participants' sessions, such as their step attempts and recordings.
    void readSittings(Study& study, const std::optional<std::string>& participant) const;
    /// Removes a participant's samples from others' recordings. `known` is the study while it still had that
    /// participant, and `holder` still has their samples.
    void removeSignalFromOthers(const std::string& participant, const Study& known, const StudyStore& holder);
    /// Returns the clips that withdrawn participants have rated or were to rate.
    [[nodiscard]] std::set<StimulusId> clipsOfWithdrawn(const Study& known) const;
    /// Removes those of clipsOfWithdrawn() that the study no longer needs.
    void removeClipsOfWithdrawn(const Study& known);
    /// Notes the digests of their own files, and their number, so that a folder that is dropped later gives
    /// their files to nobody.
    void rememberFilesOf(const Study& study, const std::string& participant);
    /// Queues a clip's file for finishErasing(). With no file, only the remnants of deleted rows are wiped.
    void queueForWiping(const std::filesystem::path& file = {});
    /// Removes what either copy has deleted. Returns the number of participants removed.
    int mergeDeletions(const Study& ours, const Study& theirs, const StudyStore& other);
    /// Removes the videos of the participant's playthroughs.
    void removeRunVideosOf(const Participant& participant);
    void removeRecording(RecordingId recording);
    void readRecordings(Study& study, const std::optional<std::string>& participant) const;
    /// Reads the sessions in browsers, and the interruptions of their ratings.
    void readOnline(Study& study, const std::optional<std::string>& participant) const;
    /// Prepares "SELECT * FROM table ORDER BY order", for the rows whose `column` is the participant if one
    /// is given.
    [[nodiscard]] Statement rowsOf(std::string_view table, std::string_view column,
                                   const std::optional<std::string>& participant,
                                   std::string_view order) const;
    void readTraces(Study& study, const std::optional<std::string>& participant) const;
    /// Merges the sessions in browsers, with their recruiters' ids and their interruptions.
    void mergeOnline(const StudyStore& other);
    void writeSamples(RecordingId recording, std::size_t storedCount, std::span<const SkinSample> samples);
    void writeChannels(RecordingId recording, std::span<const Channel> channels);
    /// Extends the recording's stored time span to include `span`.
    void widenSpan(RecordingId recording, TimeSpan span);
    void mergeRecordings(const Study& ours, const Study& theirs, const StudyStore& other);
    /// Removes the samples that lie in the spans, which are on the recording's own clock.
    void removeFromRecording(const StoredRecording& recording, const std::vector<TimeSpan>& spans);
    /// Merges the data that readSittings() reads.
    void mergeSittings(const Study& ours, const Study& theirs, const StudyStore& other);
    /// Merges the bookkeeping tables, such as the logs of withdrawals and exclusions.
    void mergeRecords(const StudyStore& other);
    /// Returns the number of new participants.
    int mergeParticipants(const Study& ours, const Study& theirs);
    /// Returns true if `theirs` was stored in place of `ours`, or was new.
    bool mergeTrace(const StoredTrace* ours, const StoredTrace& theirs, const StudyStore& other,
                    Warnings& warnings);

    [[nodiscard]] bool isWithdrawn(const std::string& participant) const;
    /// Returns whether the trace or its participant has been deleted.
    [[nodiscard]] bool isWithdrawn(const StoredTrace& trace) const;
    /// Returns whether a trace, a recording or a hashed participant code is logged as deleted.
    [[nodiscard]] bool isErased(std::int64_t id) const;

    std::filesystem::path folder_;
    Database database_;
};

} // namespace frisson
