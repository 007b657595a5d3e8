#pragma once

#include "core/base/random.h"
#include "core/frame/frame.h"
#include "core/geometry/grid.h"
#include "core/manor/tension_rule.h"
#include "core/sound/sound_ref.h"

#include <algorithm>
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

/// A key opens every door that has its letter, and is not used up.
enum class KeyId { A, B, C, D, E, F, G, H };
constexpr int maxKeys = 8;

inline constexpr NameTable<KeyId, maxKeys> keyNames{{{"a", KeyId::A},
                                                     {"b", KeyId::B},
                                                     {"c", KeyId::C},
                                                     {"d", KeyId::D},
                                                     {"e", KeyId::E},
                                                     {"f", KeyId::F},
                                                     {"g", KeyId::G},
                                                     {"h", KeyId::H}}};

[[nodiscard]] inline std::string letterOf(KeyId key) {
    return {static_cast<char>('A' + static_cast<int>(key))};
}

using KeySet = std::bitset<maxKeys>;

/// Returns the set that contains just this key.
[[nodiscard]] inline KeySet only(KeyId key) {
    return KeySet().set(static_cast<std::size_t>(key));
}

[[nodiscard]] inline bool holds(KeySet keys, KeyId key) {
    return (keys & only(key)).any();
}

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

    [[nodiscard]] bool keepsSound() const { return locked || pinned; }
    bool operator==(const Room&) const = default;
};

/// A door between two adjacent tiles of different rooms.
struct Door {
    Tile a;
    Tile b;
    ForeignFields foreign = {};
    /// The key needed to pass in either direction. Empty for an unlocked door.
    std::optional<KeyId> key = std::nullopt;

    bool operator==(const Door&) const = default;
    [[nodiscard]] Point centre() const { return (centreOf(a) + centreOf(b)) * 0.5; }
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
    Seed seed{};
    Frame frame;
    /// How the rooms' contents change the tension from room to room.
    TensionRule rule;
    /// The room that each tile belongs to.
    Grid<RoomId> tiles;
    std::vector<Room> rooms;
    std::vector<Door> doors;
    /// The room where the player begins, and the room that they must reach.
    RoomId start{};
    RoomId objective{};
    ForeignFields foreign;
    /// The foreign fields inside the object that holds `rule` in the file.
    ForeignFields foreignInRule;
    std::vector<SideFrame> sideFrames = {};
    /// How many locked doors, each with its key, a suggestion should have.
    int keysWanted = 0;

    bool operator==(const Level&) const = default;
};

/// Returns whether two levels have the same layout and contents, ignoring their frames and sounds.
[[nodiscard]] inline bool isSameHouse(const Level& a, const Level& b) {
    return a.tiles == b.tiles && a.doors == b.doors && a.start == b.start && a.objective == b.objective &&
           std::ranges::equal(a.rooms, b.rooms, [](const Room& x, const Room& y) {
               return x.id == y.id && x.contents == y.contents && x.keys == y.keys;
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

/// Returns whether any room is locked against changes.
[[nodiscard]] inline bool hasLockedRooms(const Level& level) {
    return std::ranges::any_of(level.rooms, &Room::locked);
}

} // namespace frisson
