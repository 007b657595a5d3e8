#pragma once

#include "core/base/random.h"
#include "core/maps/templates.h"

namespace frisson::maps {

/// How much of one kind of content (an enemy or a pick-up of the shooter game) a room has.
enum class Amount : std::uint8_t { None, Low, Medium, High };

inline constexpr NameTable<Amount, 4> amountNames{
    {{"none", Amount::None}, {"low", Amount::Low}, {"medium", Amount::Medium}, {"high", Amount::High}}};

/// A room's amount of each kind of content: the three enemies, then the three pick-ups.
using Amounts = std::array<Amount, contentKinds>;

/// A room in the tree, with the corridor that leads to it.
struct Node {
    /// The room's template: a prefabricated shape with doors.
    TemplateRef room;
    /// The corridor's template. Null for the start room.
    TemplateRef corridor = nullptr;
    /// The index of the parent, which is an earlier node, or -1 for the start.
    int parent = -1;
    /// Which of the parent's other doors leads here, counted clockwise from the parent's entry.
    int slot = 0;
    /// The doors by which the room and the corridor are entered, as indices into their templates' doors.
    int entry = 0;
    int corridorEntry = 0;
    /// Numbers the nodes at one depth, as an input to the neural network that chooses the amounts. It is kept
    /// as others are added or removed.
    int sibling = 0;
    bool isExit = false;
    Amounts amounts = {};

    [[nodiscard]] bool holdsContent() const { return parent >= 0 && !isExit; }
    bool operator==(const Node& other) const;
};

/// A shooter level: a ternary tree of rooms, whose root is the start and comes first. One leaf is the exit,
/// with at least two rooms between it and the start.
struct Map {
    std::vector<Node> nodes;

    bool operator==(const Map&) const = default;
    /// Returns the number of rooms without the start and the exit, which have no content.
    [[nodiscard]] int rooms() const { return static_cast<int>(nodes.size()) - 2; }
    /// Returns the depth of each node. The start has depth 0.
    [[nodiscard]] std::vector<int> depths() const;
    /// Returns the indices of the rooms between the start and the exit, in order.
    [[nodiscard]] std::vector<int> mainPath() const;
};

constexpr int minMapRooms = 2;
constexpr int maxMapRooms = 24;

/// The position and rotation of a template on the map.
struct Placement {
    /// The template that is placed.
    const Template* shape = nullptr;
    /// `eastward` is the map direction of the template's east, and `origin` is the map tile of its tile (0,
    /// 0).
    Tile eastward = east;
    Tile origin = {};

    /// Rotates a direction from the template's axes to the map's.
    [[nodiscard]] Tile turned(Tile direction) const {
        return {direction.x * eastward.x - direction.y * eastward.y,
                direction.x * eastward.y + direction.y * eastward.x};
    }
    /// Converts a tile of the template to a tile of the map.
    [[nodiscard]] Tile at(Tile templateTile) const { return origin + turned(templateTile); }
    /// Returns the map tile of one of the template's doors, and the direction that leads out of it.
    [[nodiscard]] Doorway door(int index) const {
        return {at(shape->doors[index].tile), turned(shape->doors[index].facing)};
    }
    [[nodiscard]] Rect bounds() const {
        return boundsOf({origin, at({shape->size.width - 1, shape->size.height - 1})});
    }
};

/// Lays out a map. Returns the start room, then the corridor and the room of each other node. Empty if the
/// tree breaks a rule of Map, two nodes share a door, or the bounds of two parts overlap.
[[nodiscard]] std::optional<std::vector<Placement>> placed(const Map& map);

/// Returns a map with two to eight rooms on its main path, with branches, and with random amounts.
[[nodiscard]] Map randomMap(const TemplateSet& templates, Random& random);

/// Add and Remove change the number of rooms. Permute gives one room a random template and entry door.
enum class Mutation { Add, Remove, Permute };

/// Returns a valid mutation, whose rooms keep their amounts. Empty if none was found in 60 attempts.
[[nodiscard]] std::optional<Map> mutated(const Map& map, Mutation mutation, const TemplateSet& templates,
                                         Random& random);

/// Returns the maps that the player may choose from after playing `map`: the map itself, then seven mutated
/// descendants of different sizes, the smallest first.
[[nodiscard]] std::vector<Map> choicesAfter(const Map& map, const TemplateSet& templates, Seed seed);

/// Returns whether two maps are equal apart from their amounts.
[[nodiscard]] bool isSameShape(Map first, Map second);

} // namespace frisson::maps
