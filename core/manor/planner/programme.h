#pragma once

#include "core/manor/brief.h"

namespace frisson {

/// A room that the house must have, before it has a place.
struct PlannedRoom {
    /// The index in Programme::rooms of the room that it is entered from. Empty for the start, and for a room
    /// that may be entered from any other.
    std::optional<int> parent = std::nullopt;
    /// What the designer asks of the room, with the keys and locks that the programme adds.
    RoomWish wish = {};
    Storey storey = Storey::Ground;
    /// The room of the designer's map that had this place on the path, or noRoom.
    RoomIndex own = noRoom;
};

/// An architect's list of the rooms that a house needs, and of the ways between them.
struct Programme {
    StoreyRange storeys;
    /// The rooms of the path from the start to the objective, and of the side paths that branch off it. They
    /// form a tree, and a parent comes before its children.
    std::vector<PlannedRoom> rooms = {};
    /// The index in `rooms` for each step (room entered) of the path.
    std::vector<int> walk = {};
    /// The other rooms that the designer asks for, which have no place in that tree.
    std::vector<PlannedRoom> offPath = {};

    /// Counts the rooms of both lists, and one for each storey that has none of them.
    [[nodiscard]] int roomsNeeded() const;
};

/// Generates a random programme for the brief (search parameters): where its keys and their doors are, how
/// far the path turns aside for each key, and which storey each room is on. Returns nullopt if this attempt
/// leaves a key no place.
[[nodiscard]] std::optional<Programme> drawProgramme(const Brief& brief, StoreyRange storeys, Random& random);

/// Returns the programme that the path of the designer's map already follows, with the brief's wishes on it.
/// Returns nullopt if the path has another length or other keys than the brief asks for.
[[nodiscard]] std::optional<Programme> programmeOfMap(const Brief& brief, StoreyRange storeys);

} // namespace frisson
