#pragma once

#include "core/manor/level.h"
#include "core/manor/vectors.h"

#include <chrono>
#include <cstdint>
#include <numbers>
#include <string_view>

/// In the game, places are in metres, and angles in radians clockwise from the east.
namespace frisson {

constexpr int ticksPerSecond = 60;
using Ticks = std::chrono::duration<int, std::ratio<1, ticksPerSecond>>;
constexpr double tickSeconds = 1.0 / ticksPerSecond;
constexpr Ticks longestRun = std::chrono::hours(12);

/// What a player does for one tick. Whole numbers, so that a file holds it exactly.
struct Controls {
    static constexpr int fullPush = 100;
    /// Of a whole turn.
    static constexpr int turnSteps = 36000;

    std::int8_t forward = 0;
    std::int8_t rightward = 0;
    std::int16_t turn = 0;
    /// Upwards.
    std::int16_t tilt = 0;
    bool run = false;
    bool use = false;
    bool quit = false;

    bool operator==(const Controls&) const = default;
};

/// One more sends the player back to the start.
constexpr int mostHits = 5;

struct PlayerState {
    Point place;
    double heading = 0;
    double tilt = 0;
    /// In metres a second.
    Point velocity;
    double metresWalked = 0;
    /// It changes a little past a threshold, so that standing on one does not count as many visits.
    RoomIndex room = noRoom;
    /// The rule along the route really walked, since the last start.
    double tension = 0;
    int hits = 0;
    int deaths = 0;
    KeySet keys;
    std::optional<Ticks> lastHit;
    Ticks lastStart{};
};

enum class Behaviour { Patrolling, Chasing, Attacking, Seeking, GoingHome };

inline constexpr NameTable<Behaviour, 5> behaviourNames{{{"patrolling", Behaviour::Patrolling},
                                                         {"chasing", Behaviour::Chasing},
                                                         {"attacking", Behaviour::Attacking},
                                                         {"seeking", Behaviour::Seeking},
                                                         {"going-home", Behaviour::GoingHome}}};

[[nodiscard]] inline bool isHunting(Behaviour behaviour) {
    return behaviour == Behaviour::Chasing || behaviour == Behaviour::Attacking;
}

struct MonsterState {
    RoomIndex home = noRoom;
    Point place;
    double heading = 0;
    double speed = 0;
    double metresWalked = 0;
    Behaviour behaviour = Behaviour::Patrolling;
    /// When the behaviour, or the present blow, began.
    Ticks since{};
    /// From 0 to 1. It follows a hunt smoothly, for the monster's bearing.
    double fury = 0;
};

struct DoorState {
    /// From 0 for shut to 1.
    double openness = 0;
    bool opening = false;
    bool locked = false;
    /// Its leaves swing away from whoever opened it.
    bool swingsToB = true;

    [[nodiscard]] bool letsThrough() const { return openness > 0.5; }
};

enum class Ending { Completed, TimeLimit, Quit };

inline constexpr NameTable<Ending, 3> endingNames{
    {{"completed", Ending::Completed}, {"time-limit", Ending::TimeLimit}, {"quit", Ending::Quit}}};

/// All that a view needs.
struct GameState {
    Ticks time{};
    PlayerState player;
    std::vector<MonsterState> monsters;
    /// Beside Level::doors.
    std::vector<DoorState> doors;
    std::optional<Ending> ending;
};

enum class HappeningKind {
    LevelStart,
    PlayerStart,
    Input,
    RoomChange,
    TileChange,
    Damage,
    Death,
    DoorOpen,
    DoorClose,
    DoorLocked,
    DoorUnlock,
    KeyTaken,
    MonsterPatrol,
    MonsterSight,
    MonsterBehaviour,
    PatrolGrowl,
    ChaseGrowl,
    Footstep,
    PlayerEnd,
    LevelComplete,
};

/// Something that happened in the last tick.
struct Happening {
    HappeningKind kind{};
    Point place;
    /// A place in GameState::monsters: the one that did it. Empty for the player.
    std::optional<int> monster = std::nullopt;
    /// Lasts as long as the program, and is never translated.
    std::string_view detail = {};
};

[[nodiscard]] inline Point towards(double heading) {
    return {std::cos(heading), std::sin(heading)};
}

[[nodiscard]] inline double headingOf(Point way) {
    return std::atan2(way.y, way.x);
}

/// The shorter way round, from -pi to pi.
[[nodiscard]] inline double turnBetween(double from, double to) {
    return std::remainder(to - from, 2 * std::numbers::pi);
}

} // namespace frisson
