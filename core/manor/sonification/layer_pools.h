#pragma once

#include "core/manor/sonify.h"

/// Which sounds of a palette (a set of scored sounds) can serve in which layer, and which suit a room.
namespace frisson {

/// A sound that can serve in a layer.
struct PooledSound {
    const RatedSound* rated = nullptr;
    double score = 0;
    /// The share of the layer's other sounds that score lower, from 0 to 1.
    double rank = 0;
};

/// Returns the sounds that can serve in the layer, in the palette's order. Details are short one-shots.
/// Sources are loops of something that stands in one place, such as a clock. Stingers are those of that role,
/// helped out by the tensest one-shots if there are few.
[[nodiscard]] std::vector<PooledSound> poolOf(const SoundPalette& palette, SoundLayer layer,
                                              Dimension dimension);

/// Returns what is likely to be heard in the room, by its kind, its name and its storey. None if they
/// say nothing.
[[nodiscard]] SoundTopics topicsSuiting(const Level& level, const Room& room, Storey storey);

} // namespace frisson
