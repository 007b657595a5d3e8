#include "core/manor/import/ldtk_reader.h"

#include "core/base/json.h"
#include "core/manor/import/vocabulary.h"

#include <limits>

namespace frisson::tilemap {
namespace {

constexpr int largestUid = std::numeric_limits<int>::max();
constexpr int maxGridPixels = 4096;

/// Visits each entry of a list, which may be absent.
template <class Visit>
void forEachIn(const JsonField& object, const std::string& key, Visit visit) {
    if (object.has(key)) {
        const JsonField list = object[key];
        for (int index = 0; index < list.size(); ++index) {
            visit(list.at(index));
        }
    }
}

int integerOr(const JsonField& object, const std::string& key, int fallback) {
    constexpr int largest = 100'000'000;
    return object.has(key) ? object[key].integer(-largest, largest) : fallback;
}

std::string textOr(const JsonField& object, const std::string& key) {
    return object.has(key) ? printable(object[key].text(), 100) : "";
}

Point pairIn(const JsonField& list) {
    return {list.at(0).numberWithin(-1e9, 1e9), list.at(1).numberWithin(-1e9, 1e9)};
}

Properties fieldsOf(const JsonField& entity) {
    Properties fields;
    forEachIn(entity, "fieldInstances", [&](const JsonField& field) {
        if (!field.has("__value")) {
            return;
        }
        const JsonField value = field["__value"];
        std::string& text = fields[field["__identifier"].text()];
        if (value.value().is_primitive()) {
            text = value.value().is_string() ? value.text() : value.value().dump();
        } else if (value.value().is_object() && value.has("entityIid")) {
            text = "#" + value["entityIid"].text();
        }
    });
    return fields;
}

struct LdtkTileset {
    std::string name;
    std::filesystem::path image;
    int tilePixels = 0;
    /// The values of an enum that tiles are tagged with.
    std::map<int, std::string> tags = {};
};

/// One layer of one level.
struct LayerInstance {
    /// Indices into the TileMap.
    int layer = 0;
    int sheet = 0;
    /// In pixels.
    Point origin;
    int cellPixels = 0;
};

class LdtkReader {
public:
    LdtkReader(const std::filesystem::path& file, ReadingBudget& budget) : budget_(budget), map_{file} {}

    TileMap read(const JsonField& project) {
        readDefinitions(project);
        readWorld(project, tr("The whole world"));
        forEachIn(project, "worlds",
                  [&](const JsonField& world) { readWorld(world, textOr(world, "identifier")); });
        if (map_.sheets.empty()) {
            project.fail(tr("the project has no levels"));
        }
        return std::move(map_);
    }

private:
    void readDefinitions(const JsonField& project) {
        std::optional<int> finest;
        if (project.has("defs")) {
            forEachIn(project["defs"], "layers", [&](const JsonField& layer) {
                forEachIn(layer, "intGridValues", [&](const JsonField& value) {
                    valueNames_[{textOr(layer, "identifier"), integerOr(value, "value", 0)}] =
                        textOr(value, "identifier");
                    if (layer.has("gridSize")) {
                        finest = std::min(finest.value_or(maxGridPixels),
                                          layer["gridSize"].integer(1, maxGridPixels));
                    }
                });
            });
            forEachIn(project["defs"], "tilesets", [&](const JsonField& tileset) { readTileset(tileset); });
        }
        if (finest || project.has("defaultGridSize")) {
            tilePixels_ = finest ? *finest : project["defaultGridSize"].integer(1, maxGridPixels);
        }
    }

    void readTileset(const JsonField& field) {
        LdtkTileset& tileset = tilesets_[integerOr(field, "uid", 0)];
        tileset = {textOr(field, "identifier"),
                   field.has("relPath") ? map_.file.parent_path() / field["relPath"].text() : "",
                   integerOr(field, "tileGridSize", 0)};
        forEachIn(field, "enumTags", [&](const JsonField& tag) {
            const std::string name = textOr(tag, "enumValueId");
            forEachIn(tag, "tileIds",
                      [&](const JsonField& id) { tileset.tags[id.integer(0, largestUid)] += name + " "; });
        });
    }

    /// Levels that are laid out by hand make one section together, and each is one by itself too.
    void readWorld(const JsonField& world, const std::string& name) {
        const bool laidOut = !textOr(world, "worldLayout").starts_with("Linear");
        const auto first = static_cast<std::ptrdiff_t>(map_.sections.size());
        Section whole{name, {}};
        forEachIn(world, "levels", [&](const JsonField& level) {
            whole.sheets.push_back(static_cast<int>(map_.sheets.size()));
            map_.sections.push_back({textOr(level, "identifier"), {whole.sheets.back()}});
            readLevel(level, laidOut);
        });
        if (laidOut && whole.sheets.size() > 1 && !overlap(whole.sheets)) {
            map_.sections.insert(map_.sections.begin() + first, std::move(whole));
        }
    }

    /// Returns whether two of the levels start at the same place, as when they were never laid out.
    [[nodiscard]] bool overlap(const std::vector<int>& sheets) const {
        std::vector<std::array<int, 3>> corners;
        corners.reserve(sheets.size());
        for (const int index : sheets) {
            const Sheet& sheet = map_.sheets[index];
            corners.push_back({sheet.bounds.x, sheet.bounds.y, sheet.depth});
        }
        std::ranges::sort(corners);
        return std::ranges::adjacent_find(corners) != corners.end();
    }

    void readLevel(const JsonField& level, bool laidOut) {
        budget_.spendObject();
        const auto tiles = [&](const char* key) {
            return (level[key].integer(1, farthestTile) + tilePixels_ - 1) / tilePixels_;
        };
        const auto place = [&](const char* key) {
            const double at = laidOut ? std::round(1.0 * integerOr(level, key, 0) / tilePixels_) : 0;
            return static_cast<int>(std::clamp<double>(at, -farthestTile, farthestTile));
        };
        const Rect bounds{place("worldX"), place("worldY"), tiles("pxWid"), tiles("pxHei")};
        budget_.spendTiles(std::min(bounds.width, longestPlotSide) *
                           std::min(bounds.height, longestPlotSide));
        map_.sheets.push_back({bounds, integerOr(level, "worldDepth", 0)});
        const auto readLayers = [&](const JsonField& holder) {
            forEachIn(holder, "layerInstances", [&](const JsonField& layer) { readLayer(layer); });
        };
        if (level.has("layerInstances") || !level.has("externalRelPath")) {
            readLayers(level);
            return;
        }
        const std::filesystem::path file =
            (map_.file.parent_path() / level["externalRelPath"].text()).lexically_normal();
        if (std::error_code absent; !std::filesystem::is_regular_file(file, absent)) {
            level.fail(tr("the level's file %1 is missing").with(file));
        }
        const nlohmann::json external = parseJson(budget_.read(file), file);
        readLayers(JsonField(external, file));
    }

    void readLayer(const JsonField& field) {
        const std::string name = printable(field["__identifier"].text(), 100);
        const std::string type = field["__type"].text();
        const auto index =
            static_cast<int>(std::ranges::find(map_.layers, name, &Layer::name) - map_.layers.begin());
        if (index == std::ssize(map_.layers)) {
            budget_.spendLayer();
            const LayerKind tiles = type == "AutoLayer" ? LayerKind::AutoTiles : LayerKind::Tiles;
            map_.layers.push_back({name, {}, type == "Entities" ? LayerKind::Objects : tiles});
        }
        const Rect& bounds = map_.sheets.back().bounds;
        const LayerInstance layer{
            index, static_cast<int>(map_.sheets.size()) - 1,
            cornerOf({bounds.x, bounds.y}) * tilePixels_ +
                cornerOf({integerOr(field, "__pxTotalOffsetX", 0), integerOr(field, "__pxTotalOffsetY", 0)}),
            field["__gridSize"].integer(1, maxGridPixels)};
        if (type == "IntGrid") {
            readIntGrid(field, layer);
        } else if (type == "Tiles") {
            readTiles(field, layer);
        } else if (type == "AutoLayer") {
            forEachIn(field, "autoLayerTiles", [&](const JsonField& tile) {
                paint(layer, itemOf(layer, {name}), pairIn(tile["px"]));
            });
        } else {
            forEachIn(field, "entityInstances", [&](const JsonField& entity) { readEntity(entity, layer); });
        }
    }

    void readIntGrid(const JsonField& field, const LayerInstance& layer) {
        const int width = field["__cWid"].integer(1, farthestTile);
        const std::int64_t expected = std::int64_t{width} * field["__cHei"].integer(1, farthestTile);
        const JsonField values = field["intGridCsv"];
        if (values.size() != expected) {
            values.fail(tr("holds %1 entries, where width times height is %2").with(values.size(), expected));
        }
        int last = 0;
        Item* item = nullptr;
        for (int cell = 0; cell < values.size(); ++cell) {
            const int value = values.at(cell).integer(0, largestUid);
            if (value == 0) {
                continue;
            }
            if (std::exchange(last, value) != value) {
                const std::string& name = valueNames_[{map_.layers[layer.layer].name, value}];
                item = &itemOf(layer, {name.empty() ? tr("Value %1").with(value) : name, name});
            }
            paint(layer, *item, cornerOf({cell % width, cell / width}) * layer.cellPixels);
        }
    }

    void readTiles(const JsonField& field, const LayerInstance& layer) {
        const auto known = tilesets_.find(integerOr(field, "__tilesetDefUid", -1));
        if (known == tilesets_.end() && field.has("__tilesetDefUid") && field.has("gridTiles") &&
            field["gridTiles"].size() > 0) {
            field.fail(tr("the tileset %1 is missing").with(integerOr(field, "__tilesetDefUid", -1)));
        }
        LdtkTileset unnamed;
        LdtkTileset& tileset = known == tilesets_.end() ? unnamed : known->second;
        forEachIn(field, "gridTiles", [&](const JsonField& tile) {
            const int number = integerOr(tile, "t", 0);
            Item item{tr("%1, tile %2").with(tileset.name, number), tileset.tags[number].substr(0, 400),
                      tileset.name};
            if (tile.has("src") && !tileset.image.empty()) {
                const Tile corner = tileAt(pairIn(tile["src"]));
                item.image = {tileset.image, {corner.x, corner.y, tileset.tilePixels, tileset.tilePixels}};
            }
            paint(layer, itemOf(layer, std::move(item)), pairIn(tile["px"]));
        });
    }

    void readEntity(const JsonField& entity, const LayerInstance& layer) {
        budget_.spendObject();
        Properties fields = fieldsOf(entity);
        const std::string name = fields["name"].empty() ? fields["Name"] : fields["name"];
        const std::string kind = printable(kindOfObject(entity["__identifier"].text(), name, fields), 100);
        std::string description;
        if (rolesNamedIn(kind).empty()) {
            forEachIn(entity, "__tags", [&](const JsonField& tag) { description += tag.text() + " "; });
            description += describeProperties(fields) + " ";
        }
        const Point size = cornerOf(
            {integerOr(entity, "width", layer.cellPixels), integerOr(entity, "height", layer.cellPixels)});
        const Point pivot = entity.has("__pivot") ? pairIn(entity["__pivot"]) : Point{};
        const Point corner = pairIn(entity["px"]) - Point{pivot.x * size.x, pivot.y * size.y};
        itemOf(layer, {kind, description + kind})
            .patches.push_back({layer.sheet, tilesOf(layer, corner, size), name, "#" + textOr(entity, "iid"),
                                keyNamedIn(fields)});
    }

    /// Returns the layer's item of that label, which is added if it is new. It is valid until the next call.
    Item& itemOf(const LayerInstance& layer, Item item) {
        std::vector<Item>& items = map_.layers[layer.layer].items;
        const auto [known, isNew] = itemIndices_.try_emplace({layer.layer, item.label}, items.size());
        if (isNew) {
            budget_.spendObject();
            items.push_back(std::move(item));
        }
        return items[known->second];
    }

    std::vector<Tile> tilesOf(const LayerInstance& layer, Point corner, Point size) {
        const Point from = layer.origin + corner;
        return tilesUnder({from * (1.0 / tilePixels_), (from + size) * (1.0 / tilePixels_)}, Shape::Box,
                          budget_);
    }

    void paint(const LayerInstance& layer, Item& item, Point corner) {
        if (item.patches.empty() || item.patches.back().sheet != layer.sheet) {
            item.patches.push_back({layer.sheet});
        }
        std::ranges::copy(tilesOf(layer, corner, cornerOf({layer.cellPixels, layer.cellPixels})),
                          std::back_inserter(item.patches.back().tiles));
    }

    ReadingBudget& budget_;
    TileMap map_;
    /// The side of a level's tile: that of the finest IntGrid, or else the project's default.
    int tilePixels_ = 16;
    /// By the name of the layer and the value.
    std::map<std::pair<std::string, int>, std::string> valueNames_;
    /// By their unique id.
    std::map<int, LdtkTileset> tilesets_;
    /// By the index of the layer and the item's label.
    std::map<std::pair<int, std::string>, std::size_t> itemIndices_;
};

} // namespace

TileMap parseLdtkProject(std::string_view bytes, const std::filesystem::path& file, ReadingBudget& budget) {
    const nlohmann::json project = parseJson(bytes, file);
    return LdtkReader(file, budget).read(JsonField(project, file));
}

} // namespace frisson::tilemap
