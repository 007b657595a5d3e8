#pragma once

#include "core/base/progress.h"
#include "core/sound/io/riff_chunks.h"
#include "core/sound/io/sound_chunks.h"

/// Writes text fields into copies of sound files. Fields have Soundminer's upper-case names, such as
/// DESCRIPTION, KEYWORDS and CATID, or are the TITLE. An empty value removes a field.
namespace frisson {

/// Sets the fields in the tags, the broadcast info, and the iXML's USER and ASWG sections.
void setTagFields(SoundMetadata& metadata, const TagFields& fields);

/// Copies the reader's whole file in its own format, without encoding it again, and sets the fields in that
/// format's tags: BWF, iXML, INFO and ID3 for WAV, ID3 for AIFF and MP3, Vorbis comments for FLAC and Ogg,
/// and iTunes tags for M4A. Returns false and saves nothing for another format, or if the file's structure
/// does not allow it. Throws Error and Cancelled.
[[nodiscard]] bool saveRetagged(const SoundReader& reader, const std::filesystem::path& target,
                                const TagFields& fields, const Progress& progress = {});

} // namespace frisson
