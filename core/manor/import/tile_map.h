#pragma once

#include "core/base/error.h"
#include "core/drawing/drawing.h"
#include "core/manor/level.h"

/// Reads the maps of Tiled and LDtk, and finds a level in them.
namespace frisson::tilemap {

/// A piece of a map with tiles of its own: a level of an LDtk project, or a storey of a Tiled map.
struct Sheet {
    /// In the tile coordinates that all sheets share.
    Rect bounds;
    /// A greater depth is higher up. Sheets of one depth lie side by side.
    int depth = 0;
};

/// Sheets that make one level together: a whole world, or a single level of it.
struct Section {
    std::string name;
    /// Indices into TileMap::sheets.
    std::vector<int> sheets;
};

/// One object, or all the places of one tile on a sheet. `sheet` is an index into TileMap::sheets.
struct Patch {
    int sheet = 0;
    /// Never empty. An object's middle comes first.
    std::vector<Tile> tiles = {};
    std::string name = {};
    /// What other objects refer to it by.
    std::string id = {};
    /// The key that its properties name, if they say that it is locked or is a key. It may be "".
    std::optional<std::string> key = std::nullopt;
};

/// Where a tile's picture is.
struct TileImage {
    std::filesystem::path file;
    /// In pixels. Empty for the whole file.
    Rect area;
};

/// Everything of one kind in a layer: one tile, one IntGrid value, or the objects of one class.
struct Item {
    /// The name by which the user picks it.
    std::string label;
    /// What its class and properties call it.
    std::string description = {};
    /// The name of its tileset.
    std::string tileset = {};
    std::optional<TileImage> image = std::nullopt;
    std::vector<Patch> patches = {};
};

enum class LayerKind {
    Tiles,
    /// Tiles that LDtk's rules paint from another layer.
    AutoTiles,
    Objects
};

struct Layer {
    std::string name;
    /// The groups that it is in, as "outer/inner".
    std::string group;
    LayerKind kind = LayerKind::Tiles;
    std::vector<Item> items = {};

    [[nodiscard]] std::string fullName() const { return group.empty() ? name : group + "/" + name; }
    /// Returns how many objects or tiles of that item it has.
    [[nodiscard]] int countOf(const Item& item) const;
};

/// A map as its editor saved it, before anyone has said what its layers mean.
struct TileMap {
    std::filesystem::path file;
    std::vector<Sheet> sheets = {};
    /// Never empty. The most complete comes first.
    std::vector<Section> sections = {};
    std::vector<Layer> layers = {};
    /// The level, if Frisson exported this map. The user then need not say what its layers mean.
    std::optional<Level> exported = std::nullopt;
    Warnings warnings = {};
};

/// Places the sheets of a section on the grid of a level.
class SheetLayout {
public:
    /// Throws Error if they do not fit in a level. `section` is an index into TileMap::sections.
    SheetLayout(const TileMap& map, int section);

    [[nodiscard]] const StoreyLayout& storeys() const { return storeys_; }
    /// Returns whether the sheet is in the section.
    [[nodiscard]] bool includes(int sheet) const { return placements_[sheet].bounds.width > 0; }
    /// Returns the parts of the grid that the sheets cover.
    [[nodiscard]] std::vector<Rect> areas() const;
    /// Returns the tile of the grid, or nullopt for one beyond its sheet or on a sheet of another section.
    [[nodiscard]] std::optional<Tile> inGrid(int sheet, Tile tile) const;

    /// Calls `visit` with each tile of the grid that the patch covers.
    template <class Visit>
    void forEachTile(const Patch& patch, Visit visit) const {
        for (const Tile tile : patch.tiles) {
            if (const auto placed = inGrid(patch.sheet, tile)) {
                visit(*placed);
            }
        }
    }

private:
    struct Placement {
        /// Empty for a sheet of another section.
        Rect bounds;
        /// Added to a tile of the sheet to get the tile of the grid.
        Tile offset;
    };

    StoreyLayout storeys_;
    std::vector<Placement> placements_;
};

/// Bounds the work that one map can cause, whatever sizes it states.
class ReadingBudget {
public:
    explicit ReadingBudget(std::filesystem::path map) : map_(std::move(map)) {}

    /// These count what is read, and throw Error once its limit is passed.
    void spendTiles(std::int64_t count);
    void spendObject();
    void spendLayer();
    /// Returns the bytes of the map, or of a file that it refers to.
    [[nodiscard]] std::string read(const std::filesystem::path& file);

private:
    std::filesystem::path map_;
    std::int64_t tiles_ = 0;
    int objects_ = 0;
    int layers_ = 0;
    std::size_t bytes_ = 0;
};

/// No coordinate in a map may be greater, in tiles.
constexpr int farthestTile = 1'000'000;

/// Returns the bounding box of two rectangles, however far apart. One of no width is left out.
[[nodiscard]] Rect enclosing(const Rect& first, const Rect& second);

enum class Shape { Box, Polygon, Line };

/// Returns the tiles that an object covers, with its middle first. `outline` is in tiles, and not empty. A
/// box is the bounding box of its outline, and covers at least one tile each way.
[[nodiscard]] std::vector<Tile> tilesUnder(const Polyline& outline, Shape shape, ReadingBudget& budget);

} // namespace frisson::tilemap
