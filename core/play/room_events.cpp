#include "core/play/room_events.h"

#include <algorithm>

namespace frisson {
namespace {

GameEventKind gameEventOf(EventKind kind) {
    using enum GameEventKind;
    constexpr std::array kinds{Whisper, StepsOverhead, FailingLight, SlammingDoor,
                               Figure,  Stinger,       SafeRoom,     ChaseStart};
    static_assert(kinds.size() == eventKindNames.size());
    return kinds[static_cast<std::size_t>(kind)];
}

/// Returns the brightness of a failing lamp. It dips three times, which is under the three flashes a second
/// that can harm photosensitive players.
double failingBrightness(Ticks elapsed) {
    constexpr std::array levels{1.0, 0.15, 0.9, 0.85, 0.1, 0.7, 0.6, 0.05, 0.8, 0.0};
    const double position =
        std::min(1.0, 1.0 * elapsed.count() / lampFailingTime.count()) * (levels.size() - 1);
    const auto index = std::min(static_cast<std::size_t>(position), levels.size() - 2);
    return std::lerp(levels[index], levels[index + 1],
                     std::min(1.0, 3 * (position - static_cast<double>(index))));
}

} // namespace

void RoomEvents::enterRoom(MonsterWorld world) {
    const Arena& arena = world.arena;
    const Level& level = arena.level();
    onEntry_ = world.state.player;
    const RoomIndex room = onEntry_.room;
    entryDoor_ = std::ranges::min(arena.doorsOf(room), {}, [&](int door) {
        return (arena.thresholdOf(door, room) - onEntry_.place).length();
    });
    armed_.clear();
    for (int element = 0; element < std::ssize(level.rule.elements); ++element) {
        const auto behaviour = level.rule.elements[element].behaviour;
        const auto last = happenedAt_.find({room, element});
        const bool isRested = last == happenedAt_.end() || world.state.time - last->second >= eventRestTime;
        if (behaviour && level.rooms[room].contents.elements[element] &&
            (behaviour == EventKind::Chase ? !arena.isSafe(room) : isRested)) {
            armed_.push_back(element);
        }
    }
}

void RoomEvents::step(Chase& chase, MonsterWorld world) {
    std::erase_if(armed_, [&](int element) {
        return isTriggered(world.arena.level().rule.elements[element], world) && start(element, chase, world);
    });
    stepLamps(world.state);
    stepFigures(world);
}

bool RoomEvents::isTriggered(const Element& element, MonsterWorld world) const {
    const PlayerState& player = world.state.player;
    if (element.trigger != Trigger::Key) {
        return element.trigger == Trigger::Threshold ||
               player.metresWalked - onEntry_.metresWalked >= insideTriggerMetres;
    }
    const auto hasKeyLeft = [&](RoomIndex room) {
        return (world.arena.level().rooms[room].keys & ~player.keys).any();
    };
    // A chase also waits for a key that the path fetches from another of its rooms. Otherwise it would begin
    // on the way to a key in a dead end.
    const auto awaitsKeyAhead = [&] {
        return std::ranges::any_of(chaseRoomsOf(world.arena, player.room), [&](RoomIndex room) {
            return hasKeyLeft(room) && world.arena.house().map.stepOf(room);
        });
    };
    return player.keys != onEntry_.keys ||
           (!hasKeyLeft(player.room) && (element.behaviour != EventKind::Chase || !awaitsKeyAhead()));
}

bool RoomEvents::start(int element, Chase& chase, MonsterWorld world) {
    const PlayerState& player = world.state.player;
    const Element& what = world.arena.level().rule.elements[element];
    const EventKind kind = what.behaviour.value_or(EventKind::Whisper);
    std::optional<Point> place = player.place;
    if (kind == EventKind::Whisper) {
        // It comes from just behind one shoulder, and not from beyond the wall that a body can touch.
        place = player.place + towards(player.heading + (player.room % 2 == 0 ? 2 : -2)) * bodyRadius;
    } else if (kind == EventKind::FailingLight) {
        std::erase_if(lamps_, [&](const FailingLamp& lamp) { return lamp.room == player.room; });
        lamps_.push_back({player.room, world.state.time});
    } else if (kind == EventKind::SlammingDoor) {
        place = slamDoor(world);
    } else if (kind == EventKind::Figure) {
        place = addFigure(world);
    } else if (kind == EventKind::Chase) {
        if (world.state.chased) {
            return true;
        }
        chase.begin(world.arena.thresholdOf(entryDoor_, player.room),
                    what.trigger == Trigger::Key && player.keys != onEntry_.keys, world);
    }
    if (place) {
        happenedAt_[{player.room, element}] = world.state.time;
        world.gameEvents.push_back({.kind = gameEventOf(kind), .place = *place, .element = element});
    }
    return place.has_value();
}

/// The door behind the player is preferred, and then any that is open. A shut one is jerked ajar and slams.
/// In a room with nothing but stairs, the bang comes from there.
std::optional<Point> RoomEvents::slamDoor(MonsterWorld world) const {
    const Arena& arena = world.arena;
    const PlayerState& player = world.state.player;
    const auto hasLeaves = [&](int door) {
        const Door& way = arena.level().doors[door];
        return way.kind == DoorKind::Door || (way.kind == DoorKind::Stairs && way.key);
    };
    const int door = std::ranges::max(arena.doorsOf(player.room), {}, [&](int any) {
        return std::tuple(hasLeaves(any), world.state.doors[any].opening, any == entryDoor_);
    });
    if (!hasLeaves(door)) {
        return arena.thresholdOf(door, player.room);
    }
    if (arena.distanceBetween(player.place, arena.doorPlace(door)) < 0.6 * metresPerTile) {
        return std::nullopt;
    }
    DoorState& leaves = world.state.doors[door];
    leaves.openness = std::max(leaves.openness, leaves.locked ? 0.0 : 0.45);
    leaves.opening = false;
    leaves.slamming = true;
    return arena.doorPlace(door);
}

Point RoomEvents::addFigure(MonsterWorld world) {
    constexpr double bestAngle = 0.45;
    constexpr double bestDistance = 5;
    const Arena& arena = world.arena;
    const PlayerState& player = world.state.player;
    const auto merit = [&](Point place) {
        const Point offset = place - player.place;
        const double angle = std::abs(turnBetween(player.heading, headingOf(offset)));
        return std::tuple(offset.length() > 2.5, arena.sees(player.place, place, world.state.doors),
                          -6 * std::abs(angle - bestAngle) - std::abs(offset.length() - bestDistance));
    };
    Point best = player.place;
    arena.house().survey.room(player.room).bounds.forEachTile([&](Tile tile) {
        const bool isFree = arena.walkable().at(tile) == player.room && !arena.flightAt(tile) &&
                            metresAt(tile) != arena.placeOf(PlacedObjectKind::Objective);
        if (isFree && merit(metresAt(tile)) > merit(best)) {
            best = metresAt(tile);
        }
    });
    figures_.push_back({player.room, world.state.time});
    world.state.apparitions.push_back({best, headingOf(player.place - best)});
    return best;
}

/// A lamp comes back on once it has rested and the player has left its room.
void RoomEvents::stepLamps(GameState& state) {
    std::erase_if(lamps_, [&](const FailingLamp& lamp) {
        const Ticks elapsed = state.time - lamp.since;
        const bool recovers = elapsed >= eventRestTime && state.player.room != lamp.room;
        state.lampBrightness[lamp.room] = recovers ? 1 : failingBrightness(elapsed);
        return recovers;
    });
}

void RoomEvents::stepFigures(MonsterWorld world) {
    constexpr double gazeHalfAngle = 0.2;
    constexpr Ticks glimpse{15};
    constexpr Ticks shortestStay{36};
    constexpr double fadePerTick = 1.0 / 15;
    GameState& state = world.state;
    for (auto index = std::ssize(figures_) - 1; index >= 0; --index) {
        Figure& figure = figures_[index];
        Apparition& shown = state.apparitions[index];
        if (figure.isVanishing) {
            shown.opacity -= fadePerTick;
            if (shown.opacity <= 0) {
                figures_.erase(figures_.begin() + index);
                state.apparitions.erase(state.apparitions.begin() + index);
            }
            continue;
        }
        shown.heading = headingOf(world.arena.alignedWith(shown.place, state.player.place) - shown.place);
        figure.watched += Ticks(isInView(shown.place, gazeHalfAngle, world.arena, state) ? 1 : 0);
        const bool isSeen = figure.watched >= glimpse && state.time - figure.since >= shortestStay;
        if (isSeen || state.player.room != figure.room ||
            world.arena.distanceBetween(state.player.place, shown.place) < 1.5) {
            figure.isVanishing = true;
            world.gameEvents.push_back(
                {GameEventKind::FigureGone, shown.place, std::nullopt, isSeen ? "seen" : "passed"});
        }
    }
}

} // namespace frisson
