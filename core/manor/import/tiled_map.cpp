#include "core/manor/import/tiled_map.h"

namespace frisson::tilemap {
namespace {

Item itemOfTile(const TiledMap& map, GlobalTileId id, int sheet) {
    const auto [tileset, number] = map.find(id);
    const TiledTile tile = tileset.tileAt(number);
    const std::string name = printable(tileset.nameOf(number), 60);
    const std::string numbered =
        tr("%1, tile %2").with(name.empty() ? printable(tileset.name, 60) : name, number);
    return {numbered,
            describeProperties(tile.properties) + " " + name,
            tileset.name,
            tile.image,
            {{.sheet = sheet, .key = keyNamedIn(tile.properties)}}};
}

std::vector<Item> itemsOfTiles(const TiledMap& map, const TiledLayer& layer, int sheet,
                               ReadingBudget& budget) {
    std::map<GlobalTileId, std::vector<Tile>> places;
    forEachPaintedTile(layer, [&](Tile tile, GlobalTileId id) {
        std::vector<Tile>& tiles = places[id];
        if (tiles.empty()) {
            budget.spendObject();
        }
        tiles.push_back(tile);
    });
    std::vector<Item> items;
    for (auto& [id, tiles] : places) {
        items.emplace_back(itemOfTile(map, id, sheet)).patches.front().tiles = std::move(tiles);
    }
    return items;
}

std::vector<Item> itemsOfObjects(const TiledMap& map, const TiledLayer& layer, int sheet,
                                 ReadingBudget& budget) {
    std::map<std::string, Item> kinds;
    for (const TiledObject& object : layer.objects) {
        Item kind =
            object.tile == GlobalTileId{} ? Item{tr("Unnamed objects")} : itemOfTile(map, object.tile, sheet);
        const std::string name =
            printable(kindOfObject(object.className, object.name, object.properties), 100);
        kind.label = name.empty() ? kind.label : name;
        kind.description =
            rolesNamedIn(name).empty() ? describeProperties(object.properties) + " " + name : name;
        kind.patches.clear();
        kinds.try_emplace(kind.label, kind)
            .first->second.patches.push_back({sheet, tilesUnder(object.outline, object.shape, budget),
                                              object.name, object.id, keyNamedIn(object.properties)});
    }
    std::vector<Item> items;
    items.reserve(kinds.size());
    for (auto& [label, item] : kinds) {
        items.push_back(std::move(item));
    }
    return items;
}

} // namespace

std::string TiledTileset::nameOf(int number) const {
    const auto found = tiles.find(number);
    if (found == tiles.end()) {
        return {};
    }
    const TiledTile& own = found->second;
    return own.className.empty() && own.image ? own.image->file.stem().string() : own.className;
}

TiledTile TiledTileset::tileAt(int number) const {
    const auto found = tiles.find(number);
    TiledTile result = found == tiles.end() ? TiledTile() : found->second;
    if (constexpr int maxRows = 10000;
        columns > 0 && !image.empty() && number / columns < maxRows && columns < maxRows) {
        result.image = {image,
                        {margin + number % columns * (tile.width + spacing),
                         margin + number / columns * (tile.height + spacing), tile.width, tile.height}};
    }
    return result;
}

std::pair<const TiledTileset&, int> TiledMap::find(GlobalTileId tile) const {
    const auto& [first, tileset] = *std::prev(tilesets.upper_bound(tile));
    return {tileset, static_cast<int>(tile) - static_cast<int>(first)};
}

TileMap tileMapOf(const TiledMap& tiled, ReadingBudget& budget) {
    TileMap map{tiled.file, {}, {{tiled.file.filename().string(), {}}}};
    const auto sheetAt = [&](int depth) {
        const auto index =
            static_cast<int>(std::ranges::find(map.sheets, depth, &Sheet::depth) - map.sheets.begin());
        if (index == std::ssize(map.sheets)) {
            map.sheets.push_back({tiled.bounds, depth});
            map.sections.front().sheets.push_back(index);
        }
        return index;
    };
    // A layer outside the storeys' groups belongs to the nearest storey that has tiles.
    for (const TiledLayer& layer : tiled.layers) {
        if (layer.kind == LayerKind::Tiles) {
            sheetAt(layer.depth);
        }
    }
    if (map.sheets.empty()) {
        sheetAt(0);
    }
    for (const TiledLayer& layer : tiled.layers) {
        const auto gap = [&](const Sheet& sheet) {
            return std::pair(std::abs(sheet.depth - layer.depth), -sheet.depth);
        };
        const int sheet = sheetAt(std::ranges::min(map.sheets, {}, gap).depth);
        map.layers.push_back({layer.name, layer.group, layer.kind,
                              layer.kind == LayerKind::Tiles ? itemsOfTiles(tiled, layer, sheet, budget)
                                                             : itemsOfObjects(tiled, layer, sheet, budget)});
    }
    return map;
}

} // namespace frisson::tilemap
