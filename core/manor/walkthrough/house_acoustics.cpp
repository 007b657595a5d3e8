#include "core/manor/walkthrough/house_acoustics.h"

#include "core/geometry/vectors.h"
#include "core/manor/analysis/survey.h"
#include "core/manor/building/solids.h"

namespace frisson {
namespace {

/// The share of the sound that a room's surfaces absorb, and how long its high frequencies last.
struct SurfaceAcoustics {
    double absorption = 0;
    float brightness = 0;
};

SurfaceAcoustics surfacesOf(const RoomKind* kind) {
    constexpr std::array<SurfaceAcoustics, finishNames.size()> woodMarbleStone{
        {{0.12, 0.3F}, {0.035, 0.5F}, {0.05, 0.35F}}};
    SurfaceAcoustics surfaces =
        woodMarbleStone[static_cast<std::size_t>(kind != nullptr ? kind->finish : Finish::Wood)];
    if (kind != nullptr) {
        using enum FurnitureKind;
        for (const FurnitureKind piece : kind->furniture) {
            surfaces.absorption += piece == Shelves || piece == Bed || piece == Sofa ? 0.03 : 0.005;
        }
    }
    return surfaces;
}

} // namespace

std::vector<ReverbSettings> roomReverbsOf(const Level& level) {
    constexpr double sabineConstant = 0.161;
    constexpr double doorAbsorption = 0.5 * doorwayWidth * doorwayHeight;
    const FloorPlan plan = planOf(level);
    const PlanGeometry geometry(plan);
    std::vector<int> doorCounts(level.rooms.size());
    for (const Door& door : level.doors) {
        for (const RoomIndex room : {plan.at(door.a), plan.at(door.b)}) {
            if (room != noRoom) {
                ++doorCounts[room];
            }
        }
    }
    std::vector<ReverbSettings> reverbs;
    for (RoomIndex index = 0; index < std::ssize(level.rooms); ++index) {
        const Room& room = level.rooms[index];
        const RoomShape& shape = geometry.room(index);
        const SurfaceAcoustics surfaces = surfacesOf(findKind(room.kind, level.ownKinds));
        const double height = wallHeight + (room.doubleHeight ? storeyHeight : 0);
        const double floorArea = shape.area * metresPerTile * metresPerTile;
        const double absorption =
            surfaces.absorption * (2 * floorArea + shape.perimeter * metresPerTile * height) +
            doorAbsorption * doorCounts[index];
        const double decayTime =
            std::clamp(sabineConstant * floorArea * height / std::max(absorption, 1.0), 0.2, 6.0);
        // A room that rings for longer also rings more loudly, up to a limit that keeps directions clear.
        const double gain = room.layers.reverb * 0.3 * std::sqrt(std::min(decayTime, 3.0));
        reverbs.push_back({static_cast<float>(decayTime), static_cast<float>(gain), surfaces.brightness});
    }
    return reverbs;
}

HouseAcoustics::HouseAcoustics(const Level& level)
    : layout_(level.layout()), plan_(planOf(level)), floors_(level) {
    const PlanGeometry geometry(plan_);
    std::ranges::transform(geometry.rooms(), std::back_inserter(bounds_), &RoomShape::bounds);
    for (int index = 0; index < std::ssize(level.doors); ++index) {
        doors_[std::minmax(level.doors[index].a, level.doors[index].b)] = index;
    }
}

double HouseAcoustics::wallsCrossed(Point from, Point to, Storey storey,
                                    std::span<const float> doorOpenness) const noexcept {
    constexpr double closedDoor = 0.7;
    const auto roomAt = [&](Tile tile) {
        return Rect{0, 0, layout_.plot.width, layout_.plot.height}.contains(tile)
                   ? plan_.at(layout_.inGrid(tile, storey))
                   : noRoom;
    };
    const Point way = to - from;
    const Tile last = tileAt(to);
    double walls = 0;
    for (Tile tile = tileAt(from); tile != last;) {
        // The line leaves the tile by the edge that it reaches first.
        const Point edge = cornerOf(tile + Tile{way.x > 0 ? 1 : 0, way.y > 0 ? 1 : 0}) - from;
        const bool sideways =
            tile.y == last.y || (tile.x != last.x && std::abs(edge.x * way.y) < std::abs(edge.y * way.x));
        const Tile alongX = last.x > tile.x ? east : west;
        const Tile alongY = last.y > tile.y ? south : north;
        const Tile next = tile + (sideways ? alongX : alongY);
        if (roomAt(tile) != roomAt(next)) {
            const Tile lesser = layout_.inGrid(std::min(tile, next), storey);
            const auto door = doors_.find({lesser, layout_.inGrid(std::max(tile, next), storey)});
            if (door == doors_.end()) {
                walls += 1;
            } else if (!doorOpenness.empty()) {
                walls += closedDoor * (1 - doorOpenness[door->second]);
            }
        }
        tile = next;
    }
    return walls;
}

SoundPlacement HouseAcoustics::hear(RoomIndex room, Point place,
                                    const ListenerPose& listener) const noexcept {
    constexpr double wallsInAFloor = 1.5;
    constexpr double soundproofWalls = 3;
    constexpr double throughWall = 0.35;
    const Storey storey = layout_.storeyOf({bounds_[room].x, bounds_[room].y});
    const int floors = storey - layout_.storeyOf(tileAt(listener.place));
    const Point ear = layout_.onPlot(listener.place);
    const Point sound = place - cornerOf(layout_.originOf(storey));
    const Point offset = (sound - ear) * metresPerTile;
    const double height = floors * storeyHeight;
    const double distance = std::sqrt(dot(offset, offset) + height * height);
    if (!std::isfinite(distance) || distance >= placedSoundRangeMetres || std::abs(floors) > 1) {
        return {};
    }
    double walls = wallsCrossed(ear, sound, storey, listener.doorOpenness);
    if (floors != 0) {
        const HeardRoom stairs = floors_.heardAt(listener.room, listener.place).byStairs[floors > 0 ? 0 : 1];
        walls += wallsInAFloor * (1 - stairs.gain);
    } else if (room == listener.room && plan_.at(tileAt(place)) == room) {
        walls = std::min(walls, 0.3); // Sound bends round the corners of its own room.
    }
    const double fade = std::min(1.0, 4 * (1 - distance / placedSoundRangeMetres)) *
                        std::clamp(soundproofWalls - walls, 0.0, 1.0) * std::pow(throughWall, walls);
    const double spread = fullGainMetres / std::max(distance, fullGainMetres);
    const Point ahead = towards(listener.heading);
    // Reverberation falls off more slowly than the direct sound, which is how distance is heard.
    return {static_cast<float>(std::atan2(dot(offset, rightOf(ahead)), dot(offset, ahead))),
            static_cast<float>(std::atan2(height, offset.length())), static_cast<float>(fade * spread),
            static_cast<float>(fade * std::sqrt(spread)),
            static_cast<float>(walls < 1 ? std::pow(0.12, walls) : 0.12 / walls)};
}

} // namespace frisson
