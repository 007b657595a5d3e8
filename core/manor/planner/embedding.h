#pragma once

#include "core/manor/analysis/survey.h"
#include "core/manor/planner/programme.h"
#include "core/manor/planner/shell.h"

namespace frisson {

/// Where the rooms of a programme (the list of rooms that a house needs) lie in a shell (a house's rooms
/// without doors), and how every room of the shell is reached.
struct RoomEmbedding {
    /// For each room of the shell, the room that it is entered from. It is noRoom for the start.
    std::vector<RoomIndex> parents;
    /// For each room of the shell, what it must be and hold.
    std::vector<RoomWish> wishes;
    /// The room of the shell for each step (room entered) of the path from the start to the objective.
    std::vector<RoomIndex> walk;
};

/// Finds a room of the shell for each of the programme's by backtracking, and joins the other rooms on.
/// `survey` measures the shell, and `brief` holds the parameters of the search. Returns nullopt if it finds
/// no way within a fixed number of tries.
[[nodiscard]] std::optional<RoomEmbedding> embed(const Programme& programme, const Shell& shell,
                                                 const PlanGeometry& survey, const Brief& brief,
                                                 Random& random);

} // namespace frisson
