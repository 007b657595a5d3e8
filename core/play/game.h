#pragma once

#include "core/play/room_events.h"
#include "core/play/spawn.h"

#include <memory>

namespace frisson {

/// Speeds in metres per second.
constexpr double walkingSpeed = 2.2;
constexpr double runningSpeed = 4.4;

/// Returns the key's letter, with static lifetime.
[[nodiscard]] inline std::string_view letterView(KeyId key) {
    return std::string_view("ABCDEFGH").substr(static_cast<std::size_t>(key), 1);
}

/// The simulation of a manor (haunted-house level) being played, one tick at a time. The same level, seed and
/// controls always produce the same playthrough. A tick is 1/60 s.
class Game {
public:
    /// The arena is the level's static geometry. Many games can share one, even across threads. Throws
    /// Error if no way leads to the room that `start` names.
    Game(std::shared_ptr<const Arena> arena, Seed seed, std::optional<Ticks> timeLimit = std::nullopt,
         const StartOptions& start = {});

    /// Advances one tick. Does nothing once the game has ended.
    void step(const Controls& controls);

    [[nodiscard]] const Arena& arena() const { return *arena_; }
    [[nodiscard]] const GameState& state() const { return state_; }
    [[nodiscard]] const std::vector<Monster>& monsters() const { return monsters_; }
    /// Returns the events of the last tick, or of the start before the first tick.
    [[nodiscard]] const std::vector<GameEvent>& gameEvents() const { return gameEvents_; }
    /// Returns a copy for simulating moves, in which only the monsters with these indices act.
    [[nodiscard]] Game withOnlyMonsters(const std::vector<int>& monsters) const;

    /// Returns the index of the door, gate or ladder that the "use" control would work. Empty if the player
    /// faces none within reach.
    [[nodiscard]] std::optional<int> usableDoor() const { return usable().door; }
    /// Returns the index in Furnished::furniture of the place that "use" would hide the player in, if any.
    [[nodiscard]] std::optional<int> usableHidingPlace() const { return usable().hidingPlace; }

private:
    /// What the "use" control would act on. At most one is set.
    struct Usable {
        std::optional<int> door = std::nullopt;
        std::optional<int> hidingPlace = std::nullopt;
    };

    [[nodiscard]] Usable usable() const;
    /// Returns the parts of the game that a monster acts on.
    [[nodiscard]] MonsterWorld world() { return {*arena_, state_, pathFinder_, gameEvents_}; }
    void addEvent(GameEventKind kind, std::string_view detail = {});
    void spawnPlayer();
    /// Adds an event for each control that was not held in the previous tick and is now.
    void addInputEvents(const Controls& controls);
    /// Turns the player, and moves them by one tick on foot or on a ladder.
    void movePlayer(const Controls& controls);
    /// The part of movePlayer() for a player who is neither on a ladder nor hidden.
    void walk(const Controls& controls);
    /// Updates the player's room and tension after they cross into another room.
    void enterRoom();
    /// Works the door or enters the hiding place within reach, or else leaves the current hiding place.
    void use();
    void useDoor(int door);
    void leaveHidingPlace();
    /// Moves each opening or closing door by one tick.
    void swingDoors();
    void collectPickups();
    /// Damages the player with a hit from the monster at this index.
    void takeHit(int monster);
    void end(Ending ending);

    std::shared_ptr<const Arena> arena_;
    Ticks timeLimit_;
    Spawn spawn_;
    GameState state_;
    PathFinder pathFinder_;
    std::vector<Monster> monsters_;
    /// Plays the scripted events of rooms, such as a whisper or a slamming door.
    RoomEvents roomEvents_;
    Chase chase_;
    /// Set while the player is on a ladder.
    std::optional<LadderClimb> climb_;
    /// Indices of the monsters that act.
    std::vector<int> activeMonsters_;
    /// The keys, and the objective that completes the level.
    std::vector<PlacedObject> pickups_;
    Controls lastControls_;
    std::vector<GameEvent> gameEvents_;
};

/// Maximum distance at which a sound is audible.
constexpr double audibleRangeMetres = 18;

/// How loud a sound is to the player, from 0 to 1, and how many walls it passes through. A floor counts as
/// two.
struct Audibility {
    double loudness = 0;
    int walls = 0;
};

[[nodiscard]] Audibility audibilityOf(Point place, const Game& game);

} // namespace frisson
