#include "core/manor/import/choices.h"

#include "core/base/folding.h"
#include "core/manor/import/shape_guess.h"

#include <functional>
#include <set>

namespace frisson::tilemap {
namespace {

bool isStructure(TileRole role) {
    return role == TileRole::Floor || role == TileRole::Wall || role == TileRole::Ignored;
}

std::optional<TileRole> lastRoleIn(std::string_view name) {
    const std::vector<TileRole> roles = rolesNamedIn(name);
    return roles.empty() ? std::nullopt : std::optional(roles.back());
}

/// A layer such as "Doors and keys" says nothing about any one object.
std::optional<TileRole> roleNamedBy(const Layer& layer) {
    std::vector<TileRole> roles = rolesNamedIn(layer.name);
    const std::string group = layer.group.substr(layer.group.rfind('/') + 1);
    if (roles.empty() && !depthNamedBy(group)) {
        roles = rolesNamedIn(group);
    }
    if (roles.empty() || std::ranges::count_if(roles, std::not_fn(isStructure)) > 1) {
        return std::nullopt;
    }
    return roles.back() == TileRole::RoomName && layer.kind != LayerKind::Objects ? TileRole::Floor
                                                                                  : roles.back();
}

/// Returns the role that the item's own class and properties give it.
std::optional<TileRole> roleNamedBy(const Item& item, LayerKind kind) {
    const auto role = lastRoleIn(item.description);
    if (kind != LayerKind::Objects) {
        return role == TileRole::RoomName ? TileRole::Floor : role;
    }
    return findKind({foldedForSearch(item.label)}, {}) != nullptr ? TileRole::RoomName : role;
}

std::optional<TileRole> roleOf(const Item& item, const Layer& layer, std::optional<TileRole> ofLayer) {
    const auto own = roleNamedBy(item, layer.kind);
    // A solid tile in a layer of doors is a closed door, and a "wall crawler" among the enemies is an enemy.
    const bool layerDecides = ofLayer && !isStructure(*ofLayer) && own != TileRole::Key &&
                              (own != TileRole::Start || ofLayer == TileRole::RoomName);
    if (own && !layerDecides) {
        return own;
    }
    if (ofLayer) {
        return ofLayer;
    }
    if (hasWord(item.label, "spawn") || hasWord(item.label, "spawnpoint") ||
        foldedForSearch(layer.name).starts_with("spawn")) {
        return TileRole::Start;
    }
    const auto ofTileset = lastRoleIn(item.tileset);
    return ofTileset == TileRole::RoomName ? std::nullopt : ofTileset;
}

template <class Entries, class Name>
std::string listOfNames(const Entries& entries, Name name) {
    constexpr std::size_t most = 20;
    std::string list;
    for (std::size_t index = 0; index < std::min(entries.size(), most); ++index) {
        list += (index == 0 ? "" : ", ") + excerpt(std::invoke(name, entries[index]));
    }
    return entries.size() > most ? tr("%1 and %2 more").with(list, entries.size() - most) : list;
}

/// With no name, returns the first that fits in a level.
int chooseSection(const TileMap& map, const std::optional<std::string>& name) {
    for (int section = 0; section < std::ssize(map.sections); ++section) {
        if (name) {
            if (caselessName(map.sections[section].name) == caselessName(*name)) {
                return section;
            }
            continue;
        }
        try {
            std::ignore = SheetLayout(map, section);
            return section;
        } catch (const Error&) {
            if (map.sections[section].sheets.size() == 1 || map.sections.size() == 1) {
                throw;
            }
        }
    }
    throw Error(map.file, tr("has no level called %1. Its levels are %2")
                              .with(excerpt(name.value_or("")), listOfNames(map.sections, &Section::name)));
}

class RoleGuesser {
public:
    RoleGuesser(const TileMap& map, const Instructions& instructions)
        : map_(map), instructions_(instructions), section_(chooseSection(map, instructions.section)),
          layout_(map, section_) {}

    Choices guess() {
        readNames();
        for (const auto& [name, role] : instructions_.roles) {
            replaceRole(role, TileRole::Ignored);
            told_.insert(role);
        }
        for (const auto& [name, role] : instructions_.roles) {
            assign(name, role);
        }
        if (!uses(TileRole::Wall) && !told_.contains(TileRole::Wall)) {
            findWallsByShape();
        }
        findFloorByShape();
        if (layout_.storeys().range.count() == 1 && !told_.contains(TileRole::Stairs)) {
            // They lead out of the map.
            replaceRole(TileRole::Stairs, uses(TileRole::Objective) || told_.contains(TileRole::Objective)
                                              ? TileRole::Ignored
                                              : TileRole::Objective);
        }
        Choices choices{section_,
                        {},
                        !namesFloor_ && !uses(TileRole::Floor) && uses(TileRole::Wall),
                        instructions_.widestGap.value_or(uses(TileRole::Door) ? 2 : 3)};
        for (const KnownRoles& known : known_) {
            std::ranges::transform(
                known, std::back_inserter(choices.roles.emplace_back()),
                [](std::optional<TileRole> role) { return role.value_or(TileRole::Ignored); });
        }
        return choices;
    }

private:
    [[nodiscard]] bool uses(TileRole role) const {
        return std::ranges::any_of(
            known_, [&](const KnownRoles& known) { return std::ranges::count(known, role) > 0; });
    }

    void replaceRole(TileRole old, TileRole role) {
        for (KnownRoles& known : known_) {
            std::ranges::replace(known, std::optional(old), std::optional(role));
        }
    }

    void readNames() {
        const bool hasIndoors = std::ranges::any_of(map_.layers, [](const Layer& layer) {
            return roleNamedBy(layer) == TileRole::Floor && !isOutdoors(layer) &&
                   layer.kind == LayerKind::Tiles;
        });
        for (const Layer& layer : map_.layers) {
            auto role = roleNamedBy(layer);
            namesFloor_ = namesFloor_ || role == TileRole::Floor;
            role = role == TileRole::Floor && hasIndoors && isOutdoors(layer) ? TileRole::Ignored : role;
            KnownRoles& known = known_.emplace_back();
            for (const Item& item : layer.items) {
                known.push_back(layer.kind == LayerKind::AutoTiles ? std::nullopt
                                                                   : roleOf(item, layer, role));
            }
        }
        // An auto-layer only depicts another layer, which is the better source of walls and doors.
        const bool hasFloorValues = uses(TileRole::Floor) && !namesFloor_;
        for (std::size_t index = 0; index < known_.size(); ++index) {
            const auto role = roleNamedBy(map_.layers[index]);
            if (map_.layers[index].kind == LayerKind::AutoTiles && role &&
                (*role == TileRole::Floor ? !hasFloorValues : !uses(*role))) {
                std::ranges::fill(known_[index], role);
            }
        }
    }

    [[nodiscard]] static bool isOutdoors(const Layer& layer) {
        return (hasWord(layer.name, "ground") || hasWord(layer.name, "terrain")) &&
               !hasWord(layer.name, "floor");
    }

    void assign(const std::string& name, TileRole role) {
        const auto matches = [key = caselessName(name)](const std::string& other) {
            return caselessName(other) == key;
        };
        bool found = false;
        for (std::size_t index = 0; index < known_.size(); ++index) {
            if (matches(map_.layers[index].name) || matches(map_.layers[index].fullName())) {
                assignLayer(map_.layers[index], known_[index], role);
                found = true;
            }
        }
        const bool isLayer = found;
        for (std::size_t index = 0; index < known_.size() && !isLayer; ++index) {
            for (std::size_t item = 0; item < known_[index].size(); ++item) {
                if (matches(map_.layers[index].items[item].label)) {
                    known_[index][item] = role;
                    found = true;
                }
            }
        }
        if (!found) {
            throw Error(map_.file, tr("has no layer called %1. Its layers are %2")
                                       .with(excerpt(name), listOfNames(map_.layers, &Layer::fullName)));
        }
    }

    /// A layer may hold other things too, which keep the roles of their own names.
    void assignLayer(const Layer& layer, KnownRoles& known, TileRole role) {
        const auto own = [&](const Item& item) { return roleNamedBy(item, layer.kind); };
        const bool namesSome = std::ranges::count(layer.items, role, own) > 0;
        for (std::size_t item = 0; item < known.size(); ++item) {
            const auto named = own(layer.items[item]);
            if (role == TileRole::Floor) {
                known[item] = named;
            } else if (namesSome) {
                known[item] = named == role ? role : known[item];
            } else {
                known[item] = named && !isStructure(*named) ? *named : role;
            }
        }
        if (role == TileRole::Floor) {
            floorLayers_.insert(&layer);
            // An IntGrid of walls alone says where the floor is by its empty cells.
            namesFloor_ = known.empty() || std::ranges::count(known, TileRole::Wall) < std::ssize(known);
        }
    }

    /// Returns the index of the largest layer of unknown tiles for which the test holds.
    template <class Test>
    [[nodiscard]] std::optional<std::size_t> largestUnknown(Test test) const {
        std::optional<std::size_t> best;
        int largest = 0;
        for (std::size_t index = 0; index < known_.size(); ++index) {
            const Layer& layer = map_.layers[index];
            if (layer.kind == LayerKind::Tiles && !floorLayers_.contains(&layer) &&
                std::ranges::count(known_[index], std::optional<TileRole>()) > 0) {
                if (const LayerShape shape(layer, known_[index], layout_);
                    shape.tileCount() > largest && test(shape)) {
                    best = index;
                    largest = shape.tileCount();
                }
            }
        }
        return best;
    }

    void findWallsByShape() {
        if (const auto walls = largestUnknown(std::mem_fn(&LayerShape::looksLikeWalls))) {
            std::ranges::replace(known_[*walls], std::optional<TileRole>(), std::optional(TileRole::Wall));
        }
    }

    void findFloorByShape() {
        const bool hasWalls = uses(TileRole::Wall) || told_.contains(TileRole::Wall);
        std::optional<std::size_t> unnamed;
        if (!namesFloor_ && !uses(TileRole::Floor) && !told_.contains(TileRole::Floor)) {
            unnamed = largestUnknown([&](const LayerShape& shape) {
                return !hasWalls ||
                       (shape.looksLikeFloor() && shape.tileCount() >= layout_.storeys().plot.area() / 8);
            });
        }
        for (std::size_t index = 0; index < known_.size(); ++index) {
            const Layer& layer = map_.layers[index];
            KnownRoles& known = known_[index];
            const bool holdsFloor =
                layer.kind == LayerKind::Tiles && std::ranges::count(known, TileRole::Floor) > 0;
            if (index != unnamed && !holdsFloor && !floorLayers_.contains(&layer)) {
                continue;
            }
            std::ranges::replace(known, std::optional<TileRole>(), std::optional(TileRole::Floor));
            if (!hasWalls && layer.kind == LayerKind::Tiles && known.size() > 1) {
                findWallsInFloor(layer, known, index == unnamed);
            }
        }
    }

    /// Walls may be painted in the floor's layer. Under a floor's name, that is believed only if it is full.
    void findWallsInFloor(const Layer& layer, KnownRoles& known, bool isUnnamed) const {
        KnownRoles others = known;
        for (std::size_t item = 0; item < known.size(); ++item) {
            others[item] = known[item] == TileRole::Floor ? std::nullopt : known[item];
        }
        const LayerShape shape(layer, others, layout_);
        if (isUnnamed || shape.fillsMap()) {
            const std::vector<TileRole> roles = shape.rolesOfItems();
            for (std::size_t item = 0; item < known.size(); ++item) {
                known[item] = roleNamedBy(layer.items[item], layer.kind) ? known[item]
                                                                         : others[item].value_or(roles[item]);
            }
        }
    }

    const TileMap& map_;
    const Instructions& instructions_;
    int section_;
    SheetLayout layout_;
    /// For each layer.
    std::vector<KnownRoles> known_;
    /// The roles that the user has given, and the layers that they have called floor.
    std::set<TileRole> told_;
    std::set<const Layer*> floorLayers_;
    /// Whether a layer is called floor, even an empty one.
    bool namesFloor_ = false;
};

} // namespace

Choices guessChoices(const TileMap& map, const Instructions& instructions) {
    return RoleGuesser(map, instructions).guess();
}

} // namespace frisson::tilemap
