#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/learn/preference.h"
#include "core/sound/audio.h"
#include "core/sound/sound_ref.h"

namespace frisson {

struct DescribedStarter {
    StarterName name;
    Features descriptors;
};

/// Meant to run from calm to dreadful.
[[nodiscard]] std::vector<StarterName> starterNames();

/// Synthesises the loop, which takes about a tenth of a second. Throws Error for an unknown name.
[[nodiscard]] Audio renderStarter(const StarterName& starter);

/// As WAV files. Throws Error and Cancelled.
void saveStarters(const std::filesystem::path& folder, const Progress& progress = {});

/// From the table that is built into the program, so that a manor gets its sounds at once.
[[nodiscard]] std::vector<DescribedStarter> starterDescriptors();

/// Synthesises and describes every loop, and gives that table anew as CSV.
[[nodiscard]] std::string measureStarters(const Progress& progress = {});

} // namespace frisson
