#pragma once

#include "core/manor/keys.h"
#include "core/manor/room_kinds.h"

#include <optional>

namespace frisson {

/// A moment of pacing that the designer can mark on a room.
enum class StoryBeat { Chase, SafeRoom };

inline constexpr NameTable<StoryBeat, 2> storyBeatNames{
    {{"chase", StoryBeat::Chase}, {"safe-room", StoryBeat::SafeRoom}}};

/// What the designer asks of one room. Whatever is empty is left to the search that generates the level.
struct RoomWish {
    /// The zero-based step of the path from the start to the objective. Empty for a room off that path.
    std::optional<int> step = std::nullopt;
    std::string name = {};
    /// What the room is for, such as a kitchen.
    KindName kind = {};
    std::optional<RoomSize> size = std::nullopt;
    std::optional<Storey> storey = std::nullopt;
    /// The key that lies in the room.
    std::optional<KeyId> key = std::nullopt;
    /// The key that the way into the room needs.
    std::optional<KeyId> lock = std::nullopt;
    std::optional<StoryBeat> beat = std::nullopt;

    bool operator==(const RoomWish&) const = default;
};

/// The most entries that Wishes::rooms may have.
constexpr int maxRoomWishes = 250;

/// What the designer asks of the house (the generated level), besides its target tension curve.
struct Wishes {
    std::vector<RoomWish> rooms = {};
    /// The number of storeys above ground. A room that is wished onto a higher one adds more.
    int storeys = 1;
    bool cellar = false;
    /// The most rooms that the whole house may have. Empty for as many as suit the path.
    std::optional<int> maxRooms = std::nullopt;

    bool operator==(const Wishes&) const = default;
    [[nodiscard]] bool empty() const { return *this == Wishes(); }
};

} // namespace frisson
