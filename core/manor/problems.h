#pragma once

#include "core/manor/level.h"

#include <string>
#include <vector>

namespace frisson {

enum class ProblemKind {
    NoRooms,
    /// The room has too few tiles.
    TooSmall,
    /// The room's tiles are not all connected.
    InPieces,
    /// The room is unreachable, even if no door needed a key.
    CutOff,
    /// The player begins in the room that they must reach.
    StartIsObjective,
    /// Stairs block a door or other stairs, or cut a room in two.
    StairsInTheWay,
    /// A door needs a key that is in no room.
    KeyMissing,
    /// The key is behind its own door, directly or through a chain of other locked doors.
    KeyBehindDoor,
};

/// A fault that makes a level unplayable.
struct Problem {
    ProblemKind kind{};
    /// The room with the problem, or RoomId::Outside if it concerns no room.
    RoomId room = RoomId::Outside;
    /// For a problem with a door, the room on its other side.
    RoomId beyond = RoomId::Outside;
    /// The key concerned, for KeyMissing and KeyBehindDoor.
    KeyId key{};

    bool operator==(const Problem&) const = default;
};

/// Returns all the level's problems, or none if it is playable.
[[nodiscard]] std::vector<Problem> diagnose(const Level& level);

/// Returns a translated sentence, in which `room` stands for the problem's room.
[[nodiscard]] std::string describe(const Problem& problem, const std::string& room);
/// Returns a sentence for each of the level's problems, with the numbers and ids of their rooms.
[[nodiscard]] std::vector<std::string> describeProblems(const Level& level);

/// Keeps only one CutOff problem for each connected group of rooms. It names the objective if that is in the
/// group.
[[nodiscard]] std::vector<Problem> oneForEachCause(const std::vector<Problem>& problems, const Level& level);

} // namespace frisson
