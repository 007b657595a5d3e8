#include "core/manor/export/quake_map.h"

#include "core/base/number.h"
#include "core/manor/building/collision.h"
#include "core/manor/building/stair_models.h"
#include "core/manor/export/tmx.h"
#include "core/manor/scene/house.h"
#include "core/manor/stairs.h"

namespace frisson {
namespace {

/// At this scale every wall, doorway and step lies on whole units.
constexpr double quakeUnitsPerMetre = 40;

using QuakePoint = std::array<long, 3>;
using QuakeFields = std::vector<std::pair<std::string, std::string>>;

std::string quakeText(const QuakePoint& point) {
    return std::to_string(point[0]) + " " + std::to_string(point[1]) + " " + std::to_string(point[2]);
}

class QuakeMapWriter {
public:
    QuakeMapWriter(const Level& level, const Furnished& house)
        : level_(level), house_(house), layout_(level.layout()) {}

    [[nodiscard]] std::string write() const {
        std::string map =
            "// Game: Generic\n// Format: Standard\n" + entity({{"classname", "worldspawn"}}, world());
        for (const Door& door : level_.doors) {
            map += doorEntity(door);
        }
        for (const Furniture& piece : house_.furniture) {
            map += entity({{"classname", "func_detail"}, {"kind", nameOf(furnitureNames, piece.kind)}},
                          brush(furnitureBox(level_, piece), "furniture"));
        }
        for (RoomIndex room = 0; room < std::ssize(level_.rooms); ++room) {
            map += entity({{"classname", "info_room"},
                           {"origin", pointAt(middleOfRoom(house_, room), 1)},
                           {"room", idAt(room)},
                           {"name", level_.rooms[room].name},
                           {"kind", level_.rooms[room].kind.text},
                           {"tension", formatNumber(house_.map.tension[room])}});
        }
        for (const PlacedObject& thing : house_.things) {
            map += thing.kind == PlacedObjectKind::Number ? "" : thingEntity(thing);
        }
        return map;
    }

private:
    [[nodiscard]] std::string idAt(RoomIndex room) const {
        return std::to_string(static_cast<int>(level_.rooms[room].id));
    }

    /// Quake has y to the north and z up.
    [[nodiscard]] QuakePoint inUnits(const Vector3& metres) const {
        const Point origin = cornerOf(level_.origin) * metresPerTile;
        return {std::lround((metres[0] - origin.x) * quakeUnitsPerMetre),
                std::lround((origin.y - metres[2]) * quakeUnitsPerMetre),
                std::lround(metres[1] * quakeUnitsPerMetre)};
    }

    [[nodiscard]] std::string pointAt(Point place, float height) const {
        Vector3 position = housePosition(layout_, place);
        position[1] += height;
        return quakeText(inUnits(position));
    }

    /// A brush is its six planes, each given by three points that run clockwise as seen from outside.
    [[nodiscard]] std::string brush(const Box& box, const char* texture) const {
        QuakePoint least = inUnits(box.least);
        QuakePoint most = inUnits(box.most);
        for (std::size_t axis = 0; axis < 3; ++axis) {
            std::tie(least[axis], most[axis]) = std::pair<long, long>(std::minmax(least[axis], most[axis]));
            if (least[axis] == most[axis]) {
                return "";
            }
        }
        std::string text = "{\n";
        for (std::size_t axis = 0; axis < 3; ++axis) {
            for (const bool isFar : {false, true}) {
                std::array<QuakePoint, 3> points{};
                points.fill(isFar ? most : least);
                ++points[isFar ? 2 : 1][(axis + 1) % 3];
                ++points[isFar ? 1 : 2][(axis + 2) % 3];
                for (const QuakePoint& point : points) {
                    text += "( " + quakeText(point) + " ) ";
                }
                text += texture + std::string(" 0 0 0 1 1\n");
            }
        }
        return text + "}\n";
    }

    /// Returns a box from `from` to `to` along the door's way, and `width` across, in metres from its centre.
    [[nodiscard]] Box alongDoor(const Door& door, double from, double to, double width, double bottom,
                                double top) const {
        const Point way =
            cornerOf(door.joinsStoreys() ? climbDirection(level_, house_.plan, door) : door.b - door.a);
        const Point side = Point{way.y, way.x} * (width / 2);
        const Vector3 centre = housePosition(layout_, door.centre());
        const auto corner = [&](Point offset, double height) {
            return Vector3{centre[0] + static_cast<float>(offset.x), centre[1] + static_cast<float>(height),
                           centre[2] + static_cast<float>(offset.y)};
        };
        return {corner(way * from - side, bottom), corner(way * to + side, top)};
    }

    [[nodiscard]] std::string world() const {
        std::string brushes;
        for (const Box& box : stackedWallBoxes(level_, house_.plan)) {
            brushes += brush(box, "wall");
        }
        for (const Box& box : stackedFloorBoxes(level_, house_)) {
            brushes += brush(box, "floor");
        }
        // Where a room lies above, its floor is the ceiling.
        FloorPlan topmost = house_.plan;
        topmost.tiles.bounds().forEachTile([&](Tile tile) {
            if (house_.plan.at(tile + layout_.up()) != noRoom) {
                topmost.tiles[tile] = noRoom;
            }
        });
        const std::vector<Storey> storeys = storeysOfRooms(level_);
        for (RoomIndex room = 0; room < topmost.roomCount; ++room) {
            for (const Box& box : floorBoxes(topmost, room, house_.survey.room(room).bounds)) {
                const Tile tile = tileUnder({box.least[0] + 1, box.least[2] + 1});
                Box ceiling = box;
                ceiling.least[1] = scene::ceilingOver({level_, house_}, tile);
                ceiling.most[1] = ceiling.least[1] + static_cast<float>(wallThickness);
                brushes += brush(stackedBox(ceiling, layout_, storeys[room]), "ceiling");
            }
        }
        constexpr int steps = 16;
        for (const Door& door : level_.doors) {
            for (int step = 0; step < (door.kind == DoorKind::Stairs ? steps : 0); ++step) {
                const double tread = 2 * metresPerTile / steps;
                const double from = step * tread - metresPerTile;
                brushes += brush(
                    alongDoor(door, from, from + tread, metresPerTile, 0, (step + 1) * storeyHeight / steps),
                    "stairs");
            }
        }
        return brushes;
    }

    [[nodiscard]] std::string doorEntity(const Door& door) const {
        QuakeFields fields{{"classname", door.kind == DoorKind::Ladder ? "func_ladder" : "func_door"},
                           {"angle", "-1"},
                           {"from", idAt(house_.plan.at(door.a))},
                           {"to", idAt(house_.plan.at(door.b))},
                           {"key", door.key ? letterOf(*door.key) : ""}};
        if (door.kind == DoorKind::Ladder) {
            return entity(fields, brush(alongDoor(door, 0.7, 0.8, 0.8, 0, storeyHeight), "ladder"));
        }
        if (door.kind == DoorKind::Door) {
            return entity(fields,
                          brush(alongDoor(door, -0.05, 0.05, doorwayWidth, 0, doorwayHeight), "door"));
        }
        const Box gate = alongDoor(door, metresPerTile - 0.1, metresPerTile, metresPerTile, storeyHeight,
                                   storeyHeight + doorwayHeight);
        return door.key ? entity(fields, brush(gate, "door")) : "";
    }

    [[nodiscard]] std::string thingEntity(const PlacedObject& thing) const {
        const bool isLight = thing.kind == PlacedObjectKind::Light;
        const std::string kind =
            thing.kind == PlacedObjectKind::Start ? "player_start" : kindName(thing.kind);
        QuakeFields fields{{"classname", isLight ? kind : "info_" + kind},
                           {"origin", pointAt(centreOf(thing.tile), isLight ? 2.4F : 0.6F)},
                           {"room", idAt(thing.room)}};
        if (thing.kind == PlacedObjectKind::Key) {
            fields.emplace_back("key", letterOf(thing.key));
        } else if (thing.kind == PlacedObjectKind::Element) {
            const Element& element = level_.rule.elements[thing.element];
            fields.emplace_back("name", element.name);
            if (element.behaviour) {
                fields.emplace_back("behaviour", nameOf(eventKindNames, *element.behaviour));
                fields.emplace_back("trigger", nameOf(triggerNames, element.trigger));
            }
        }
        return entity(fields);
    }

    /// Leaves out empty fields. The format has no escapes that all its readers share.
    [[nodiscard]] static std::string entity(const QuakeFields& fields, const std::string& brushes = {}) {
        std::string text = "{\n";
        for (const auto& [name, raw] : fields) {
            std::string value = printable(raw);
            std::ranges::replace(value, '"', '\'');
            std::ranges::replace(value, '\\', '/');
            if (!value.empty()) {
                text.append("\"").append(name).append("\" \"").append(value).append("\"\n");
            }
        }
        return text + brushes + "}\n";
    }

    const Level& level_;
    const Furnished& house_;
    StoreyLayout layout_;
};

} // namespace

std::string encodeQuakeMap(const Level& level, const Furnished& house) {
    return QuakeMapWriter(level, house).write();
}

} // namespace frisson
