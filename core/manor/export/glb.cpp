#include "core/manor/export/glb.h"

#include "core/manor/building/collision.h"
#include "core/manor/building/furniture_models.h"
#include "core/manor/building/navigation_mesh.h"
#include "core/manor/building/stair_models.h"
#include "core/manor/export/textured_glb.h"
#include "core/manor/export/tmx.h"
#include "core/manor/room_numbers.h"
#include "core/manor/scene/models.h"
#include "core/manor/scene/room_lamps.h"
#include "core/manor/scene/rooms.h"
#include "core/manor/stairs.h"

#include <set>

namespace frisson::scene {
namespace {

using Extras = tinygltf::Value::Object;
using tinygltf::Value;
using Triangles = std::vector<Vertex>;

/// Later versions of tinygltf have a field for a node's light, and drop the extension unless that is set.
template <class Node>
void attachLight(Node& node, int light) {
    if constexpr (requires { node.light; }) {
        node.light = light;
    } else {
        node.extensions["KHR_lights_punctual"] = Value(Extras{{"light", Value(light)}});
    }
}

/// Returns the rotation that turns +z to this direction, as a quaternion.
std::vector<double> rotationTowards(Tile way) {
    const double turn = std::atan2(way.x, way.y);
    return {0, std::sin(turn / 2), 0, std::cos(turn / 2)};
}

std::string capitalisedName(std::string name) {
    name.front() = static_cast<char>(name.front() - 'a' + 'A');
    return name;
}

Triangles trianglesOf(const SolidModel& model) {
    MeshBuilder shapes;
    shapes.add(placeModel(model, vec3(0), {0, 1}));
    return shapes.vertices();
}

/// Converts triangles to the coordinates of a node that stands at `origin` with its +z towards `way`.
Triangles seenFrom(Triangles triangles, vec3 origin, Tile way = south) {
    const vec3 front(way.x, 0, way.y);
    const glm::mat3 turn = glm::transpose(glm::mat3(glm::cross(upward, front), upward, front));
    for (Vertex& vertex : triangles) {
        vertex.place = turn * (vertex.place - origin);
        vertex.normal = turn * vertex.normal;
    }
    return triangles;
}

/// Removes the triangles that satisfy `isTaken`, and returns them.
template <class Test>
Triangles takeTriangles(Triangles& triangles, Test isTaken) {
    std::array<Triangles, 2> sorted;
    for (std::size_t first = 0; first < triangles.size(); first += 3) {
        const auto corners = std::span<const Vertex>(triangles).subspan(first, 3);
        std::ranges::copy(corners, std::back_inserter(sorted[isTaken(corners) ? 1 : 0]));
    }
    triangles = std::move(sorted[0]);
    return sorted[1];
}

/// Returns a test of whether a whole triangle lies between two heights.
auto liesBetween(double lowest, double highest) {
    return [=](std::span<const Vertex> corners) {
        return std::ranges::all_of(corners, [&](const Vertex& corner) {
            return corner.place.y > lowest && corner.place.y < highest;
        });
    };
}

/// Returns whether a triangle of a room is more than its bare walls, floor and door frames.
bool isDecoration(std::span<const Vertex> corners) {
    const auto surface = static_cast<Surface>(std::lround(corners[0].texture.z));
    return surface > Surface::Wood;
}

class GlbWriter : TexturedGlb {
public:
    GlbWriter(const Level& level, const Furnished& house, ModelStyle style)
        : TexturedGlb("Manor", style), level_(level), house_(house),
          isFurnished_(style == ModelStyle::Furnished), storeys_(storeysOfRooms(level)),
          numbers_(roomNumbers(house.map)) {}

    std::string write(const ExportedSounds* sounds) {
        const int rooms = addNode(root, "Rooms");
        for (RoomIndex room = 0; room < house_.plan.roomCount; ++room) {
            addRoom(rooms, room, sounds != nullptr ? sounds->bedOf(level_, room) : std::nullopt);
        }
        const int doors = addNode(root, "Doors");
        for (const Door& door : level_.doors) {
            addDoor(doors, door);
        }
        addThings();
        addLamps();
        // Godot turns these two meshes into a collision body and a navigation mesh because of their suffixes.
        // Other programs draw them, so they are transparent.
        const int unseen = addMaterial("Unseen", {0, 0, 0, 0});
        gltf.materials[unseen].alphaMode = "MASK";
        addMesh(root, "Collision-colonly", fromOrigin(collisionMesh(level_, house_)), unseen);
        addMesh(root, "Navigation-navmesh", fromOrigin(navigationMesh(level_, house_)), unseen);
        addTextures();
        if (sounds != nullptr) {
            gltf.nodes[root].extras =
                Value(Extras{{"frisson", Value(formatCueSheet(level_, house_, *sounds))}});
        }
        return bytes();
    }

private:
    [[nodiscard]] int idOf(RoomIndex room) const { return static_cast<int>(level_.rooms[room].id); }

    /// Returns a node name that no other node has, and that stays when the room is renamed or renumbered.
    /// Godot reads "$col", or a suffix such as "-noimp", as an import hint, which the room's id prevents.
    [[nodiscard]] std::string nodeName(std::string name, RoomIndex room) {
        std::ranges::replace(name, '$', '_');
        const std::string suffix = " (room " + std::to_string(idOf(room)) + ")";
        std::string unique = printable(name) + suffix;
        for (int number = 2; !names_.insert(unique).second; ++number) {
            unique = printable(name) + " " + std::to_string(number) + suffix;
        }
        return unique;
    }

    [[nodiscard]] Mesh fromOrigin(Mesh mesh) const {
        for (Vector3& position : mesh.positions) {
            position[0] -= static_cast<float>(level_.origin.x * metresPerTile);
            position[2] -= static_cast<float>(level_.origin.y * metresPerTile);
        }
        return mesh;
    }

    /// Returns where the model's origin is, in the coordinates in which the game builds the room.
    [[nodiscard]] vec3 originFor(RoomIndex room) const {
        return atHeight(cornerOf(level_.layout().inGrid(level_.origin, storeys_[room])) * metresPerTile,
                        -floorHeightOf(storeys_[room]));
    }

    /// Returns the index of the new node. `place` is in tiles of the level's grid.
    int addMarker(int parent, std::string name, Point place, Extras extras, double height = 0) {
        const int node = addNode(parent, std::move(name));
        const StoreyLayout layout = level_.layout();
        const Point metres = (layout.onPlot(place) - cornerOf(level_.origin)) * metresPerTile;
        gltf.nodes[node].translation = {metres.x, floorHeightOf(layout.storeyOf(tileAt(place))) + height,
                                        metres.y};
        gltf.nodes[node].extras = Value(std::move(extras));
        return node;
    }

    /// Adds a node with a mesh, unless there are no triangles.
    void addPart(int parent, const std::string& name, const char* type, const Triangles& triangles,
                 vec3 place = vec3(0)) {
        if (const int mesh = addTriangles(name, seenFrom(triangles, place)); mesh >= 0) {
            tinygltf::Node& node = gltf.nodes[addNode(parent, name)];
            node.mesh = mesh;
            node.translation = {place.x, place.y, place.z};
            node.extras = Value(Extras{{"type", Value(std::string(type))}});
        }
    }

    /// Returns rectangles that cover the room, as their least and greatest x and z.
    [[nodiscard]] Value areasOf(RoomIndex room) const {
        Value::Array areas;
        const vec3 origin = originFor(room);
        for (const Box& box : floorBoxes(house_.plan, room, house_.survey.room(room).bounds)) {
            const auto from = [](float metres, float zero) {
                return Value(static_cast<int>(std::lround(metres - zero)));
            };
            areas.emplace_back(Value::Array{from(box.least[0], origin.x), from(box.least[2], origin.z),
                                            from(box.most[0], origin.x), from(box.most[2], origin.z)});
        }
        return Value(std::move(areas));
    }

    void addRoom(int group, RoomIndex room, const std::optional<SoundCue>& bed) {
        const Room& own = level_.rooms[room];
        Extras extras{{"type", Value(std::string("room"))},
                      {"room", Value(idOf(room))},
                      {"name", Value(printable(own.name))},
                      {"number", Value(numbers_[room])},
                      {"tension", Value(house_.map.tension[room])},
                      {"tension_change", Value(level_.rule.change(own.contents))},
                      {"kind", Value(printable(own.kind.text))},
                      {"storey", Value(static_cast<int>(storeys_[room]))},
                      {"double_height", Value(own.doubleHeight)},
                      {"areas", areasOf(room)}};
        if (bed) {
            extras.insert({{"sound", Value(bed->file)}, {"gain", Value(bed->gain)}});
        }
        // The node is at the origin, so that what a designer hangs on it stays put when the room changes
        // shape.
        const int node = addNode(group, nodeName("Room", room));
        gltf.nodes[node].extras = Value(std::move(extras));
        addMarker(node, nodeName("Middle", room), middleOfRoom(house_, room),
                  {{"type", Value(std::string("middle"))}});

        Triangles walls = buildRoom({level_, house_}, room).solid.vertices();
        if (!isFurnished_) {
            takeTriangles(walls, isDecoration);
        }
        const Triangles floor = takeTriangles(walls, liesBetween(-0.01, 0.03));
        const Triangles ceiling = takeTriangles(walls, [](std::span<const Vertex> corners) {
            return liesBetween(wallHeight - 0.17, wallHeight + 0.01)(corners) ||
                   liesBetween(storeyHeight + wallHeight - 0.17, HUGE_VAL)(corners);
        });
        addPart(node, nodeName("Floor", room), "floor", seenFrom(floor, originFor(room)));
        addPart(node, nodeName("Walls", room), "walls", seenFrom(walls, originFor(room)));
        if (isFurnished_) {
            addPart(node, nodeName("Ceiling", room), "ceiling", seenFrom(ceiling, originFor(room)));
        }
        for (const Furniture& piece :
             std::ranges::equal_range(house_.furniture, room, {}, &Furniture::room)) {
            addFurniture(node, piece);
        }
    }

    /// Pieces that look alike share a mesh.
    void addFurniture(int room, const Furniture& piece) {
        const std::string kind = nameOf(furnitureNames, piece.kind);
        const auto [known, isNew] =
            furnitureMeshes_.insert({{piece.kind, piece.fillsTile, piece.joinsLeft, piece.joinsRight,
                                      piece.laid, piece.finish, piece.variant},
                                     0});
        if (isNew) {
            known->second = addTriangles(capitalisedName(kind), trianglesOf(furnitureModel(piece)));
        }
        const Tile tile = tileFromOrigin(level_, piece.tile);
        const std::string name =
            capitalisedName(kind) + " at " + std::to_string(tile.x) + " " + std::to_string(tile.y);
        tinygltf::Node& node =
            gltf.nodes[addMarker(room, nodeName(name, piece.room), piece.centre() * (1 / metresPerTile),
                                 {{"type", Value(std::string("furniture"))},
                                  {"kind", Value(kind)},
                                  {"room", Value(idOf(piece.room))},
                                  {"hiding_place", Value(piece.isHidingPlace())}})];
        node.rotation = rotationTowards(piece.facing);
        node.mesh = known->second;
    }

    void addDoor(int group, Door door) {
        // A door's node must not depend on which of its tiles a file names first.
        if (!door.joinsStoreys() && level_.tiles[door.b] < level_.tiles[door.a]) {
            std::swap(door.a, door.b);
        }
        const Link link{house_.plan.at(door.a), house_.plan.at(door.b)};
        const std::string type = std::array{"door", "stairs", "ladder"}[static_cast<std::size_t>(door.kind)];
        Extras extras{{"type", Value(type)}, {"from", Value(idOf(link.a))}, {"to", Value(idOf(link.b))}};
        if (door.key) {
            extras.emplace("key", Value(letterOf(*door.key)));
        }
        const std::string to = " to " + std::to_string(idOf(link.b));
        // The marker's z axis points through the doorway, or up the stairs.
        const Tile way = door.joinsStoreys() ? climbDirection(level_, house_.plan, door) : door.b - door.a;
        const int node =
            addMarker(group, nodeName(capitalisedName(type) + to, link.a), door.centre(), extras);
        gltf.nodes[node].rotation = rotationTowards(way);
        if (door.joinsStoreys()) {
            addPart(node, nodeName("Steps" + to, link.a), "steps",
                    trianglesOf(stairsModel(level_, house_.plan, door)));
        }
        const auto shapesOf = [&](bool isLocked) {
            MeshBuilder shapes;
            (door.joinsStoreys() ? addGate : addDoorLeaves)(shapes, door, {.locked = isLocked});
            return seenFrom(shapes.vertices(), atHeight(door.centre() * metresPerTile, 0), way);
        };
        // The lock is what a locked door has after its leaves.
        Triangles leaves = shapesOf(false);
        const Triangles locked = shapesOf(true);
        addPart(node, nodeName("Lock" + to, link.a), "lock",
                {locked.begin() + std::ssize(leaves), locked.end()});
        if (door.kind == DoorKind::Ladder) {
            addPart(node, nodeName("Grating" + to, link.a), "lock", leaves);
        } else if (isFurnished_) {
            const vec3 hinge = door.joinsStoreys() ? vec3(gateLeafLength, storeyHeight, metresPerTile - 0.05)
                                                   : vec3(doorwayWidth / 2 - 0.02, 0, 0);
            // Each leaf is half of the triangles, as the game builds one after the other.
            const auto middle = leaves.begin() + std::ssize(leaves) / 2;
            for (const Triangles& leaf :
                 {Triangles(leaves.begin(), middle), Triangles(middle, leaves.end())}) {
                const bool isLeft =
                    std::ranges::any_of(leaf, [](const Vertex& vertex) { return vertex.place.x > 0.5F; });
                addPart(node, nodeName((isLeft ? "Left leaf" : "Right leaf") + to, link.a), "leaf", leaf,
                        hinge * vec3(isLeft ? 1 : -1, 1, 1));
            }
        }
    }

    void addThings() {
        const int markers = addNode(root, "Markers");
        for (const PlacedObject& thing : house_.things) {
            if (thing.kind == PlacedObjectKind::Number || thing.kind == PlacedObjectKind::Light) {
                continue;
            }
            std::string name = kindName(thing.kind);
            Extras extras{{"type", Value(name)}, {"room", Value(idOf(thing.room))}};
            name = capitalisedName(name);
            MeshBuilder shapes;
            if (thing.kind == PlacedObjectKind::Key) {
                name += " " + letterOf(thing.key);
                extras.emplace("key", Value(letterOf(thing.key)));
                addKey(shapes, thing, 0);
            } else if (thing.kind == PlacedObjectKind::Element) {
                const Element& element = level_.rule.elements[thing.element];
                name = element.name;
                extras.insert({{"name", Value(printable(name))}, {"effect", Value(element.effect)}});
                if (element.behaviour) {
                    extras.insert({{"behaviour", Value(nameOf(eventKindNames, *element.behaviour))},
                                   {"trigger", Value(nameOf(triggerNames, element.trigger))}});
                }
            }
            const int node = addMarker(markers, nodeName(name, thing.room), centreOf(thing.tile), extras);
            addPart(node, nodeName(name + " model", thing.room), "model",
                    seenFrom(shapes.vertices(), atHeight(metresAt(thing.tile), 0)));
        }
    }

    void addLamps() {
        const int group = addNode(root, "Lights");
        const std::vector<RoomLamp> lamps = lampsOf({level_, house_});
        for (RoomIndex room = 0; room < std::ssize(lamps); ++room) {
            const auto [place, colour] = lamps[room].light;
            const float strength = std::max({colour.x, colour.y, colour.z});
            if (strength == 0 || (!isFurnished_ && lamps[room].ceiling == 0)) {
                continue;
            }
            const std::string name = nodeName("Light", room);
            const int node = addMarker(group, name, Point{place.x, place.z} * (1 / metresPerTile),
                                       {{"type", Value(std::string("light"))},
                                        {"room", Value(idOf(room))},
                                        {"strength", Value(double{strength})},
                                        {"steady", Value(lamps[room].safe)}},
                                       place.y);
            attachLight(gltf.nodes[node], static_cast<int>(gltf.lights.size()));
            tinygltf::Light& light = gltf.lights.emplace_back();
            light.name = name;
            light.type = "point";
            light.color = {colour.x / strength, colour.y / strength, colour.z / strength};
            light.intensity = 1.2 * strength;
            const Rect& bounds = house_.survey.room(room).bounds;
            light.range = std::round(wallHeight + metresPerTile * std::hypot(bounds.width, bounds.height));
            MeshBuilder chandelier;
            if (isFurnished_) {
                addChandelier(chandelier, lamps[room], 1);
            }
            addPart(node, nodeName("Chandelier", room), "chandelier", seenFrom(chandelier.vertices(), place));
        }
    }

    const Level& level_;
    const Furnished& house_;
    bool isFurnished_;
    /// Both are indexed like Level::rooms.
    std::vector<Storey> storeys_;
    std::vector<std::string> numbers_;
    std::set<std::string> names_;
    std::map<std::tuple<FurnitureKind, bool, bool, bool, bool, Finish, int>, int> furnitureMeshes_;
};

} // namespace
} // namespace frisson::scene

std::string frisson::encodeGlb(const Level& level, const Furnished& house, ModelStyle style,
                               const ExportedSounds* sounds) {
    if (style == ModelStyle::Furnished) {
        return scene::GlbWriter(level, house, style).write(sounds);
    }
    Furnished bare = house;
    bare.furniture.clear();
    return scene::GlbWriter(level, bare, style).write(sounds);
}
