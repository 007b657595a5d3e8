#pragma once

#include "core/base/progress.h"
#include "core/sound/affect/affect_model.h"
#include "core/sound/io/sound_chunks.h"

namespace frisson {

/// The descriptive fields that are written into a copy of a sound, and read from a file. Empty ones are
/// absent.
struct SoundFields {
    /// A short title, which the Universal Category System (UCS) calls FXName.
    std::string name = {};
    std::string description = {};
    /// A UCS CatID, such as DOORWood.
    std::string category = {};
    std::vector<std::string> tags = {};
    std::map<Dimension, double> scores = {};
    /// UCS's CreatorID (who made it) and SourceID (for which project or library).
    std::string creator = {};
    std::string source = {};

    bool operator==(const SoundFields&) const = default;
};

/// Returns the fields in a file's iXML or tags.
[[nodiscard]] SoundFields readFields(const SoundReader& reader);
[[nodiscard]] SoundFields readFields(const SoundMetadata& metadata, const SoundProperties& properties);

/// Saves a copy with exactly the same samples, the source's metadata and these fields, and returns its path.
/// Tags join the source's keywords, and a description that is replaced moves to the notes. A whole file keeps
/// its format if that can hold the fields. Otherwise, and for a region, the copy is a WAV file, and the
/// extension of `target` becomes
/// ".wav". The source is never replaced. Throws Error and Cancelled.
std::filesystem::path saveTaggedCopy(const std::filesystem::path& address,
                                     const std::filesystem::path& target, const SoundFields& fields,
                                     const Progress& progress = {});

/// Like saveTaggedCopy(), but always saves a WAV file, at exactly that path.
void saveTaggedWav(const std::filesystem::path& address, const std::filesystem::path& target,
                   const SoundFields& fields, const Progress& progress = {});

} // namespace frisson
