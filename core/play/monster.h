#pragma once

#include "core/play/ladder_climb.h"
#include "core/play/path_finder.h"

namespace frisson {

/// The number of points on a monster's patrol route.
constexpr int monsterWaypoints = 6;
/// How long a monster searches after losing sight of the player. A tick is 1/60 s.
constexpr Ticks seekingTime = std::chrono::seconds(4);
/// Time from the start of an attack until it hits.
constexpr Ticks attackHitTime{27};
/// Time from the start of an attack until the next can start.
constexpr Ticks attackDuration{72};
/// No monster notices the player for this long after a spawn.
constexpr Ticks spawnGracePeriod = std::chrono::seconds(3);

/// The part of a game that a monster acts on.
struct MonsterWorld {
    /// The level's walls and doorways.
    const Arena& arena;
    GameState& state;
    /// Finds paths through the level.
    PathFinder& ways;
    std::vector<GameEvent>& gameEvents;
};

/// The AI of one of GameState::monsters.
class Monster {
public:
    /// Adds the monster's MonsterState to the game state. `lair` is its starting place in the level.
    Monster(const PlacedObject& lair, Seed seed, MonsterWorld world);
    /// Adds the pursuer: the extra monster of the level's scripted chases, who is absent until it appears.
    explicit Monster(MonsterWorld world);

    /// Advances one tick. Returns whether the monster hit the player.
    bool step(MonsterWorld world);
    /// Stops hunting the player.
    void giveUp(MonsterWorld world);
    /// Sets the pursuer down at `place`, to hunt the player through `rooms`. It needs no sight of them.
    void pursue(Point place, std::vector<RoomIndex> rooms, MonsterWorld world);

    [[nodiscard]] const std::array<Tile, monsterWaypoints>& waypoints() const { return waypoints_; }

private:
    /// Returns whether the monster hunts in the room.
    [[nodiscard]] bool isInTerritory(RoomIndex room) const;
    [[nodiscard]] bool seesPlayer(MonsterWorld world) const;
    /// Returns whether it is the pursuer, and the player is in its rooms and not hidden.
    [[nodiscard]] bool tracksPlayer(MonsterWorld world) const;
    /// Looks for the player, and starts to chase them if it finds them.
    void watch(MonsterWorld world);
    /// Returns where the player was last seen, on the monster's storey.
    [[nodiscard]] Point target(MonsterWorld world) const;
    void setBehaviour(Behaviour behaviour, MonsterWorld world);
    void planPathToTile(Tile goal, MonsterWorld world);
    void startPatrol(MonsterWorld world);
    /// Moves along the planned path. Returns whether the monster has arrived.
    bool followPlannedPath(double speed, MonsterWorld world);
    /// Turns and moves towards `aim` for one tick, at up to `speed` metres a second.
    void walk(Point aim, double speed, MonsterWorld world) const;

    /// patrol(), chase(), attack() and seek() each run one tick of that behaviour. attack() returns whether
    /// it hit the player. seek() searches for a player who has gone out of sight.
    void patrol(MonsterWorld world);
    void chase(MonsterWorld world);
    bool attack(MonsterWorld world);
    void seek(MonsterWorld world);

    /// Its index in GameState::monsters.
    int index_;
    Random random_;
    /// Its home room and those that a door or stairs join to it, or the rooms of the pursuer's chase.
    std::vector<RoomIndex> territory_;
    std::array<Tile, monsterWaypoints> waypoints_;
    int waypointIndex_ = 0;
    PathFollower path_;
    std::optional<LadderClimb> climb_;
    Point playerLastSeenAt_;
    /// Whether the player was in sight at the latest tick.
    bool sawPlayer_ = false;
    /// When the current pause on patrol, or the current look around, ends.
    std::optional<Ticks> waitsUntil_;
    Ticks nextGrowl_{};
};

/// Opens the door away from `opener`. A door that is already partly open keeps its direction.
void openDoor(int door, Point opener, const Arena& arena, GameState& state);

} // namespace frisson
