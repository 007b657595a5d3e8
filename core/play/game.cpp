#include "core/play/game.h"

#include <algorithm>

namespace frisson {
namespace {

constexpr double radiansPerStep = 2 * std::numbers::pi / Controls::turnSteps;

} // namespace

Game::Game(std::shared_ptr<const Arena> arena, Seed seed, std::optional<Ticks> timeLimit,
           const StartOptions& start)
    : arena_(std::move(arena)), timeLimit_(std::min(timeLimit.value_or(longestRun), longestRun)),
      spawn_(spawnOf(*arena_, start)), pathFinder_(*arena_) {
    const Level& level = arena_->level();
    constexpr DoorState open{.openness = 1, .opening = true};
    for (const Door& door : level.doors) {
        state_.doors.push_back(door.joinsStoreys() && !door.key ? open
                                                                : DoorState{.locked = door.key.has_value()});
    }
    for (const int door : spawn_.passedDoors) {
        state_.doors[door] = open;
    }
    state_.lampBrightness.assign(level.rooms.size(), 1);
    state_.player.keys = spawn_.keys;
    spawnPlayer();
    gameEvents_.insert(gameEvents_.begin(), {GameEventKind::LevelStart, state_.player.place});
    for (const PlacedObject& thing : arena_->house().things) {
        if (thing.kind == PlacedObjectKind::Monster) {
            activeMonsters_.push_back(static_cast<int>(monsters_.size()));
            monsters_.emplace_back(thing, deriveSeed(deriveSeed(seed, "monster"), monsters_.size()), world());
        } else if (thing.kind == PlacedObjectKind::Key || thing.kind == PlacedObjectKind::Objective) {
            pickups_.push_back(thing);
        }
    }
    const ElementSet chases = level.rule.elementsThat(EventKind::Chase);
    if (std::ranges::any_of(level.rooms,
                            [&](const Room& room) { return (room.contents.elements & chases).any(); })) {
        activeMonsters_.push_back(static_cast<int>(monsters_.size()));
        monsters_.emplace_back(world());
    }
}

void Game::step(const Controls& controls) {
    gameEvents_.clear();
    if (state_.ending) {
        return;
    }
    ++state_.time;
    addInputEvents(controls);
    if (controls.use && !lastControls_.use) {
        use();
    }
    lastControls_ = controls;
    swingDoors();
    movePlayer(controls);
    for (const int monster : activeMonsters_) {
        if (monsters_[monster].step(world())) {
            takeHit(monster);
        }
    }
    collectPickups();
    if (!state_.ending) {
        roomEvents_.step(chase_, world());
        if (!monsters_.empty() && state_.monsters.back().isPursuer) {
            chase_.step(monsters_.back(), world());
        }
    }
    if (!state_.ending && (controls.quit || state_.time >= timeLimit_)) {
        end(controls.quit ? Ending::Quit : Ending::TimeLimit);
    }
}

Game Game::withOnlyMonsters(const std::vector<int>& monsters) const {
    Game trial = *this;
    trial.activeMonsters_ = monsters;
    return trial;
}

void Game::addEvent(GameEventKind kind, std::string_view detail) {
    gameEvents_.push_back({kind, state_.player.place, std::nullopt, detail});
}

/// Keys and opened doors are kept.
void Game::spawnPlayer() {
    PlayerState& player = state_.player;
    player.place = spawn_.place;
    player.heading = spawn_.heading;
    player.tension = spawn_.tension;
    player.velocity = {};
    player.tilt = player.elevation = 0;
    climb_.reset();
    player.hits = 0;
    player.lastStart = state_.time;
    addEvent(GameEventKind::PlayerStart);
    enterRoom();
}

void Game::addInputEvents(const Controls& controls) {
    const auto held = [](const Controls& any) {
        constexpr int firm = Controls::fullAxis / 2;
        return std::array{any.forward > firm, any.forward < -firm, any.rightward<-firm, any.rightward> firm,
                          any.run, any.use};
    };
    constexpr std::array<std::string_view, 6> names{"forward", "back", "left", "right", "run", "use"};
    for (std::size_t key = 0; key < names.size(); ++key) {
        if (held(controls)[key] && !held(lastControls_)[key]) {
            addEvent(GameEventKind::Input, names[key]);
        }
    }
}

void Game::movePlayer(const Controls& controls) {
    constexpr double steepest = 1.2;
    PlayerState& player = state_.player;
    player.heading = std::remainder(player.heading + controls.turn * radiansPerStep, 2 * std::numbers::pi);
    player.tilt = std::clamp(player.tilt + controls.tilt * radiansPerStep, -steepest, steepest);
    const Tile before = tileUnder(player.place);
    if (climb_) {
        if (climb_->step(player.place, player.elevation)) {
            climb_.reset();
        }
    } else if (!player.hidingIn) {
        walk(controls);
    }
    if (before != tileUnder(player.place)) {
        addEvent(GameEventKind::TileChange);
    }
    const RoomIndex room = arena_->roomAt(player.place);
    const auto isInside = [&](Tile way) {
        return arena_->roomAt(player.place + cornerOf(way) * 0.25) == room;
    };
    const bool isBetweenStoreys = std::abs(player.elevation) > storeyHeight / 2 - 0.2;
    if (room != player.room && !isBetweenStoreys && std::ranges::all_of(fourDirections, isInside)) {
        enterRoom();
    }
}

void Game::walk(const Controls& controls) {
    PlayerState& player = state_.player;
    const Point ahead = towards(player.heading);
    const Point push =
        (ahead * controls.forward + rightOf(ahead) * controls.rightward) * (1.0 / Controls::fullAxis);
    const Point wanted = push * ((controls.run ? runningSpeed : walkingSpeed) / std::max(1.0, push.length()));
    player.velocity = player.velocity + (wanted - player.velocity) * 0.22;

    const Point before = player.place;
    Point move = player.velocity * tickSeconds;
    // Monsters push the player away but can be squeezed past, so that none can block a doorway.
    for (const MonsterState& monster : state_.monsters) {
        const Point away = before - monster.place;
        if (const double distance = away.length(); monster.present && distance < 0.8 && distance > 0) {
            move = move + away * (std::min(0.8 - distance, 0.04) / distance);
        }
    }
    move = move * std::min(1.0, 0.15 / std::max(move.length(), 1e-9)); // Too short to tunnel through a wall.
    player.place = arena_->moveBody(before, move, state_.doors, Arena::Leaves::Solid);
    player.elevation = arena_->elevationAt(player.place);

    const double pace = controls.run ? 1.4 : 0.95;
    const double walked = player.metresWalked + (arena_->alignedWith(before, player.place) - before).length();
    if (std::floor(std::exchange(player.metresWalked, walked) / pace) < std::floor(walked / pace)) {
        addEvent(GameEventKind::Footstep);
    }
}

void Game::enterRoom() {
    PlayerState& player = state_.player;
    player.room = arena_->roomAt(player.place);
    player.tension = arena_->level().rule.next(player.tension, arena_->level().rooms[player.room].contents);
    addEvent(GameEventKind::RoomChange);
    roomEvents_.enterRoom(world());
}

void Game::collectPickups() {
    constexpr double reach = 0.95;
    PlayerState& player = state_.player;
    for (const PlacedObject& prize : pickups_) {
        if ((metresAt(prize.tile) - player.place).length() > reach || state_.ending) {
            continue;
        }
        if (prize.kind == PlacedObjectKind::Objective) {
            end(Ending::Completed);
        } else if (!holds(player.keys, prize.key)) {
            player.keys |= only(prize.key);
            addEvent(GameEventKind::KeyTaken, letterView(prize.key));
        }
    }
}

void Game::takeHit(int monster) {
    PlayerState& player = state_.player;
    player.lastHit = state_.time;
    leaveHidingPlace();
    gameEvents_.push_back({GameEventKind::Damage, player.place, monster});
    if (++player.hits > maxHits) {
        ++player.deaths;
        gameEvents_.push_back({GameEventKind::Death, player.place, monster});
        Chase::end("caught", monsters_.back(), world());
        spawnPlayer();
        for (Monster& any : monsters_) {
            any.giveUp(world());
        }
    }
}

void Game::end(Ending ending) {
    state_.ending = ending;
    addEvent(GameEventKind::PlayerEnd, endingNames[static_cast<std::size_t>(ending)].name);
    if (ending == Ending::Completed) {
        addEvent(GameEventKind::LevelComplete);
    }
}

} // namespace frisson
