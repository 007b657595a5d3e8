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

/// Whether videos are searched for flashes: moments at which the picture turns white, by which clocks can be
/// aligned. That takes about as long as converting them.
enum class FlashSearch { Skip, Run };

/// Copies in each file that has been matched to a participant, adds the participants who are new, and aligns
/// the clocks of each one's files. Returns the ids of the recordings (the files as the study stores them)
/// that were added. A file that fails is named in `warnings`. Throws Error and Cancelled.
std::vector<RecordingId> importSessionFiles(StudyStore& store, std::vector<SessionFile> files,
                                            FlashSearch flashes, Warnings& warnings,
                                            const Progress& progress = {});

/// Returns a screen recording with the flashes in its picture as its markers (labelled, timed events). Throws
/// Error and Cancelled.
[[nodiscard]] StoredRecording withFlashes(const Study& study, StoredRecording video,
                                          const Progress& progress = {});

} // namespace frisson
