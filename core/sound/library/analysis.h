#pragma once

#include "core/base/progress.h"
#include "core/sound/library/library_sound.h"

namespace frisson {

struct Analysis {
    LibrarySound sound;
    Outline outline;
};

/// Reads all of a file of any length, in bounded memory. The names of its folders count below `root`. Throws
/// Error and Cancelled.
[[nodiscard]] Analysis analyseSound(const std::filesystem::path& file, const Models& models = {},
                                    const std::optional<std::string>& root = std::nullopt,
                                    const Progress& progress = {});

/// Every sound in the folder and its subfolders, by path. One that cannot be read is named in `warnings` and
/// skipped. Throws Error if the folder cannot be read or has no sound that can, and Cancelled.
[[nodiscard]] std::vector<LibrarySound> analyseFolder(const std::filesystem::path& folder,
                                                      const Models& models, Warnings& warnings,
                                                      const Progress& progress = {});

/// Without the rest of the analysis.
[[nodiscard]] Fingerprint fingerprintOf(const std::filesystem::path& file, const Progress& progress = {});

/// Whether it is of a lossy kind, which two processors may decode to slightly different samples. Another
/// machine's fingerprint of it may then differ, and its name must do.
[[nodiscard]] bool decodesUnevenly(const std::filesystem::path& file);

} // namespace frisson
