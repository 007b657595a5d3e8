#pragma once

#include "core/base/names.h"
#include "core/manor/storeys.h"

#include <span>
#include <string>
#include <vector>

namespace frisson {

/// Names a kind of room, such as "library". It is empty for a room of no particular kind.
struct KindName {
    std::string text;

    auto operator<=>(const KindName&) const = default;
    [[nodiscard]] bool empty() const { return text.empty(); }
};

enum class RoomSize { Small, Medium, Large };

inline constexpr NameTable<RoomSize, 3> roomSizeNames{
    {{"small", RoomSize::Small}, {"medium", RoomSize::Medium}, {"large", RoomSize::Large}}};

/// A room is small up to 15 tiles, and large from 30.
[[nodiscard]] constexpr RoomSize roomSizeOf(int tiles) {
    if (tiles <= 15) {
        return RoomSize::Small;
    }
    return tiles < 30 ? RoomSize::Medium : RoomSize::Large;
}

/// A long room is at least twice as long as it is wide, and a square one less than one and a half times.
enum class Proportions { Any, Square, Long };

inline constexpr NameTable<Proportions, 3> proportionsNames{
    {{"any", Proportions::Any}, {"square", Proportions::Square}, {"long", Proportions::Long}}};

/// Where in a house a kind of room usually is. Top is the highest storey of a house that has an upstairs.
enum class UsualFloor { Any, Cellar, Ground, Upstairs, Top };

inline constexpr NameTable<UsualFloor, 5> usualFloorNames{{{"any", UsualFloor::Any},
                                                           {"cellar", UsualFloor::Cellar},
                                                           {"ground", UsualFloor::Ground},
                                                           {"upstairs", UsualFloor::Upstairs},
                                                           {"top", UsualFloor::Top}}};

enum class FurnitureKind {
    Shelves,
    Table,
    Bed,
    Pew,
    Crates,
    Wardrobe,
    Counter,
    Altar,
    Tomb,
    Statue,
    Sofa,
    Barrels
};

inline constexpr NameTable<FurnitureKind, 12> furnitureNames{{{"shelves", FurnitureKind::Shelves},
                                                              {"table", FurnitureKind::Table},
                                                              {"bed", FurnitureKind::Bed},
                                                              {"pew", FurnitureKind::Pew},
                                                              {"crates", FurnitureKind::Crates},
                                                              {"wardrobe", FurnitureKind::Wardrobe},
                                                              {"counter", FurnitureKind::Counter},
                                                              {"altar", FurnitureKind::Altar},
                                                              {"tomb", FurnitureKind::Tomb},
                                                              {"statue", FurnitureKind::Statue},
                                                              {"sofa", FurnitureKind::Sofa},
                                                              {"barrels", FurnitureKind::Barrels}}};

/// What the floor and the walls of a room are made of.
enum class Finish { Wood, Marble, Stone };

inline constexpr NameTable<Finish, 3> finishNames{
    {{"wood", Finish::Wood}, {"marble", Finish::Marble}, {"stone", Finish::Stone}}};

/// What a kind of room is usually like. The search prefers these traits, and does not insist on them.
struct RoomKind {
    KindName name;
    RoomSize size = RoomSize::Medium;
    Proportions proportions = Proportions::Any;
    UsualFloor floor = UsualFloor::Any;
    /// The kinds that it likes to have a door to.
    std::vector<KindName> neighbours = {};
    /// What stands in it, the most typical piece first.
    std::vector<FurnitureKind> furniture = {};
    Finish finish = Finish::Wood;
    /// Whether a house usually has several.
    bool repeats = false;

    bool operator==(const RoomKind&) const = default;
};

/// The most kinds of room that a designer may add or change in one level.
constexpr int maxOwnKinds = 64;

/// Returns the built-in kinds followed by the designer's `own`. One of those replaces a built-in kind of its
/// name.
[[nodiscard]] std::vector<RoomKind> allKinds(std::span<const RoomKind> own);
/// Returns the kind of that name, or null. It lives as long as `own`.
[[nodiscard]] const RoomKind* findKind(const KindName& name, std::span<const RoomKind> own);
/// Returns the translated name of a built-in kind, and any other as it was typed.
[[nodiscard]] std::string kindLabel(const KindName& name);

} // namespace frisson
