#pragma once

#include "core/manor/furnishing.h"
#include "core/manor/room_graph.h"

#include <optional>
#include <vector>

namespace frisson {

/// The chain of side rooms that answers a SideFrame.
struct SidePath {
    /// Without the room that it leaves from. Shorter than the frame where the manor has no longer chain.
    std::vector<RoomIndex> rooms;
    /// The step that it leaves from, and the tension there.
    int step = 0;
    double startTension = 0;
    std::vector<double> curve;
};

/// What the tension rule makes of a level.
struct TensionMap {
    /// A shortest way from the start to the objective, with a step for each room entered: a room stands
    /// again where fetching a key leads back through it. Empty if there is no way.
    std::vector<RoomIndex> path;
    /// Beside Level::rooms: the rule's result along the shortest way to the room, the highest where several
    /// tie, and 0 where there is no way. For a room of the path, that of its first visit.
    std::vector<double> tension;
    /// Beside `path`.
    std::vector<double> stepTension = {};
    /// Beside Level::sideFrames.
    std::vector<SidePath> sidePaths = {};
    /// A link that the path does not use, and another way that is as short does.
    std::optional<Link> rival = std::nullopt;

    /// The tensions along the path.
    [[nodiscard]] std::vector<double> curve() const;
    /// The room's first place on the path, from 0. Empty for a side room.
    [[nodiscard]] std::optional<int> stepOf(RoomIndex room) const;
    [[nodiscard]] int sideRooms() const;
};

[[nodiscard]] TensionMap traceTension(const Level& level);

/// The step that a side path leaves from: the last one, where the path does not reach as far as it asks.
[[nodiscard]] inline int branchStep(const SideFrame& side, std::ptrdiff_t steps) {
    return std::min(side.step, static_cast<int>(steps) - 1);
}

/// Such as "3b", for step 2 and link 1.
[[nodiscard]] std::string sideLabel(int step, int link);

/// What a map calls the room: "3", "3, 5" if it is entered twice, or "3b" for the second room of a side path
/// that leaves from room 3. Empty for any other side room.
[[nodiscard]] std::string stepLabel(const TensionMap& map, RoomIndex room);

/// What locked rooms, and rooms that are entered again, leave open along a walk through the level.
[[nodiscard]] WalkTerms termsOf(const Level& level, std::span<const RoomIndex> walk, double startTension = 0);

/// Whether the path is as close to the frame as its locked rooms and its revisits allow.
[[nodiscard]] bool followsItsFrame(const Level& level);

/// Throws Error, under that name, if no way leads from the start to the objective.
void checkPlayable(const Level& level, const std::filesystem::path& name);

/// Faults that keep a level from being played as it stands, each as a sentence. A generated level has none.
[[nodiscard]] std::vector<std::string> findProblems(const Level& level);

} // namespace frisson
