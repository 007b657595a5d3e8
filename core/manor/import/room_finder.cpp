#include "core/manor/import/room_finder.h"

#include <set>

namespace frisson::tilemap {
namespace {

bool isOnEdge(const Grid<Cell>& cells, Tile tile) {
    return std::ranges::any_of(
        fourDirections, [&](Tile way) { return cells.valueOr(tile + way, Cell::Beyond) == Cell::Beyond; });
}

/// More tiles than this on the edge of the map are open ground, and not a way out.
constexpr int widestWayOut = 4;

/// Removes open ground that nothing leads to. The largest area always stays.
void removeWasteland(Terrain& terrain) {
    Grid<Cell>& cells = terrain.cells;
    const auto areas = componentsOf(cells.size(), [&](Tile tile) { return isWalkable(cells[tile]); });
    const std::set<Tile> landmarks(terrain.landmarks.begin(), terrain.landmarks.end());
    const auto isWaste = [&](const std::vector<Tile>& area) {
        return std::ranges::count_if(area, [&](Tile tile) { return isOnEdge(cells, tile); }) > widestWayOut &&
               std::ranges::none_of(
                   area, [&](Tile tile) { return cells[tile] == Cell::Door || landmarks.contains(tile); });
    };
    const bool othersStay = std::ranges::any_of(areas, [&](const auto& area) {
        return area.size() >= 2 * std::size_t{smallestRoomTiles} && !isWaste(area);
    });
    const auto largest = std::ranges::max_element(areas, {}, &std::vector<Tile>::size);
    for (auto area = areas.begin(); area != areas.end(); ++area) {
        if ((othersStay || area != largest) && isWaste(*area)) {
            std::ranges::for_each(*area, [&](Tile tile) { cells[tile] = Cell::Empty; });
        }
    }
}

class RoomFinder {
public:
    RoomFinder(const Terrain& terrain, int widestGap)
        : terrain_(terrain), cells_(terrain.cells), pillars_(findPillars(cells_)),
          pieces_(divideFloor(cells_, pillars_, widestGap)), pieceAt_(cells_.size(), none),
          plan_{{cells_.size(), noRoom}, 0} {
        for (int piece = 0; piece < std::ssize(pieces_); ++piece) {
            std::ranges::for_each(pieces_[piece].tiles, [&](Tile tile) { pieceAt_[tile] = piece; });
        }
        const std::set<Tile> landmarks(terrain.landmarks.begin(), terrain.landmarks.end());
        for (int piece = 0; piece < std::ssize(pieces_); ++piece) {
            if (isRoom(piece, landmarks)) {
                addRoom(pieces_[piece].tiles);
            }
        }
    }

    /// Returns the tiles of the rooms that are the ground round a building, unless a landmark is on it. That
    /// ground runs unbroken along most of the map's edge.
    [[nodiscard]] std::vector<Tile> yard() const {
        int edge = 0;
        cells_.bounds().forEachTile(
            [&](Tile tile) { edge += cells_[tile] != Cell::Beyond && isOnEdge(cells_, tile) ? 1 : 0; });
        const int storeys = std::max(1, static_cast<int>(componentsOf(cells_.size(), [&](Tile tile) {
                                                             return cells_[tile] != Cell::Beyond;
                                                         }).size()));
        std::set<RoomIndex> outdoors;
        for (const auto& stretch : componentsOf(cells_.size(), [&](Tile tile) {
                 return cells_[tile] == Cell::Floor && isOnEdge(cells_, tile);
             })) {
            if (static_cast<double>(stretch.size()) >= 0.7 * edge / storeys) {
                std::ranges::for_each(stretch, [&](Tile tile) { outdoors.insert(plan_.tiles[tile]); });
            }
        }
        outdoors.erase(noRoom);
        const auto isOutdoors = [&](Tile tile) { return outdoors.contains(plan_.tiles[tile]); };
        std::vector<Tile> tiles;
        if (plan_.roomCount - std::ssize(outdoors) >= 2 &&
            std::ranges::none_of(terrain_.landmarks, isOutdoors)) {
            cells_.bounds().forEachTile([&](Tile tile) {
                if (isOutdoors(tile)) {
                    tiles.push_back(tile);
                }
            });
        }
        return tiles;
    }

    FoundRooms finish() {
        const auto growsEast = roomsFacingAnother(east);
        const auto growsSouth = roomsFacingAnother(south);
        for (const auto& doorway : componentsOf(cells_.size(), [&](Tile tile) {
                 return isWalkable(cells_[tile]) && plan_.tiles[tile] == noRoom;
             })) {
            shareOut(doorway);
        }
        FoundRooms found{{}, placeDoors(), strayDoors_};
        takeWalls(east, growsEast);
        takeWalls(south, growsSouth);
        found.plan = inReadingOrder();
        return found;
    }

private:
    static constexpr int none = -1;

    void addRoom(const std::vector<Tile>& tiles) {
        std::ranges::for_each(tiles, [&](Tile tile) { plan_.tiles[tile] = plan_.roomCount; });
        ++plan_.roomCount;
    }

    [[nodiscard]] bool isRoom(int index, const std::set<Tile>& landmarks) const {
        constexpr int smallestCloset = 4;
        const FloorPiece& piece = pieces_[index];
        const auto area = static_cast<int>(piece.tiles.size());
        std::set<int> neighbours;
        int doorSides = 0;
        for (const Tile tile : piece.tiles) {
            for (const Tile way : fourDirections) {
                neighbours.insert(pieceAt_.valueOr(tile + way, none));
                doorSides += cells_.valueOr(tile + way, Cell::Beyond) == Cell::Door ? 1 : 0;
            }
        }
        neighbours.erase(none);
        neighbours.erase(index);
        if (neighbours.empty() && doorSides > 0) {
            return area >= smallestCloset ||
                   std::ranges::any_of(piece.tiles, [&](Tile tile) { return landmarks.contains(tile); });
        }
        if (piece.passageWidth == 0) {
            return area >= smallestRoomTiles;
        }
        // A passage through a wall of up to three tiles is a doorway, and one back to the same room is a part
        // of it.
        return area >= std::max(smallestRoomTiles, 3 * piece.passageWidth + 1) &&
               (neighbours.size() > 1 || doorSides > 0);
    }

    /// Marks the rooms that have another one right behind their wall on that side.
    [[nodiscard]] std::set<RoomIndex> roomsFacingAnother(Tile way) const {
        std::set<RoomIndex> rooms;
        cells_.bounds().forEachTile([&](Tile tile) {
            const RoomIndex before = plan_.at(tile - way);
            const RoomIndex behind = plan_.at(tile + way);
            if (plan_.tiles[tile] == noRoom && cells_[tile] != Cell::Beyond && before != noRoom &&
                behind != noRoom && before != behind) {
                rooms.insert(before);
            }
        });
        return rooms;
    }

    /// Gives each tile of a doorway to the nearest room.
    void shareOut(const std::vector<Tile>& doorway) {
        std::vector<Tile> front = doorway;
        std::set<RoomIndex> rooms;
        int contacts = 0;
        for (const Tile tile : doorway) {
            for (const Tile way : fourDirections) {
                rooms.insert(plan_.at(tile + way));
                contacts += plan_.at(tile + way) == noRoom ? 0 : 1;
            }
        }
        rooms.erase(noRoom);
        const auto doorTiles =
            std::ranges::count_if(doorway, [&](Tile tile) { return cells_[tile] == Cell::Door; });
        if (rooms.size() < 2 && doorTiles > 0) {
            ++strayDoors_;
            if (contacts <= doorTiles) {
                return; // It is in an outer wall.
            }
        }
        if (rooms.empty() && std::ssize(doorway) - doorTiles >= smallestRoomTiles) {
            addRoom(doorway);
            return;
        }
        noteLock(doorway);
        while (!front.empty()) {
            front = claim(front);
        }
    }

    /// Gives those of the tiles that touch a room to it, and returns the tiles that are next.
    std::vector<Tile> claim(const std::vector<Tile>& front) {
        std::vector<std::pair<Tile, RoomIndex>> claims;
        for (const Tile tile : front) {
            constexpr std::array order{west, north, east, south};
            const auto* const way =
                std::ranges::find_if(order, [&](Tile step) { return plan_.at(tile + step) != noRoom; });
            if (way != order.end()) {
                claims.emplace_back(tile, plan_.at(tile + *way));
            }
        }
        for (const auto& [tile, room] : claims) {
            plan_.tiles[tile] = room;
        }
        std::set<Tile> next;
        for (const auto& [tile, room] : claims) {
            for (const Tile way : fourDirections) {
                if (isWalkable(cells_.valueOr(tile + way, Cell::Beyond)) && plan_.at(tile + way) == noRoom) {
                    next.insert(tile + way);
                }
            }
        }
        return {next.begin(), next.end()};
    }

    /// The rooms may meet anywhere in a deep doorway, so all of it takes the door's lock.
    void noteLock(const std::vector<Tile>& doorway) {
        const auto locked =
            std::ranges::find_if(doorway, [&](Tile tile) { return terrain_.locks.contains(tile); });
        if (locked != doorway.end()) {
            std::ranges::for_each(doorway, [&](Tile tile) { locks_[tile] = terrain_.locks.at(*locked); });
        }
    }

    /// Puts one door in the middle of each stretch where two rooms meet.
    [[nodiscard]] std::vector<Door> placeDoors() const {
        std::vector<Door> doors;
        std::multimap<std::pair<RoomIndex, RoomIndex>, Point> placed;
        cells_.bounds().forEachTile([&](Tile tile) {
            for (const Tile across : {east, south}) {
                const Tile along{across.y, across.x};
                const RoomIndex near = plan_.at(tile);
                const RoomIndex far = plan_.at(tile + across);
                const auto continues = [&](Tile at) {
                    return plan_.at(at) == near && plan_.at(at + across) == far;
                };
                if (near == far || near == noRoom || far == noRoom || continues(tile - along)) {
                    continue;
                }
                int length = 1;
                for (Tile at = tile + along; continues(at); at = at + along) {
                    ++length;
                }
                const Tile middle = tile + Tile{along.x * ((length - 1) / 2), along.y * ((length - 1) / 2)};
                Door door{middle, middle + across};
                const std::pair<RoomIndex, RoomIndex> rooms = std::minmax(near, far);
                const auto [first, last] = placed.equal_range(rooms);
                if (doors.size() <= maxFoundDoors &&
                    std::ranges::none_of(first, last, [&](const auto& other) {
                        return (other.second - door.centre()).length() < 1.9;
                    })) {
                    door.key = lockOf(door);
                    placed.emplace(rooms, door.centre());
                    doors.push_back(door);
                }
            }
        });
        return doors;
    }

    [[nodiscard]] std::optional<KeyId> lockOf(const Door& door) const {
        const auto found = locks_.contains(door.a) ? locks_.find(door.a) : locks_.find(door.b);
        return found == locks_.end() ? std::nullopt : std::optional(found->second);
    }

    /// The rooms take the wall on that side, all along, so that a rectangle stays one. What stands inside a
    /// room stays.
    void takeWalls(Tile way, const std::set<RoomIndex>& rooms) {
        const FloorPlan before = plan_;
        const Tile aside{way.y, way.x};
        cells_.bounds().forEachTile([&](Tile tile) {
            const RoomIndex room = before.at(tile - way);
            if (before.tiles[tile] == noRoom && cells_[tile] != Cell::Beyond && pillars_[tile] == 0 &&
                rooms.contains(room) && before.at(tile + way) != room &&
                !(isOwnFloor(tile + aside, room) && isOwnFloor(tile - aside, room))) {
                plan_.tiles[tile] = room;
            }
        });
    }

    [[nodiscard]] bool isOwnFloor(Tile tile, RoomIndex room) const {
        return plan_.at(tile) == room && pieceAt_[tile] != none && pieces_[pieceAt_[tile]].passageWidth == 0;
    }

    [[nodiscard]] FloorPlan inReadingOrder() const {
        FloorPlan plan{plan_.tiles, 0};
        std::vector<RoomIndex> numbers(plan_.roomCount, noRoom);
        for (RoomIndex& room : plan.tiles.values()) {
            if (room != noRoom) {
                numbers[room] = numbers[room] == noRoom ? plan.roomCount++ : numbers[room];
                room = numbers[room];
            }
        }
        return plan;
    }

    const Terrain& terrain_;
    const Grid<Cell>& cells_;
    TileMask pillars_;
    std::vector<FloorPiece> pieces_;
    /// The index of each tile's piece, or `none`.
    Grid<int> pieceAt_;
    FloorPlan plan_;
    std::map<Tile, KeyId> locks_;
    int strayDoors_ = 0;
};

} // namespace

FoundRooms findRooms(Terrain terrain, int widestGap) {
    // Floor lies outside a building only if it was poured over the whole map.
    const std::vector<Cell>& cells = terrain.cells.values();
    if (std::ranges::count(cells, Cell::Empty) > std::ranges::count(cells, Cell::Wall) / 20 ||
        std::ranges::count(cells, Cell::Wall) == 0) {
        return RoomFinder(terrain, widestGap).finish();
    }
    removeWasteland(terrain);
    RoomFinder finder(terrain, widestGap);
    const std::vector<Tile> yard = finder.yard();
    if (yard.empty()) {
        return finder.finish();
    }
    std::ranges::for_each(yard, [&](Tile tile) { terrain.cells[tile] = Cell::Empty; });
    removeWasteland(terrain); // A narrow strip of the yard is in none of its rooms.
    return RoomFinder(terrain, widestGap).finish();
}

} // namespace frisson::tilemap
