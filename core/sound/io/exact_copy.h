#pragma once

#include "core/base/progress.h"
#include "core/sound/io/sound_chunks.h"

#include <functional>

namespace frisson {

/// Saves a sound file, or the region that `address` names, as a WAV file with exactly its samples, at its
/// sample rate, depth and channels, and with metadataOf() it. `edit` may change that metadata first, for
/// example to add loop points. The source is never replaced. Throws Error and Cancelled.
void saveExactCopy(const std::filesystem::path& address, const std::filesystem::path& target,
                   const std::function<void(SoundMetadata&)>& edit = {}, const Progress& progress = {});

/// Throws Error if `target` is the file that `address` points into, by any name.
void checkIsNotOriginal(const std::filesystem::path& address, const std::filesystem::path& target);

} // namespace frisson
