#include "core/base/number.h"
#include "core/manor/import/tiled_document.h"
#include "core/manor/import/tiled_map.h"

#include <numbers>
#include <sstream>

namespace frisson::tilemap {
namespace {

constexpr int largestTileId = 0x0FFFFFFF;
constexpr int maxTilePixels = 16384;

Point anchorNamed(std::string_view alignment) {
    if (alignment.empty() || alignment == "unspecified") {
        return {0, 1};
    }
    const auto along = [](bool first, bool last) { return 0.5 - (first ? 0.5 : 0) + (last ? 0.5 : 0); };
    return {along(alignment.ends_with("left"), alignment.ends_with("right")),
            along(alignment.starts_with("top"), alignment.starts_with("bottom"))};
}

TiledTileset readTilesetElement(const TiledDocument& document, pugi::xml_node node) {
    const auto pixels = [&](const char* name) { return document.integer(node, name, 0, maxTilePixels, 0); };
    TiledTileset tileset{node.attribute("name").value(),
                         {},
                         {pixels("tilewidth"), pixels("tileheight")},
                         pixels("margin"),
                         pixels("spacing"),
                         pixels("columns"),
                         anchorNamed(node.attribute("objectalignment").value())};
    if (const pugi::xml_node image = node.child("image"); !image.empty() && tileset.tile.area() > 0) {
        tileset.image = document.path(image, "source");
        if (tileset.columns == 0) {
            const int width = document.integer(image, "width", 0, farthestTile, 0);
            tileset.columns =
                (width - tileset.margin + tileset.spacing) / (tileset.tile.width + tileset.spacing);
        }
    }
    for (const pugi::xml_node element : node.children("tile")) {
        TiledTile& tile = tileset.tiles[document.integer(element, "id", 0, largestTileId)];
        tile = {classNameOf(element), propertiesOf(element)};
        if (!element.child("objectgroup").child("object").empty()) {
            tile.properties.emplace("collides", "true");
        }
        if (!element.child("image").empty()) {
            tile.image = {document.path(element.child("image"), "source"), {}};
        }
    }
    return tileset;
}

Polyline readPoints(const TiledDocument& document, pugi::xml_node node) {
    constexpr double largest = 1e12;
    Polyline points;
    std::istringstream text(node.attribute("points").value());
    for (std::string pair; text >> pair;) {
        const std::size_t comma = std::min(pair.find(','), pair.size() - 1);
        const auto x = parseNumber(pair.substr(0, comma));
        const auto y = parseNumber(pair.substr(comma + 1));
        if (!x || !y || std::abs(*x) + std::abs(*y) > largest) {
            document.fail(node, tr("%1 is not a point").with(excerpt(pair)));
        }
        points.push_back({*x, *y});
    }
    return points.empty() ? Polyline{Point{}} : points;
}

/// An object or its template, before it is placed on the map. Its lengths are in pixels.
struct ObjectDraft {
    TiledObject object = {};
    Point size = {};
    Point anchor = {};
    double degrees = 0;
};

/// What a layer inherits from its groups.
struct GroupContext {
    std::string path = {};
    /// In pixels.
    Point offset = {};
    int depth = 0;
    int nesting = 0;
};

class TiledReader {
public:
    TiledReader(std::string bytes, const std::filesystem::path& file, ReadingBudget& budget)
        : document_(std::move(bytes), file, "map"), budget_(budget), map_{file} {}

    TiledMap read() {
        const pugi::xml_node root = document_.root();
        if (const std::string_view orientation = root.attribute("orientation").as_string("orthogonal");
            orientation != "orthogonal") {
            document_.fail(root, tr("the map's orientation is %1, and only an orthogonal map can be imported")
                                     .with(excerpt(orientation)));
        }
        tilePixels_ = cornerOf({document_.integer(root, "tilewidth", 1, maxTilePixels),
                                document_.integer(root, "tileheight", 1, maxTilePixels)});
        infinite_ = root.attribute("infinite").as_bool();
        if (!infinite_) {
            map_.bounds = {0, 0, document_.integer(root, "width", 1, longestPlotSide),
                           document_.integer(root, "height", 1, longestPlotSide)};
        }
        map_.properties = propertiesOf(root);
        for (const pugi::xml_node node : root.children("tileset")) {
            const GlobalTileId first{
                static_cast<std::uint32_t>(document_.integer(node, "firstgid", 1, largestTileId))};
            map_.tilesets[first] = readTileset(document_, node);
        }
        readLayers(root, {});
        if (map_.bounds.width == 0) {
            throw Error(map_.file, tr("the map is infinite and has no tiles, so it has no floor"));
        }
        if (map_.bounds.longSide() > longestPlotSide) {
            throw Error(
                map_.file,
                tr("the map is infinite, and its tiles span %1 by %2, where a level has at most %3 a side")
                    .with(map_.bounds.width, map_.bounds.height, longestPlotSide));
        }
        return std::move(map_);
    }

private:
    TiledTileset readTileset(const TiledDocument& document, pugi::xml_node node) {
        const std::string_view source = node.attribute("source").value();
        if (source.empty() || source.starts_with(":/")) { // The latter are built into Tiled.
            return readTilesetElement(document, node);
        }
        const std::filesystem::path file = document.path(node, "source");
        if (std::error_code absent; !std::filesystem::is_regular_file(file, absent)) {
            document.fail(node, tr("the tileset %1 is missing").with(file));
        }
        const TiledDocument external(budget_.read(file), file, "tileset");
        return readTilesetElement(external, external.root());
    }

    void readLayers(pugi::xml_node parent, const GroupContext& outer) {
        constexpr int deepestNesting = 24;
        if (outer.nesting > deepestNesting) {
            document_.fail(parent, tr("is nested more than %1 levels deep").with(deepestNesting));
        }
        for (const pugi::xml_node node : parent.children()) {
            const std::string_view kind = node.name();
            if (kind != "group" && kind != "layer" && kind != "objectgroup") {
                continue;
            }
            budget_.spendLayer();
            const std::string name = printable(node.attribute("name").value(), 100);
            const Point offset = outer.offset + Point{document_.number(node, "offsetx", 0),
                                                      document_.number(node, "offsety", 0)};
            const int depth = depthOf(node).value_or(outer.depth);
            if (kind == "group") {
                readLayers(node, {outer.path + (outer.path.empty() ? "" : "/") + name, offset, depth,
                                  outer.nesting + 1});
            } else if (kind == "layer") {
                map_.layers.push_back({name, outer.path, depth, LayerKind::Tiles, readChunks(node, offset)});
                checkPaintedTiles(node, map_.layers.back());
            } else {
                map_.layers.push_back({name, outer.path, depth, LayerKind::Objects});
                for (const pugi::xml_node object : node.children("object")) {
                    map_.layers.back().objects.push_back(readObject(object, offset));
                }
            }
        }
    }

    static std::optional<int> depthOf(pugi::xml_node node) {
        constexpr double highest = 1000;
        if (const auto number = parseNumber(propertiesOf(node)["storey"])) {
            return static_cast<int>(std::clamp(*number, -highest, highest));
        }
        return std::string_view(node.name()) == "group" ? depthNamedBy(node.attribute("name").value())
                                                        : std::nullopt;
    }

    std::vector<TiledChunk> readChunks(pugi::xml_node layer, Point offset) {
        const auto whole = [](double tiles) { // Half a tile is no shift.
            return static_cast<int>(
                std::lround(std::clamp<double>(tiles, -farthestTile, farthestTile) * (1 - 1e-9)));
        };
        const Tile shift{whole(offset.x / tilePixels_.x), whole(offset.y / tilePixels_.y)};
        const pugi::xml_node data = layer.child("data");
        std::vector<TiledChunk> chunks;
        for (const pugi::xml_node chunk : data.children("chunk")) {
            const Tile corner{document_.integer(chunk, "x", -farthestTile, farthestTile),
                              document_.integer(chunk, "y", -farthestTile, farthestTile)};
            chunks.push_back(readChunk(chunk, chunk, data, corner + shift));
        }
        if (chunks.empty() && (!infinite_ || !data.first_child().empty())) {
            chunks.push_back(readChunk(layer, data, data, shift));
        }
        return chunks;
    }

    /// The three nodes give the size, the tiles and their encoding.
    TiledChunk readChunk(pugi::xml_node sized, pugi::xml_node holder, pugi::xml_node data, Tile corner) {
        const Rect area{corner.x, corner.y,
                        document_.integer(sized, "width", 1, longestPlotSide, map_.bounds.width),
                        document_.integer(sized, "height", 1, longestPlotSide, map_.bounds.height)};
        budget_.spendTiles(area.area());
        try {
            if (const std::string_view encoding = data.attribute("encoding").value(); !encoding.empty()) {
                return {area, decodeTiles(holder.child_value(), encoding,
                                          data.attribute("compression").value(), area.area())};
            }
            std::vector<GlobalTileId> tiles;
            for (const pugi::xml_node tile : holder.children("tile")) {
                tiles.push_back(parseTileId(tile.attribute("gid").as_string("0")));
            }
            checkTileCount(tiles.size(), area.area());
            return {area, std::move(tiles)};
        } catch (const Error& cause) {
            document_.fail(sized, cause.what());
        }
    }

    void checkPaintedTiles(pugi::xml_node node, const TiledLayer& layer) {
        forEachPaintedTile(layer, [&](Tile tile, GlobalTileId id) {
            checkInTileset(node, id);
            if (infinite_) {
                map_.bounds = enclosing(map_.bounds, {tile.x, tile.y, 1, 1});
            }
        });
    }

    void checkInTileset(pugi::xml_node node, GlobalTileId id) const {
        if (map_.tilesets.empty() || id < map_.tilesets.begin()->first) {
            document_.fail(node,
                           tr("the tileset of tile %1 is missing").with(static_cast<std::uint32_t>(id)));
        }
    }

    static GlobalTileId tileOf(const TiledDocument& document, pugi::xml_node object) {
        try {
            return parseTileId(object.attribute("gid").as_string("0"));
        } catch (const Error& cause) {
            document.fail(object, cause.what());
        }
    }

    /// Lays what an element says over the draft.
    static void apply(const TiledDocument& document, pugi::xml_node node, ObjectDraft& draft) {
        TiledObject& object = draft.object;
        object.name = node.attribute("name").as_string(object.name.c_str());
        object.className = classNameOf(node).empty() ? object.className : classNameOf(node);
        for (auto& [name, value] : propertiesOf(node)) {
            object.properties[name] = std::move(value);
        }
        draft.size = {document.number(node, "width", draft.size.x),
                      document.number(node, "height", draft.size.y)};
        draft.degrees = document.number(node, "rotation", draft.degrees);
        for (const auto& [name, shape] : {std::pair{"polygon", Shape::Polygon}, {"polyline", Shape::Line}}) {
            if (!node.child(name).empty()) {
                object.shape = shape;
                object.outline = readPoints(document, node.child(name));
            }
        }
    }

    static void inheritFromTile(const TiledTileset& tileset, int number, ObjectDraft& draft) {
        draft.anchor = tileset.anchor;
        draft.size = draft.size == Point{} ? cornerOf({tileset.tile.width, tileset.tile.height}) : draft.size;
        draft.object.properties.merge(tileset.tileAt(number).properties);
        if (draft.object.className.empty()) {
            draft.object.className = tileset.nameOf(number);
        }
    }

    const ObjectDraft& templateOf(pugi::xml_node object) {
        const std::filesystem::path file = document_.path(object, "template");
        const auto [known, isNew] = templates_.try_emplace(file);
        if (isNew) {
            if (std::error_code absent; !std::filesystem::is_regular_file(file, absent)) {
                document_.fail(object, tr("the template %1 is missing").with(file));
            }
            const TiledDocument document(budget_.read(file), file, "template");
            const pugi::xml_node node = document.root().child("object");
            apply(document, node, known->second);
            if (const pugi::xml_node tileset = document.root().child("tileset"); !tileset.empty()) {
                const int number = static_cast<int>(tileOf(document, node)) -
                                   document.integer(tileset, "firstgid", 1, largestTileId);
                inheritFromTile(readTileset(document, tileset), std::max(0, number), known->second);
            }
        }
        return known->second;
    }

    TiledObject readObject(pugi::xml_node node, Point offset) {
        budget_.spendObject();
        ObjectDraft draft = node.attribute("template").empty() ? ObjectDraft() : templateOf(node);
        TiledObject& object = draft.object;
        apply(document_, node, draft);
        object.id = "#" + std::string(node.attribute("id").value());
        object.tile = tileOf(document_, node);
        if (object.tile != GlobalTileId{}) {
            checkInTileset(node, object.tile);
            const auto [tileset, number] = map_.find(object.tile);
            inheritFromTile(tileset, number, draft);
        }
        if (object.shape == Shape::Box) {
            const Point corner{-draft.anchor.x * draft.size.x, -draft.anchor.y * draft.size.y};
            object.outline = rectangle(corner, corner + draft.size);
        }
        chargeForCopies(object);
        const Point origin = offset + Point{document_.number(node, "x", 0), document_.number(node, "y", 0)};
        const double cosine = std::cos(draft.degrees * std::numbers::pi / 180);
        const double sine = std::sin(draft.degrees * std::numbers::pi / 180);
        for (Point& point : object.outline) {
            point = {(origin.x + point.x * cosine - point.y * sine) / tilePixels_.x,
                     (origin.y + point.x * sine + point.y * cosine) / tilePixels_.y};
        }
        return std::move(object);
    }

    /// A large template or tile is copied into each of its objects, and so counts as tiles of the same size.
    void chargeForCopies(const TiledObject& object) {
        std::size_t bytes =
            object.name.size() + object.className.size() + object.outline.size() * sizeof(Point);
        for (const auto& property : object.properties) {
            bytes += sizeof(property) + property.first.size() + property.second.size();
        }
        budget_.spendTiles(static_cast<std::int64_t>(bytes / sizeof(Tile)));
    }

    TiledDocument document_;
    ReadingBudget& budget_;
    TiledMap map_;
    Point tilePixels_;
    bool infinite_ = false;
    std::map<std::filesystem::path, ObjectDraft> templates_;
};

} // namespace

TiledMap parseTiledMap(std::string bytes, const std::filesystem::path& file, ReadingBudget& budget) {
    return TiledReader(std::move(bytes), file, budget).read();
}

} // namespace frisson::tilemap
