#pragma once

#include "core/manor/walkthrough/level_sounds.h"
#include "core/manor/walkthrough/stinger_triggers.h"
#include "core/manor/walkthrough/walk.h"

namespace frisson {

/// The time that the walker spends in one room of the critical path.
struct WalkStay {
    RoomIndex room = noRoom;
    Seconds start{};
    Seconds length{};
};

/// An event of the walk, whether or not a stinger waits for it. Each happens once.
struct WalkEvent : StingerEvent {
    Seconds time{};
};

/// One sound of the walk.
struct WalkClip {
    SoundLayer layer = SoundLayer::Bed;
    RoomIndex room = noRoom;
    /// The index in the room's details, sources or stingers. 0 for a bed.
    int index = 0;
    SoundRef sound;
    /// The sound as it is played. It is never null. A bed or source loops it.
    SharedSound prepared;
    /// A bed lasts for the stay in its room, and crossfades around both ends. A source has a clip for each
    /// time that it is in earshot. No clip outlasts the walk.
    Seconds start{};
    Seconds length{};
    /// The gain that the room gives it.
    double gainDecibels = 0;
    /// Where a detail or source is, in tiles of the level's grid.
    std::optional<Point> place = std::nullopt;
    /// What distance and walls leave of a detail or source when it is loudest, from 0 to 1.
    double audibility = 1;
};

/// All that happens in the walk along the critical path, each list in order of time. The mixer's limiter
/// delays what is heard by 5 ms.
struct WalkSchedule {
    Seconds duration{};
    std::vector<WalkStay> stays;
    std::vector<WalkEvent> events;
    std::vector<WalkClip> clips;
};

/// Returns exactly what a Soundscape plays. A sound that could not be loaded has no clip. Throws Error if the
/// objective is unreachable.
[[nodiscard]] WalkSchedule scheduleWalk(const Level& level, const LevelSounds& sounds);

} // namespace frisson
