#pragma once

#include "core/manor/level.h"
#include "core/sound/playback/prepared_sound.h"

namespace frisson {

class Hrtf;

/// One room's sounds, ready to play. The lists are parallel to those of RoomLayers. A sound is null if it is
/// absent or cannot be read. The room's own gains are not applied.
struct PreparedRoom {
    SharedSound bed = nullptr;
    std::vector<SharedSound> details = {};
    std::vector<SharedSound> sources = {};
    std::vector<SharedSound> stingers = {};
};

/// A level's sounds, ready to play. It is cheap to copy, and stays valid while only gains, places, triggers
/// and reverbs change.
struct LevelSounds {
    /// Indexed like Level::rooms.
    std::vector<PreparedRoom> rooms;
    /// Null if nothing needs placing.
    std::shared_ptr<const Hrtf> hrtf = nullptr;

    /// Returns whether there is nothing to play.
    [[nodiscard]] bool isSilent() const;
};

/// Loads every layer of every room. Unreadable sounds are reported in `warnings`. Sounds that an earlier
/// result still holds are not loaded again. Throws Cancelled.
[[nodiscard]] LevelSounds loadLevelSounds(const Level& level, Warnings& warnings,
                                          const Progress& progress = {});

/// Returns the level without the sounds that a walk along its critical path cannot hear, to save loading
/// them.
[[nodiscard]] Level withOnlyWalkSounds(Level level);

[[nodiscard]] inline SoundUse bedUseOf(const RoomLayers& layers) {
    return layers.bedExtent == BedExtent::Whole ? SoundUse::WholeBed : SoundUse::ExcerptBed;
}

} // namespace frisson
