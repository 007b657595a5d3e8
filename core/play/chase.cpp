#include "core/play/chase.h"

#include <algorithm>

namespace frisson {

std::vector<RoomIndex> chaseRoomsOf(const Arena& arena, RoomIndex room) {
    const ElementSet chases = arena.level().rule.elementsThat(EventKind::Chase);
    std::vector<RoomIndex> rooms;
    const auto add = [&](RoomIndex any) {
        if ((arena.level().rooms[any].contents.elements & chases).any() && !arena.isSafe(any) &&
            std::ranges::count(rooms, any) == 0) {
            rooms.push_back(any);
        }
    };
    add(room);
    for (std::size_t next = 0; next < rooms.size();) {
        const RoomIndex from = rooms[next++];
        for (const int door : arena.doorsOf(from)) {
            add(arena.roomBeyond(door, from));
        }
    }
    return rooms;
}

void Chase::begin(Point entrance, bool tookKey, MonsterWorld world) {
    const RoomIndex room = world.state.player.room;
    rooms_ = chaseRoomsOf(world.arena, room);
    world.state.chaseBegan = world.state.time;
    entrance_ = entrance;
    exit_.reset();
    if (tookKey) {
        const std::vector<RouteLeg>& route = world.arena.house().route;
        const auto leg = std::ranges::find(route, room, &RouteLeg::room);
        exit_ = leg == route.end() ? entrance : leg->line.back() * metresPerTile;
    }
    hasAppeared_ = false;
    world.state.chased = true;
}

void Chase::step(Monster& pursuer, MonsterWorld world) {
    constexpr Ticks longestLingering = std::chrono::seconds(2);
    GameState& state = world.state;
    MonsterState& body = state.monsters.back();
    if (state.chased && std::ranges::count(rooms_, state.player.room) == 0) {
        end("escaped", pursuer, world);
    } else if (state.chased && !hasAppeared_) {
        if (const auto place = placeToAppear(world)) {
            pursuer.pursue(*place, rooms_, world);
            hasAppeared_ = true;
        }
    } else if (state.chased && body.behaviour == Behaviour::GoingHome) {
        end("hidden", pursuer, world);
    }
    // A pursuer that has given up is gone as soon as the player looks away.
    if (body.present && body.behaviour == Behaviour::GoingHome &&
        (state.time - body.since > longestLingering || !isInView(body.place, 1, world.arena, state))) {
        body.present = false;
        body.aggression = 0;
    }
}

void Chase::end(std::string_view cause, Monster& pursuer, MonsterWorld world) {
    if (std::exchange(world.state.chased, false)) {
        world.gameEvents.push_back({GameEventKind::ChaseEnd, world.state.player.place, std::nullopt, cause});
        pursuer.giveUp(world);
    }
}

std::optional<Point> Chase::placeToAppear(MonsterWorld world) const {
    constexpr Ticks shortestWarning = std::chrono::seconds(1);
    constexpr Ticks longestWarning = std::chrono::seconds(3);
    constexpr double headStart = 4;
    const GameState& state = world.state;
    const Arena& arena = world.arena;
    if (state.time <
        std::max(state.chaseBegan + shortestWarning, state.player.lastStart + spawnGracePeriod)) {
        return std::nullopt;
    }
    const auto merit = [&](Point place) {
        return std::pair(std::min(headStart, arena.distanceBetween(place, state.player.place)),
                         exit_ ? (place - *exit_).length() : -(place - entrance_).length());
    };
    std::optional<Point> best;
    arena.house().survey.room(rooms_.front()).bounds.forEachTile([&](Tile tile) {
        if (arena.walkable().at(tile) == rooms_.front() && (!best || merit(metresAt(tile)) > merit(*best))) {
            best = metresAt(tile);
        }
    });
    const bool isBehind = exit_ || (best && (*best - entrance_).length() < metresPerTile);
    return isBehind || state.time >= state.chaseBegan + longestWarning ? best : std::nullopt;
}

bool isInView(Point place, double halfAngle, const Arena& arena, const GameState& state) {
    const PlayerState& player = state.player;
    const Point offset = arena.alignedWith(player.place, place) - player.place;
    return std::abs(turnBetween(player.heading, headingOf(offset))) < halfAngle &&
           arena.sees(player.place, place, state.doors);
}

} // namespace frisson
