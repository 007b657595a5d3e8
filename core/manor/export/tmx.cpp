#include "core/manor/export/tmx.h"

#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/number.h"
#include "core/drawing/outline.h"
#include "core/manor/export/tileset.h"
#include "core/manor/level_file.h"
#include "core/manor/room_numbers.h"
#include "core/manor/stairs.h"

#include <pugixml.hpp>

#include <set>
#include <sstream>

namespace frisson {
namespace {

/// An XML element with chainable setters for attributes and Tiled properties.
class Tag {
public:
    explicit Tag(pugi::xml_node node) : node_(node) {}

    Tag child(const char* name) { return Tag(node_.append_child(name)); }
    void setText(const std::string& text) { node_.text() = text.c_str(); }

    Tag set(const char* name, const std::string& value) {
        node_.append_attribute(name) = printable(value).c_str();
        return *this;
    }
    Tag set(const char* name, double value) { return set(name, formatNumber(value)); }

    Tag property(const char* name, const char* type, const std::string& value) {
        Tag list(node_.child("properties").empty() ? node_.prepend_child("properties")
                                                   : node_.child("properties"));
        list.child("property").set("name", name).set("type", type).set("value", value);
        return *this;
    }
    Tag flag(const char* name, bool value) { return property(name, "bool", value ? "true" : "false"); }
    Tag number(const char* name, double value) { return property(name, "float", formatNumber(value)); }
    Tag id(const char* name, RoomId room) {
        return property(name, "int", std::to_string(static_cast<int>(room)));
    }

private:
    pugi::xml_node node_;
};

/// Returns the level as JSON on one line and in ASCII, which any XML attribute can hold. A path that JSON
/// cannot hold is left out.
std::string levelOnOneLine(Level level, const std::filesystem::path& file) {
    const auto isUnwritable = [&](const SoundRef& sound) {
        const auto* const own = std::get_if<std::filesystem::path>(&sound);
        return own != nullptr && !isUtf8(own->lexically_proximate(resolvedPath(file).parent_path()).string());
    };
    const auto hasUnwritable = [&](const LayerSound& layer) { return isUnwritable(layer.sound); };
    for (Room& room : level.rooms) {
        if (room.sound && isUnwritable(*room.sound)) {
            room.sound.reset();
        }
        std::erase_if(room.layers.details, hasUnwritable);
        std::erase_if(room.layers.sources, hasUnwritable);
        std::erase_if(room.layers.stingers, hasUnwritable);
    }
    return nlohmann::ordered_json::parse(formatLevel(level, file)).dump(-1, ' ', true);
}

class TmxWriter {
public:
    TmxWriter(const Level& level, const Furnished& house)
        : level_(level), house_(house), layout_(level.layout()), storeys_(storeysOfRooms(level)),
          map_(document_.append_child("map")), layers_(map_) {}

    std::string write(const ExportedSounds& sounds, const std::string& tilesetImage,
                      const std::filesystem::path& file) {
        const Size size = layout_.plot;
        map_.set("version", "1.8").set("orientation", "orthogonal").set("renderorder", "right-down");
        map_.set("width", size.width)
            .set("height", size.height)
            .set("tilewidth", pixels)
            .set("tileheight", pixels);
        map_.set("infinite", 0.0).set("backgroundcolor", "#12141a");
        map_.id("start", level_.start)
            .id("objective", level_.objective)
            .number("metres_per_tile", metresPerTile);
        if (!file.empty()) {
            map_.property(tmxLevelProperty, "string", levelOnOneLine(level_, file));
            numbers_ = roomNumbers(house_.map);
        }
        const Point sheet = tileset_.draw().extent;
        map_.child("tileset")
            .set("firstgid", 1)
            .set("name", "Frisson")
            .set("tilewidth", pixels)
            .set("tileheight", pixels)
            .set("tilecount", tileset_.count())
            .set("columns", Tileset::columns)
            .child("image")
            .set("source", tilesetImage)
            .set("width", sheet.x)
            .set("height", sheet.y);
        const auto [floors, walls] = floorsAndWalls();
        for (const Storey storey : level_.storeys.all()) {
            beginStorey(storey);
            addTileLayer("Floor", floors.cut(layout_.areaOf(storey), {}));
            addTileLayer("Walls", walls.cut(layout_.areaOf(storey), {}));
            addRooms();
            addDoors();
            addStairs();
            addFurniture();
            addThings();
            addSounds(sounds);
        }
        map_.set("nextlayerid", nextLayer_).set("nextobjectid", nextObject_);
        std::ostringstream text;
        document_.prepend_child(pugi::node_declaration).append_attribute("version") = "1.0";
        document_.first_child().append_attribute("encoding") = "UTF-8";
        document_.save(text, " ");
        return text.str();
    }

private:
    static constexpr int pixels = Tileset::tilePixels;

    /// A house of several storeys has a group for each, of which the ground floor's is shown.
    void beginStorey(Storey storey) {
        storey_ = storey;
        if (level_.storeys.count() > 1) {
            const std::string number = std::to_string(static_cast<int>(storey));
            layers_ = map_.child("group")
                          .set("id", nextLayer_++)
                          .set("name", "Storey " + number)
                          .set("visible", storey == Storey::Ground ? 1.0 : 0.0)
                          .property("storey", "int", number);
        }
    }

    Tag addLayer(const char* kind, const char* name) {
        return layers_.child(kind).set("id", nextLayer_++).set("name", name);
    }

    void addTileLayer(const char* name, const Grid<Tileset::Id>& tiles) {
        std::string csv;
        tiles.bounds().forEachTile([&](Tile tile) {
            csv += std::string(tile == Tile{} ? "" : ",") + (tile.x == 0 ? "\n" : "") +
                   std::to_string(static_cast<int>(tiles[tile]));
        });
        addLayer("layer", name)
            .set("width", tiles.size().width)
            .set("height", tiles.size().height)
            .child("data")
            .set("encoding", "csv")
            .setText(csv + "\n");
    }

    [[nodiscard]] std::pair<Grid<Tileset::Id>, Grid<Tileset::Id>> floorsAndWalls() const {
        const FloorPlan& plan = house_.plan;
        std::set<std::pair<Tile, Tile>> doorways;
        for (const Door& door : level_.doors) {
            doorways.insert({{door.a, door.b}, {door.b, door.a}});
        }
        Grid<Tileset::Id> floors(plan.tiles.size(), {});
        Grid<Tileset::Id> walls = floors;
        plan.tiles.bounds().forEachTile([&](Tile tile) {
            const RoomIndex room = plan.at(tile);
            Tileset::Walls sides;
            for (std::size_t side = 0; side < 4 && room != noRoom; ++side) {
                const Tile way = fourDirections[side];
                const Tile turned = fourDirections[(side + 1) % 4];
                sides[side] = plan.at(tile + way) != room && !doorways.contains({tile, tile + way});
                sides[4 + side] = plan.at(tile + way + turned) != room || plan.at(tile + way) != room ||
                                  plan.at(tile + turned) != room;
            }
            floors[tile] = room == noRoom ? Tileset::Id{} : Tileset::floor(house_.map.tension[room]);
            walls[tile] = tileset_.walls(sides);
        });
        for (const auto& yard : plan.courtyards()) {
            for (const Tile tile : yard) {
                floors[tile] = layout_.storeyOf(tile) == Storey::Ground ? Tileset::garden() : Tileset::Id{};
            }
        }
        return {floors, walls};
    }

    /// `inGrid` is on the storey that is being written.
    Tag addObject(Tag layer, const std::string& name, const std::string& type, Point inGrid) {
        const Point place = inGrid - cornerOf(layout_.originOf(storey_));
        return layer.child("object")
            .set("id", nextObject_++)
            .set("name", name)
            .set("type", type)
            .set("x", place.x * pixels)
            .set("y", place.y * pixels);
    }

    /// Tiled anchors a tile object at its bottom left corner.
    Tag addTileObject(Tag layer, const std::string& name, const std::string& type, Point centre,
                      Tileset::Id tile) {
        return addObject(layer, name, type, centre + Point{-0.5, 0.5})
            .set("gid", static_cast<int>(tile))
            .set("width", pixels)
            .set("height", pixels);
    }

    Tag addBox(Tag layer, const std::string& type, Point corner, Point size) {
        return addObject(layer, "", type, corner)
            .set("width", size.x * pixels)
            .set("height", size.y * pixels);
    }

    void addRooms() {
        const Tag layer = addLayer("objectgroup", "Rooms").set("color", "#e4ddcd").set("opacity", 0.35);
        for (RoomIndex index = 0; index < house_.plan.roomCount; ++index) {
            if (storeys_[index] != storey_) {
                continue;
            }
            const Room& room = level_.rooms[index];
            const auto outlines = traceOutlines(house_.survey.room(index).bounds,
                                                [&](Tile tile) { return house_.plan.at(tile) == index; });
            // A Tiled polygon cannot have holes, so only the outer outline is used. The tile layers are
            // exact.
            std::string points;
            for (const Point corner : outlines.front()) {
                const Point offset = (corner - outlines.front().front()) * pixels;
                points += (points.empty() ? "" : " ") + formatNumber(offset.x) + "," + formatNumber(offset.y);
            }
            Tag object = addObject(layer, room.name, "room", outlines.front().front())
                             .id("room", room.id)
                             .number("tension", house_.map.tension[index])
                             .property("step", "string", stepLabel(house_.map, index))
                             .flag("monster", room.contents.monster)
                             .flag("light", room.contents.light)
                             .flag("locked", room.locked);
            if (!numbers_.empty()) {
                object.property("number", "string", numbers_[index]);
            }
            if (!room.kind.empty()) {
                object.property("kind", "string", room.kind.text);
            }
            if (room.doubleHeight) {
                object.flag("double_height", true);
            }
            object.child("polygon").set("points", points);
        }
    }

    void addDoors() {
        const Tag layer = addLayer("objectgroup", "Doors");
        for (const Door& door : level_.doors) {
            if (door.joinsStoreys() || layout_.storeyOf(door.a) != storey_) {
                continue;
            }
            addTileObject(layer, "", "door", door.centre(), Tileset::door(door))
                .id("from", level_.tiles[door.a])
                .id("to", level_.tiles[door.b])
                .property("key", "string", door.key ? letterOf(*door.key) : "");
        }
    }

    /// Stairs are drawn on both of their storeys.
    void addStairs() {
        if (level_.storeys.count() == 1) {
            return;
        }
        const Tag layer = addLayer("objectgroup", "Stairs").set("color", "#9ccbff");
        for (const Door& stairs : level_.doors) {
            for (const auto& [here, there] : {std::pair{stairs.a, stairs.b}, {stairs.b, stairs.a}}) {
                if (!stairs.joinsStoreys() || layout_.storeyOf(here) != storey_) {
                    continue;
                }
                const std::optional<KeyId> key = stairs.key;
                const Rect flight = boundsOf({here, here - stairs.ascent});
                addBox(layer, stairs.kind == DoorKind::Stairs ? "stairs" : "ladder",
                       cornerOf({flight.x, flight.y}), cornerOf({flight.width, flight.height}))
                    .id("from", level_.tiles[here])
                    .id("to", level_.tiles[there])
                    .property("key", "string", key ? letterOf(*key) : "")
                    .property("leads", "string", here == stairs.a ? "up" : "down")
                    .property("direction", "string", nameOf(directionNames, stairs.ascent));
            }
        }
    }

    void addFurniture() {
        if (house_.furniture.empty()) {
            return;
        }
        const Tag layer = addLayer("objectgroup", "Furniture").set("color", "#b9814a");
        for (const Furniture& piece : house_.furniture) {
            if (storeys_[piece.room] == storey_) {
                addBox(layer, nameOf(furnitureNames, piece.kind), piece.least * (1 / metresPerTile),
                       (piece.most - piece.least) * (1 / metresPerTile))
                    .id("room", level_.rooms[piece.room].id)
                    .number("height_metres", piece.height)
                    .property("facing", "string", nameOf(directionNames, piece.facing));
            }
        }
    }

    void addThings() {
        const Tag layer = addLayer("objectgroup", "Elements");
        const TensionRule& rule = level_.rule;
        for (const PlacedObject& thing : house_.things) {
            if (thing.kind == PlacedObjectKind::Number || storeys_[thing.room] != storey_) {
                continue;
            }
            const bool own = thing.kind == PlacedObjectKind::Element;
            Tag object =
                addTileObject(layer, own ? rule.elements[thing.element].name : "", kindName(thing.kind),
                              centreOf(thing.tile), Tileset::thing(thing, rule))
                    .id("room", level_.rooms[thing.room].id);
            if (thing.kind == PlacedObjectKind::Key) {
                object.property("key", "string", letterOf(thing.key));
            } else if (own) {
                const Element& element = rule.elements[thing.element];
                object.number("effect", element.effect);
                if (element.behaviour) {
                    object.property("behaviour", "string", nameOf(eventKindNames, *element.behaviour))
                        .property("trigger", "string", nameOf(triggerNames, element.trigger));
                }
            }
        }
    }

    void addSounds(const ExportedSounds& sounds) {
        const Tag layer = addLayer("objectgroup", "Sounds").set("color", "#8ff0dc").set("visible", 0.0);
        for (RoomIndex room = 0; room < house_.plan.roomCount; ++room) {
            if (const auto cue = sounds.bedOf(level_, room); cue && storeys_[room] == storey_) {
                addObject(layer, std::filesystem::path(cue->file).stem().string(), "sound",
                          middleOfRoom(house_, room))
                    .id("room", level_.rooms[room].id)
                    .property("file", "file", cue->file)
                    .number("gain", cue->gain)
                    .number("tension", house_.map.tension[room])
                    .child("point");
            }
        }
    }

    const Level& level_;
    const Furnished& house_;
    StoreyLayout layout_;
    /// The storey and the number of each room. A shooter's rooms have no numbers.
    std::vector<Storey> storeys_;
    std::vector<std::string> numbers_;
    Tileset tileset_;
    pugi::xml_document document_;
    Tag map_;
    /// The storey that is being written, and the element that holds its layers.
    Storey storey_ = Storey::Ground;
    Tag layers_;
    int nextLayer_ = 1;
    int nextObject_ = 1;
};

} // namespace

std::string encodeTmx(const Level& level, const Furnished& house, const ExportedSounds& sounds,
                      const std::string& tilesetImage, const std::filesystem::path& file) {
    return TmxWriter(level, house).write(sounds, tilesetImage, file);
}

std::string kindName(PlacedObjectKind kind) {
    constexpr NameTable<PlacedObjectKind, 6> names{{{"start", PlacedObjectKind::Start},
                                                    {"objective", PlacedObjectKind::Objective},
                                                    {"key", PlacedObjectKind::Key},
                                                    {"monster", PlacedObjectKind::Monster},
                                                    {"light", PlacedObjectKind::Light},
                                                    {"element", PlacedObjectKind::Element}}};
    return nameOf(names, kind);
}

} // namespace frisson
