#include "core/manor/export/glb.h"

#include "core/drawing/glb_model.h"
#include "core/manor/building/furniture_models.h"
#include "core/manor/building/navigation_mesh.h"
#include "core/manor/building/solids.h"
#include "core/manor/building/stair_models.h"
#include "core/manor/export/tmx.h"
#include "core/manor/stairs.h"

namespace frisson {
namespace {

using Extras = tinygltf::Value::Object;
using tinygltf::Value;

/// Later versions of tinygltf have a field for a node's light, and drop the extension unless that is set.
template <class Node>
void attachLight(Node& node, int light) {
    if constexpr (requires { node.light; }) {
        node.light = light;
    } else {
        node.extensions["KHR_lights_punctual"] = Value(Extras{{"light", Value(light)}});
    }
}

struct MaterialColour {
    const char* name;
    /// Linear red, green and blue.
    std::array<double, 3> colour;
};

/// In the order of ModelMaterial.
constexpr std::array<MaterialColour, static_cast<int>(ModelMaterial::Soot) + 1> materialColours{
    {{"Oak", {0.16, 0.08, 0.035}},
     {"Dark oak", {0.06, 0.03, 0.015}},
     {"Pine", {0.36, 0.22, 0.1}},
     {"Marble", {0.62, 0.6, 0.55}},
     {"Stone", {0.24, 0.23, 0.2}},
     {"Iron", {0.03, 0.03, 0.03}},
     {"Brass", {0.55, 0.36, 0.09}},
     {"Copper", {0.45, 0.16, 0.06}},
     {"Red cloth", {0.2, 0.015, 0.015}},
     {"Green cloth", {0.03, 0.1, 0.05}},
     {"Blue cloth", {0.03, 0.05, 0.14}},
     {"Linen", {0.65, 0.6, 0.5}},
     {"Books", {0.14, 0.06, 0.04}},
     {"Glass", {0.02, 0.08, 0.03}},
     {"Pottery", {0.3, 0.22, 0.12}},
     {"Wax", {0.75, 0.65, 0.45}},
     {"Flame", {1, 0.6, 0.2}},
     {"Soot", {0.005, 0.005, 0.005}}}};

/// Returns the rotation that turns +z to this direction, as a quaternion.
std::vector<double> rotationTowards(Tile way) {
    const double turn = std::atan2(way.x, way.y);
    return {0, std::sin(turn / 2), 0, std::cos(turn / 2)};
}

/// Appends a mesh with its origin at `origin` and its +z towards `way`.
void appendTurned(Mesh& whole, const Mesh& part, const Vector3& origin, Tile way) {
    const auto x = static_cast<float>(way.x);
    const auto z = static_cast<float>(way.y);
    const auto turned = [&](const Vector3& v) {
        return Vector3{v[0] * z + v[2] * x, v[1], v[2] * z - v[0] * x};
    };
    for (const std::uint32_t index : part.indices) {
        whole.indices.push_back(static_cast<std::uint32_t>(whole.positions.size()) + index);
    }
    for (std::size_t vertex = 0; vertex < part.positions.size(); ++vertex) {
        const Vector3 offset = turned(part.positions[vertex]);
        whole.positions.push_back({origin[0] + offset[0], origin[1] + offset[1], origin[2] + offset[2]});
        whole.normals.push_back(turned(part.normals[vertex]));
        whole.texCoords.push_back(part.texCoords[vertex]);
    }
}

std::string capitalisedName(std::string name) {
    name.front() = static_cast<char>(name.front() - 'a' + 'A');
    return name;
}

class GlbWriter : GlbModel {
public:
    GlbWriter(const Level& level, const Furnished& house, std::span<const std::string> numbers)
        : GlbModel("Manor"), level_(level), house_(house), numbers_(numbers), layout_(level.layout()),
          storeys_(storeysOfRooms(level)) {}

    std::string write(const ExportedSounds& sounds) {
        addSolids();
        addRoomMarkers(sounds);
        addDoorMarkers();
        addThings();
        addFurniture();
        return bytes();
    }

private:
    [[nodiscard]] Value idOf(RoomIndex room) const { return Value(static_cast<int>(level_.rooms[room].id)); }

    [[nodiscard]] std::string numberOf(RoomIndex room) const {
        return numbers_.empty() ? std::to_string(static_cast<int>(level_.rooms[room].id)) : numbers_[room];
    }

    /// Returns a safe node name. Godot reads "$col", or a suffix such as "-noimp", as an import hint.
    /// Appending the room's number prevents such suffixes and tells names apart.
    [[nodiscard]] std::string safeNodeName(std::string name, RoomIndex room) const {
        std::ranges::replace(name, '$', '_');
        return printable(name) + " (room " + numberOf(room) + ")";
    }

    tinygltf::Node& addMarker(int parent, std::string name, Point place, Extras extras) {
        tinygltf::Node& node = gltf.nodes[addNode(parent, std::move(name))];
        const Point onPlot = layout_.onPlot(place) * metresPerTile;
        node.translation = {onPlot.x, floorHeightOf(layout_.storeyOf(tileAt(place))), onPlot.y};
        node.extras = Value(std::move(extras));
        return node;
    }

    /// Returns the index of a new mesh, with a primitive for each material.
    int addModel(std::string name, const SolidModel& model) {
        tinygltf::Mesh mesh;
        mesh.name = std::move(name);
        for (const auto& [material, part] : model) {
            const auto [known, isNew] = materials_.emplace(material, 0);
            if (isNew) {
                const auto& [materialName, colour] = materialColours[static_cast<std::size_t>(material)];
                known->second = addMaterial(materialName, {colour[0], colour[1], colour[2], 1});
                if (material == ModelMaterial::Flame) {
                    gltf.materials.back().emissiveFactor.assign(colour.begin(), colour.end());
                }
            }
            mesh.primitives.push_back(addPrimitive(part, known->second));
        }
        gltf.meshes.push_back(std::move(mesh));
        return static_cast<int>(gltf.meshes.size()) - 1;
    }

    /// Moves a box from the room's part of the grid to its place in the house.
    [[nodiscard]] Box stacked(Box box, RoomIndex room) const {
        for (Vector3* corner : {&box.least, &box.most}) {
            (*corner)[1] += static_cast<float>(floorHeightOf(storeys_[room]));
            (*corner)[2] -= static_cast<float>(layout_.originOf(storeys_[room]).y * metresPerTile);
        }
        return box;
    }

    void addObstacles(Mesh& collision) const {
        for (const Door& door : level_.doors) {
            if (door.joinsStoreys()) {
                appendTurned(collision, stairsCollision(door), housePosition(layout_, door.centre()),
                             climbDirection(level_, house_.plan, door));
            }
        }
        for (const Furniture& piece : house_.furniture) {
            const auto corner = [](Point place, double height) {
                return Vector3{static_cast<float>(place.x), static_cast<float>(height),
                               static_cast<float>(place.y)};
            };
            collision.addBox(stacked({corner(piece.least, 0), corner(piece.most, piece.height)}, piece.room));
        }
    }

    void addSolids() {
        const int floorMaterial = addMaterial("Floor", {0.2, 0.12, 0.07, 1});
        const int wallMaterial = addMaterial("Wall", {0.6, 0.56, 0.48, 1});
        const int floors = addNode(root, "Floors");
        Mesh walls;
        for (const Box& box : stackedWallBoxes(level_, house_.plan)) {
            walls.addBox(box);
        }
        Mesh collision = walls;
        FloorPlan floored = house_.plan;
        for (const Door& door : level_.doors) {
            std::ranges::for_each(stairwellOf(door), [&](Tile tile) { floored.tiles[tile] = noRoom; });
        }
        for (RoomIndex room = 0; room < house_.plan.roomCount; ++room) {
            Mesh floor;
            for (const Box& box : floorBoxes(floored, room, house_.survey.room(room).bounds)) {
                floor.addBox(stacked(box, room));
                collision.addBox(stacked(box, room));
            }
            if (!floor.positions.empty()) {
                addMesh(floors, safeNodeName("Floor", room), floor, floorMaterial);
            }
        }
        addObstacles(collision);
        addMesh(root, "Walls", walls, wallMaterial);
        // Godot turns these two meshes into a collision body and a navigation mesh because of their suffixes.
        // Other programs draw them, so they are transparent.
        const int unseen = addMaterial("Unseen", {0, 0, 0, 0});
        gltf.materials[unseen].alphaMode = "MASK";
        addMesh(root, "Collision-colonly", collision, unseen);
        addMesh(root, "Navigation-navmesh", navigationMesh(level_, house_), unseen);
    }

    void addRoomMarkers(const ExportedSounds& sounds) {
        const int group = addNode(root, "Rooms");
        for (RoomIndex room = 0; room < house_.plan.roomCount; ++room) {
            const std::string& name = level_.rooms[room].name;
            Extras extras{{"type", Value(std::string("room"))},
                          {"room", idOf(room)},
                          {"name", Value(printable(name))},
                          {"tension", Value(house_.map.tension[room])}};
            if (!numbers_.empty()) {
                extras.emplace("number", Value(numbers_[room]));
            }
            if (const KindName& kind = level_.rooms[room].kind; !kind.empty()) {
                extras.emplace("kind", Value(printable(kind.text)));
            }
            if (layout_.range.count() > 1) {
                extras.emplace("storey", Value(static_cast<int>(storeys_[room])));
            }
            if (level_.rooms[room].doubleHeight) {
                extras.emplace("double_height", Value(true));
            }
            if (const auto cue = sounds.bedOf(level_, room)) {
                extras.insert({{"sound", Value(cue->file)}, {"gain", Value(cue->gain)}});
            }
            addMarker(group, safeNodeName(name.empty() ? "Room" : name, room), middleOfRoom(house_, room),
                      extras);
        }
    }

    void addDoorMarkers() {
        const int group = addNode(root, "Doors");
        for (const Door& door : level_.doors) {
            const Link link = linkOf(level_, door);
            const std::string type =
                std::array{"door", "stairs", "ladder"}[static_cast<std::size_t>(door.kind)];
            Extras extras{{"type", Value(type)}, {"from", idOf(link.a)}, {"to", idOf(link.b)}};
            std::string name = capitalisedName(type) + " to " + numberOf(link.b);
            if (door.key) {
                extras.emplace("key", Value(letterOf(*door.key)));
                name += " locked " + letterOf(*door.key);
            }
            // The marker's z axis points through the doorway, or up the stairs.
            tinygltf::Node& node = addMarker(group, safeNodeName(name, link.a), door.centre(), extras);
            node.rotation = rotationTowards(door.joinsStoreys() ? climbDirection(level_, house_.plan, door)
                                                                : door.b - door.a);
            if (door.joinsStoreys()) {
                node.mesh = addModel(capitalisedName(type), stairsModel(level_, house_.plan, door));
            }
        }
    }

    void addThings() {
        const int markers = addNode(root, "Markers");
        const int lights = addNode(root, "Lights");
        for (const PlacedObject& thing : house_.things) {
            if (thing.kind == PlacedObjectKind::Number) {
                continue;
            }
            std::string name = kindName(thing.kind);
            Extras extras{{"type", Value(name)}, {"room", idOf(thing.room)}};
            name = capitalisedName(name);
            if (thing.kind == PlacedObjectKind::Key) {
                name += " " + letterOf(thing.key);
                extras.emplace("key", Value(letterOf(thing.key)));
            } else if (thing.kind == PlacedObjectKind::Element) {
                const Element& element = level_.rule.elements[thing.element];
                name = element.name;
                extras.insert({{"name", Value(printable(name))}, {"effect", Value(element.effect)}});
                if (element.behaviour) {
                    extras.insert({{"behaviour", Value(nameOf(eventKindNames, *element.behaviour))},
                                   {"trigger", Value(nameOf(triggerNames, element.trigger))}});
                }
            }
            const bool shines = thing.kind == PlacedObjectKind::Light;
            tinygltf::Node& node = addMarker(shines ? lights : markers, safeNodeName(name, thing.room),
                                             centreOf(thing.tile), extras);
            if (shines) {
                light(node, house_.survey.room(thing.room).bounds);
            }
        }
    }

    /// Pieces that look alike share a mesh.
    void addFurniture() {
        if (house_.furniture.empty()) {
            return;
        }
        const int group = addNode(root, "Furniture");
        std::map<std::tuple<FurnitureKind, bool, bool, bool, bool, Finish, int>, int> meshes;
        for (const Furniture& piece : house_.furniture) {
            const std::string kind = nameOf(furnitureNames, piece.kind);
            const auto [known, isNew] =
                meshes.insert({{piece.kind, piece.fillsTile, piece.joinsLeft, piece.joinsRight, piece.laid,
                                piece.finish, piece.variant},
                               0});
            if (isNew) {
                known->second = addModel(capitalisedName(kind), furnitureModel(piece));
            }
            tinygltf::Node& node = addMarker(group, safeNodeName(capitalisedName(kind), piece.room),
                                             piece.centre() * (1 / metresPerTile),
                                             {{"type", Value(std::string("furniture"))},
                                              {"kind", Value(kind)},
                                              {"room", idOf(piece.room)},
                                              {"hiding_place", Value(piece.isHidingPlace())}});
            node.rotation = rotationTowards(piece.facing);
            node.mesh = known->second;
        }
    }

    /// Attaches a point light of a few candelas, whose range is about the size of the room.
    void light(tinygltf::Node& node, const Rect& room) {
        constexpr double height = 2.4;
        node.translation[1] += height;
        attachLight(node, static_cast<int>(gltf.lights.size()));
        tinygltf::Light& lamp = gltf.lights.emplace_back();
        lamp.name = node.name;
        lamp.type = "point";
        lamp.color = {1, 0.72, 0.42};
        lamp.intensity = 4;
        lamp.range = std::round(height + 0.6 * metresPerTile * std::hypot(room.width, room.height));
    }

    const Level& level_;
    const Furnished& house_;
    std::span<const std::string> numbers_;
    StoreyLayout layout_;
    /// Indexed like Level::rooms.
    std::vector<Storey> storeys_;
    /// The index of each material that a model has used.
    std::map<ModelMaterial, int> materials_;
};

} // namespace

std::string encodeGlb(const Level& level, const Furnished& house, const ExportedSounds& sounds,
                      std::span<const std::string> numbers) {
    return GlbWriter(level, house, numbers).write(sounds);
}

} // namespace frisson
