#pragma once

#include "core/base/random.h"
#include "core/maps/templates.h"

namespace frisson::maps {

/// How much of one kind of content a room has.
enum class Amount : std::uint8_t { None, Low, Medium, High };

inline constexpr NameTable<Amount, 4> amountNames{
    {{"none", Amount::None}, {"low", Amount::Low}, {"medium", Amount::Medium}, {"high", Amount::High}}};

/// By Content.
using Amounts = std::array<Amount, contentKinds>;

/// A room in the tree, with the corridor that leads to it.
struct Node {
    TemplateRef room;
    /// Null for the start.
    TemplateRef corridor = nullptr;
    /// An earlier place in the list, or -1 for the start.
    int parent = -1;
    /// Which of the parent's other doors it hangs from, clockwise from the way in.
    int slot = 0;
    /// The doors by which the room and the corridor are entered.
    int entry = 0;
    int corridorEntry = 0;
    /// With its depth, the label that the content network is asked about. It stays as others come and go.
    int sibling = 0;
    bool isExit = false;
    Amounts amounts = {};

    [[nodiscard]] bool holdsContent() const { return parent >= 0 && !isExit; }
    bool operator==(const Node& other) const;
};

/// A ternary tree from the start, which is first. One leaf is the exit, at least two rooms on.
struct Map {
    std::vector<Node> nodes;

    bool operator==(const Map&) const = default;
    /// Without the start and the exit, which hold nothing.
    [[nodiscard]] int rooms() const { return static_cast<int>(nodes.size()) - 2; }
    /// Beside the nodes, from 0 for the start.
    [[nodiscard]] std::vector<int> depths() const;
    /// The places of the rooms between the start and the exit, in order.
    [[nodiscard]] std::vector<int> mainPath() const;
};

constexpr int fewestMapRooms = 2;
constexpr int mostMapRooms = 24;

/// A template as it lies on the map.
struct Placement {
    const Template* shape = nullptr;
    /// Where its own east points, and where its tile (0, 0) lies.
    Tile eastward = east;
    Tile origin = {};

    [[nodiscard]] Tile turned(Tile way) const {
        return {way.x * eastward.x - way.y * eastward.y, way.x * eastward.y + way.y * eastward.x};
    }
    [[nodiscard]] Tile at(Tile own) const { return origin + turned(own); }
    [[nodiscard]] Doorway door(int index) const {
        return {at(shape->doors[index].tile), turned(shape->doors[index].facing)};
    }
    [[nodiscard]] Rect bounds() const {
        return boundsOf({origin, at({shape->size.width - 1, shape->size.height - 1})});
    }
};

/// The start's room, and then for each other node its corridor and its room. Empty if the tree breaks a rule
/// above, two nodes share a door, or the bounds of two parts overlap.
[[nodiscard]] std::optional<std::vector<Placement>> placed(const Map& map);

/// Two to eight rooms on the way, with branches, and every amount drawn at random.
[[nodiscard]] Map randomMap(const TemplateSet& templates, Random& random);

enum class Mutation { Add, Remove, Permute };

/// A valid child, whose rooms keep their amounts. Empty if none was found in 60 attempts.
[[nodiscard]] std::optional<Map> mutated(const Map& map, Mutation mutation, const TemplateSet& templates,
                                         Random& random);

/// The map itself, and seven descendants of different sizes, the smallest first.
[[nodiscard]] std::vector<Map> choicesAfter(const Map& map, const TemplateSet& templates, Seed seed);

/// Whether they differ in their amounts at most.
[[nodiscard]] bool isSameShape(Map first, Map second);

} // namespace frisson::maps
