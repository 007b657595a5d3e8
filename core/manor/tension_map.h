#pragma once

#include "core/manor/room_graph.h"

#include <optional>
#include <vector>

namespace frisson {

/// What the tension rule makes of a level.
struct TensionMap {
    /// A shortest way from the start to the objective. Empty if there is none.
    std::vector<RoomIndex> path;
    /// Beside Level::rooms: the rule's result along the shortest way to the room, the highest where several
    /// tie, and 0 where there is no way.
    std::vector<double> tension;

    /// The tensions along the path.
    [[nodiscard]] std::vector<double> curve() const;
    /// The room's place on the path, from 0. Empty for a side room.
    [[nodiscard]] std::optional<int> stepOf(RoomIndex room) const;
};

[[nodiscard]] TensionMap traceTension(const Level& level);

/// Faults that keep a level from being played as it stands, each as a sentence. A generated level has none.
[[nodiscard]] std::vector<std::string> findProblems(const Level& level);

} // namespace frisson
