#pragma once

#include "core/study/own_game/file_matching.h"
#include "core/study/study_store.h"

/// Brings participants' own screen recordings, games' logs and sensors' files into a study.
namespace frisson {

constexpr std::size_t maxSessionFiles = 2000;

/// Reads each file in these files and folders, and matches it to a participant. It stores nothing. Throws
/// Error for more than maxSessionFiles, and Cancelled.
[[nodiscard]] std::vector<SessionFile> scanSessionFiles(std::span<const std::filesystem::path> paths,
                                                        const StudyStore& store,
                                                        const Progress& progress = {});

/// Whether videos are searched for flashes, which takes about as long as converting them.
enum class FlashSearch { Skip, Run };

/// Copies in each file that has an owner, adds the participants who are new, and aligns everyone's files.
/// Returns the recordings that were added. A file that fails is named in `warnings`. Throws Error and
/// Cancelled.
std::vector<RecordingId> importSessionFiles(StudyStore& store, std::vector<SessionFile> files,
                                            FlashSearch flashes, Warnings& warnings,
                                            const Progress& progress = {});

/// Returns a screen recording with the flashes in its picture as its markers. Throws Error and Cancelled.
[[nodiscard]] StoredRecording withFlashes(const Study& study, StoredRecording video,
                                          const Progress& progress = {});

} // namespace frisson
