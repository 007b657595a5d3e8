#pragma once

#include "core/sound/io/sound_chunks.h"

namespace frisson {

/// Returns the chunks that hold a WAV file's tags (LIST INFO and ID3), iXML and loop points. `rate` is its
/// sample rate.
[[nodiscard]] std::string wavMetadataChunks(const SoundMetadata& metadata, int rate);

} // namespace frisson
