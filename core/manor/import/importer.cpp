#include "core/manor/import/importer.h"

#include "core/base/folding.h"
#include "core/manor/import/ldtk_reader.h"
#include "core/manor/import/own_export.h"
#include "core/manor/import/room_finder.h"
#include "core/manor/key_walk.h"
#include "core/manor/sonify.h"
#include "core/manor/stairs.h"
#include "core/manor/tension_map.h"

#include <set>

namespace frisson::tilemap {
namespace {

/// An object, or one tile that stands for an object.
struct Marker {
    /// On the level's grid.
    Tile tile;
    const Item* item = nullptr;
    const Patch* patch = nullptr;

    [[nodiscard]] std::string words() const { return item->description + " " + patch->name; }
};

/// Returns what pairs a key with its doors: the stem of its name, or "#" and the id of an object.
std::string keyNameOf(const Item& item, const Patch& patch) {
    const std::string named = patch.key.value_or("");
    return named.starts_with('#') ? named
                                  : keyStem(named.empty() ? item.description + " " + patch.name : named);
}

class LevelBuilder {
public:
    LevelBuilder(const TileMap& map, const Choices& choices)
        : map_(map), choices_(choices), layout_(map, choices.section),
          terrain_{{layout_.storeys().gridSize(), Cell::Beyond}} {}

    Imported build(const Progress& progress) {
        letterKeys();
        paintTerrain();
        progress.report(0.2);
        takeRooms(findRooms(terrain_, choices_.widestGap));
        progress.report(0.7);
        furnish();
        constexpr std::size_t maxStairsTiles = 5000;
        std::vector<Marker> flights = markersOf(TileRole::Stairs);
        strayStairs_ = static_cast<int>(flights.size() - std::min(flights.size(), maxStairsTiles));
        flights.resize(flights.size() - strayStairs_);
        std::ranges::for_each(flights, [&](const Marker& stairs) { stairsTiles_.insert(stairs.tile); });
        for (const Marker& stairs : flights) {
            progress.throwIfCancelled();
            addStairs(stairs);
        }
        chooseEnds();
        report();
        adoptOwnCurve(level_);
        return {sonify(std::move(level_), starterPalette()), std::move(warnings_)};
    }

private:
    /// Calls `visit` with each item of that role, its layer's index and each of its patches.
    template <class Visit>
    void forEachPatch(TileRole role, Visit visit) const {
        for (std::size_t layer = 0; layer < map_.layers.size(); ++layer) {
            for (std::size_t index = 0; index < map_.layers[layer].items.size(); ++index) {
                const Item& item = map_.layers[layer].items[index];
                if (choices_.roles[layer][index] == role) {
                    std::ranges::for_each(item.patches,
                                          [&](const Patch& patch) { visit(layer, item, patch); });
                }
            }
        }
    }

    [[nodiscard]] std::vector<Marker> markersOf(TileRole role) const {
        std::vector<Marker> markers;
        forEachPatch(role, [&](std::size_t layer, const Item& item, const Patch& patch) {
            const bool isObject = map_.layers[layer].kind == LayerKind::Objects;
            for (const Tile tile : std::span(patch.tiles).first(isObject ? 1 : patch.tiles.size())) {
                if (const auto placed = layout_.inGrid(patch.sheet, tile)) {
                    markers.push_back({*placed, &item, &patch});
                }
            }
        });
        return markers;
    }

    /// A key that is called by a letter keeps it, and the others take the free letters.
    void letterKeys() {
        const std::vector<Marker> keys = markersOf(TileRole::Key);
        std::set<std::string> references;
        forEachPatch(TileRole::Door, [&](std::size_t, const Item&, const Patch& door) {
            references.insert(door.key.value_or(""));
        });
        std::vector<std::string> names;
        const Patch* last = nullptr;
        std::string lastName;
        for (const Marker& key : keys) {
            if (std::exchange(last, key.patch) != key.patch) {
                lastName = keyNameOf(*key.item, *key.patch);
            }
            names.push_back(lastName.empty() && references.contains(key.patch->id) ? key.patch->id
                                                                                   : lastName);
        }
        KeySet taken;
        for (const std::string& name : names) {
            if (const auto letter = valueNamed(keyNames, name)) {
                letters_[name] = *letter;
                taken |= only(*letter);
            }
        }
        for (std::size_t key = 0; key < keys.size(); ++key) {
            const auto* const spare = std::ranges::find_if(
                keyNames, [&](const auto& letter) { return !holds(taken, letter.value); });
            if (!letters_.contains(names[key]) && spare != keyNames.end()) {
                letters_[names[key]] = spare->value;
                taken |= only(spare->value);
            }
            if (const auto letter = letters_.find(names[key]); letter != letters_.end()) {
                keys_.emplace_back(keys[key].tile, letter->second);
                if (keys[key].patch->id.size() > 1) {
                    letters_[keys[key].patch->id] = letter->second;
                }
            }
        }
    }

    /// Returns the key of a door or of stairs. A lock that names none takes the only key.
    std::optional<KeyId> lockOf(const Item& item, const Patch& patch) {
        if (!patch.key && !hasWord(item.description + " " + patch.name, "locked")) {
            return std::nullopt;
        }
        if (const auto letter = letters_.find(keyNameOf(item, patch)); letter != letters_.end()) {
            return letter->second;
        }
        if (keys_.size() == 1 && patch.key.value_or("").empty()) {
            return keys_.front().second;
        }
        keylessLocks_.insert(&patch);
        return std::nullopt;
    }

    void paint(TileRole role, Cell cell) {
        forEachPatch(role, [&](std::size_t, const Item&, const Patch& patch) {
            layout_.forEachTile(patch, [&](Tile tile) { terrain_.cells[tile] = cell; });
        });
    }

    void paintTerrain() {
        Grid<Cell>& cells = terrain_.cells;
        for (const Rect& area : layout_.areas()) {
            area.forEachTile(
                [&](Tile tile) { cells[tile] = choices_.emptyIsFloor ? Cell::Floor : Cell::Empty; });
        }
        paint(TileRole::Floor, Cell::Floor);
        paint(TileRole::Wall, Cell::Wall);
        for (const TileRole role : {TileRole::Start, TileRole::Objective, TileRole::Key, TileRole::Stairs,
                                    TileRole::Monster, TileRole::Light}) {
            fillUnder(role);
        }
        for (const TileRole role : {TileRole::Start, TileRole::Objective, TileRole::Key, TileRole::Stairs}) {
            std::ranges::transform(markersOf(role), std::back_inserter(terrain_.landmarks), &Marker::tile);
        }
        forEachPatch(TileRole::Door, [&](std::size_t, const Item& item, const Patch& patch) {
            const std::optional<KeyId> key =
                layout_.includes(patch.sheet) ? lockOf(item, patch) : std::nullopt;
            layout_.forEachTile(patch, [&](Tile tile) {
                cells[tile] = Cell::Door;
                if (key) {
                    terrain_.locks[tile] = *key;
                }
            });
        });
    }

    /// A tile that stands for an object takes the place of the floor in its layer, or that of a wall if it is
    /// a light between two walls.
    void fillUnder(TileRole role) {
        Grid<Cell>& cells = terrain_.cells;
        forEachPatch(role, [&](std::size_t layer, const Item&, const Patch& patch) {
            const std::vector<TileRole>& roles = choices_.roles[layer];
            if (map_.layers[layer].kind == LayerKind::Objects ||
                std::ranges::none_of(roles, [](TileRole other) {
                    return other == TileRole::Floor || other == TileRole::Wall;
                })) {
                return;
            }
            layout_.forEachTile(patch, [&](Tile tile) {
                const auto between = [&](Tile way) {
                    return cells.valueOr(tile + way, Cell::Beyond) == Cell::Wall &&
                           cells.valueOr(tile - way, Cell::Beyond) == Cell::Wall;
                };
                cells[tile] =
                    role == TileRole::Light && (between(east) || between(south)) ? Cell::Wall : Cell::Floor;
            });
        });
    }

    void takeRooms(FoundRooms found) {
        if (found.plan.roomCount == 0) {
            const bool hasFloor = std::ranges::count(terrain_.cells.values(), Cell::Floor) > 0;
            throw Error(
                map_.file,
                hasFloor
                    ? tr("no piece of its floor has the %1 tiles of a room").with(smallestRoomTiles)
                    : std::string(tr("the map has no floor. Say which layer or which tiles are the floor")));
        }
        if (found.plan.roomCount > maxLevelRooms || found.doors.size() > maxFoundDoors) {
            throw Error(map_.file,
                        tr("the map has more than %1 rooms or %2 doors").with(maxLevelRooms, maxFoundDoors));
        }
        level_ = levelOf(found.plan, {});
        level_.storeys = layout_.storeys().range;
        level_.wishes.storeys = level_.storeys.highest - Storey::Ground + 1;
        level_.wishes.cellar = level_.storeys.lowest == Storey::Cellar;
        level_.doors = std::move(found.doors);
        strayDoors_ = found.strayDoors;
    }

    /// Returns the room at a tile, or else the nearest within two tiles. A torch on a wall lights the room to
    /// its south.
    [[nodiscard]] RoomIndex roomNear(Tile tile) const {
        constexpr auto steps = std::to_array<Tile>({{0, 0},
                                                    {0, 1},
                                                    {1, 0},
                                                    {-1, 0},
                                                    {0, -1},
                                                    {1, 1},
                                                    {-1, 1},
                                                    {1, -1},
                                                    {-1, -1},
                                                    {0, 2},
                                                    {2, 0},
                                                    {-2, 0},
                                                    {0, -2}});
        const StoreyLayout& storeys = layout_.storeys();
        for (const Tile step : steps) {
            if (const Tile near = tile + step; isWalkable(terrain_.cells.valueOr(near, Cell::Beyond)) &&
                                               level_.tiles[near] != RoomId::Outside &&
                                               storeys.storeyOf(near) == storeys.storeyOf(tile)) {
                return static_cast<RoomIndex>(level_.tiles[near]);
            }
        }
        return noRoom;
    }

    /// Calls `visit` with each marker of that role that is in a room, and that room.
    template <class Visit>
    void forEachInRoom(TileRole role, Visit visit) {
        for (const Marker& marker : markersOf(role)) {
            if (const RoomIndex room = roomNear(marker.tile); room != noRoom) {
                visit(marker, level_.rooms[room]);
            } else {
                ++strayObjects_;
            }
        }
    }

    void furnish() {
        forEachInRoom(TileRole::Monster, [](const Marker&, Room& room) { room.contents.monster = true; });
        forEachInRoom(TileRole::Light, [](const Marker&, Room& room) { room.contents.light = true; });
        forEachInRoom(TileRole::RoomName, [](const Marker& marker, Room& room) {
            room.name = printable(marker.patch->name, 100);
            for (const std::string& name : {marker.item->label, room.name}) {
                const KindName kind{foldedForSearch(name)};
                room.kind = findKind(kind, {}) != nullptr ? kind : room.kind;
            }
        });
        for (const auto& [tile, key] : keys_) {
            if (const RoomIndex room = roomNear(tile); room != noRoom) {
                level_.rooms[room].keys |= only(key);
            } else {
                ++strayObjects_;
            }
        }
    }

    /// Returns the steps to the storeys that the stairs may lead to, the likeliest first.
    [[nodiscard]] std::vector<Tile> waysOf(const Marker& stairs) const {
        const Tile up = layout_.storeys().up();
        const Tile down = Tile{} - up;
        if (hasWord(stairs.words(), "up") != hasWord(stairs.words(), "down")) {
            return {hasWord(stairs.words(), "up") ? up : down};
        }
        const auto isAnswered = [&](Tile way) {
            bool found = false;
            Rect{stairs.tile.x, stairs.tile.y + way.y, 1, 1}.grown(2).forEachTile(
                [&](Tile tile) { found = found || stairsTiles_.contains(tile); });
            return found;
        };
        return isAnswered(down) && !isAnswered(up) ? std::vector{down, up} : std::vector{up, down};
    }

    void addStairs(const Marker& marker) {
        constexpr std::size_t maxStairs = 200;
        const RoomIndex here = roomNear(marker.tile);
        const std::vector<Tile> ways = waysOf(marker);
        const auto way = std::ranges::find_if(ways, [&](Tile step) {
            return level_.tiles.contains(marker.tile + step) && roomNear(marker.tile + step) != noRoom;
        });
        if (here == noRoom || way == ways.end() || flights_.size() >= maxStairs) {
            ++strayStairs_;
            return;
        }
        const RoomIndex there = roomNear(marker.tile + *way);
        const auto [flight, isNew] = flights_.try_emplace(std::minmax(here, there));
        if (isNew) {
            const Tile below = way->y > 0 ? marker.tile : marker.tile + *way;
            const Door ladder{below, below + layout_.storeys().up(), {}, std::nullopt, DoorKind::Ladder};
            auto stairs = hasWord(marker.words(), "ladder")
                              ? std::nullopt
                              : bestStairs(level_, RoomId{here}, RoomId{there},
                                           centreOf(layout_.storeys().onPlot(below)));
            if (stairs || stairsFit(level_, ladder)) {
                flight->second = level_.doors.size();
                level_.doors.push_back(stairs.value_or(ladder));
            } else {
                ++strayStairs_;
            }
        }
        if (const auto key = lockOf(*marker.item, *marker.patch); key && flight->second) {
            level_.doors[*flight->second].key = key;
        }
    }

    /// Returns the rooms that can be walked to from `start`, nearest first.
    std::vector<RoomIndex> roomsFrom(RoomIndex start) {
        level_.start = RoomId{start};
        return reachableWithKeys(level_, {}).rooms;
    }

    /// Returns one end of the longest way through the largest connected part.
    [[nodiscard]] RoomIndex remoteRoom(RoomIndex objective) const {
        const RoomGraph graph(level_);
        if (objective != noRoom) {
            return graph.reachFrom(objective).order.back();
        }
        std::vector<RoomIndex> largest;
        std::vector<bool> seen(level_.rooms.size());
        for (RoomIndex room = 0; room < graph.roomCount(); ++room) {
            std::vector<RoomIndex> part = seen[room] ? std::vector<RoomIndex>() : graph.reachFrom(room).order;
            std::ranges::for_each(part, [&](RoomIndex joined) { seen[joined] = true; });
            largest = part.size() > largest.size() ? std::move(part) : largest;
        }
        return std::min(largest.back(), graph.reachFrom(largest.back()).order.back());
    }

    void chooseEnds() {
        std::vector<RoomIndex> starts;
        std::set<RoomIndex> objectives;
        forEachInRoom(TileRole::Start, [&](const Marker&, const Room& room) {
            starts.push_back(static_cast<RoomIndex>(room.id));
        });
        forEachInRoom(TileRole::Objective, [&](const Marker&, const Room& room) {
            objectives.insert(static_cast<RoomIndex>(room.id));
        });
        const RoomIndex start =
            starts.empty() ? remoteRoom(objectives.empty() ? noRoom : *objectives.begin()) : starts.front();
        objectives.erase(start);
        std::vector<RoomIndex> reached = roomsFrom(start);
        std::ranges::reverse(reached);
        const auto furthest = std::ranges::find_if(
            reached, [&](RoomIndex room) { return objectives.empty() || objectives.contains(room); });
        level_.objective = RoomId{furthest == reached.end() ? *objectives.begin() : *furthest};
        if (starts.empty()) {
            warnings_.push_back(tr("the map marks no start, so a room at one end was chosen"));
        }
        if (objectives.empty() && reached.size() > 1) {
            warnings_.push_back(tr("the map marks no objective, so the furthest room was chosen"));
        }
    }

    void report() {
        const auto mention = [&](auto count, const Text& sentence) {
            if (count > 0) {
                warnings_.push_back(sentence.with(count));
            }
        };
        mention(strayDoors_, tr("doors that join no two rooms are left out: %1"));
        mention(strayStairs_,
                tr("stairs that do not lie between two rooms, one above the other, are left out: %1"));
        mention(strayObjects_, tr("objects that are in no room are left out: %1"));
        mention(keylessLocks_.size(), tr("locks with no key of their name are left open: %1"));
        if (const Section& section = map_.sections[choices_.section];
            section.sheets.size() < map_.sheets.size()) {
            warnings_.push_back(
                tr("of the project's %1 levels, this is %2").with(map_.sheets.size(), excerpt(section.name)));
        }
    }

    const TileMap& map_;
    const Choices& choices_;
    SheetLayout layout_;
    Terrain terrain_;
    /// Its rooms' ids are their indices.
    Level level_;
    Warnings warnings_;
    /// By the names and the ids of the keys.
    std::map<std::string, KeyId> letters_;
    std::vector<std::pair<Tile, KeyId>> keys_;
    std::set<Tile> stairsTiles_;
    /// The index in Level::doors of the stairs between two rooms, if any fit.
    std::map<std::pair<RoomIndex, RoomIndex>, std::optional<std::size_t>> flights_;
    std::set<const Patch*> keylessLocks_;
    int strayDoors_ = 0;
    int strayStairs_ = 0;
    int strayObjects_ = 0;
};

} // namespace

bool hasMapExtension(const std::filesystem::path& file) {
    const std::string extension = asciiLowerCase(file.extension().string());
    return !extension.empty() && std::ranges::count(mapExtensions, extension.substr(1)) > 0;
}

TileMap readTileMap(const std::filesystem::path& file) {
    ReadingBudget budget(file);
    if (asciiLowerCase(file.extension().string()) == ".ldtk") {
        return parseLdtkProject(budget.read(file), file, budget);
    }
    const TiledMap tiled = parseTiledMap(budget.read(file), file, budget);
    TileMap map = tileMapOf(tiled, budget);
    if (isOwnExport(tiled)) {
        ReadingBudget again(file);
        map.exported = readOwnExport(tiled, again, map.warnings);
    }
    return map;
}

Imported importLevel(const TileMap& map, const Choices& choices, const Progress& progress) {
    return map.exported ? Imported{*map.exported, map.warnings} : LevelBuilder(map, choices).build(progress);
}

void adoptOwnCurve(Level& level) {
    Frame curve = traceTension(level).curve();
    std::ranges::transform(curve, curve.begin(),
                           [](double tension) { return std::min(tension, maxFrameTension); });
    curve.resize(std::max<std::size_t>(curve.size(), minFrameRooms), curve.empty() ? 0 : curve.back());
    level.frame = std::ssize(curve) > maxFrameRooms ? stretched(curve, maxFrameRooms) : curve;
    level.keysWanted = static_cast<int>(keysNeeded(level).count());
}

} // namespace frisson::tilemap
