#pragma once

#include "core/study/study.h"

/// Finds whose each file of a dropped folder is: by its name, or by its time.
namespace frisson {

/// Why a file has its owner (the participant whom it is of). None: it has no owner. Name: its name identifies
/// them. Neighbour: it goes with another file that has the same name but for the extension, or shares a
/// subfolder that holds one video. Time: it was recorded while they were there. Chosen: the researcher chose
/// them.
enum class MatchReason { None, Name, Neighbour, Time, Chosen };

/// A screen recording, a game's log or a sensor's file that is not in the study yet.
struct SessionFile {
    std::filesystem::path path;
    /// Its path below what was dropped.
    std::filesystem::path name;
    RecordingKind kind = RecordingKind::Sensor;
    /// Empty if it cannot be read.
    std::optional<FileDigest> digest = std::nullopt;
    /// The time that it covers, in Unix seconds. Empty if it is not dated.
    std::optional<TimeSpan> time = std::nullopt;
    /// Why it cannot be added, or empty.
    std::string fault = {};
    /// Whether it was once deleted from the study. Only the researcher can then give it an owner.
    bool wasErased = false;

    /// Empty if it has no owner. The number may be one that nobody has yet.
    std::optional<ParticipantNumber> owner = std::nullopt;
    MatchReason reason = MatchReason::None;
    /// Says in a sentence why it has this owner, or none.
    std::string explanation = {};
    /// For a video: the condition in which they played, or empty.
    std::string condition = {};
};

/// Gives each file its owner, or says why it fits nobody. The researcher's own choices stay, and the files
/// that share a name or a time with those follow them.
void matchFiles(std::span<SessionFile> files, const Study& study);

/// Fills in the videos' conditions if each name has one word that several participants' videos have, but not
/// all videos, as in "P01 dark" and "P01 lit".
void suggestConditions(std::span<SessionFile> files);

/// Returns the lowest number that no participant and no file has.
[[nodiscard]] ParticipantNumber freeNumberAmong(std::span<const SessionFile> files, const Study& study);

} // namespace frisson
