#include "core/manor/building/furniture_layout.h"

#include "core/manor/building/solids.h"
#include "core/manor/stairs.h"

#include <algorithm>

namespace frisson {
namespace {

/// What a tile may still take. Passage keeps its centre clear, so it takes only a piece against a wall.
enum class TileUse : std::uint8_t { Free, Passage, Taken, Filled };

/// In metres.
struct PieceSize {
    double width = 0;
    double depth = 0;
    double height = 0;
};

PieceSize pieceSizeOf(FurnitureKind kind, bool fillsTile) {
    switch (kind) {
    case FurnitureKind::Shelves:
        return {1.8, fillsTile ? 0.8 : 0.4, 2.4};
    case FurnitureKind::Table:
        return fillsTile ? PieceSize{1.7, 1.8, 1.2} : PieceSize{1.4, 0.55, 1.2};
    case FurnitureKind::Bed:
        return {1.6, 1.9, 1.55};
    case FurnitureKind::Pew:
        return {1.8, 1.8, 1.05};
    case FurnitureKind::Crates:
        return fillsTile ? PieceSize{1.7, 1.7, 1.7} : PieceSize{1.6, 0.55, 1.1};
    case FurnitureKind::Wardrobe:
        return {1.3, 0.55, 2.2};
    case FurnitureKind::Counter:
        return {1.8, 0.55, 1.55};
    case FurnitureKind::Altar:
        return {1.8, 0.55, 2.7};
    case FurnitureKind::Tomb:
        return {1.1, 1.8, 1.2};
    case FurnitureKind::Statue:
        return {0.55, 0.55, 2.3};
    case FurnitureKind::Sofa:
        return {1.8, 0.55, 1.05};
    case FurnitureKind::Barrels:
        break;
    }
    return fillsTile ? PieceSize{1.8, 1.3, 1.7} : PieceSize{1.7, 0.55, 0.9};
}

/// Returns the direction to the right of someone who faces `way`.
Tile rightHandOf(Tile way) {
    return {-way.y, way.x};
}

int stepsApart(Tile first, Tile second) {
    return std::abs(first.x - second.x) + std::abs(first.y - second.y);
}

/// A tile at a wall, and the direction from the wall into the room.
struct WallSpot {
    Tile tile;
    Tile facing;
};

/// Rows and columns of a room's bounding box, seen from one of its walls.
struct RoomAxes {
    RoomAxes(const Rect& bounds, Tile inwards)
        : ahead(inwards), aside(rightHandOf(inwards)),
          corner{ahead.x + aside.x > 0 ? bounds.x : bounds.right() - 1,
                 ahead.y + aside.y > 0 ? bounds.y : bounds.bottom() - 1},
          rows(ahead.x == 0 ? bounds.height : bounds.width), columns(bounds.area() / rows) {}

    /// Row 0 is at the wall.
    [[nodiscard]] Tile at(int row, int column) const {
        return corner + Tile{ahead.x * row + aside.x * column, ahead.y * row + aside.y * column};
    }

    Tile ahead;
    Tile aside;
    Tile corner;
    int rows;
    int columns;
};

class RoomArranger {
public:
    RoomArranger(const Level& level, const Furnished& house, RoomIndex room, const RoomKind& kind,
                 Grid<TileUse>& uses, const std::vector<Tile>& entrances)
        : level_(level), house_(house), room_(room), kind_(kind), shape_(house.survey.room(room)),
          uses_(uses), entrances_(entrances),
          random_(deriveSeed(deriveSeed(level.seed, "furniture"),
                             static_cast<std::uint64_t>(level.rooms[room].id))) {
        shape_.bounds.forEachTile([&](Tile tile) {
            for (const Tile way : fourDirections) {
                if (house.floor.at(tile) == room && house.plan.at(tile - way) != room) {
                    walls_.push_back({tile, way});
                }
            }
        });
        random_.shuffle(walls_);
    }

    /// The most typical piece takes the floor first. It lines the walls last, so that the others find room.
    std::vector<Furniture> arrange() {
        const FurnitureKind typical = kind_.furniture.front();
        if (has(FurnitureKind::Altar)) {
            placeAltar();
        }
        placeTypical(typical);
        for (const FurnitureKind other : std::span(kind_.furniture).subspan(1)) {
            placeFew(other);
        }
        lineWalls(typical);
        return std::move(pieces_);
    }

private:
    [[nodiscard]] bool isWalkable(Tile tile) const {
        return house_.floor.at(tile) == room_ && uses_[tile] != TileUse::Filled;
    }
    [[nodiscard]] bool has(FurnitureKind kind) const { return std::ranges::count(kind_.furniture, kind) > 0; }
    [[nodiscard]] bool isFull() const { return std::ssize(pieces_) >= maxRoomFurniture; }
    [[nodiscard]] bool canStand(WallSpot spot) const {
        return house_.floor.at(spot.tile) == room_ && house_.plan.at(spot.tile - spot.facing) != room_ &&
               uses_[spot.tile] <= TileUse::Passage && !isFull();
    }

    /// A tile may be filled if its open neighbours stay joined through the eight tiles round it. No way is
    /// then cut, and none grows by more than a few steps.
    [[nodiscard]] bool canFill(Tile tile) const {
        if (house_.floor.at(tile) != room_ || uses_[tile] != TileUse::Free || isFull()) {
            return false;
        }
        int open = 0;
        int joined = 0;
        for (const Tile way : fourDirections) {
            const Tile next = rightHandOf(way);
            open += isWalkable(tile + way) ? 1 : 0;
            joined +=
                isWalkable(tile + way) && isWalkable(tile + way + next) && isWalkable(tile + next) ? 1 : 0;
        }
        return open > 0 && open - joined <= 1;
    }

    [[nodiscard]] bool isClearAllRound(Tile tile) const {
        bool clear = true;
        Rect{tile.x, tile.y, 1, 1}.grown(1).forEachTile(
            [&](Tile near) { clear = clear && isWalkable(near); });
        return clear;
    }

    [[nodiscard]] int stepsFromEntrance(Tile tile) const {
        int least = 6;
        for (const Tile entrance : entrances_) {
            least = std::min(least, stepsApart(tile, entrance));
        }
        return least;
    }

    /// Returns twice the number of steps from the middle of the bounding box.
    [[nodiscard]] int offCentre(Tile tile) const {
        const Rect& bounds = shape_.bounds;
        return stepsApart(tile + tile, {bounds.x + bounds.right() - 1, bounds.y + bounds.bottom() - 1});
    }

    /// Returns the direction of the room's longer side.
    [[nodiscard]] Tile lengthways() const {
        return shape_.bounds.width >= shape_.bounds.height ? east : south;
    }

    Furniture& add(FurnitureKind kind, WallSpot spot, bool fillsTile) {
        const PieceSize size = pieceSizeOf(kind, fillsTile);
        const bool backsOntoWall = !fillsTile || kind == FurnitureKind::Bed;
        const double setBack = backsOntoWall ? (metresPerTile - wallThickness - size.depth) / 2 : 0;
        const Point middle = centreOf(spot.tile) * metresPerTile - cornerOf(spot.facing) * setBack;
        const Point half =
            (spot.facing.x == 0 ? Point{size.width, size.depth} : Point{size.depth, size.width}) * 0.5;
        uses_[spot.tile] = fillsTile ? TileUse::Filled : TileUse::Taken;
        return pieces_.emplace_back(
            Furniture{.kind = kind,
                      .room = room_,
                      .tile = spot.tile,
                      .least = middle - half,
                      .most = middle + half,
                      .height = size.height,
                      .facing = spot.facing,
                      .fillsTile = fillsTile,
                      .laid = kind == FurnitureKind::Table && has(FurnitureKind::Counter),
                      .finish = kind_.finish,
                      .variant = random_.below(furnitureVariants)});
    }

    /// Joins the last piece to the one before it, which is beside it.
    void joinLastTwo() {
        for (const auto& [piece, other] :
             {std::pair{pieces_.rbegin(), pieces_.rbegin() + 1}, {pieces_.rbegin() + 1, pieces_.rbegin()}}) {
            const Tile way = other->tile - piece->tile;
            (way == rightHandOf(piece->facing) ? piece->joinsRight : piece->joinsLeft) = true;
            const Point edge = (centreOf(piece->tile) + cornerOf(way) * 0.5) * metresPerTile;
            Point& corner = way.x + way.y > 0 ? piece->most : piece->least;
            corner = way.x == 0 ? Point{corner.x, edge.y} : Point{edge.x, corner.y};
        }
    }

    void placeTypical(FurnitureKind kind) {
        switch (kind) {
        case FurnitureKind::Table:
            placeTable(std::clamp(shape_.bounds.longSide() - 2, 1, has(FurnitureKind::Shelves) ? 1 : 5));
            break;
        case FurnitureKind::Bed:
            placeAtWalls(kind, std::min(4, 1 + shape_.area / 36));
            break;
        case FurnitureKind::Pew:
            placePews();
            break;
        case FurnitureKind::Tomb:
            placeIslands(kind, shape_.area / 5);
            placeAtWalls(kind, std::clamp(shape_.area / 6 - static_cast<int>(pieces_.size()), 1, 8));
            break;
        case FurnitureKind::Shelves:
            placeIslands(kind, (shape_.area - 20) / 8);
            break;
        case FurnitureKind::Crates:
        case FurnitureKind::Barrels:
            placeIslands(kind, shape_.area / 10);
            break;
        case FurnitureKind::Wardrobe:
        case FurnitureKind::Sofa:
            placeAtWalls(kind, std::min(6, 2 + shape_.area / 24));
            break;
        case FurnitureKind::Counter:
        case FurnitureKind::Altar:
        case FurnitureKind::Statue:
            placeAtWalls(kind, kind == FurnitureKind::Altar ? 0 : 1);
            break;
        }
    }

    void placeFew(FurnitureKind kind) {
        if (kind == FurnitureKind::Table) {
            // The floor of a bedroom stays open.
            placeTable(kind_.furniture.front() == FurnitureKind::Bed ? 0 : std::min(2, 1 + shape_.area / 24));
        } else if (kind == FurnitureKind::Wardrobe || kind == FurnitureKind::Bed) {
            placeAtWalls(kind, std::min(3, 1 + shape_.area / 40));
        } else if (kind != FurnitureKind::Altar) {
            placeAtWalls(kind, std::min(6, 1 + shape_.area / (kind == FurnitureKind::Sofa ? 18 : 10)));
        }
    }

    void lineWalls(FurnitureKind kind) {
        switch (kind) {
        case FurnitureKind::Shelves:
            // Every fourth tile of an outer wall is left for a window.
            for (const WallSpot spot : walls_) {
                const Tile bay = tileFromOrigin(level_, spot.tile);
                const bool window =
                    house_.plan.at(spot.tile - spot.facing) == noRoom && (bay.x + bay.y) % 4 == 0;
                if (canStand(spot) && !window) {
                    add(kind, spot, false);
                }
            }
            break;
        case FurnitureKind::Crates:
        case FurnitureKind::Barrels:
        case FurnitureKind::Counter:
            placeAtWalls(kind, std::min(16, shape_.perimeter / 4));
            break;
        case FurnitureKind::Statue:
            placeAtWalls(kind, std::min(12, shape_.area / 6));
            break;
        default:
            break;
        }
    }

    /// Rates a spot for a piece. Pieces of one kind spread out, but counters stand side by side.
    [[nodiscard]] int meritOf(FurnitureKind kind, WallSpot spot) const {
        int nearest = 4;
        for (const Furniture& piece : pieces_) {
            nearest = piece.kind == kind ? std::min(nearest, stepsApart(piece.tile, spot.tile)) : nearest;
        }
        const Tile aside = rightHandOf(spot.facing);
        const bool inCorner =
            house_.plan.at(spot.tile + aside) != room_ || house_.plan.at(spot.tile - aside) != room_;
        const bool outerWall = house_.plan.at(spot.tile - spot.facing) == noRoom;
        const int merit = (kind == FurnitureKind::Counter ? -3 : 3) * nearest -
                          (uses_[spot.tile] == TileUse::Passage ? 2 : 0);
        switch (kind) {
        case FurnitureKind::Bed:
            return merit + stepsFromEntrance(spot.tile) - (inCorner ? 4 : 0);
        case FurnitureKind::Wardrobe:
        case FurnitureKind::Shelves:
            return merit - (outerWall ? 2 : 0);
        case FurnitureKind::Crates:
        case FurnitureKind::Barrels:
            return merit + (inCorner ? 2 : 0);
        default:
            return merit - (inCorner ? 4 : 0);
        }
    }

    void placeAtWalls(FurnitureKind kind, int count) {
        const bool fills =
            kind == FurnitureKind::Bed || kind == FurnitureKind::Pew || kind == FurnitureKind::Tomb;
        for (; count > 0; --count) {
            std::optional<std::pair<int, WallSpot>> best;
            for (const WallSpot spot : walls_) {
                if (fills ? canFill(spot.tile) && isWalkable(spot.tile + spot.facing) : canStand(spot)) {
                    if (const int merit = meritOf(kind, spot); !best || merit > best->first) {
                        best = {merit, spot};
                    }
                }
            }
            if (!best) {
                return;
            }
            add(kind, best->second, fills);
        }
    }

    /// Places pieces that one can walk round, in rows.
    void placeIslands(FurnitureKind kind, int count) {
        const Tile facing = kind == FurnitureKind::Shelves ? lengthways() : rightHandOf(lengthways());
        const auto things = std::ranges::equal_range(house_.things, room_, {}, &PlacedObject::room);
        // Shelves would reach a lamp that hangs there.
        const auto hasHeadroom = [&](Tile tile) {
            return kind != FurnitureKind::Shelves ||
                   std::ranges::count(things, tile, &PlacedObject::tile) == 0;
        };
        shape_.bounds.forEachTile([&](Tile tile) {
            if (count > 0 && canFill(tile) && isClearAllRound(tile) && hasHeadroom(tile)) {
                add(kind, {tile, facing}, true);
                --count;
            }
        });
    }

    /// Returns the first tile of the most central place for a table of this length that one can walk round.
    [[nodiscard]] std::optional<Tile> placeForTable(int length, Tile along) const {
        std::optional<std::pair<int, Tile>> best;
        shape_.bounds.forEachTile([&](Tile first) {
            int remoteness = 0;
            Tile tile = first;
            for (int part = 0; part < length; ++part, tile = tile + along) {
                if (!canFill(tile) || !isClearAllRound(tile)) {
                    return;
                }
                remoteness += offCentre(tile);
            }
            if (!best || remoteness < best->first) {
                best = {remoteness, first};
            }
        });
        return best ? std::optional(best->second) : std::nullopt;
    }

    /// Places the longest table that fits, or else one at a wall.
    void placeTable(int longest) {
        for (int length = std::min(longest, maxRoomFurniture - static_cast<int>(pieces_.size())); length > 0;
             --length) {
            for (const Tile along : {lengthways(), Tile{lengthways().y, lengthways().x}}) {
                if (const auto first = placeForTable(length, along)) {
                    layTable(*first, along, length);
                    return;
                }
            }
        }
        // The route often takes the middle of the room. A table with chairs then stands beside it.
        const auto beside = std::ranges::find_if(walls_, [&](WallSpot spot) {
            const Tile along = rightHandOf(spot.facing);
            return longest > 1 && canFill(spot.tile) && canFill(spot.tile + along) &&
                   canStand({spot.tile + along, spot.facing}) && isWalkable(spot.tile + spot.facing) &&
                   isWalkable(spot.tile + along + spot.facing);
        });
        if (beside == walls_.end()) {
            placeAtWalls(FurnitureKind::Table, 1);
        } else {
            layTable(beside->tile, rightHandOf(beside->facing), 2);
        }
    }

    void layTable(Tile tile, Tile along, int length) {
        for (int part = 0; part < length && canFill(tile); ++part, tile = tile + along) {
            add(FurnitureKind::Table, {tile, rightHandOf(along)}, true);
            if (part > 0) {
                joinLastTwo();
            }
        }
    }

    /// Returns the direction from the altar's wall into the room. That is an end wall whose middle is free,
    /// far from the doors.
    [[nodiscard]] Tile naveDirection() const {
        return std::ranges::max(fourDirections, {}, [&](Tile way) {
            const RoomAxes axes(shape_.bounds, way);
            const Tile left = axes.at(0, (axes.columns - 1) / 2);
            const bool free = canStand({left, way}) && canStand({axes.at(0, axes.columns / 2), way});
            return (free ? 100 : 0) + (axes.rows >= axes.columns ? 10 : 0) + stepsFromEntrance(left);
        });
    }

    void placeAltar() {
        const RoomAxes axes(shape_.bounds, naveDirection());
        const WallSpot left{axes.at(0, (axes.columns - 1) / 2), axes.ahead};
        const WallSpot right{axes.at(0, axes.columns / 2), axes.ahead};
        if (!canStand(left) || !canStand(right)) {
            placeAtWalls(FurnitureKind::Altar, 1);
            return;
        }
        add(FurnitureKind::Altar, left, false);
        if (right.tile != left.tile) {
            add(FurnitureKind::Altar, right, false);
            joinLastTwo();
        }
    }

    /// Places rows that face the altar, on both sides of an aisle.
    void placePews() {
        const RoomAxes axes(shape_.bounds, pieces_.empty() ? naveDirection() : pieces_.front().facing);
        const int perSide = std::max(1, (axes.columns - 1) / 2);
        for (int row = 1; row < axes.rows; ++row) {
            for (int seat = 0; seat < perSide; ++seat) {
                for (const int column : {seat, axes.columns - 1 - seat}) {
                    if (const Tile tile = axes.at(row, column); canFill(tile)) {
                        add(FurnitureKind::Pew, {tile, Tile{} - axes.ahead}, true);
                    }
                }
            }
        }
    }

    const Level& level_;
    const Furnished& house_;
    RoomIndex room_;
    const RoomKind& kind_;
    const RoomShape& shape_;
    Grid<TileUse>& uses_;
    /// The tiles in front of the room's doors and stairs.
    const std::vector<Tile>& entrances_;
    Random random_;
    /// In random order, which breaks ties.
    std::vector<WallSpot> walls_;
    std::vector<Furniture> pieces_;
};

/// Marks the tiles that the route and the rooms' objects need.
Grid<TileUse> tileUsesOf(const Level& level, const Furnished& house) {
    Grid<TileUse> uses(house.plan.tiles.size(), TileUse::Free);
    for (const RouteLeg& leg : house.route) {
        for (const Point point : leg.line) {
            if (point == centreOf(tileAt(point))) {
                uses[tileAt(point)] = TileUse::Passage;
            }
        }
    }
    for (const PlacedObject& thing : house.things) {
        // A light hangs from the ceiling. A number and an event are only on the map.
        const bool isEvent =
            thing.kind == PlacedObjectKind::Element && level.rule.elements[thing.element].behaviour;
        if (thing.kind != PlacedObjectKind::Light && thing.kind != PlacedObjectKind::Number && !isEvent) {
            uses[thing.tile] = TileUse::Taken;
        }
    }
    return uses;
}

} // namespace

std::vector<Furniture> arrangeFurniture(const Level& level, const Furnished& house) {
    std::vector<Furniture> furniture;
    if (std::ranges::all_of(level.rooms, &KindName::empty, &Room::kind)) {
        return furniture;
    }
    Grid<TileUse> uses = tileUsesOf(level, house);
    std::vector<std::vector<Tile>> entrances(level.rooms.size());
    for (const Door& door : level.doors) {
        for (const Tile tile : {approachOf(door, door.a), approachOf(door, door.b)}) {
            if (const RoomIndex room = house.plan.at(tile); room != noRoom) {
                uses[tile] = TileUse::Taken;
                entrances[room].push_back(tile);
            }
        }
    }
    for (RoomIndex room = 0; room < house.plan.roomCount; ++room) {
        const RoomKind* kind = findKind(level.rooms[room].kind, level.ownKinds);
        if (kind != nullptr && !kind->furniture.empty() && house.survey.room(room).area > 0) {
            const auto pieces = RoomArranger(level, house, room, *kind, uses, entrances[room]).arrange();
            furniture.insert(furniture.end(), pieces.begin(), pieces.end());
        }
    }
    return furniture;
}

} // namespace frisson
