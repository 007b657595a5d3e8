#pragma once

#include "core/manor/import/tile_data.h"
#include "core/manor/import/tile_map.h"
#include "core/manor/import/vocabulary.h"

namespace frisson::tilemap {

/// What a tileset says about one of its tiles.
struct TiledTile {
    std::string className = {};
    Properties properties = {};
    std::optional<TileImage> image = std::nullopt;
};

struct TiledTileset {
    std::string name;
    /// Empty for a collection of images, in which each tile has its own.
    std::filesystem::path image = {};
    /// The size of a tile, the border of the image and the gap between its tiles, in pixels.
    Size tile = {};
    int margin = 0;
    int spacing = 0;
    int columns = 0;
    /// The point of a tile object that its position gives, from (0, 0) at its top left to (1, 1).
    Point anchor = {0, 1};
    /// Those with something to say, by their number in this tileset.
    std::map<int, TiledTile> tiles = {};

    /// Returns what the tile's class, or else the name of its own image, calls it.
    [[nodiscard]] std::string nameOf(int number) const;
    /// Returns what is known of the tile, with its part of the tileset's image.
    [[nodiscard]] TiledTile tileAt(int number) const;
};

/// A rectangle of a tile layer. Only an infinite map has several in a layer.
struct TiledChunk {
    Rect area;
    /// Row by row.
    std::vector<GlobalTileId> tiles;
};

/// An object, with what it inherits from its template and its tile.
struct TiledObject {
    std::string id;
    std::string name;
    std::string className;
    Properties properties;
    /// 0 unless it is a tile of one of the map's own tilesets.
    GlobalTileId tile{};
    Shape shape = Shape::Box;
    /// In tiles. Never empty.
    Polyline outline = {};
};

struct TiledLayer {
    std::string name;
    /// The groups that it is in, as "outer/inner".
    std::string group;
    /// The storey that it or one of its groups stands for. Greater is higher up.
    int depth = 0;
    LayerKind kind = LayerKind::Tiles;
    std::vector<TiledChunk> chunks = {};
    std::vector<TiledObject> objects = {};
};

/// An orthogonal map of Tiled, with its groups flattened and its offsets applied.
struct TiledMap {
    std::filesystem::path file;
    /// For an infinite map, the tiles that are painted.
    Rect bounds = {};
    Properties properties = {};
    /// By the id of their first tile. Every tile of a layer is in one of them.
    std::map<GlobalTileId, TiledTileset> tilesets = {};
    std::vector<TiledLayer> layers = {};

    /// Returns the tileset of a tile, and the tile's number in it.
    [[nodiscard]] std::pair<const TiledTileset&, int> find(GlobalTileId tile) const;
};

/// Parses a map in XML or JSON, and reads the tilesets and templates that it refers to. Throws Error.
[[nodiscard]] TiledMap parseTiledMap(std::string bytes, const std::filesystem::path& file,
                                     ReadingBudget& budget);

/// Converts the map to the form that is shared with LDtk, with each layer's tiles and objects grouped by
/// kind.
[[nodiscard]] TileMap tileMapOf(const TiledMap& tiled, ReadingBudget& budget);

/// Calls `visit` with the place and the id of each tile that is painted in the layer.
template <class Visit>
void forEachPaintedTile(const TiledLayer& layer, Visit visit) {
    for (const TiledChunk& chunk : layer.chunks) {
        auto id = chunk.tiles.begin();
        chunk.area.forEachTile([&](Tile tile) {
            if (const GlobalTileId painted = *id++; painted != GlobalTileId{}) {
                visit(tile, painted);
            }
        });
    }
}

} // namespace frisson::tilemap
