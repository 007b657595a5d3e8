#pragma once

#include "core/manor/growth/map_similarity.h"

namespace frisson {

/// An out-and-back detour from the spine (the direct path) to collect a key, and the door that the key opens.
struct KeyDetour {
    KeyId key{};
    /// Target length in rooms away from the spine. At 0 the key is on the spine itself.
    int depth = 0;
    /// The rooms from the spine to the key, inclusive. Empty if no route was found.
    std::vector<RoomIndex> rooms = {};
    /// The later room of the spine whose entrance is the door that the key opens.
    RoomIndex gate = noRoom;
};

/// A chain of rooms that must get longer or shorter to meet the brief (search parameters).
struct UnmetDemand {
    enum class Need { MoreRooms, FewerRooms };

    Need need = Need::MoreRooms;
    std::vector<RoomIndex> rooms;
};

/// The genome of a search that builds on a designer's map. In a draft, everything but the building is only a
/// preference, until repairGenome() makes it valid.
struct GrowthGenome {
    /// The floor plan with its doors and path. That path is the spine: the route from the start to the
    /// objective if no door needed a key.
    Blueprint house;
    std::vector<KeyDetour> keyDetours = {};
    /// The rooms of each side path (a branch with its own target tension curve), without the room that it
    /// branches from. In the order in which the brief lists them.
    std::vector<std::vector<RoomIndex>> sidePathRooms = {};
    /// The target step (position) on the spine for each stop: a room that the designer has locked against
    /// changes, and that the spine must pass through. Empty if any step will do.
    std::vector<int> targetSteps = {};
    /// The comparison with the designer's map. Null until the building has been measured.
    std::shared_ptr<const MapSimilarity> mapSimilarity = nullptr;

    /// Every room entered, in order, including detours for keys.
    std::vector<RoomIndex> walk = {};
    /// Weighted count of the rooms and keys by which it misses the brief.
    int shortfall = 0;
    /// Number of steps by which the stops miss `targetSteps`.
    int targetStepError = 0;
    std::vector<UnmetDemand> unmetDemands = {};

    /// Returns the designer's room with the same tiles as `room` if that is locked, and otherwise noRoom.
    [[nodiscard]] RoomIndex lockedAs(RoomIndex room, const GrowthContext& context) const {
        return context.isLocked(mapSimilarity->matchingRooms[room]) ? mapSimilarity->matchingRooms[room]
                                                                    : noRoom;
    }
};

/// Makes a draft playable, keeping as many of its preferences and meeting as much of the brief as its
/// building allows. Returns nullopt if it changes a locked room, or if its rooms are malformed or cannot be
/// connected.
[[nodiscard]] std::optional<GrowthGenome> repairGenome(GrowthGenome draft, const GrowthContext& context,
                                                       Random& random);

/// Moves the genome to another building. Each room is mapped to the room that now covers its centre.
[[nodiscard]] GrowthGenome remappedToBuilding(GrowthGenome genome, std::shared_ptr<const Building> building);

/// Returns the designer's locked room that holds the key, or noRoom.
[[nodiscard]] RoomIndex lockedHolder(const GrowthContext& context, KeyId key);

} // namespace frisson
