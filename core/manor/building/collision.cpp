#include "core/manor/building/collision.h"

#include "core/manor/building/stair_models.h"
#include "core/manor/stairs.h"

namespace frisson {
namespace {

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

} // namespace

Box stackedBox(Box box, const StoreyLayout& layout, Storey storey) {
    for (Vector3* corner : {&box.least, &box.most}) {
        (*corner)[1] += static_cast<float>(floorHeightOf(storey));
        (*corner)[2] -= static_cast<float>(layout.originOf(storey).y * metresPerTile);
    }
    return box;
}

std::vector<Box> stackedFloorBoxes(const Level& level, const Furnished& house) {
    FloorPlan floored = house.plan;
    for (const Door& door : level.doors) {
        std::ranges::for_each(stairwellOf(door), [&](Tile tile) { floored.tiles[tile] = noRoom; });
    }
    const std::vector<Storey> storeys = storeysOfRooms(level);
    std::vector<Box> boxes;
    for (RoomIndex room = 0; room < house.plan.roomCount; ++room) {
        for (const Box& box : floorBoxes(floored, room, house.survey.room(room).bounds)) {
            boxes.push_back(stackedBox(box, level.layout(), storeys[room]));
        }
    }
    return boxes;
}

Box furnitureBox(const Level& level, const Furniture& piece) {
    const auto corner = [](Point place, double height) {
        return Vector3{static_cast<float>(place.x), static_cast<float>(height), static_cast<float>(place.y)};
    };
    return stackedBox({corner(piece.least, 0), corner(piece.most, piece.height)}, level.layout(),
                      level.layout().storeyOf(piece.tile));
}

Mesh collisionMesh(const Level& level, const Furnished& house) {
    Mesh collision;
    for (const std::vector<Box>& boxes :
         {stackedWallBoxes(level, house.plan), stackedFloorBoxes(level, house)}) {
        std::ranges::for_each(boxes, [&](const Box& box) { collision.addBox(box); });
    }
    for (const Door& door : level.doors) {
        if (door.joinsStoreys()) {
            appendTurned(collision, stairsCollision(door), housePosition(level.layout(), door.centre()),
                         climbDirection(level, house.plan, door));
        }
    }
    for (const Furniture& piece : house.furniture) {
        collision.addBox(furnitureBox(level, piece));
    }
    return collision;
}

} // namespace frisson
