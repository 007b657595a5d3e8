#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/learn/preference.h"
#include "core/sound/audio.h"
#include "core/sound/sound_ref.h"

namespace frisson {

/// A starter loop (a built-in synthesised sound) with its descriptors (perceptual audio features).
struct DescribedStarter {
    StarterName name;
    Features descriptors;
};

/// Returns the names of the starter beds, in order of intended tension from calm to dreadful.
[[nodiscard]] std::vector<StarterName> starterNames();

/// Synthesises a bed, detail, source or stinger, in about a tenth of a second. Throws Error for an unknown
/// name.
[[nodiscard]] Audio renderStarter(const StarterName& starter);

/// Saves every starter sound as a WAV file: the beds in the folder, and the others in its subfolders
/// "details", "source-loops" and "stingers". Throws Error and Cancelled.
void saveStarters(const std::filesystem::path& folder, const Progress& progress = {});

/// Returns the descriptors from a built-in table, so that a manor (a generated level) gets its sounds without
/// any synthesis.
[[nodiscard]] std::vector<DescribedStarter> starterDescriptors();

/// Synthesises and describes every loop, and returns the table for starterDescriptors() as CSV.
[[nodiscard]] std::string measureStarters(const Progress& progress = {});

} // namespace frisson
