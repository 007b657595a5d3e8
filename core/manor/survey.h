#pragma once

#include "core/manor/floor_plan.h"

#include <span>
#include <vector>

namespace frisson {

/// What a designer would call a room, going by its shape alone.
enum class RoomKind { Chamber, Closet, Corridor, Hall, LShaped };

struct RoomShape {
    /// In tiles.
    int area = 0;
    Rect bounds;
    /// 4 for a rectangle and 6 for an L.
    int corners = 0;
    /// In tile edges: all of its walls, and those with no room behind them.
    int perimeter = 0;
    int outerWall = 0;
    /// 1 for one piece without a hole: the pieces less the holes.
    int wholeness = 0;
    /// Whether some part is a single tile wide.
    bool pinched = false;

    [[nodiscard]] RoomKind kind() const;
    [[nodiscard]] bool isRectangle() const { return area == bounds.area(); }
};

/// The wall that one room shares with another.
struct SharedWall {
    RoomIndex other = noRoom;
    /// In tile edges.
    int length = 0;
    Point middle;
};

/// A floor plan, measured once: the shape of each room, and the walls between them.
class Survey {
public:
    explicit Survey(const FloorPlan& plan);

    [[nodiscard]] int roomCount() const { return static_cast<int>(rooms_.size()); }
    [[nodiscard]] const RoomShape& room(RoomIndex room) const { return rooms_[room]; }
    [[nodiscard]] const std::vector<RoomShape>& rooms() const { return rooms_; }
    [[nodiscard]] std::span<const SharedWall> walls(RoomIndex room) const { return walls_[room]; }
    /// Of length 0 if the two do not touch.
    [[nodiscard]] SharedWall wall(Link link) const;
    /// The whole building, measured as if it were one room. Each courtyard takes 1 from its wholeness.
    [[nodiscard]] const RoomShape& outline() const { return outline_; }
    /// The share of the building that has a twin across its north-south middle line.
    [[nodiscard]] double symmetry() const { return symmetry_; }

private:
    void measureTile(const FloorPlan& plan, Tile tile);
    void measureCorners(const FloorPlan& plan);

    std::vector<RoomShape> rooms_;
    std::vector<std::vector<SharedWall>> walls_;
    RoomShape outline_;
    double symmetry_ = 0;
};

} // namespace frisson
