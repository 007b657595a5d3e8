#pragma once

#include "core/sound/io/riff_chunks.h"

#include <optional>

namespace frisson {

/// Returns an MP4 box with its length and type.
[[nodiscard]] std::string mp4Box(std::string_view type, std::string_view contents);

/// Returns the contents of a moov box with these iTunes tags in place of its own, and all else unchanged.
/// Title, description and keywords have boxes of their own, and any other name is a free-form tag. An empty
/// value removes the tag. Returns nothing if the box is damaged, is for a fragmented file, or has QuickTime's
/// kind of tags.
[[nodiscard]] std::optional<std::string> withMp4Fields(std::string_view movie, const TagFields& fields);

} // namespace frisson
