#include "core/play/game.h"

#include <algorithm>

namespace frisson {
namespace {

constexpr int soundproofWalls = 3;

Audibility heardOver(double distance, int walls) {
    if (distance >= audibleRangeMetres) {
        return {};
    }
    constexpr std::array throughWalls{1.0, 0.5, 0.22, 0.0};
    return {throughWalls[std::min(walls, soundproofWalls)] * (1 - distance / audibleRangeMetres) /
                (1 + 0.12 * distance),
            walls};
}

/// Counts the walls up to just short of the source, which may be a door.
int wallsToSource(Point ear, Point source, const Game& game) {
    const double distance = (source - ear).length();
    return distance >= audibleRangeMetres
               ? soundproofWalls
               : game.arena().wallsBetween(ear, source + (ear - source) * (0.15 / std::max(distance, 0.15)),
                                           game.state().doors, soundproofWalls);
}

} // namespace

/// A sound from the next storey takes the louder way: through the floor, or by stairs or a ladder.
Audibility audibilityOf(Point place, const Game& game) {
    constexpr int wallsInAFloor = 2;
    const Arena& arena = game.arena();
    const Point ear = game.state().player.place;
    const double distance = arena.distanceBetween(ear, place);
    const int floors = std::abs(arena.storeyAt(place) - arena.storeyAt(ear));
    if (floors == 0) {
        return heardOver(distance, wallsToSource(ear, place, game));
    }
    if (floors > 1 || distance >= audibleRangeMetres) {
        return {};
    }
    Audibility best = heardOver(distance, wallsInAFloor);
    const Storey lower = std::min(arena.storeyAt(place), arena.storeyAt(ear));
    for (const Door& door : arena.level().doors) {
        const Point well = door.centre() * metresPerTile;
        if (door.joinsStoreys() && arena.storeyAt(well) == lower) {
            const Point near = arena.alignedWith(ear, well);
            const Point far = arena.alignedWith(place, well);
            const Audibility byStairs =
                heardOver(std::max(distance, (near - ear).length() + (place - far).length()),
                          wallsToSource(ear, near, game) + wallsToSource(far, place, game));
            best = std::ranges::max(best, byStairs, {}, &Audibility::loudness);
        }
    }
    return best;
}

} // namespace frisson
