#pragma once

#include "core/manor/building/furnishing.h"
#include "core/manor/room_graph.h"

#include <optional>
#include <vector>

namespace frisson {

/// The chain of side rooms that is matched to a SideFrame: the frame (target tension curve) of a branch off
/// the main path.
struct SidePath {
    /// Excludes the room that it branches from. Shorter than the frame if the level has no longer chain.
    std::vector<RoomIndex> rooms;
    /// The step of the critical path that it branches from. `startTension` is the tension there.
    int step = 0;
    double startTension = 0;
    /// The tension in each of `rooms`.
    std::vector<double> curve;
};

/// The paths and tensions that result from applying the tension rule (how room contents change the tension)
/// to a level.
struct TensionMap {
    /// The critical path: a shortest route from the start to the objective, with a step for each room
    /// entered. A room appears again if collecting a key leads back through it. Empty if there is no route.
    std::vector<RoomIndex> path;
    /// The tension of each room, indexed like Level::rooms. It is the rule's result along the shortest route
    /// to the room, the highest if several tie, or 0 if it is unreachable. A path room has the tension of its
    /// first visit.
    std::vector<double> tension;
    /// The tension at each step, parallel to `path`.
    std::vector<double> stepTension = {};
    /// One for each of the level's side frames, in the same order.
    std::vector<SidePath> sidePaths = {};
    /// A link (two rooms joined by a door) that the path does not use but an equally short route does. Empty
    /// if there is none.
    std::optional<Link> rival = std::nullopt;

    /// Returns the tension at each step of the path.
    [[nodiscard]] std::vector<double> curve() const;
    /// Returns the zero-based step of the room's first visit, or nullopt for a side room.
    [[nodiscard]] std::optional<int> stepOf(RoomIndex room) const;
    /// Returns the number of rooms off the critical path.
    [[nodiscard]] int sideRooms() const;
};

/// Computes the level's paths and tensions.
[[nodiscard]] TensionMap traceTension(const Level& level);

/// Returns the step that a side path branches from, clamped to the last step of the path.
[[nodiscard]] inline int branchStep(const SideFrame& side, std::ptrdiff_t steps) {
    return std::min(side.step, static_cast<int>(steps) - 1);
}

/// Returns the label of a side-path room, such as "3b" for step 2 and link 1. `link` is the room's zero-based
/// position in the side path.
[[nodiscard]] std::string sideLabel(int step, int link);

/// Returns the room's label on a map: "3", "3, 5" if it is entered twice, or "3b" for the second room of a
/// side path that branches from room 3. Empty for any other side room.
[[nodiscard]] std::string stepLabel(const TensionMap& map, RoomIndex room);

/// Returns the constraints on the contents (monsters, lights and custom items) along a walk: a room that the
/// designer has locked against changes keeps its own, and a revisited room has the same each time.
[[nodiscard]] WalkConstraints constraintsOf(const Level& level, std::span<const RoomIndex> walk,
                                            double startTension = 0);

/// Returns whether the tension along the path follows the level's frame as closely as its locked rooms and
/// revisits allow.
[[nodiscard]] bool followsItsFrame(const Level& level);

/// Throws Error, naming the file `name`, if there is no route from the start to the objective.
void checkPlayable(const Level& level, const std::filesystem::path& name);

/// Returns a sentence for each fault that a generated level must not have: those of diagnose(), and a second
/// shortest way, which a designer's own level may well have.
[[nodiscard]] std::vector<std::string> findProblems(const Level& level);

} // namespace frisson
