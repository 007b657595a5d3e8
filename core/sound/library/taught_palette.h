#pragma once

#include "core/sound/library/shelf.h"
#include "core/sound/library/taste.h"
#include "core/sound/palette.h"

/// Exports the library's ranking as CSV and as palettes: the rated sounds that a manor (a generated level)
/// may use. `taste` holds the scores learnt from raters' answers.
namespace frisson {

/// Returns a palette for manors, of at most 2,000 sounds. Beyond that, it prefers the sounds that suit rooms
/// best, and of those keeps the 200 at either end of `dimension` and an even sample of the rest. Up to 1,000
/// one-shots and stingers are kept besides. The tags among `marks` help to tell what a sound is of.
[[nodiscard]] SoundPalette paletteOf(const Taste& taste, std::vector<SoundIndex> sounds, Dimension dimension,
                                     const Marks& marks = {});

/// Copies the classification and text analysis from `fresh` to the matching unclassified sounds of `library`.
/// Nothing is stored.
[[nodiscard]] std::vector<LibrarySound> withRecognitionOf(std::vector<LibrarySound> library,
                                                          const std::vector<LibrarySound>& fresh);

/// Rates sounds with `taste`. They may be from outside the library, or its own under any name. They are named
/// by their paths below `folder`.
[[nodiscard]] SoundPalette rateByTaste(const Taste& taste, const std::vector<LibrarySound>& sounds,
                                       const std::filesystem::path& folder);

/// Returns the starter loops (built-in synthesised sounds), with scores adjusted by the answers. A dimension
/// without answers is unchanged.
[[nodiscard]] SoundPalette taughtStarters(const Taste& taste);

/// Returns CSV of these sounds, in this order. `marks` are the user's favourites, tags and collections.
[[nodiscard]] std::string formatRanking(const Taste& taste, const Marks& marks,
                                        const std::vector<SoundIndex>& sounds);

} // namespace frisson
