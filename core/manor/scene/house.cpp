#include "core/manor/scene/house.h"

#include "core/geometry/vectors.h"

namespace frisson::scene {

bool roomHas(const Level& level, RoomIndex room, EventKind behaviour) {
    return (level.rooms[room].contents.elements & level.rule.elementsThat(behaviour)).any();
}

float ceilingOver(const House& house, Tile tile) {
    const Level& level = house.level;
    const bool rises = hallUnder(level, house.derived.plan, tile + level.layout().up()) != noRoom;
    return static_cast<float>(rises ? storeyHeight + wallHeight : wallHeight);
}

Point statueFacing(const House& house, Tile statue) {
    const std::vector<RouteLeg>& route = house.derived.route;
    return directionOf(route.empty() ? Point{} : route.back().line.front() - centreOf(statue));
}

} // namespace frisson::scene
