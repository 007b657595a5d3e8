#pragma once

#include "core/sound/io/riff_chunks.h"

#include <optional>

namespace frisson {

/// Returns the length of the ID3v2 tag that these ten or more bytes begin, or 0 if they begin none.
[[nodiscard]] std::size_t id3TagLength(std::string_view head);

/// Returns the ID3v2 tag with these fields in place of its own, and its other frames unchanged. Title,
/// artist, album, genre and track have frames of their own, and any other name is a TXXX frame. An empty
/// value removes the field, and an empty `tag` gives a new one. Returns nothing if the tag is damaged,
/// unsynchronised or older than version 2.3.
[[nodiscard]] std::optional<std::string> withId3Fields(std::string_view tag, const TagFields& fields);

} // namespace frisson
