#pragma once

#include "core/sound/palette.h"

namespace frisson {

/// How well a sound serves as the background loop of a room in a game level, the best first. A bed is a
/// steady background sound.
enum class LoopSuitability { Bed, Music, Poor };

[[nodiscard]] LoopSuitability suitabilityOf(const RatedSound& sound);

/// Returns the sounds that rooms may use, in the order of the palette (the sounds on offer, each rated for
/// tension, arousal and valence). These are the beds, plus the music if there are fewer than `needed`, plus
/// the longest of the rest if that is still too few. Silent sounds are included only if there is nothing
/// else, and those that were made to be sources never.
[[nodiscard]] std::vector<const RatedSound*> soundsForRooms(const SoundPalette& palette, std::size_t needed);

} // namespace frisson
