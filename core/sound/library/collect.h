#pragma once

#include "core/sound/library/copies.h"
#include "core/sound/library/manifest.h"

namespace frisson {

/// What to collect, and what the library knows about it.
struct SoundShortlist {
    /// The library's sounds and their scores.
    Taste taste;
    /// The library's favourites, tags, collections, and other marks.
    Marks marks;
    /// All of the library's answers.
    Answers answers;
    /// The sounds to collect.
    std::vector<SoundIndex> sounds;

    /// Returns the answers in which one of the sounds takes part.
    [[nodiscard]] Answers answersAboutSounds() const;
};

/// Saves copies of the sounds, with their metadata, and a manifest from which another library takes their
/// tags, scores and answers. Returns that manifest. The folder is left as it was if a sound cannot be copied,
/// or if it holds another collection and the WriteGuard is not forced. Throws Error and Cancelled.
Manifest collectInto(const std::filesystem::path& folder, const SoundShortlist& shortlist,
                     const CopyOptions& options, Warnings& warnings, const Progress& progress = {});

} // namespace frisson
