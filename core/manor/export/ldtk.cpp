#include "core/manor/export/ldtk.h"

#include "core/base/json.h"
#include "core/manor/export/tmx.h"
#include "core/manor/stairs.h"

#include <iomanip>
#include <sstream>

namespace frisson {
namespace {

using LdtkJson = nlohmann::json;

/// LDtk has no thin walls, so a tile is three by three cells, and its western column and northern row hold
/// its walls.
constexpr int ldtkCellsPerTile = 3;
constexpr int ldtkCellPixels = 16;

enum class LdtkCell { Empty, Floor, Wall, Door };
enum class LdtkEntity { Room, Start, Objective, Key, Monster, Light, Element, Door, Stairs, Furniture };

struct LdtkEntityType {
    const char* name;
    const char* colour;
    /// The names of its fields, which all hold text but `tension`.
    std::vector<std::string> fields;
};

/// In the order of LdtkEntity.
std::vector<LdtkEntityType> ldtkEntityTypes() {
    return {{"Room", "#8FF0DC", {"room", "name", "kind", "tension"}},
            {"Start", "#63C74D", {"room"}},
            {"Objective", "#2CE8F5", {"room"}},
            {"Key", "#FEE761", {"room", "key"}},
            {"Monster", "#E43B44", {"room"}},
            {"Light", "#FFE9A3", {"room"}},
            {"Element", "#B55088", {"room", "name", "behaviour", "trigger"}},
            {"Door", "#B86F50", {"from", "to", "key"}},
            {"Stairs", "#C0CBDC", {"from", "to", "key", "leads"}},
            {"Furniture", "#733E39", {"room", "kind"}}};
}

/// Returns the settings that the schema demands and that Frisson has no opinion on, with `own` added.
LdtkJson withLdtkDefaults(const char* defaults, const LdtkJson& own) {
    LdtkJson all = LdtkJson::parse(defaults);
    all.update(own);
    return all;
}

constexpr const char* ldtkProjectDefaults = R"({"__header__": {"fileType": "LDtk Project JSON", "app": "LDtk",
    "doc": "https://ldtk.io/json", "schema": "https://ldtk.io/files/JSON_SCHEMA.json", "appVersion": "1.5.3"},
    "jsonVersion": "1.5.3", "appBuildId": 0, "bgColor": "#14161B", "externalLevels": false, "toc": [], "worlds": [],
    "worldLayout": "Free", "worldGridWidth": 256, "worldGridHeight": 256, "defaultLevelWidth": 256,
    "defaultLevelHeight": 256, "backupLimit": 10, "backupOnSave": false, "customCommands": [],
    "defaultEntityHeight": 16, "defaultEntityWidth": 16, "defaultGridSize": 16, "defaultLevelBgColor": "#14161B",
    "defaultPivotX": 0, "defaultPivotY": 0, "exportLevelBg": true, "exportTiled": false, "flags": [],
    "identifierStyle": "Free", "imageExportMode": "None", "levelNamePattern": "Level_%idx", "minifyJson": false,
    "simplifiedExport": false})";
constexpr const char* ldtkLayerDefaults = R"({"displayOpacity": 1, "gridSize": 16, "intGridValues": [],
    "intGridValuesGroups": [], "parallaxFactorX": 0, "parallaxFactorY": 0, "parallaxScaling": true, "pxOffsetX": 0,
    "pxOffsetY": 0, "autoRuleGroups": [], "canSelectWhenInactive": true, "excludedTags": [], "guideGridHei": 48,
    "guideGridWid": 48, "hideFieldsWhenInactive": true, "hideInList": false, "inactiveOpacity": 1,
    "renderInWorldView": true, "requiredTags": [], "tilePivotX": 0, "tilePivotY": 0, "uiFilterTags": [],
    "useAsyncRender": false})";
constexpr const char* ldtkEntityDefaults = R"({"width": 16, "height": 16, "nineSliceBorders": [], "pivotX": 0,
    "pivotY": 0, "tileRenderMode": "FitInside", "allowOutOfBounds": false, "exportToToc": false, "fillOpacity": 0.6,
    "hollow": false, "keepAspectRatio": false, "limitBehavior": "MoveLastOne", "limitScope": "PerLevel",
    "lineOpacity": 1, "maxCount": 0, "renderMode": "Rectangle", "resizableX": true, "resizableY": true,
    "showName": true, "tags": [], "tileOpacity": 1})";
constexpr const char* ldtkFieldDefaults = R"({"canBeNull": true, "isArray": false, "allowOutOfLevelRef": true,
    "allowedRefTags": [], "allowedRefs": "OnlySame", "autoChainRef": true, "editorAlwaysShow": false,
    "editorCutLongValues": true, "editorDisplayMode": "Hidden", "editorDisplayPos": "Above", "editorDisplayScale": 1,
    "editorLinkStyle": "StraightArrow", "editorShowInWorld": true, "exportToToc": false, "searchable": false,
    "symmetricalRef": false, "useForSmartColor": false})";
constexpr const char* ldtkLevelDefaults =
    R"({"__bgColor": "#14161B", "__neighbours": [], "fieldInstances": [],
    "__smartColor": "#8F9099", "bgPivotX": 0.5, "bgPivotY": 0.5, "useAutoIdentifier": false})";
constexpr const char* ldtkInstanceDefaults = R"({"__gridSize": 16, "__opacity": 1, "__pxTotalOffsetX": 0,
    "__pxTotalOffsetY": 0, "autoLayerTiles": [], "entityInstances": [], "gridTiles": [], "intGridCsv": [],
    "pxOffsetX": 0, "pxOffsetY": 0, "visible": true, "optionalRules": [], "seed": 0})";

class LdtkWriter {
public:
    LdtkWriter(const Level& level, const Furnished& house)
        : level_(level), house_(house), layout_(level.layout()),
          cells_{layout_.plot.width * ldtkCellsPerTile + 1, layout_.plot.height * ldtkCellsPerTile + 1} {}

    std::string write() {
        addRoomsAndThings();
        addDoors();
        LdtkJson levels = LdtkJson::array();
        for (const Storey storey : level_.storeys.all()) {
            levels.push_back(levelOf(storey));
        }
        LdtkJson project =
            withLdtkDefaults(ldtkProjectDefaults,
                             {{"defs", definitions()}, {"levels", levels}, {"nextUid", 2 * groundLevelUid}});
        project["iid"] = nextIid();
        project["dummyWorldIid"] = nextIid();
        return formatJson(project) + "\n";
    }

private:
    static constexpr int entityLayerUid = 1;
    static constexpr int cellLayerUid = 2;
    static constexpr int groundLevelUid = 500;

    /// An entity's fields have the numbers after its own.
    [[nodiscard]] static int uidOf(std::size_t type) { return 10 * static_cast<int>(type + 1); }

    /// The same level always gets the same ids.
    std::string nextIid() {
        std::ostringstream iid;
        iid << std::hex << std::setfill('0') << std::setw(8) << static_cast<std::uint32_t>(level_.seed)
            << "-0000-4000-8000-" << std::setw(12) << ++iids_;
        return iid.str();
    }

    [[nodiscard]] std::string idAt(RoomIndex room) const {
        return std::to_string(static_cast<int>(level_.rooms[room].id));
    }

    /// Returns the cells inside a tile's walls.
    [[nodiscard]] Rect cellsOf(Tile tile) const {
        const Tile onPlot = layout_.onPlot(tile);
        return {onPlot.x * ldtkCellsPerTile + 1, onPlot.y * ldtkCellsPerTile + 1, ldtkCellsPerTile - 1,
                ldtkCellsPerTile - 1};
    }

    [[nodiscard]] Rect doorwayOf(const Door& door) const {
        const Rect inside = cellsOf(std::max(door.a, door.b));
        return door.a.x == door.b.x ? Rect{inside.x, inside.y - 1, inside.width, 1}
                                    : Rect{inside.x - 1, inside.y, 1, inside.height};
    }

    /// `tile` decides the storey. An empty text is a field without a value.
    void addEntity(LdtkEntity kind, Tile tile, const Rect& cells, const std::vector<LdtkJson>& values) {
        const auto index = static_cast<std::size_t>(kind);
        LdtkJson fields = LdtkJson::array();
        for (std::size_t field = 0; field < values.size(); ++field) {
            const LdtkJson& value = values[field];
            const bool isEmpty = value == LdtkJson("");
            const LdtkJson typed{{"id", value.is_string() ? "V_String" : "V_Float"},
                                 {"params", LdtkJson::array({value})}};
            fields.push_back({{"__identifier", types_[index].fields[field]},
                              {"__type", value.is_string() ? "String" : "Float"},
                              {"__value", isEmpty ? LdtkJson() : value},
                              {"defUid", uidOf(index) + 1 + static_cast<int>(field)},
                              {"realEditorValues", isEmpty ? LdtkJson::array() : LdtkJson::array({typed})}});
        }
        entities_[layout_.storeyOf(tile)].push_back(
            {{"__grid", {cells.x, cells.y}},
             {"__identifier", types_[index].name},
             {"__pivot", {0, 0}},
             {"__smartColor", types_[index].colour},
             {"__tags", LdtkJson::array()},
             {"defUid", uidOf(index)},
             {"fieldInstances", fields},
             {"iid", nextIid()},
             {"px", {cells.x * ldtkCellPixels, cells.y * ldtkCellPixels}},
             {"width", cells.width * ldtkCellPixels},
             {"height", cells.height * ldtkCellPixels}});
    }

    void addRoomsAndThings() {
        const auto add = [&](LdtkEntity kind, Tile tile, const std::vector<LdtkJson>& values) {
            addEntity(kind, tile, cellsOf(tile), values);
        };
        for (RoomIndex room = 0; room < std::ssize(level_.rooms); ++room) {
            add(LdtkEntity::Room, tileAt(middleOfRoom(house_, room)),
                {idAt(room), level_.rooms[room].name, level_.rooms[room].kind.text,
                 house_.map.tension[room]});
        }
        const std::map<PlacedObjectKind, LdtkEntity> plain{
            {PlacedObjectKind::Start, LdtkEntity::Start},
            {PlacedObjectKind::Objective, LdtkEntity::Objective},
            {PlacedObjectKind::Monster, LdtkEntity::Monster},
            {PlacedObjectKind::Light, LdtkEntity::Light}};
        for (const PlacedObject& thing : house_.things) {
            if (plain.contains(thing.kind)) {
                add(plain.at(thing.kind), thing.tile, {idAt(thing.room)});
            } else if (thing.kind == PlacedObjectKind::Key) {
                add(LdtkEntity::Key, thing.tile, {idAt(thing.room), letterOf(thing.key)});
            } else if (thing.kind == PlacedObjectKind::Element) {
                const Element& element = level_.rule.elements[thing.element];
                add(LdtkEntity::Element, thing.tile,
                    {idAt(thing.room), element.name,
                     element.behaviour ? nameOf(eventKindNames, *element.behaviour) : "",
                     element.behaviour ? nameOf(triggerNames, element.trigger) : ""});
            }
        }
        for (const Furniture& piece : house_.furniture) {
            add(LdtkEntity::Furniture, piece.tile, {idAt(piece.room), nameOf(furnitureNames, piece.kind)});
        }
    }

    void addDoors() {
        for (const Door& door : level_.doors) {
            const std::string from = idAt(house_.plan.at(door.a));
            const std::string to = idAt(house_.plan.at(door.b));
            const std::string key = door.key ? letterOf(*door.key) : "";
            if (!door.joinsStoreys()) {
                addEntity(LdtkEntity::Door, door.a, doorwayOf(door), {from, to, key});
                continue;
            }
            const Rect flight = cellsOf(door.a).united(cellsOf(door.a - door.ascent));
            addEntity(LdtkEntity::Stairs, door.a, flight, {from, to, key, "up"});
            addEntity(LdtkEntity::Stairs, door.b, flight, {to, from, key, "down"});
        }
    }

    [[nodiscard]] Grid<LdtkCell> cellsOn(Storey storey) const {
        Grid<LdtkCell> cells(cells_, LdtkCell::Empty);
        cells.bounds().forEachTile([&](Tile cell) {
            // A cell on the line between tiles touches two or four of them.
            const auto roomAt = [&](int left, int up) {
                const Tile tile{(cell.x + ldtkCellsPerTile - left) / ldtkCellsPerTile - 1,
                                (cell.y + ldtkCellsPerTile - up) / ldtkCellsPerTile - 1};
                return house_.plan.at(layout_.inGrid(tile, storey));
            };
            const std::array rooms{roomAt(0, 0), roomAt(1, 0), roomAt(0, 1), roomAt(1, 1)};
            if (std::ranges::count(rooms, rooms[0]) < 4) {
                cells[cell] = LdtkCell::Wall;
            } else if (rooms[0] != noRoom) {
                cells[cell] = LdtkCell::Floor;
            }
        });
        for (const Door& door : level_.doors) {
            if (!door.joinsStoreys() && layout_.storeyOf(door.a) == storey) {
                doorwayOf(door).forEachTile([&](Tile cell) { cells[cell] = LdtkCell::Door; });
            }
        }
        return cells;
    }

    LdtkJson levelOf(Storey storey) {
        const int number = static_cast<int>(storey);
        const auto layer = [&](const char* name, const char* type, int uid, const char* field,
                               const LdtkJson& content) {
            return withLdtkDefaults(ldtkInstanceDefaults, {{"__identifier", name},
                                                           {"__type", type},
                                                           {"__cWid", cells_.width},
                                                           {"__cHei", cells_.height},
                                                           {"iid", nextIid()},
                                                           {"layerDefUid", uid},
                                                           {"levelId", groundLevelUid + number},
                                                           {field, content}});
        };
        const Grid<LdtkCell> cells = cellsOn(storey);
        const LdtkJson layers = LdtkJson::array(
            {layer("Entities", "Entities", entityLayerUid, "entityInstances", entities_[storey]),
             layer("Plan", "IntGrid", cellLayerUid, "intGridCsv",
                   std::vector(cells.values().begin(), cells.values().end()))});
        return withLdtkDefaults(ldtkLevelDefaults,
                                {{"identifier", number < 0 ? "Cellar" : "Storey_" + std::to_string(number)},
                                 {"iid", nextIid()},
                                 {"uid", groundLevelUid + number},
                                 {"worldDepth", number},
                                 {"worldX", -level_.origin.x * ldtkCellsPerTile * ldtkCellPixels},
                                 {"worldY", -level_.origin.y * ldtkCellsPerTile * ldtkCellPixels},
                                 {"pxWid", cells_.width * ldtkCellPixels},
                                 {"pxHei", cells_.height * ldtkCellPixels},
                                 {"layerInstances", layers}});
    }

    [[nodiscard]] LdtkJson definitions() const {
        LdtkJson all =
            LdtkJson::parse(R"({"enums": [], "externalEnums": [], "levelFields": [], "tilesets": []})");
        const auto layer = [](const char* name, const char* type, int uid) {
            return withLdtkDefaults(ldtkLayerDefaults,
                                    {{"identifier", name}, {"__type", type}, {"type", type}, {"uid", uid}});
        };
        all["layers"] = LdtkJson::array(
            {layer("Entities", "Entities", entityLayerUid), layer("Plan", "IntGrid", cellLayerUid)});
        for (const auto& [cell, name, colour] : {std::tuple{LdtkCell::Floor, "floor", "#3A4466"},
                                                 {LdtkCell::Wall, "wall", "#C0CBDC"},
                                                 {LdtkCell::Door, "door", "#B86F50"}}) {
            all["layers"][1]["intGridValues"].push_back(
                {{"value", cell}, {"identifier", name}, {"color", colour}, {"groupUid", 0}});
        }
        for (std::size_t index = 0; index < types_.size(); ++index) {
            LdtkJson fields = LdtkJson::array();
            for (const std::string& name : types_[index].fields) {
                const std::string type = name == "tension" ? "Float" : "String";
                fields.push_back(withLdtkDefaults(
                    ldtkFieldDefaults, {{"identifier", name},
                                        {"__type", type},
                                        {"type", "F_" + type},
                                        {"uid", uidOf(index) + 1 + static_cast<int>(fields.size())}}));
            }
            all["entities"].push_back(
                withLdtkDefaults(ldtkEntityDefaults, {{"identifier", types_[index].name},
                                                      {"color", types_[index].colour},
                                                      {"uid", uidOf(index)},
                                                      {"fieldDefs", fields}}));
        }
        return all;
    }

    const Level& level_;
    const Furnished& house_;
    StoreyLayout layout_;
    /// The size of each storey in cells.
    Size cells_;
    std::vector<LdtkEntityType> types_ = ldtkEntityTypes();
    std::map<Storey, std::vector<LdtkJson>> entities_;
    int iids_ = 0;
};

} // namespace

std::string encodeLdtk(const Level& level, const Furnished& house) {
    return LdtkWriter(level, house).write();
}

} // namespace frisson
