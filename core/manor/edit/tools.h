#pragma once

#include "core/manor/level.h"

#include <optional>
#include <vector>

namespace frisson {

/// The tools of the level editor. A stroke is one press, drag and release of the mouse.
enum class MapTool {
    /// Changes nothing.
    Look,
    /// Draws a rectangular room, with a door to a neighbour.
    Room,
    /// Adds tiles to the room where the stroke starts, or creates a new room.
    Brush,
    /// Removes the tiles under the stroke from their rooms.
    Erase,
    /// Moves the wall where the stroke starts.
    Wall,
    /// Cuts a room in two along a straight line.
    Split,
    /// Merges the rooms that the stroke crosses, or the two rooms at a clicked wall.
    Merge,
    /// Adds or removes a door.
    Door,
    /// Adds stairs to the next storey, which run along the stroke if they can, or removes them.
    Stairs,
    /// Locks or unlocks a door or stairs, or puts the key in a room.
    Key,
    /// Adds or removes the monster in the rooms that the stroke crosses.
    Monster,
    /// Adds or removes the light in the rooms that the stroke crosses.
    Light,
    /// Places a custom item that the designer has defined.
    Element,
    /// Chooses the room where the player begins.
    Start,
    /// Chooses the room that the player must reach.
    Objective,
    /// Locks rooms against changes, or unlocks them. Every generated level keeps a locked room unchanged.
    Lock,
    /// Selects and drags rooms and the things in them. Its edits are in room_groups.h.
    Select,
    /// Moves and scales the tracing picture under the storey. Its edit is setUnderlay().
    Picture,
};

/// One press, drag and release of a tool. It may still be in progress.
struct ToolStroke {
    MapTool tool = MapTool::Look;
    /// At least one point, in the tile coordinates of the plot (building site) at the start of the stroke.
    std::vector<Point> points;
    /// The key that MapTool::Key works with.
    KeyId key = KeyId::A;
    /// The index of the level's custom item that MapTool::Element places.
    int element = 0;
    /// One of the level's storeys.
    Storey storey = Storey::Ground;
    /// Whether MapTool::Stairs prefers the room below, where there is also one above.
    bool descends = false;
};

/// The result of an edit.
struct EditedLevel {
    Level level;
    /// The offset by which everything moved, if the plot grew west or north to fit the edit.
    Tile shift = {};
};

/// Returns the level with the whole stroke applied. Pass the same `before` as the stroke grows, so that
/// dragging back undoes the drag.
[[nodiscard]] EditedLevel applyStroke(const Level& before, const ToolStroke& stroke);

/// The tiles and edges that a stroke affects, in plot coordinates, for highlighting under the pointer.
struct ToolHighlight {
    std::vector<Tile> tiles;
    /// Each edge is represented by the two tiles that it separates.
    std::vector<Door> edges;
};

[[nodiscard]] ToolHighlight toolHighlightOf(const Level& before, const ToolStroke& stroke);

} // namespace frisson
