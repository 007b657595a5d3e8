#pragma once

#include "core/base/progress.h"
#include "core/sound/io/riff_chunks.h"
#include "core/sound/io/sound_reader.h"

namespace frisson {

/// Copies a FLAC, Ogg or MP3 file's packets into a new file that has these fields beside its own tags. Both
/// are then decoded. Returns false and saves nothing for another format, or if the samples differ. Throws
/// Error and Cancelled.
[[nodiscard]] bool saveRemuxed(const SoundReader& reader, const std::filesystem::path& target,
                               const TagFields& fields, const Progress& progress);

} // namespace frisson
