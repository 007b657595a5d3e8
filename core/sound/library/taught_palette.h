#pragma once

#include "core/sound/library/shelf.h"
#include "core/sound/library/taste.h"
#include "core/sound/palette.h"

/// The library's ranking, for those who take it elsewhere.
namespace frisson {

/// For manors to choose from. Of more than 2,000, those that rooms take first: the 200 at either end of
/// `dimension` and an even choice of the rest.
[[nodiscard]] SoundPalette paletteOf(const Taste& taste, std::vector<SoundIndex> sounds, Dimension dimension);

/// Gives those of the library's sounds that have not been heard yet what was just found out about them.
/// Nothing is stored.
[[nodiscard]] std::vector<LibrarySound> withRecognitionOf(std::vector<LibrarySound> library,
                                                          const std::vector<LibrarySound>& fresh);

/// Sounds from outside the library, or its own under any name, as the taste rates them. They are named by
/// their paths below `folder`.
[[nodiscard]] SoundPalette rateByTaste(const Taste& taste, const std::vector<LibrarySound>& sounds,
                                       const std::filesystem::path& folder);

/// The starter loops, moved by what has been taught. On a dimension with no answers they stay as they are.
[[nodiscard]] SoundPalette taughtStarters(const Taste& taste);

/// CSV of these sounds, in this order.
[[nodiscard]] std::string formatRanking(const Taste& taste, const Marks& marks,
                                        const std::vector<SoundIndex>& sounds);

} // namespace frisson
