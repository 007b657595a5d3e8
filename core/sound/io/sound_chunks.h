#pragma once

#include "core/sound/io/sound_reader.h"

#include <filesystem>
#include <string>

/// Reads the parts of a sound file that FFmpeg does not expose.
namespace frisson {

/// A forward loop, in sample frames from the start of the file.
struct LoopPoints {
    std::int64_t start = 0;
    /// The first frame after the loop. A WAV's smpl chunk stores the one before it.
    std::int64_t end = 0;

    bool operator==(const LoopPoints&) const = default;
};

/// A file's metadata, which a processed copy of it should keep.
struct SoundMetadata {
    SoundTags tags = {};
    /// A broadcast WAV's SF_BROADCAST_INFO (libsndfile's raw struct) and its iXML chunk. Each is empty if
    /// absent.
    std::string broadcast = {};
    std::string ixml = {};
    std::optional<LoopPoints> loop = std::nullopt;
};

/// Returns the file's metadata. For a region, the time reference is moved to the region's first frame, and
/// what holds only for the whole file, such as its loudness, is left out.
[[nodiscard]] SoundMetadata metadataOf(const SoundReader& reader);

/// Sets the description in the tags and in the broadcast info, which holds 256 bytes of it.
void setDescription(SoundMetadata& metadata, const std::string& description);

/// Returns whether the file is RF64 or BW64, the forms of WAV that may exceed 4 GB.
[[nodiscard]] bool isRf64(const std::filesystem::path& file);

/// Detects a truncated file: WAV and AIFF by their stated data length, and Ogg by the end-of-stream flag.
[[nodiscard]] bool isSoundFileTruncated(const SoundReader& reader);

} // namespace frisson
