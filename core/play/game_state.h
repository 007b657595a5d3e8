#pragma once

#include "core/geometry/vectors.h"
#include "core/manor/door_state.h"
#include "core/manor/level.h"
#include "core/recording/ticks.h"

#include <chrono>
#include <cstdint>
#include <numbers>
#include <string_view>

/// In the game, positions are in metres, and angles are in radians clockwise from the east.
namespace frisson {

/// The maximum length of a run (playthrough). A tick is 1/60 s.
constexpr Ticks longestRun = std::chrono::hours(12);

/// The player's input for one tick. It uses integers, so that a file can store it exactly.
struct Controls {
    /// The magnitude of `forward` and `rightward` at full speed.
    static constexpr int fullAxis = 100;
    /// Units of `turn` and `tilt` in a full circle.
    static constexpr int turnSteps = 36000;

    std::int8_t forward = 0;
    std::int8_t rightward = 0;
    /// Change in heading. Positive is to the right.
    std::int16_t turn = 0;
    /// Change in pitch. Positive is upwards.
    std::int16_t tilt = 0;
    bool run = false;
    /// Works the door, ladder or hiding place in front of the player.
    bool use = false;
    bool quit = false;

    bool operator==(const Controls&) const = default;
};

/// Which way the player faces at the start: towards the room's farthest door, or into the house. Neither
/// tells anything of the route.
enum class StartFacing { FarthestDoor, IntoHouse };

inline constexpr NameTable<StartFacing, 2> startFacingNames{
    {{"farthest-door", StartFacing::FarthestDoor}, {"into-house", StartFacing::IntoHouse}}};

/// How the player starts, and starts again after a death.
struct StartOptions {
    StartFacing facing = StartFacing::FarthestDoor;
    /// The room to start in, as if the player had walked there. Empty for the level's start.
    std::optional<RoomId> room = std::nullopt;

    bool operator==(const StartOptions&) const = default;
};

/// Number of hits that the player survives. One more sends them back to the start.
constexpr int maxHits = 5;

struct PlayerState {
    Point place;
    double heading = 0;
    /// The pitch of the view. Positive is upwards.
    double tilt = 0;
    /// In metres per second.
    Point velocity;
    double metresWalked = 0;
    /// The current room. It changes slightly past the doorway, so that standing there does not count as many
    /// visits.
    RoomIndex room = noRoom;
    /// How tense the game is now, computed from the monsters, lights and other contents of the rooms walked
    /// through since the last spawn.
    double tension = 0;
    /// The hits taken since the last spawn.
    int hits = 0;
    int deaths = 0;
    /// The door keys that the player holds.
    KeySet keys;
    /// When a monster last hit the player. Empty if none has.
    std::optional<Ticks> lastHit;
    /// When the player last spawned.
    Ticks lastStart{};
    /// The index in Furnished::furniture of the place that the player hides in, if any.
    std::optional<int> hidingIn = std::nullopt;
    /// The height of the feet above the floor of the storey that `place` is on. On the lower tile of stairs
    /// it rises to half a storey, and on the upper tile, which belongs to the upper storey, it is negative.
    double elevation = 0;
};

/// What a monster is doing. Seeking is searching for a player that it has lost sight of.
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
    /// The room that it starts in.
    RoomIndex home = noRoom;
    Point place;
    double heading = 0;
    double speed = 0;
    double metresWalked = 0;
    Behaviour behaviour = Behaviour::Patrolling;
    /// When the behaviour or the current attack began.
    Ticks since{};
    /// Aggression from 0 to 1, for the monster's posture. It eases towards 1 during a hunt.
    double aggression = 0;
    /// See PlayerState::elevation.
    double elevation = 0;
    /// False for the pursuer (the extra monster of a scripted chase), before the chase begins and after it
    /// ends.
    bool present = true;
    /// Whether it is the pursuer, who belongs to no room. Its `home` is where the latest chase began.
    bool isPursuer = false;
};

/// A ghostly figure that vanishes when looked at (EventKind::Figure), while it can be seen.
struct Apparition {
    Point place;
    double heading = 0;
    /// Falls from 1 to 0 as it vanishes.
    double opacity = 1;
};

/// Why a run ended: the player reached the objective, ran out of time, or quit.
enum class Ending { Completed, TimeLimit, Quit };

inline constexpr NameTable<Ending, 3> endingNames{
    {{"completed", Ending::Completed}, {"time-limit", Ending::TimeLimit}, {"quit", Ending::Quit}}};

/// All the changing state that a view needs to draw the game.
struct GameState {
    Ticks time{};
    PlayerState player;
    std::vector<MonsterState> monsters;
    /// Parallel to Level::doors.
    std::vector<DoorState> doors;
    /// Empty while the game is running.
    std::optional<Ending> ending;
    /// For each room, how brightly its lamp burns, from 0 to 1. Only a failing light is ever below 1.
    std::vector<double> lampBrightness = {};
    std::vector<Apparition> apparitions = {};
    /// Whether a chase is on, and when the latest one began.
    bool chased = false;
    Ticks chaseBegan{};
};

enum class GameEventKind {
    LevelStart,
    /// The player spawned, at the start or after a death.
    PlayerStart,
    /// The player pressed a control.
    Input,
    /// The player entered another room, or stepped onto another tile.
    RoomChange,
    TileChange,
    /// A monster hit the player.
    Damage,
    Death,
    DoorOpen,
    DoorClose,
    /// The player tried a locked door without its key.
    DoorLocked,
    DoorUnlock,
    KeyTaken,
    /// A monster set off for another point of its patrol route.
    MonsterPatrol,
    /// A monster caught sight of the player.
    MonsterSight,
    /// A monster's Behaviour changed.
    MonsterBehaviour,
    /// A monster growled while patrolling, or while chasing the player.
    PatrolGrowl,
    ChaseGrowl,
    Footstep,
    /// The run ended, with any Ending.
    PlayerEnd,
    /// The player reached the objective.
    LevelComplete,
    /// The player set foot on a ladder.
    Climb,
    /// The player went into a hiding place, or came out of it.
    Hide,
    Unhide,
    /// The scripted event of an element (an item or event that the designer puts in a room) happened. See
    /// EventKind.
    Whisper,
    StepsOverhead,
    FailingLight,
    SlammingDoor,
    Figure,
    Stinger,
    SafeRoom,
    ChaseStart,
    /// A figure began to vanish.
    FigureGone,
    ChaseEnd,
};

/// An event of the last tick.
struct GameEvent {
    GameEventKind kind{};
    Point place;
    /// Index in GameState::monsters of the monster that caused it. Empty for the player.
    std::optional<int> monster = std::nullopt;
    /// What the event concerns, such as a key's letter or a control's name. It has static lifetime, and is
    /// never translated.
    std::string_view detail = {};
    /// Index in TensionRule::elements of the element whose event it is.
    std::optional<int> element = std::nullopt;
};

/// Returns the angle of a direction vector.
[[nodiscard]] inline double headingOf(Point way) {
    return std::atan2(way.y, way.x);
}

/// Returns the shortest signed angle between two headings, from -pi to pi.
[[nodiscard]] inline double turnBetween(double from, double to) {
    return std::remainder(to - from, 2 * std::numbers::pi);
}

} // namespace frisson
