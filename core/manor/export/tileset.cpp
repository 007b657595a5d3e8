#include "core/manor/export/tileset.h"

#include "core/drawing/inks.h"
#include "core/frame/tension_ramp.h"
#include "core/manor/picture/badges.h"

namespace frisson {
namespace {

// The zero-based index at which each group of tiles starts.
constexpr int floorShades = 13;
constexpr int gardenTile = floorShades;
constexpr int firstDoorTile = gardenTile + 1;
constexpr int firstKeyholeTile = firstDoorTile + 2;
constexpr int firstKeyTile = firstKeyholeTile + maxKeys;
constexpr int firstElementTile = firstKeyTile + maxKeys;
constexpr int firstSymbolTile = firstElementTile + static_cast<int>(elementIconNames.size());
constexpr std::array symbolTiles{PlacedObjectKind::Start, PlacedObjectKind::Objective,
                                 PlacedObjectKind::Monster, PlacedObjectKind::Light};
constexpr int firstWallTile = firstSymbolTile + static_cast<int>(symbolTiles.size());

constexpr double wallShare = 3.0 / Tileset::tilePixels;

/// Clears the corners that an adjacent wall already covers.
Tileset::Walls withoutHiddenCorners(Tileset::Walls walls) {
    for (std::size_t side = 0; side < 4; ++side) {
        walls[4 + side] = walls[4 + side] && !walls[side] && !walls[(side + 1) % 4];
    }
    return walls;
}

Drawing drawWallTile(Tileset::Walls walls) {
    Drawing drawing;
    const auto strip = [&](Tile way) {
        const auto from = [](int step) { return step > 0 ? 0.5 - wallShare : -0.5; };
        const auto to = [](int step) { return step < 0 ? wallShare - 0.5 : 0.5; };
        drawing.marks.emplace_back(
            Fill{{rectangle({from(way.x), from(way.y)}, {to(way.x), to(way.y)})}, ink::wall});
    };
    for (std::size_t side = 0; side < 4; ++side) {
        if (walls[side]) {
            strip(fourDirections[side]);
        }
        if (walls[4 + side]) {
            strip(fourDirections[side] + fourDirections[(side + 1) % 4]);
        }
    }
    return drawing;
}

Drawing drawGroundTile(Colour colour) {
    return {
        {},
        {Fill{{rectangle({-0.5, -0.5}, {0.5, 0.5})}, colour.mixed(ink::shadow, 0.15)},
         Fill{{rectangle({-0.5 + 1.0 / Tileset::tilePixels, -0.5 + 1.0 / Tileset::tilePixels}, {0.5, 0.5})},
              colour}}};
}

} // namespace

Tileset::Tileset() {
    for (unsigned bits = 1; bits < 256; ++bits) {
        if (withoutHiddenCorners(bits) == Walls(bits)) {
            wallTiles_.emplace_back(bits);
        }
    }
}

Tileset::Id Tileset::floor(double tension) {
    return Id{1 +
              static_cast<int>(std::lround(std::min(tension / maxFrameTension, 1.0) * (floorShades - 1)))};
}

Tileset::Id Tileset::garden() {
    return Id{1 + gardenTile};
}

Tileset::Id Tileset::walls(Walls walls) const {
    const auto found = std::ranges::find(wallTiles_, withoutHiddenCorners(walls));
    return Id{found == wallTiles_.end() ? 0
                                        : 1 + firstWallTile + static_cast<int>(found - wallTiles_.begin())};
}

Tileset::Id Tileset::door(const Door& door) {
    const int open = firstDoorTile + (door.a.x == door.b.x ? 0 : 1);
    return Id{1 + (door.key ? firstKeyholeTile + static_cast<int>(*door.key) : open)};
}

Tileset::Id Tileset::thing(const PlacedObject& thing, const TensionRule& rule) {
    if (thing.kind == PlacedObjectKind::Key) {
        return Id{1 + firstKeyTile + static_cast<int>(thing.key)};
    }
    if (thing.kind == PlacedObjectKind::Element) {
        return Id{1 + firstElementTile + static_cast<int>(rule.elements[thing.element].icon)};
    }
    return Id{1 + firstSymbolTile +
              static_cast<int>(std::ranges::find(symbolTiles, thing.kind) - symbolTiles.begin())};
}

ElementIcon Tileset::iconOf(Id tile) {
    const int index = static_cast<int>(tile) - 1 - firstElementTile;
    return static_cast<ElementIcon>(index >= 0 && index < std::ssize(elementIconNames) ? index : 0);
}

int Tileset::count() const {
    return (firstWallTile + static_cast<int>(wallTiles_.size()) + columns - 1) / columns * columns;
}

Drawing Tileset::draw() const {
    const int rows = count() / columns;
    Drawing sheet{cornerOf({columns, rows}) * tilePixels, {}};
    int next = 0;
    const auto add = [&](const Drawing& tile, double scale = 1) {
        sheet.place(tile, centreOf({next % columns, next / columns}) * tilePixels, scale * tilePixels);
        ++next;
    };
    for (int shade = 0; shade < floorShades; ++shade) {
        add(drawGroundTile(tensionColour(maxFrameTension * shade / (floorShades - 1))));
    }
    add(drawGroundTile(ink::leaves));
    constexpr Colour wood = rgb(0xB9814A);
    for (const Point half : {Point{0.5, 0.07}, Point{0.07, 0.5}}) {
        add({{}, {Fill{{rectangle(half * -1, half)}, wood}}});
    }
    for (const auto& [name, key] : keyNames) {
        add(drawKeyhole(key));
    }
    for (const auto& [name, key] : keyNames) {
        add(drawKey(key), 0.7);
    }
    for (const auto& [name, icon] : elementIconNames) {
        add(drawElement(icon), 0.9);
    }
    for (const PlacedObjectKind kind : symbolTiles) {
        add(drawPlacedObject({kind, noRoom, {}}, {}),
            kind == PlacedObjectKind::Light || kind == PlacedObjectKind::Objective ? 0.68 : 0.85);
    }
    for (const Walls walls : wallTiles_) {
        add(drawWallTile(walls));
    }
    return sheet;
}

} // namespace frisson
