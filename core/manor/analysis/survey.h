#pragma once

#include "core/manor/floor_plan.h"

#include <span>
#include <vector>

namespace frisson {

/// A classification of rooms by shape alone. A closet is tiny, a hall is large and nearly rectangular, and a
/// chamber is any room that fits no other kind.
enum class ShapeClass { Chamber, Closet, Corridor, Hall, LShaped };

struct RoomShape {
    /// Area in tiles.
    int area = 0;
    /// The bounding box, in tiles.
    Rect bounds;
    /// Number of corners: 4 for a rectangle and 6 for an L.
    int corners = 0;
    /// Length of all its walls, in tile edges.
    int perimeter = 0;
    /// Length of the walls with no room behind them, in tile edges.
    int outerWall = 0;
    /// Euler characteristic: the number of pieces minus the number of holes.
    int eulerCharacteristic = 0;
    /// Whether some part is a single tile wide.
    bool pinched = false;

    [[nodiscard]] ShapeClass kind() const;
    [[nodiscard]] bool isRectangle() const { return area == bounds.area(); }
};

/// The wall that one room shares with another.
struct SharedWall {
    /// The room on the far side of the wall.
    RoomIndex other = noRoom;
    /// Length in tile edges.
    int length = 0;
    /// The centre of the wall, in tiles.
    Point middle;
};

/// Measurements of a floor plan: the shape of each room, and the walls between rooms.
class PlanGeometry {
public:
    explicit PlanGeometry(const FloorPlan& plan);

    [[nodiscard]] int roomCount() const { return static_cast<int>(rooms_.size()); }
    [[nodiscard]] const RoomShape& room(RoomIndex room) const { return rooms_[room]; }
    [[nodiscard]] const std::vector<RoomShape>& rooms() const { return rooms_; }
    [[nodiscard]] std::span<const SharedWall> walls(RoomIndex room) const { return walls_[room]; }
    /// Returns the wall between the two rooms of `link`. Its length is 0 if they do not touch.
    [[nodiscard]] SharedWall wall(Link link) const;
    /// Returns the shape of the whole building as if it were one room. Each courtyard counts as a hole.
    [[nodiscard]] const RoomShape& outline() const { return outline_; }
    /// Returns the fraction of the building's tiles that are mirrored across its north-south centre line.
    [[nodiscard]] double symmetry() const { return symmetry_; }

private:
    /// Adds the tile to its room's shape and shared walls.
    void measureTile(const FloorPlan& plan, Tile tile);
    /// Counts the corners and the Euler characteristic of each room and of the outline.
    void measureCorners(const FloorPlan& plan);

    std::vector<RoomShape> rooms_;
    std::vector<std::vector<SharedWall>> walls_;
    RoomShape outline_;
    double symmetry_ = 0;
};

} // namespace frisson
