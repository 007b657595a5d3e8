#pragma once

#include "core/play/game.h"

namespace frisson {

enum class BotStyle {
    /// Runs, and takes the next door before exploring the room.
    Rush,
    /// Walks, and explores all that it can before touching the objective.
    Explore,
    /// Walks, keeps away from where it saw monsters, and waits for them to turn their backs.
    Sneak
};

inline constexpr NameTable<BotStyle, 3> botStyleNames{
    {{"rush", BotStyle::Rush}, {"explore", BotStyle::Explore}, {"sneak", BotStyle::Sneak}}};

/// A simulated player of the haunted-house game. It knows only the tiles that it has seen, with their doors
/// and objects.
class Bot {
public:
    /// The arena must outlive the bot.
    Bot(const Arena& arena, BotStyle style, Seed seed);

    [[nodiscard]] Controls decide(const Game& game);

private:
    /// What the current path leads to. A pickup is a key, or the objective that completes the level.
    enum class GoalKind { Nothing, Pickup, UnseenTile, UnseenRoom };

    /// A dash in one direction, off the planned path. With a zero direction, the bot stays on its path
    /// regardless of danger.
    struct Dodge {
        /// The direction of the dash.
        Point way;
        Ticks until{};
    };

    /// After two deaths the bot knows how monsters attack, so it runs and simulates a moment ahead.
    [[nodiscard]] bool isExperienced() const { return deaths_ >= 2; }
    /// Returns the controls for the dodge while it lasts, and otherwise for walking along `trail`.
    [[nodiscard]] Controls follow(PathFollower& trail, const Dodge& dodge, const Game& game) const;
    /// Simulates each dodge a moment ahead, and returns the one that best avoids hits and nears the goal.
    [[nodiscard]] Dodge bestDodge(const Game& game) const;
    /// Returns whether the bot has seen the tile.
    [[nodiscard]] bool knows(Tile tile) const { return seenTiles_.valueOr(tile, 0) != 0; }
    [[nodiscard]] bool canSee(Point place, const Game& game) const;
    /// Records the tiles, pickups and monsters that are in sight.
    void look(const Game& game);
    /// Chooses the next goal, and finds a path to it.
    void plan(const Game& game);
    /// Sets `path_` to lead to a tile that `isGoal` accepts. Returns whether a path was found.
    bool planPathTo(GoalKind aim, const std::function<bool(Tile)>& isGoal, const Game& game);
    /// Returns whether a sneaking bot should stand still, as a monster is close or faces it.
    [[nodiscard]] bool shouldWait(const Game& game);
    /// Returns the controls that turn and move towards `aim`, swerving round monsters.
    [[nodiscard]] Controls steer(Point aim, const Game& game) const;

    const Arena* arena_;
    BotStyle style_;
    PathFinder pathFinder_;
    Grid<std::uint8_t> seenTiles_;
    /// For each door, whether the bot avoids it while there is an alternative. This makes bots differ from
    /// one another.
    std::vector<bool> avoidsDoor_;
    /// The keys and the objective, once seen.
    std::vector<PlacedObject> pickups_;
    /// The last seen state of each monster, and when it was seen.
    std::vector<std::pair<MonsterState, Ticks>> sightings_;
    PathFollower path_;
    Dodge dodge_;
    GoalKind goalKind_ = GoalKind::Nothing;
    /// The player's number of deaths and the keys held, when the path was last planned.
    int deaths_ = 0;
    KeySet keys_;
    /// Until then it runs, because it heard a hunting monster.
    Ticks fleesUntil_{};
    /// How long it has been waiting for a monster to turn away.
    Ticks waited_{};
    /// The bot's position a few seconds ago, for detecting that it is stuck.
    Point checkpoint_;
};

/// Returns a generous time limit for a bot. One that needs longer is lost.
[[nodiscard]] Ticks botTimeLimit(const Level& level);

} // namespace frisson
