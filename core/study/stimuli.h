#pragma once

#include "core/base/progress.h"
#include "core/study/study.h"

/// Adding clips to a study, as stimuli. A trace file holds continuous ratings, and names the clips that were
/// rated. Functions that access files throw Error.
namespace frisson {

/// Hashes the file's size and a few blocks of it, so that even a huge file is quick. Empty if it cannot be
/// read.
[[nodiscard]] std::optional<StimulusId> idOfClip(const std::filesystem::path& file);

/// Returns whether the file has a video extension, in any letter case.
[[nodiscard]] bool isVideoFile(const std::filesystem::path& file);

/// Returns a clip name from a trace file without its video or audio extension.
[[nodiscard]] std::string clipNameOf(const std::string& name);

/// Returns the name, with a number appended if a stimulus already has it.
[[nodiscard]] std::string uniqueStimulusName(const std::vector<Stimulus>& stimuli, const std::string& name);

/// Returns a stimulus with no file, for a clip name from a trace file.
[[nodiscard]] Stimulus stimulusWithoutClip(const std::string& name);

/// Copies a file into the study's "media" folder, unless it is inside the study already. Returns its relative
/// path.
[[nodiscard]] std::filesystem::path copyIntoStudy(const std::filesystem::path& folder,
                                                  const std::filesystem::path& file,
                                                  const Progress& progress);

/// Throws Error for the first of the files, relative to `folder`, that is missing.
void checkFilesAreThere(const std::vector<std::filesystem::path>& files, const std::filesystem::path& folder);

/// Copies a file atomically.
void copyFileAtomically(const std::filesystem::path& file, const std::filesystem::path& target,
                        const Progress& progress);

/// Returns an unused relative path for a copy of a video that has one audio track instead of several, such as
/// "media/a.mkv.one-track.mkv".
[[nodiscard]] std::filesystem::path freeFileForOneSoundTrack(const std::filesystem::path& folder,
                                                             const std::filesystem::path& file,
                                                             std::string_view extension);
/// Returns the path of the original next to a copy with one sound track. Any other path is returned
/// unchanged.
[[nodiscard]] std::filesystem::path withAllSoundTracks(const std::filesystem::path& file);

/// Returns the relative path of the copy of a clip that browsers are sent. It may not exist.
[[nodiscard]] std::filesystem::path browserCopyOf(const Stimulus& clip);

/// Whether a clip is copied into the study or referred to where it is.
enum class ClipStorage { CopyIn, LeaveWhereItIs };

/// Returns the stimulus for a clip, ready to be stored. It is the stimulus `replaced` with this file, or the
/// study's existing stimulus for the same clip or name, or a new one.
[[nodiscard]] Stimulus stimulusFor(const Study& study, const std::filesystem::path& file, MediaTime duration,
                                   ClipStorage storage, std::optional<StimulusId> replaced = std::nullopt,
                                   const Progress& progress = {});

} // namespace frisson
