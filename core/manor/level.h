#pragma once

#include "core/base/random.h"
#include "core/frame/frame.h"
#include "core/geometry/grid.h"
#include "core/manor/room_layers.h"
#include "core/manor/tension_rule.h"
#include "core/manor/wishes.h"
#include "core/sound/sound_ref.h"

#include <algorithm>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace frisson {

/// A room's stable identifier. It is 0 or more, and need not equal its index in Level::rooms. Outside stands
/// for no room.
enum class RoomId : int { Outside = -1 };

constexpr int smallestRoomTiles = 6;
/// The maximum width and height of the plot (a level's grid of tiles).
constexpr int longestPlotSide = 1000;
constexpr int maxLevelRooms = 5000;

/// A JSON object of the fields that another program added to a level file. They are kept when saving.
struct ForeignFields {
    std::string json;

    bool operator==(const ForeignFields&) const = default;
};

struct Room {
    RoomId id{};
    /// Its monster, light and custom items.
    Contents contents = {};
    /// Whether every suggestion (a level generated from this one) must keep the room unchanged. For a locked
    /// door, see Door::key.
    bool locked = false;
    /// The sound that loops in the room: a built-in one or a file. Empty for silence.
    std::optional<SoundRef> sound = std::nullopt;
    ForeignFields foreign = {};
    /// Whether the user chose the room's sound, so that sonification (the automatic choice of sounds) must
    /// keep it.
    bool pinned = false;
    /// UTF-8. Empty if the room has no name.
    std::string name = {};
    /// The keys that lie in the room.
    KeySet keys = {};
    /// What the room is for, which decides its furniture.
    KindName kind = {};
    /// Whether it rises through two storeys. The tiles above it are then in no room.
    bool doubleHeight = false;
    /// Its details, sources, stingers and reverb. `sound` is its bed.
    RoomLayers layers = {};

    [[nodiscard]] bool keepsSound() const { return locked || pinned; }
    bool operator==(const Room&) const = default;
};

enum class DoorKind {
    /// Joins two adjacent tiles of one storey.
    Door,
    /// A straight flight of two tiles. See stairs.h.
    Stairs,
    /// Joins two storeys within one tile, where no flight fits.
    Ladder
};

/// A way between two rooms: a door, or stairs. For stairs and ladders `b` is the tile right above `a`.
struct Door {
    Tile a;
    Tile b;
    ForeignFields foreign = {};
    /// The key needed to pass in either direction. Empty for an unlocked door.
    std::optional<KeyId> key = std::nullopt;
    DoorKind kind = DoorKind::Door;
    /// The direction in which stairs climb. Otherwise (0, 0).
    Tile ascent = {};

    bool operator==(const Door&) const = default;
    [[nodiscard]] bool joinsStoreys() const { return kind != DoorKind::Door; }
    /// Returns the middle of the doorway, or of the stairs on their lower storey.
    [[nodiscard]] Point centre() const { return centreFrom(a); }
    /// Like centre(), but on the storey of `side`, which is `a` or `b`.
    [[nodiscard]] Point centreFrom(Tile side) const {
        return joinsStoreys() ? centreOf(side) - cornerOf(ascent) * 0.5 : (centreOf(a) + centreOf(b)) * 0.5;
    }
};

/// A picture under one storey of the map, to trace over.
struct Underlay {
    std::filesystem::path file;
    Storey storey = Storey::Ground;
    /// Its north-west corner on the plot, and its width, in tiles.
    Point origin = {};
    double width = 1;

    bool operator==(const Underlay&) const = default;
};

/// The target tension along a chain of side rooms, which are rooms off the critical path.
struct SideFrame {
    /// The zero-based step of the critical path (the shortest route from the start to the objective) from
    /// which the chain branches.
    int step = 0;
    /// The target tension of each room of the chain.
    Frame frame;

    bool operator==(const SideFrame&) const = default;
};

constexpr int maxSideFrames = 8;

/// A manor (haunted house) and its frame (target tension curve), as a value type. Every id in it names one of
/// its rooms, except that a level with no rooms has RoomId::Outside as its start and objective. The path and
/// tensions are not stored: traceTension() computes them.
struct Level {
    /// The random seed of the search that generated it.
    Seed seed{};
    Frame frame;
    /// How the rooms' contents change the tension from room to room.
    TensionRule rule;
    /// The room that each tile belongs to, for all storeys. See StoreyLayout.
    Grid<RoomId> tiles;
    std::vector<Room> rooms;
    /// The doors, followed by the stairs. A file keeps that order, so a run (a recorded game) replays the
    /// same.
    std::vector<Door> doors;
    /// The room where the player begins, and the room that they must reach.
    RoomId start{};
    RoomId objective{};
    ForeignFields foreign;
    /// The foreign fields inside the object that holds `rule` in the file.
    ForeignFields foreignInRule;
    /// The target tension of branches off the critical path.
    std::vector<SideFrame> sideFrames = {};
    /// How many locked doors, each with its key, a suggestion should have.
    int keysWanted = 0;
    StoreyRange storeys = {};
    /// The rooms, storeys and size that the designer asks of a suggestion.
    Wishes wishes = {};
    /// The kinds of room that the designer has added or changed.
    std::vector<RoomKind> ownKinds = {};
    /// At most one for each storey.
    std::vector<Underlay> underlays = {};
    /// The corner of the plot's tiles that is (0, 0) in a game engine. It moves with the house when the plot
    /// grows.
    Tile origin = {};

    bool operator==(const Level&) const = default;
    [[nodiscard]] StoreyLayout layout() const { return StoreyLayout::ofGrid(tiles.size(), storeys); }
};

/// Returns whether two levels have the same layout and contents, ignoring their frames and sounds.
[[nodiscard]] inline bool isSameHouse(const Level& a, const Level& b) {
    return a.tiles == b.tiles && a.storeys == b.storeys && a.doors == b.doors && a.start == b.start &&
           a.objective == b.objective &&
           std::ranges::equal(a.rooms, b.rooms, [](const Room& x, const Room& y) {
               return x.id == y.id && x.contents == y.contents && x.keys == y.keys && x.kind == y.kind &&
                      x.doubleHeight == y.doubleHeight;
           });
}

/// Index into Level::rooms, or into a list parallel to it.
using RoomIndex = int;
constexpr RoomIndex noRoom = -1;

/// Returns the room's index, or noRoom if the level has no such id.
[[nodiscard]] inline RoomIndex indexOf(const Level& level, RoomId id) {
    const auto found = std::ranges::find(level.rooms, id, &Room::id);
    return found == level.rooms.end() ? noRoom : static_cast<RoomIndex>(found - level.rooms.begin());
}

/// Returns the keys that at least one door needs.
[[nodiscard]] inline KeySet keysNeeded(const Level& level) {
    KeySet keys;
    for (const Door& door : level.doors) {
        keys |= door.key ? only(*door.key) : KeySet();
    }
    return keys;
}

/// Adds a door or stairs at its place in the order of Level::doors.
inline void addDoor(Level& level, Door door) {
    const auto place =
        door.joinsStoreys() ? level.doors.end() : std::ranges::find_if(level.doors, &Door::joinsStoreys);
    level.doors.insert(place, std::move(door));
}

/// Returns whether any room is locked against changes.
[[nodiscard]] inline bool hasLockedRooms(const Level& level) {
    return std::ranges::any_of(level.rooms, &Room::locked);
}

} // namespace frisson
