#pragma once

#include "core/sound/palette.h"

namespace frisson {

/// How well a sound serves as a room's loop, the best first.
enum class LoopSuitability { Bed, Music, Poor };

[[nodiscard]] LoopSuitability suitabilityOf(const RatedSound& sound);

/// The sounds that rooms may take, in the palette's order: the beds, with the music if there are fewer than
/// `needed`, and with the longest of the rest if that is still too few. Silence only if there is nothing
/// else.
[[nodiscard]] std::vector<const RatedSound*> soundsForRooms(const SoundPalette& palette, std::size_t needed);

} // namespace frisson
