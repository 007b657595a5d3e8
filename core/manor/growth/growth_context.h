#pragma once

#include "core/manor/analysis/survey.h"
#include "core/manor/brief.h"
#include "core/manor/tension_map.h"

#include <algorithm>

namespace frisson {

/// A door that needs a key and must stay in place, because one of its rooms or the room with its key is
/// locked. A locked room is one that the designer wants kept unchanged.
struct KeptDoor {
    KeyId key{};
    /// Indices into GrowthContext::baseLevel. For a door on the spine (the direct path to the objective), the
    /// path leads from `a` to `b`.
    Link link;
    bool isOnSpine = false;
};

/// The fixed inputs of a search that builds on a map: the brief (search parameters), and an analysis of the
/// designer's map. All tiles of the search lie in `window` and are relative to its corner.
struct GrowthContext {
    explicit GrowthContext(const Brief& asked);

    [[nodiscard]] bool hasMap() const { return !baseLevel.rooms.empty(); }
    /// Returns whether a room of the designer's map must keep its walls, because it is locked or a KeptDoor
    /// needs it.
    [[nodiscard]] bool isLocked(RoomIndex own) const {
        return own != noRoom && (baseLevel.rooms[own].locked || std::ranges::count(doorRooms, own) > 0);
    }
    /// Returns the first KeptDoor on the spine that needs this key, or null.
    [[nodiscard]] const KeptDoor* keptSpineDoorOf(KeyId key) const;
    /// Returns the number of rooms that the brief asks for on the path and the side paths (branches off it).
    [[nodiscard]] int requestedRoomCount() const;

    Brief brief;
    /// The designer's map. It has no rooms if the brief does not build on a map. A room index called `own` is
    /// an index into its rooms.
    Level baseLevel;
    /// The part of the level's grid in which the search builds: the house and a margin.
    Rect window;
    /// The part of `baseLevel` inside the window, with the same room indices.
    FloorPlan plan;
    /// The shapes of the rooms, and the walls between them.
    PlanGeometry survey;
    /// Which rooms of `baseLevel` are joined by doors.
    RoomGraph graph;
    /// The critical path (the shortest route from the start to the objective), and each room's tension.
    TensionMap map;
    /// For each room of `baseLevel`, whether a generated level may use it unchanged.
    std::vector<bool> usable;
    /// The spine is the critical path without its detours for keys. If the map has no path, it is just the
    /// start and the objective.
    std::vector<RoomIndex> spine;
    /// The locked rooms of the spine, which must stay on it in this order.
    std::vector<RoomIndex> stops;
    /// All locked rooms of the path, including detours for keys, in order of first visit.
    std::vector<RoomIndex> lockedInOrder;
    std::vector<KeptDoor> keptDoors;
    /// The rooms on both sides of each KeptDoor, and the rooms with the keys of those off the spine.
    std::vector<RoomIndex> doorRooms;
    /// Whether the designer has locked the start room, and the objective's room, against changes.
    bool startIsLocked = false;
    bool objectiveIsLocked = false;
};

} // namespace frisson
