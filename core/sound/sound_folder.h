#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/learn/preference_gp.h"
#include "core/sound/sound_ref.h"

namespace frisson {

struct DescribedSound {
    SoundRef sound;
    /// The path below the folder, or "starter/NAME".
    std::string name;
    Features descriptors;
    bool silent = false;
};

/// Every sound in the folder and its subfolders, by name. One that cannot be read is named in `warnings` and
/// skipped. Throws Error if the folder cannot be read or has no sound that can, and Cancelled.
[[nodiscard]] std::vector<DescribedSound> describeFolder(const std::filesystem::path& folder,
                                                         Warnings& warnings, const Progress& progress = {});

} // namespace frisson
