#include "core/manor/import/own_export.h"

#include "core/base/files.h"
#include "core/base/number.h"
#include "core/drawing/outline.h"
#include "core/manor/export/tileset.h"
#include "core/manor/export/tmx.h"
#include "core/manor/import/importer.h"
#include "core/manor/import/room_finder.h"
#include "core/manor/level_file.h"
#include "core/manor/stairs.h"
#include "core/manor/tension_map.h"
#include "core/sound/region.h"
#include "core/sound/starter.h"

#include <set>

namespace frisson::tilemap {
namespace {

/// An object of the export, and the storey that it is on.
struct DrawnObject {
    const TiledObject* object = nullptr;
    Storey storey = Storey::Ground;

    [[nodiscard]] std::string text(std::string_view property) const {
        const auto found = object->properties.find(property);
        return found == object->properties.end() ? "" : found->second;
    }

    [[nodiscard]] RoomId room(std::string_view property) const {
        constexpr double largest = std::numeric_limits<int>::max();
        const double id = parseNumber(text(property)).value_or(-1);
        return id >= 0 && id <= largest ? RoomId{static_cast<int>(id)} : RoomId::Outside;
    }

    /// Returns the middle of a box, on the plot.
    [[nodiscard]] Point centre() const {
        const Point middle = (object->outline.front() + object->outline[object->outline.size() / 2]) * 0.5;
        return {std::clamp<double>(middle.x, -farthestTile, farthestTile),
                std::clamp<double>(middle.y, -farthestTile, farthestTile)};
    }
};

class OwnExportReader {
public:
    OwnExportReader(const TiledMap& map, ReadingBudget& budget, Warnings& warnings)
        : map_(map), budget_(budget), warnings_(warnings) {}

    Level read() {
        if (const auto stored = map_.properties.find(tmxLevelProperty); stored != map_.properties.end()) {
            stored_ = parseLevel(stored->second, map_.file);
            isWhole_ = true;
        }
        level_ = stored_;
        level_.rooms.clear();
        level_.doors.clear();
        readFloor();
        readRooms();
        readDoors();
        readThings();
        readSounds();
        if (!isWhole_) {
            adoptOwnCurve(level_);
            compareTensions();
        }
        if (strayObjects_ > 0) {
            warnings_.push_back(tr("objects that are in no room are left out: %1").with(strayObjects_));
        }
        return std::move(level_);
    }

private:
    [[nodiscard]] static Storey storeyOf(const TiledLayer& layer) {
        return std::clamp(Storey{layer.depth}, Storey::Cellar, topStorey);
    }

    [[nodiscard]] std::vector<DrawnObject> objectsOf(std::string_view className) const {
        std::vector<DrawnObject> found;
        for (const TiledLayer& layer : map_.layers) {
            for (const TiledObject& object : layer.objects) {
                if (object.className == className && level_.storeys.contains(storeyOf(layer))) {
                    found.push_back({&object, storeyOf(layer)});
                }
            }
        }
        return found;
    }

    /// Converts from the map's coordinates. Returns a tile beyond the grid for one beyond the map.
    [[nodiscard]] Tile inGrid(Tile tile, Storey storey) const {
        return map_.bounds.contains(tile) ? layout_.inGrid(tile - Tile{map_.bounds.x, map_.bounds.y}, storey)
                                          : Tile{-9, -9};
    }

    [[nodiscard]] RoomId roomAt(Tile tile) const { return level_.tiles.valueOr(tile, RoomId::Outside); }

    void readFloor() {
        StoreyRange range;
        for (const TiledLayer& layer : map_.layers) {
            if (layer.name == "Floor") {
                range = {std::min(range.lowest, storeyOf(layer)), std::max(range.highest, storeyOf(layer))};
            }
        }
        layout_ = {{map_.bounds.width, map_.bounds.height}, range};
        level_.storeys = range;
        level_.tiles = {layout_.gridSize(), RoomId::Outside};
        floor_ = {layout_.gridSize(), 0};
        for (const TiledLayer& layer : map_.layers) {
            forEachPaintedTile(layer, [&](Tile tile, GlobalTileId id) {
                if (layer.name == "Floor" && map_.bounds.contains(tile) &&
                    Tileset::Id{1 + map_.find(id).second} != Tileset::garden()) {
                    floor_[inGrid(tile, storeyOf(layer))] = 1;
                }
            });
        }
    }

    /// Returns the stored room's tiles if its polygon is unchanged, as a polygon has neither holes nor
    /// pieces.
    [[nodiscard]] std::optional<std::vector<Tile>> storedTilesOf(const DrawnObject& drawn,
                                                                 RoomIndex room) const {
        if (room == noRoom || stored_.layout() != layout_) {
            return std::nullopt;
        }
        const std::vector<Tile>& tiles = storedTiles_[room];
        budget_.spendTiles(boundsOf(tiles).area() / 2);
        Polyline outline = traceOutlines(boundsOf(tiles), [&](Tile tile) {
                               return stored_.tiles.valueOr(tile, RoomId::Outside) == stored_.rooms[room].id;
                           }).front();
        std::ranges::for_each(
            outline, [&](Point& corner) { corner = corner - cornerOf(layout_.originOf(drawn.storey)); });
        return outline == drawn.object->outline ? std::optional(tiles) : std::nullopt;
    }

    [[nodiscard]] RoomId freeId() {
        while (takenIds_.contains(RoomId{nextId_})) {
            ++nextId_;
        }
        return RoomId{nextId_++};
    }

    Room roomOf(const DrawnObject& drawn, RoomIndex known) {
        Room room = known == noRoom ? Room() : stored_.rooms[known];
        room.contents = {};
        room.keys = {};
        room.name = printable(room.name) == drawn.object->name ? room.name : drawn.object->name;
        room.kind =
            printable(room.kind.text) == drawn.text("kind") ? room.kind : KindName{drawn.text("kind")};
        room.locked = drawn.text("locked") == "true";
        room.doubleHeight = drawn.text("double_height") == "true";
        return room;
    }

    void readRooms() {
        const std::vector<DrawnObject> drawnRooms = objectsOf("room");
        if (std::ssize(drawnRooms) > maxLevelRooms) {
            failAsTooLarge();
        }
        const FloorPlan storedPlan = planOf(stored_);
        storedTiles_.resize(stored_.rooms.size());
        storedPlan.tiles.bounds().forEachTile([&](Tile tile) {
            if (storedPlan.tiles[tile] != noRoom) {
                storedTiles_[storedPlan.tiles[tile]].push_back(tile);
            }
        });
        std::ranges::for_each(drawnRooms,
                              [&](const DrawnObject& drawn) { takenIds_.insert(drawn.room("room")); });
        std::set<RoomId> used{RoomId::Outside};
        std::vector<std::pair<RoomId, std::vector<Tile>>> claims;
        for (const DrawnObject& drawn : drawnRooms) {
            const bool keepsId = used.insert(drawn.room("room")).second;
            const RoomIndex known = keepsId ? indexOf(stored_, drawn.room("room")) : noRoom;
            Room& room = level_.rooms.emplace_back(roomOf(drawn, known));
            room.id = keepsId ? drawn.room("room") : freeId();
            auto tiles = storedTilesOf(drawn, known);
            if (!tiles) {
                tiles = tilesUnder(drawn.object->outline, drawn.object->shape, budget_);
                std::ranges::for_each(*tiles, [&](Tile& tile) { tile = inGrid(tile, drawn.storey); });
            }
            claims.emplace_back(room.id, std::move(*tiles));
        }
        // A room that lies inside another is the smaller one.
        std::ranges::stable_sort(claims, std::greater{},
                                 [](const auto& claim) { return claim.second.size(); });
        for (const auto& [room, tiles] : claims) {
            for (const Tile tile : tiles) {
                if (floor_.valueOr(tile, 0) != 0) {
                    level_.tiles[tile] = room;
                }
            }
        }
        takeRemainingFloor();
        const std::set<RoomId> present(level_.tiles.values().begin(), level_.tiles.values().end());
        std::erase_if(level_.rooms, [&](const Room& room) { return !present.contains(room.id); });
        if (level_.rooms.empty()) {
            throw Error(map_.file, tr("the map has no floor in its layer \"Floor\""));
        }
        std::map<RoomId, std::size_t> order;
        std::ranges::for_each(stored_.rooms, [&](const Room& room) { order.emplace(room.id, order.size()); });
        std::ranges::for_each(level_.rooms, [&](const Room& room) { order.emplace(room.id, order.size()); });
        std::ranges::sort(level_.rooms, {}, [&](const Room& room) { return order.at(room.id); });
    }

    /// Floor outside every polygon is a new room if it is large enough, and otherwise joins the room beside
    /// it.
    void takeRemainingFloor() {
        for (const auto& area : componentsOf(floor_.size(), [&](Tile tile) {
                 return floor_[tile] != 0 && level_.tiles[tile] == RoomId::Outside;
             })) {
            RoomId room = RoomId::Outside;
            if (std::ssize(area) >= smallestRoomTiles) {
                room = level_.rooms.emplace_back(Room{freeId()}).id;
            } else {
                for (const Tile tile : area) {
                    std::ranges::for_each(fourDirections,
                                          [&](Tile way) { room = std::max(room, roomAt(tile + way)); });
                }
            }
            std::ranges::for_each(area, [&](Tile tile) { level_.tiles[tile] = room; });
        }
        if (std::ssize(level_.rooms) > maxLevelRooms) {
            failAsTooLarge();
        }
    }

    [[noreturn]] void failAsTooLarge() const {
        throw Error(map_.file,
                    tr("the map has more than %1 rooms or %2 doors").with(maxLevelRooms, maxFoundDoors));
    }

    /// Returns the door in the wall that is nearest to the object.
    [[nodiscard]] std::optional<Door> doorOf(const DrawnObject& drawn) const {
        const Point centre = drawn.centre();
        const Tile tile = tileAt(centre);
        std::array ways = fourDirections;
        std::ranges::stable_sort(
            ways, {}, [&](Tile way) { return (centreOf(tile) + cornerOf(way) * 0.5 - centre).length(); });
        for (const Tile way : ways) {
            Door door{inGrid(tile, drawn.storey), inGrid(tile + way, drawn.storey)};
            if (roomAt(door.a) != roomAt(door.b) && roomAt(door.a) != RoomId::Outside &&
                roomAt(door.b) != RoomId::Outside) {
                return roomAt(door.b) == drawn.room("from") ? Door{door.b, door.a} : door;
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<Door> stairsOf(const DrawnObject& drawn) const {
        const Tile ascent = valueNamed(directionNames, drawn.text("direction")).value_or(Tile{});
        const Tile top = inGrid(tileAt(drawn.centre() + cornerOf(ascent) * 0.5), drawn.storey);
        const Door stairs{top,
                          top + layout_.up(),
                          {},
                          std::nullopt,
                          ascent == Tile{} ? DoorKind::Ladder : DoorKind::Stairs,
                          ascent};
        return stairsLieInRooms(level_, stairs) ? std::optional(stairs) : std::nullopt;
    }

    void readDoors() {
        constexpr int maxStairs = 200;
        std::multimap<std::pair<Tile, Tile>, std::size_t> storedAt;
        for (std::size_t index = 0; index < stored_.doors.size(); ++index) {
            storedAt.emplace(std::pair(stored_.doors[index].a, stored_.doors[index].b), index);
        }
        std::multimap<std::pair<bool, std::size_t>, Door> inOrder;
        int stray = 0;
        int flights = 0;
        for (const char* className : {"door", "stairs", "ladder"}) {
            for (const DrawnObject& drawn : objectsOf(className)) {
                if (drawn.text("leads") == "down") {
                    continue; // The storey below has the same stairs.
                }
                auto door = drawn.object->className == "door" ? doorOf(drawn) : stairsOf(drawn);
                if (!door || (door->joinsStoreys() && ++flights > maxStairs)) {
                    ++stray;
                    continue;
                }
                door->key = valueNamed(keyNames, drawn.text("key"));
                std::size_t place = stored_.doors.size();
                if (const auto known = storedAt.lower_bound({door->a, door->b});
                    known != storedAt.end() && known->first == std::pair(door->a, door->b)) {
                    place = known->second;
                    door->foreign = stored_.doors[place].foreign;
                    storedAt.erase(known);
                }
                inOrder.emplace(std::pair(door->joinsStoreys(), place), *door);
            }
        }
        if (inOrder.size() > maxFoundDoors) {
            failAsTooLarge();
        }
        for (const auto& [place, door] : inOrder) {
            level_.doors.push_back(door);
        }
        if (stray > 0) {
            warnings_.push_back(tr("doors that join no two rooms are left out: %1").with(stray));
        }
    }

    /// Calls `visit` with each object of that class that is in a room, and that room.
    template <class Visit>
    void forEachInRoom(std::string_view className, Visit visit) {
        for (const DrawnObject& drawn : objectsOf(className)) {
            if (const RoomIndex room = indexOf(level_, roomAt(inGrid(tileAt(drawn.centre()), drawn.storey)));
                room != noRoom) {
                visit(drawn, level_.rooms[room]);
            } else {
                ++strayObjects_;
            }
        }
    }

    /// Returns the index of the object's element in the rule, to which it is added if it is new.
    std::size_t elementOf(const DrawnObject& drawn) {
        std::vector<Element>& elements = level_.rule.elements;
        const auto known = std::ranges::find(elements, drawn.object->name,
                                             [](const Element& element) { return printable(element.name); });
        if (known != elements.end()) {
            return known - elements.begin();
        }
        const int tile = drawn.object->tile == GlobalTileId{} ? 0 : 1 + map_.find(drawn.object->tile).second;
        elements.push_back({drawn.object->name, Tileset::iconOf(Tileset::Id{tile}),
                            parseNumber(drawn.text("effect")).value_or(0),
                            valueNamed(eventKindNames, drawn.text("behaviour")),
                            valueNamed(triggerNames, drawn.text("trigger")).value_or(Trigger::Threshold)});
        try {
            checkElements(elements);
        } catch (const Error& cause) {
            throw Error(map_.file, cause.what());
        }
        return elements.size() - 1;
    }

    void readThings() {
        level_.start = indexOf(level_, stored_.start) == noRoom ? level_.rooms.front().id : stored_.start;
        level_.objective =
            indexOf(level_, stored_.objective) == noRoom ? level_.rooms.back().id : stored_.objective;
        forEachInRoom("start", [&](const DrawnObject&, const Room& room) { level_.start = room.id; });
        forEachInRoom("objective", [&](const DrawnObject&, const Room& room) { level_.objective = room.id; });
        forEachInRoom("monster", [](const DrawnObject&, Room& room) { room.contents.monster = true; });
        forEachInRoom("light", [](const DrawnObject&, Room& room) { room.contents.light = true; });
        forEachInRoom("key", [](const DrawnObject& drawn, Room& room) {
            room.keys |= only(valueNamed(keyNames, drawn.text("key")).value_or(KeyId::A));
        });
        forEachInRoom("element", [&](const DrawnObject& drawn, Room& room) {
            room.contents.elements.set(elementOf(drawn));
        });
    }

    /// A room whose own sound is unknown or gone takes the exported copy, or the starter loop of that name.
    void readSounds() {
        const std::vector<StarterName> starters = starterNames();
        forEachInRoom("sound", [&](const DrawnObject& drawn, Room& room) {
            const auto* const own = room.sound ? std::get_if<std::filesystem::path>(&*room.sound) : nullptr;
            std::error_code absent;
            if (drawn.text("file").empty() ||
                (room.sound && (own == nullptr || std::filesystem::exists(fileAt(*own), absent)))) {
                return;
            }
            const std::filesystem::path copy =
                (resolvedPath(map_.file).parent_path() / drawn.text("file")).lexically_normal();
            const StarterName starter{copy.stem().string()};
            if (!isWhole_ && std::ranges::count(starters, starter) > 0) {
                room.sound = starter;
            } else if (!room.sound || std::filesystem::exists(copy, absent)) {
                room.sound = copy;
            }
        });
    }

    void compareTensions() {
        const TensionMap tensions = traceTension(level_);
        const auto differs = [&](const DrawnObject& drawn) {
            const RoomIndex room = indexOf(level_, drawn.room("room"));
            const auto written = parseNumber(drawn.text("tension"));
            return room != noRoom && written && std::abs(*written - tensions.tension[room]) > 1e-5;
        };
        if (std::ranges::any_of(objectsOf("room"), differs)) {
            warnings_.push_back(tr("the map does not hold its tension rule, and the usual rule gives other "
                                   "tensions than those in it"));
        }
    }

    const TiledMap& map_;
    ReadingBudget& budget_;
    Warnings& warnings_;
    /// The level as it was exported, and the tiles of each of its rooms. It is empty unless `isWhole_`.
    Level stored_;
    std::vector<std::vector<Tile>> storedTiles_;
    bool isWhole_ = false;
    Level level_;
    StoreyLayout layout_;
    TileMask floor_;
    std::set<RoomId> takenIds_;
    int nextId_ = 0;
    int strayObjects_ = 0;
};

} // namespace

bool isOwnExport(const TiledMap& map) {
    return map.properties.contains("metres_per_tile") &&
           std::ranges::any_of(map.tilesets,
                               [](const auto& tileset) { return tileset.second.name == "Frisson"; });
}

Level readOwnExport(const TiledMap& map, ReadingBudget& budget, Warnings& warnings) {
    return OwnExportReader(map, budget, warnings).read();
}

} // namespace frisson::tilemap
