#include "core/play/monster.h"

#include "core/manor/stairs.h"

#include <algorithm>

namespace frisson {
namespace {

// Distances are in metres and speeds in metres per second. A chase is faster than the player's walk and
// slower than their run.
constexpr double patrolSpeed = 0.9;
constexpr double homeSpeed = 1.4;
constexpr double chaseSpeed = 3.3;
constexpr double sightRange = 11;
constexpr double senseRange = 1.6;
constexpr double attackStartRange = 1.25;
constexpr double attackHitRange = 1.55;

void turnTowards(MonsterState& body, Point place, double radiansASecond) {
    const double most = radiansASecond * tickSeconds;
    body.heading += std::clamp(turnBetween(body.heading, headingOf(place - body.place)), -most, most);
}

} // namespace

void openDoor(int door, Point opener, const Arena& arena, GameState& state) {
    DoorState& leaves = state.doors[door];
    if (leaves.openness == 0) {
        leaves.swingsToB = arena.roomAt(opener) == arena.house().plan.at(arena.level().doors[door].a) ||
                           arena.flightAt(tileUnder(opener)) == door;
    }
    leaves.slamming = false;
    leaves.opening = true;
}

Monster::Monster(const PlacedObject& lair, Seed seed, MonsterWorld world)
    : index_(static_cast<int>(world.state.monsters.size())), random_(seed), territory_{lair.room} {
    for (const int door : world.arena.doorsOf(lair.room)) {
        if (const RoomIndex beyond = world.arena.roomBeyond(door, lair.room); !world.arena.isSafe(beyond)) {
            territory_.push_back(beyond);
        }
    }
    Grid<RoomIndex> piece = withoutFlights(world.arena.walkable(), world.arena.level().doors).tiles;
    std::vector<Tile> tiles = piece.flood(lair.tile, noRoom);
    random_.shuffle(tiles);
    for (std::size_t waypoint = 0; waypoint < waypoints_.size(); ++waypoint) {
        waypoints_[waypoint] = tiles[waypoint % tiles.size()];
    }
    const Point player = world.state.player.place;
    const Tile farthest =
        std::ranges::max(waypoints_, {}, [&](Tile tile) { return (metresAt(tile) - player).length(); });
    const Point place = metresAt(lair.room == world.state.player.room ? farthest : lair.tile);
    world.state.monsters.push_back(
        {lair.room, place, headingOf(place - world.arena.alignedWith(place, player))});
    nextGrowl_ = Ticks(random_.between(2 * ticksPerSecond, 10 * ticksPerSecond));
}

Monster::Monster(MonsterWorld world)
    : index_(static_cast<int>(world.state.monsters.size())), random_(Seed{}) {
    const PlayerState& player = world.state.player;
    world.state.monsters.push_back(
        {.home = player.room, .place = player.place, .present = false, .isPursuer = true});
}

bool Monster::step(MonsterWorld world) {
    MonsterState& body = world.state.monsters[index_];
    if (!body.present) {
        return false;
    }
    body.speed *= 0.8;
    body.aggression = std::lerp(body.aggression, isHunting(body.behaviour) ? 1.0 : 0.0, 0.08);
    if (climb_) {
        if (climb_->step(body.place, body.elevation)) {
            climb_.reset();
        }
        return false;
    }
    if (body.isPursuer && (!world.state.chased || body.behaviour == Behaviour::GoingHome)) {
        return false;
    }
    watch(world);
    switch (body.behaviour) {
    case Behaviour::Patrolling:
        patrol(world);
        break;
    case Behaviour::Chasing:
        chase(world);
        break;
    case Behaviour::Attacking:
        return attack(world);
    case Behaviour::Seeking:
        seek(world);
        break;
    case Behaviour::GoingHome:
        if (followPlannedPath(homeSpeed, world) || world.arena.roomAt(body.place) == body.home) {
            setBehaviour(Behaviour::Patrolling, world);
        }
        break;
    }
    return false;
}

void Monster::watch(MonsterWorld world) {
    const MonsterState& body = world.state.monsters[index_];
    const bool sees = seesPlayer(world);
    if (sees && !sawPlayer_) {
        world.gameEvents.push_back({GameEventKind::MonsterSight, body.place, index_});
    }
    sawPlayer_ = sees;
    if (sees || tracksPlayer(world)) {
        playerLastSeenAt_ = world.state.player.place;
        if (!isHunting(body.behaviour)) {
            if (body.behaviour != Behaviour::Seeking) {
                world.gameEvents.push_back({GameEventKind::ChaseGrowl, body.place, index_});
            }
            setBehaviour(Behaviour::Chasing, world);
        }
    }
}

void Monster::pursue(Point place, std::vector<RoomIndex> rooms, MonsterWorld world) {
    MonsterState& body = world.state.monsters[index_];
    territory_ = std::move(rooms);
    playerLastSeenAt_ = world.state.player.place;
    sawPlayer_ = false;
    climb_.reset();
    body = {.home = world.arena.roomAt(place),
            .place = place,
            .elevation = world.arena.elevationAt(place),
            .isPursuer = true};
    body.heading = headingOf(target(world) - place);
    world.gameEvents.push_back({GameEventKind::ChaseGrowl, place, index_});
    setBehaviour(Behaviour::Chasing, world);
}

void Monster::giveUp(MonsterWorld world) {
    const MonsterState& body = world.state.monsters[index_];
    if (body.isPursuer) {
        if (body.present && body.behaviour != Behaviour::GoingHome) {
            setBehaviour(Behaviour::GoingHome, world);
        }
    } else if (body.behaviour != Behaviour::Patrolling) {
        setBehaviour(world.arena.roomAt(body.place) == body.home ? Behaviour::Patrolling
                                                                 : Behaviour::GoingHome,
                     world);
    }
}

bool Monster::isInTerritory(RoomIndex room) const {
    return std::ranges::find(territory_, room) != territory_.end();
}

bool Monster::seesPlayer(MonsterWorld world) const {
    constexpr double halfFieldCosine = 0.5; // A field of view of 120 degrees.
    const MonsterState& body = world.state.monsters[index_];
    const PlayerState& player = world.state.player;
    const Point offset = world.arena.alignedWith(body.place, player.place) - body.place;
    const double distance = world.arena.distanceBetween(body.place, player.place);
    const RoomIndex room = world.arena.roomAt(player.place);
    // A hiding place is no use against a monster that has watched the player go in.
    if (distance > sightRange || world.state.time < player.lastStart + spawnGracePeriod ||
        !isInTerritory(room) || world.arena.isSafe(room) || (player.hidingIn && !sawPlayer_)) {
        return false;
    }
    const bool inField = isHunting(body.behaviour) || distance < senseRange ||
                         dot(offset, towards(body.heading)) > halfFieldCosine * distance;
    return inField && world.arena.sees(body.place, player.place, world.state.doors);
}

bool Monster::tracksPlayer(MonsterWorld world) const {
    const PlayerState& player = world.state.player;
    return world.state.monsters[index_].isPursuer && !player.hidingIn &&
           isInTerritory(world.arena.roomAt(player.place));
}

Point Monster::target(MonsterWorld world) const {
    return world.arena.alignedWith(world.state.monsters[index_].place, playerLastSeenAt_);
}

void Monster::setBehaviour(Behaviour behaviour, MonsterWorld world) {
    MonsterState& body = world.state.monsters[index_];
    body.behaviour = behaviour;
    body.since = world.state.time;
    world.gameEvents.push_back({GameEventKind::MonsterBehaviour, body.place, index_,
                                behaviourNames[static_cast<std::size_t>(behaviour)].name});
    waitsUntil_.reset();
    path_ = {};
    if (behaviour == Behaviour::Seeking) {
        planPathToTile(tileUnder(playerLastSeenAt_), world);
    } else if (behaviour == Behaviour::GoingHome && !body.isPursuer) {
        planPathToTile(waypoints_[waypointIndex_], world);
    } else if (behaviour == Behaviour::Patrolling) {
        startPatrol(world);
    }
}

void Monster::planPathToTile(Tile goal, MonsterWorld world) {
    const MonsterState& body = world.state.monsters[index_];
    const FloorPlan& plan = world.arena.house().plan;
    const auto mayStep = [&](Tile from, Tile to, std::optional<int> door) {
        return (!door || !world.state.doors[*door].locked) &&
               (plan.at(from) == plan.at(to) ||
                (body.behaviour != Behaviour::Patrolling && isInTerritory(plan.at(to))));
    };
    path_ = world.ways.find(tileUnder(body.place), [&](Tile tile) { return tile == goal; }, mayStep);
}

void Monster::startPatrol(MonsterWorld world) {
    waypointIndex_ = (waypointIndex_ + random_.between(1, monsterWaypoints - 1)) % monsterWaypoints;
    planPathToTile(waypoints_[waypointIndex_], world);
    constexpr std::array<std::string_view, monsterWaypoints> numbers{"1", "2", "3", "4", "5", "6"};
    world.gameEvents.push_back(
        {GameEventKind::MonsterPatrol, world.state.monsters[index_].place, index_, numbers[waypointIndex_]});
}

bool Monster::followPlannedPath(double speed, MonsterWorld world) {
    const Point place = world.state.monsters[index_].place;
    const auto aim = path_.steeringTarget(place, world.arena);
    const auto door = path_.doorAhead(world.arena);
    if (door && world.arena.level().doors[*door].kind == DoorKind::Ladder) {
        climb_.emplace(world.arena, *door, place);
        return false;
    }
    if (door && !world.state.doors[*door].opening) {
        openDoor(*door, place, world.arena, world.state);
        world.gameEvents.push_back({GameEventKind::DoorOpen, world.arena.doorPlace(*door), index_});
    }
    if (aim) {
        walk(*aim, speed, world);
    }
    return !aim;
}

void Monster::walk(Point aim, double speed, MonsterWorld world) const {
    MonsterState& body = world.state.monsters[index_];
    const Point way = aim - body.place;
    turnTowards(body, aim, 2 + 2 * speed);
    // The monster slows down to turn, so it never slides sideways for long.
    const double facing = std::max(0.15, dot(way, towards(body.heading)) / std::max(way.length(), 1e-6));
    const Point before = body.place;
    const Point reached =
        world.arena.moveBody(before, way * (speed * facing * tickSeconds / std::max(way.length(), 1e-6)),
                             world.state.doors, Arena::Leaves::Ignored);
    if (const RoomIndex room = world.arena.roomAt(reached); room != body.home && world.arena.isSafe(room)) {
        return;
    }
    body.place = reached;
    body.elevation = world.arena.elevationAt(reached);
    const double moved = (world.arena.alignedWith(before, reached) - before).length();
    body.speed += 0.2 * moved / tickSeconds;
    constexpr double pace = 0.95;
    if (std::floor(body.metresWalked / pace) < std::floor((body.metresWalked + moved) / pace)) {
        world.gameEvents.push_back({GameEventKind::Footstep, body.place, index_});
    }
    body.metresWalked += moved;
}

void Monster::patrol(MonsterWorld world) {
    constexpr double hearingRange = 6;
    constexpr double loudSpeed = 3.2;
    MonsterState& body = world.state.monsters[index_];
    const PlayerState& player = world.state.player;
    const Ticks now = world.state.time;
    if (now >= nextGrowl_) {
        world.gameEvents.push_back({GameEventKind::PatrolGrowl, body.place, index_});
        nextGrowl_ = now + Ticks(random_.between(5 * ticksPerSecond, 14 * ticksPerSecond));
    }
    if (player.room == body.home && player.velocity.length() > loudSpeed &&
        (player.place - body.place).length() < hearingRange) {
        turnTowards(body, player.place, 3); // It has heard running.
    } else if (waitsUntil_ && now >= *waitsUntil_) {
        waitsUntil_.reset();
        startPatrol(world);
    } else if (!waitsUntil_ && followPlannedPath(patrolSpeed, world)) {
        waitsUntil_ = now + Ticks(random_.between(ticksPerSecond / 3, 2 * ticksPerSecond));
    }
}

void Monster::chase(MonsterWorld world) {
    const MonsterState& body = world.state.monsters[index_];
    if (!sawPlayer_ && !tracksPlayer(world)) {
        setBehaviour(Behaviour::Seeking, world);
    } else if (sawPlayer_ && world.arena.distanceBetween(body.place, playerLastSeenAt_) < attackStartRange) {
        setBehaviour(Behaviour::Attacking, world);
    } else if (world.state.time - body.since < Ticks(20) && body.aggression < 0.8) {
        // It rears up first, giving the player time to run.
        turnTowards(world.state.monsters[index_], target(world), 8);
    } else if (tileUnder(playerLastSeenAt_) == tileUnder(body.place) ||
               world.arena.isClearWalk(body.place, playerLastSeenAt_)) {
        path_ = {};
        walk(target(world), chaseSpeed, world);
    } else {
        if (path_.tiles().empty() ||
            (path_.tiles().back() != tileUnder(playerLastSeenAt_) && !path_.doorAhead(world.arena))) {
            planPathToTile(tileUnder(playerLastSeenAt_), world);
        }
        if (followPlannedPath(chaseSpeed, world)) {
            walk(target(world), chaseSpeed, world);
        }
    }
}

bool Monster::attack(MonsterWorld world) {
    MonsterState& body = world.state.monsters[index_];
    const double distance = world.arena.distanceBetween(body.place, world.state.player.place);
    const Ticks elapsed = world.state.time - body.since;
    turnTowards(body, target(world), 8);
    if (sawPlayer_ && elapsed < attackHitTime && distance > 1.05) {
        walk(target(world), chaseSpeed, world); // The lunge.
    }
    if (elapsed >= attackDuration && sawPlayer_ && distance < attackStartRange) {
        body.since = world.state.time;
    } else if (elapsed >= attackDuration) {
        setBehaviour(sawPlayer_ ? Behaviour::Chasing : Behaviour::Seeking, world);
    }
    return elapsed == attackHitTime && sawPlayer_ && distance < attackHitRange;
}

void Monster::seek(MonsterWorld world) {
    MonsterState& body = world.state.monsters[index_];
    if (!waitsUntil_) {
        waitsUntil_ = followPlannedPath(0.8 * chaseSpeed, world)
                          ? std::optional(world.state.time + seekingTime)
                          : std::nullopt;
    } else if (world.state.time >= *waitsUntil_) {
        giveUp(world);
    } else {
        // Look to one side, to the other, and back.
        const double share = 1 - 1.0 * (*waitsUntil_ - world.state.time).count() / seekingTime.count();
        body.heading += 2.4 * std::cos(2 * std::numbers::pi * share) * tickSeconds;
    }
}

} // namespace frisson
