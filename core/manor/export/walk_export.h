#pragma once

#include "core/manor/walkthrough/level_sounds.h"

#include <filesystem>

/// Sound files of a walk through a level, from its start to its objective.
namespace frisson {

/// Whether each layer of sound is also written alone.
enum class WalkStems { Without, With };

/// Writes the walk as a 16-bit WAV file. The stems go into NAME.stems beside it, in floating point so that
/// they cannot clip, and add up to the mix. Throws Error and Cancelled, and then replaces no file.
void exportWalk(const Level& level, const std::filesystem::path& file, WalkStems stems, Warnings& warnings,
                const Progress& progress = {});

/// Like exportWalk(), with sounds that are loaded already.
void saveWalk(const Level& level, const LevelSounds& sounds, const std::filesystem::path& file,
              WalkStems stems, Warnings& warnings, const Progress& progress);

} // namespace frisson
