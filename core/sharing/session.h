#pragma once

#include "core/base/random.h"
#include "core/sharing/cooperation.h"

#include <map>

namespace frisson::sharing {

/// The number of levels in the sharing game. Each is scored by cooperation: how equally happy the player
/// keeps two groups, from 0 to 1.
constexpr int levelCount = 10;

/// A level's number, from 1 to `levelCount`. The probe, a fixed test level, is played before and after the
/// levels, and has none.
enum class LevelNumber : int {};

/// A designer's settings. The defaults are the game of Grappiolo et al. (2011) with a probe added.
struct Design {
    /// `goal` is the cooperation to lead players to. Each level aims to close the fraction `step` of the gap.
    double goal = 1;
    double step = 0.5;
    bool hasProbe = true;
    Board probe = probeBoard();
    /// The levels that are the same for everyone. The first always is, as nothing is known about the player
    /// yet.
    std::map<LevelNumber, Board> fixed = {{LevelNumber{1}, firstBoard()}};

    bool operator==(const Design&) const = default;
};

/// The experimental condition: whether levels are adapted to the player or generated at random.
enum class Condition { Adaptive, Random };

inline constexpr NameTable<Condition, 2> conditionNames{
    {{"adaptive", Condition::Adaptive}, {"random", Condition::Random}}};

/// Returns the condition's translated name.
[[nodiscard]] std::string conditionLabel(Condition condition);

/// Returns the condition of the player at index `turn`. Each pair of players gets both, in random order.
[[nodiscard]] Condition balancedCondition(int turn, Seed seed);

/// One level or probe, and the player's result in it.
struct Round {
    Board board;
    /// Empty for the probe.
    std::optional<LevelNumber> level = std::nullopt;
    /// The cooperation that the search aimed for. Empty where there was no search.
    std::optional<double> target = std::nullopt;
    /// The cooperation that the player model predicted beforehand. Empty for the first level and the probe.
    std::optional<double> predicted = std::nullopt;
    /// The fireballs that the player handed to figures.
    std::vector<Delivery> deliveries = {};
    /// How long the round lasted.
    Ticks played{};

    bool operator==(const Round&) const = default;
    [[nodiscard]] double cooperation() const { return cooperationOf(deliveries); }
};

/// One player's progress through the game.
struct Session {
    std::string player;
    Condition condition = Condition::Adaptive;
    Seed seed{1};
    /// The design as it was when the session began.
    Design design = {};
    /// Whether a simulated player played it, and not a person.
    bool isSimulated = false;
    /// The finished rounds.
    std::vector<Round> rounds = {};

    bool operator==(const Session&) const = default;
    [[nodiscard]] std::size_t roundCount() const { return levelCount + (design.hasProbe ? 2 : 0); }
    [[nodiscard]] bool isFinished() const { return rounds.size() >= roundCount(); }
    /// Returns whether `other` is the same session, possibly with more or fewer rounds played.
    [[nodiscard]] bool isSameSession(const Session& other) const {
        return player == other.player && seed == other.seed && condition == other.condition;
    }
    /// Returns the level number at an index of `rounds`, played or not. Empty for the probe.
    [[nodiscard]] std::optional<LevelNumber> levelAt(std::size_t round) const;
    /// Returns the finished rounds without the probes.
    [[nodiscard]] std::span<const Round> levels() const;
    /// Returns the face (feedback smiley) shown after a played round. The probe has none, as it measures and
    /// must not teach. The first level is compared with itself, so it shows no change.
    [[nodiscard]] std::optional<Face> faceAt(std::size_t round) const;
};

} // namespace frisson::sharing
