#pragma once

#include "core/manor/level.h"

namespace frisson {

/// Returns the storeys that a house needs for these wishes (the rooms, storeys and size that the designer
/// asks for). A kind of room that belongs in a cellar asks for one. `ownKinds` are the kinds that the
/// designer has added or changed.
[[nodiscard]] StoreyRange storeysFor(const Wishes& wishes, std::span<const RoomKind> ownKinds);

/// Returns the game event that realises a beat (a moment of pacing that the designer marks on a room).
[[nodiscard]] constexpr EventKind eventOf(StoryBeat beat) {
    return beat == StoryBeat::Chase ? EventKind::Chase : EventKind::SafeRoom;
}

/// Returns the beat of each step (room entered) of the path from the start to the objective. A chase that is
/// marked on fewer than three rooms in a row runs on through the next ones, or begins earlier where the path
/// ends or a safe room follows.
[[nodiscard]] std::vector<std::optional<StoryBeat>> beatsAlong(const Wishes& wishes, int steps);

/// Returns a translated phrase that names the wished room in a message, such as: room 3 (Library).
[[nodiscard]] std::string wishLabel(const RoomWish& wish);

/// Returns the level's room for each wish: the one at its step of `path`, or else the room of its name and
/// kind that suits it best. It is noRoom if there is none.
[[nodiscard]] std::vector<RoomIndex> roomsOfWishes(const Level& level, std::span<const RoomIndex> path,
                                                   const Wishes& wishes);

/// Returns a translated sentence for each wish that the level does not meet.
[[nodiscard]] std::vector<std::string> unmetWishes(const Level& level, const Wishes& wishes);

/// These keep each wish with its room while the frame (target tension curve, with a value for each step)
/// changes length. Steps count from 0. The wish of a removed step goes with it. Those for which a stretched
/// frame has no step left move off the path.
void insertStep(Wishes& wishes, int step);
void removeStep(Wishes& wishes, int step);
void stretchSteps(Wishes& wishes, int stepsBefore, int stepsAfter);

} // namespace frisson
