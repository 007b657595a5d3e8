#pragma once

#include "core/manor/analysis/survey.h"
#include "core/manor/brief.h"

#include <memory>
#include <optional>

namespace frisson {

/// The part of a brief (search parameters) that determines the buildings. It does not depend on the target
/// tensions.
struct BuildingSpec {
    /// The number of rooms on the path from the start to the objective.
    int pathRooms = 0;
    /// The size of the building site in tiles. Empty if any size will do.
    std::optional<Size> plot;
    Seed seed{};
    /// The number of buildings to return.
    int count = 0;
    /// Biases the search towards layouts like those that the designer chose before.
    TraitPreference traitPreference = {};

    bool operator==(const BuildingSpec&) const = default;
};

[[nodiscard]] BuildingSpec buildingSpecFor(const Brief& brief);

/// A floor plan and its measurements. It is shared, because many blueprints differ only in their doors.
struct Building {
    explicit Building(FloorPlan floorPlan) : plan(std::move(floorPlan)), survey(plan) {}

    FloorPlan plan;
    /// The shapes of the rooms, and the walls between them.
    PlanGeometry survey;
};

/// The genome of the quality-diversity search for houses. In a valid one, all rooms are well formed and
/// reachable, and the path has the requested length and is the only shortest route from its first room to its
/// last.
struct Blueprint {
    std::shared_ptr<const Building> building;
    /// The rooms from the start to the objective.
    std::vector<RoomIndex> path;
    /// Every door that is not on the path, as a link: the pair of rooms that it joins.
    std::vector<Link> sideLinks;

    [[nodiscard]] const FloorPlan& plan() const { return building->plan; }
    [[nodiscard]] const PlanGeometry& survey() const { return building->survey; }
    /// Returns all links, starting with those of the path in order.
    [[nodiscard]] std::vector<Link> links() const;
};

/// Returns whether the room is large enough, in one piece, nowhere a single tile wide, and has few corners.
[[nodiscard]] bool isWellFormed(const RoomShape& room);

/// Repairs a draft into a valid blueprint, keeping as much of its path and links as possible. Returns nullopt
/// if a room is malformed or no path was found.
[[nodiscard]] std::optional<Blueprint> repairLayout(Blueprint draft, int pathRooms, Random& random);

} // namespace frisson
