#pragma once

#include "core/manor/sonify.h"

namespace frisson {

/// Which layers of one room are to be chosen anew.
struct StaleLayers {
    bool details = true;
    bool sources = true;
    bool stingers = true;
};

/// Replaces the unpinned details, sources and stingers of the stale layers, and gives reverb to a room that
/// had no layers. `stale` is parallel to Level::rooms. Rooms that are locked against changes stay as they
/// are.
void pickLayers(Level& level, const SoundPalette& palette, const Sonification& settings,
                const std::vector<StaleLayers>& stale);

} // namespace frisson
