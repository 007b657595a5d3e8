#pragma once

#include "core/base/progress.h"
#include "core/sound/library/fingerprint.h"
#include "core/sound/library/library_sound.h"

namespace frisson {

/// The result of analysing one sound file.
struct Analysis {
    /// The file's measurements, such as its loudness and audio features.
    LibrarySound sound;
    /// The peaks for drawing its waveform.
    WaveformOverview outline;
    /// The fingerprint (hash of the samples) by which version 0.1.0 knew the file, if that version read only
    /// its first part. Otherwise empty.
    std::optional<Fingerprint> fingerprintOfPart = std::nullopt;
};

/// Analyses a whole file of any length, in bounded memory. `models` are the pretrained sound and text models.
/// The names of its folders below `root` help to infer its affect (tension, arousal and valence) and its use.
/// Throws Error and Cancelled.
[[nodiscard]] Analysis analyseSound(const std::filesystem::path& file, const Models& models = {},
                                    const std::optional<std::string>& root = std::nullopt,
                                    const Progress& progress = {});

/// Analyses every sound in the folder and its subfolders, sorted by path. Unreadable and damaged files are
/// named in `warnings`, and the unreadable ones are skipped. Throws Error if the folder cannot be read or has
/// no readable sound, and Cancelled.
[[nodiscard]] std::vector<LibrarySound> analyseFolder(const std::filesystem::path& folder,
                                                      const Models& models, Warnings& warnings,
                                                      const Progress& progress = {});

} // namespace frisson
