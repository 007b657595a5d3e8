#include "core/play/bot.h"

#include <algorithm>

namespace frisson {
namespace {

/// Range of the player's lamp, in metres.
constexpr double lampRange = 9;
constexpr Ticks lookInterval{8};
constexpr Ticks dodgeInterval{4};
constexpr Ticks sightingLifetime = std::chrono::seconds(2);

bool opensWith(const Door& door, KeySet keys) {
    return !door.key || holds(keys, *door.key);
}

bool isSameMonster(const MonsterState& first, const MonsterState& second) {
    return first.isPursuer == second.isPursuer && (first.isPursuer || first.home == second.home);
}

} // namespace

Bot::Bot(const Arena& arena, BotStyle style, Seed seed)
    : arena_(&arena), style_(style), pathFinder_(arena), seenTiles_(arena.level().tiles.size(), 0) {
    // Each door is seeded by its position, so that unseen doors do not affect the bot.
    for (const Door& door : arena.level().doors) {
        const Tile both = door.a + door.b;
        avoidsDoor_.push_back(Random(deriveSeed(seed, both.x * 4 * longestPlotSide + both.y)).chance(0.45));
    }
}

Controls Bot::decide(const Game& game) {
    const GameState& state = game.state();
    if (state.time % lookInterval == Ticks(0)) {
        look(game);
    }
    bool stuck = false;
    if (state.time % std::chrono::seconds(3) == Ticks(0)) {
        stuck = (std::exchange(checkpoint_, state.player.place) - state.player.place).length() <
                (isExperienced() ? 2.5 : 0.3);
    }
    // Replan once the target tile has been seen, but not while passing through a door.
    const bool seenEnough = goalKind_ == GoalKind::UnseenTile && !path_.tiles().empty() &&
                            knows(path_.tiles().back()) && !path_.doorAhead(*arena_);
    if (stuck && isExperienced()) {
        dodge_ = {{}, state.time + Ticks(90)}; // Accept a hit if that is the only way past.
    }
    const bool hasDodged = state.time == dodge_.until;
    if (path_.isDone() || seenEnough || stuck || hasDodged || deaths_ != state.player.deaths ||
        keys_ != state.player.keys) {
        deaths_ = state.player.deaths;
        keys_ = state.player.keys;
        look(game);
        plan(game);
    }
    if (isExperienced() && state.time >= dodge_.until && state.time % dodgeInterval == Ticks(0)) {
        dodge_ = bestDodge(game);
    }
    Controls controls = follow(path_, dodge_, game);
    if (!path_.isDone() && shouldWait(game)) {
        controls.forward = controls.rightward = 0;
    }
    return controls;
}

Controls Bot::follow(PathFollower& trail, const Dodge& dodge, const Game& game) const {
    const GameState& state = game.state();
    if (state.time < dodge.until && dodge.way != Point()) {
        const Point ahead = towards(state.player.heading);
        return {.forward = static_cast<std::int8_t>(Controls::fullAxis * dot(dodge.way, ahead)),
                .rightward = static_cast<std::int8_t>(Controls::fullAxis * dot(dodge.way, rightOf(ahead))),
                .run = true};
    }
    const auto aim = trail.steeringTarget(state.player.place, *arena_);
    if (!aim) {
        return {};
    }
    Controls controls = steer(*aim, game);
    double tilt = 0;
    if (const auto door = trail.doorSoon(*arena_)) {
        const Door& way = arena_->level().doors[*door];
        const bool climbs = way.kind == DoorKind::Ladder && trail.doorAhead(*arena_);
        if (way.kind == DoorKind::Ladder ? climbs : !state.doors[*door].opening) {
            controls.use = game.usableDoor() == door && state.time.count() % 2 == 0;
        }
        tilt = climbs && tileUnder(state.player.place) == way.b ? -0.4 : 0;
    }
    controls.tilt = static_cast<std::int16_t>(0.2 * (tilt - state.player.tilt) * Controls::turnSteps /
                                              (2 * std::numbers::pi));
    return controls;
}

/// Returns the best dodge, or an empty one if the path is safe from the monsters that the bot sees or hears.
Bot::Dodge Bot::bestDodge(const Game& game) const {
    // With a longer look-ahead, the bot would back away before a monster attacks and never get past.
    constexpr Ticks foresight{48};
    constexpr int directions = 8;
    constexpr double metresForAHit = 20;
    const GameState& state = game.state();
    std::vector<int> near;
    for (int index = 0; index < std::ssize(state.monsters); ++index) {
        const MonsterState& monster = state.monsters[index];
        const bool isKnown = monster.behaviour != Behaviour::Patrolling ||
                             std::ranges::any_of(sightings_, [&](const auto& glimpse) {
                                 return isSameMonster(glimpse.first, monster);
                             });
        if (isKnown && monster.present &&
            arena_->distanceBetween(state.player.place, monster.place) < lampRange) {
            near.push_back(index);
        }
    }
    // The cost is the remaining distance in metres, plus a large penalty for each hit.
    const auto costOf = [&](const Dodge& dodge) {
        Game trial = game.withOnlyMonsters(near);
        PathFollower trail = path_;
        double cost = 0;
        for (Ticks left = foresight; left > Ticks(0) && !trial.state().ending; --left) {
            trial.step(follow(trail, dodge, trial));
            if (trial.state().player.lastHit == trial.state().time) {
                cost += metresForAHit;
                if (trial.state().player.deaths > state.player.deaths) {
                    return std::pair(true, 2 * metresForAHit + path_.lengthLeft(state.player.place, *arena_));
                }
            }
        }
        return std::pair(cost > 0, cost + trail.lengthLeft(trial.state().player.place, *arena_));
    };
    Dodge best;
    auto [isHit, least] = near.empty() ? std::pair(false, 0.0) : costOf(best);
    for (const int looks : {1, 3, 5}) {
        const bool searches = isHit;
        for (int direction = 0; direction < directions && searches; ++direction) {
            const Dodge dodge{towards(2 * std::numbers::pi * direction / directions),
                              state.time + looks * lookInterval};
            if (const auto cost = costOf(dodge); cost.second < least) {
                std::tie(isHit, least) = cost;
                best = dodge;
            }
        }
    }
    return best;
}

bool Bot::canSee(Point place, const Game& game) const {
    const PlayerState& player = game.state().player;
    const Point offset = arena_->alignedWith(player.place, place) - player.place;
    const double distance = offset.length();
    const bool inView =
        distance < 3 || (distance < lampRange && dot(offset, towards(player.heading)) > 0.35 * distance);
    return inView && arena_->sees(player.place, place, game.state().doors);
}

void Bot::look(const Game& game) {
    const GameState& state = game.state();
    const Tile here = tileUnder(state.player.place);
    Rect{here.x, here.y, 1, 1}
        .grown(static_cast<int>(lampRange / metresPerTile) + 1)
        .overlap(seenTiles_.bounds())
        .forEachTile([&](Tile tile) {
            if (knows(tile) || arena_->house().plan.at(tile) == noRoom || !canSee(metresAt(tile), game)) {
                return;
            }
            seenTiles_[tile] = 1;
            for (const PlacedObject& thing : arena_->house().things) {
                if (thing.tile == tile &&
                    (thing.kind == PlacedObjectKind::Key || thing.kind == PlacedObjectKind::Objective)) {
                    pickups_.push_back(thing);
                    path_ = path_.doorAhead(*arena_) ? path_ : PathFollower();
                }
            }
        });
    std::erase_if(sightings_,
                  [&](const auto& glimpse) { return state.time - glimpse.second > sightingLifetime; });
    for (const MonsterState& monster : state.monsters) {
        if (monster.present && canSee(monster.place, game)) {
            std::erase_if(sightings_,
                          [&](const auto& glimpse) { return isSameMonster(glimpse.first, monster); });
            sightings_.emplace_back(monster, state.time);
        }
        // The bot hears a chase, or a hunting monster, whichever way it faces.
        if (state.chased ||
            (isHunting(monster.behaviour) && audibilityOf(monster.place, game).loudness > 0)) {
            fleesUntil_ = state.time + std::chrono::seconds(2);
        }
    }
}

void Bot::plan(const Game& game) {
    const auto isPrize = [&](PlacedObjectKind kind) {
        return [this, kind](Tile tile) {
            return std::ranges::any_of(pickups_, [&](const PlacedObject& prize) {
                return prize.tile == tile && prize.kind == kind &&
                       (kind != PlacedObjectKind::Key || !holds(keys_, prize.key));
            });
        };
    };
    const auto unseen = [&](Tile tile) { return !knows(tile); };
    const auto toStatue = [&] {
        return planPathTo(GoalKind::Pickup, isPrize(PlacedObjectKind::Objective), game);
    };
    // Even an exploring bot heads for the objective after two deaths.
    const bool curious = style_ == BotStyle::Explore && !isExperienced();
    const bool hurries = style_ == BotStyle::Rush || game.state().time < fleesUntil_;
    if ((!curious && toStatue()) || planPathTo(GoalKind::Pickup, isPrize(PlacedObjectKind::Key), game)) {
        return;
    }
    if (!(hurries && planPathTo(GoalKind::UnseenRoom, unseen, game)) &&
        !planPathTo(GoalKind::UnseenTile, unseen, game) && !toStatue()) {
        goalKind_ = GoalKind::Nothing;
    }
}

/// Plans a path to a goal tile, first avoiding what the bot dislikes and then by any route. Returns whether
/// it found one.
bool Bot::planPathTo(GoalKind aim, const std::function<bool(Tile)>& isGoal, const Game& game) {
    const Tile here = tileUnder(game.state().player.place);
    const Tile statue = tileUnder(arena_->placeOf(PlacedObjectKind::Objective));
    if (aim == GoalKind::Pickup && std::ranges::none_of(pickups_, isGoal, &PlacedObject::tile)) {
        return false;
    }
    for (const bool choosy : {true, false}) {
        const auto mayStep = [&](Tile from, Tile to, std::optional<int> door) {
            const bool barred = door && !opensWith(arena_->level().doors[*door], keys_);
            const bool staysInRoom = arena_->house().plan.at(from) == arena_->house().plan.at(to);
            if (!knows(from) || barred ||
                (!knows(to) &&
                 (aim == GoalKind::Pickup || (aim == GoalKind::UnseenRoom && !door && staysInRoom)))) {
                return false;
            }
            const auto isNear = [&](const auto& glimpse) {
                return (glimpse.first.place - metresAt(to)).length() < 2.5;
            };
            const bool disliked = (door && !knows(to) && avoidsDoor_[*door]) ||
                                  (to == statue && knows(to) && !isGoal(to)) ||
                                  (style_ == BotStyle::Sneak && std::ranges::any_of(sightings_, isNear));
            return !choosy || !disliked;
        };
        PathFollower trail = pathFinder_.find(here, isGoal, mayStep);
        // The bot does not cross the house just to avoid a nearby door.
        constexpr std::size_t longestDetour = 14;
        if (!trail.isDone() && (!choosy || trail.tiles().size() <= longestDetour)) {
            path_ = std::move(trail);
            goalKind_ = aim;
            return true;
        }
    }
    return false;
}

/// Returns whether a sneaking bot should wait, for a limited time, because a monster is close or faces it.
bool Bot::shouldWait(const Game& game) {
    constexpr Ticks timeout = std::chrono::seconds(5);
    const GameState& state = game.state();
    const auto threatens = [&](const auto& glimpse) {
        const Point offset =
            arena_->alignedWith(glimpse.first.place, state.player.place) - glimpse.first.place;
        return dot(offset, towards(glimpse.first.heading)) > 0 || offset.length() < 3;
    };
    const bool wary = style_ == BotStyle::Sneak && !isExperienced() && state.time >= fleesUntil_ &&
                      std::ranges::any_of(sightings_, threatens);
    waited_ = wary ? waited_ + Ticks(1) : Ticks(0);
    return wary && waited_ < timeout;
}

Controls Bot::steer(Point aim, const Game& game) const {
    const GameState& state = game.state();
    const PlayerState& player = state.player;
    Point way = aim - player.place;
    way = way * (1 / std::max(way.length(), 1e-6));
    const double turn = turnBetween(player.heading, headingOf(way));
    const bool flees = state.time < fleesUntil_ || isExperienced();
    for (const auto& [monster, when] : sightings_) {
        const Point offset = arena_->alignedWith(player.place, monster.place) - player.place;
        if (offset.length() < 2.6 && dot(offset, way) > 0 && state.time - when <= lookInterval) {
            const Point aside = rightOf(way);
            way = way + aside * (dot(offset, aside) > 0 ? -0.8 : 0.8);
        }
    }
    // Like a person, the bot eases into a turn and does not walk while facing away from its target.
    const double maxTurn = (flees || style_ == BotStyle::Rush ? 6.5 : 3.2) * tickSeconds;
    const double push =
        Controls::fullAxis * std::clamp(1.6 - std::abs(turn), flees ? 0.7 : 0.0, 1.0) / way.length();
    const Point ahead = towards(player.heading);
    return {.forward = static_cast<std::int8_t>(dot(way, ahead) * push),
            .rightward = static_cast<std::int8_t>(dot(way, rightOf(ahead)) * push),
            .turn = static_cast<std::int16_t>(std::clamp(0.16 * turn, -maxTurn, maxTurn) *
                                              Controls::turnSteps / (2 * std::numbers::pi)),
            .run = flees || style_ == BotStyle::Rush};
}

Ticks botTimeLimit(const Level& level) {
    return std::min<Ticks>(longestRun, std::chrono::minutes(2) +
                                           std::chrono::seconds(30) * static_cast<int>(level.rooms.size()));
}

} // namespace frisson
