#pragma once

#include "core/base/random.h"
#include "core/sharing/cooperation.h"

#include <map>

namespace frisson::sharing {

constexpr int levelCount = 10;

/// From 1 to `levelCount`. The probe stands before and after those.
enum class LevelNumber : int {};

/// What a designer sets. As it comes, it is the paper's game with a probe added.
struct Design {
    /// The cooperation to lead players to, and the share of the way there that each level aims for.
    double goal = 1;
    double step = 0.5;
    bool hasProbe = true;
    Board probe = probeBoard();
    /// The levels that are the same for everyone. The first always is, as nothing is known before it.
    std::map<LevelNumber, Board> fixed = {{LevelNumber{1}, firstBoard()}};

    bool operator==(const Design&) const = default;
};

enum class Condition { Adaptive, Random };

inline constexpr NameTable<Condition, 2> conditionNames{
    {{"adaptive", Condition::Adaptive}, {"random", Condition::Random}}};

/// Translated.
[[nodiscard]] std::string conditionLabel(Condition condition);

/// For the player at this turn, from 0. Of each two, chance decides which gets which.
[[nodiscard]] Condition balancedCondition(int turn, Seed seed);

/// One level, and what the player made of it.
struct Round {
    Board board;
    /// Empty for the probe.
    std::optional<LevelNumber> level = std::nullopt;
    /// The cooperation that the search aimed for. Empty where there was no search.
    std::optional<double> target = std::nullopt;
    /// By the network, before it was played. Empty for the first level and the probe.
    std::optional<double> predicted = std::nullopt;
    std::vector<Delivery> deliveries = {};
    Ticks played{};

    bool operator==(const Round&) const = default;
    [[nodiscard]] double cooperation() const { return cooperationOf(deliveries); }
};

/// One player's way through the game.
struct Session {
    std::string player;
    Condition condition = Condition::Adaptive;
    Seed seed{1};
    /// As it was when they began.
    Design design = {};
    bool isSimulated = false;
    /// Those that were finished.
    std::vector<Round> rounds = {};

    bool operator==(const Session&) const = default;
    [[nodiscard]] std::size_t roundCount() const { return levelCount + (design.hasProbe ? 2 : 0); }
    [[nodiscard]] bool isFinished() const { return rounds.size() >= roundCount(); }
    /// Perhaps at another point of it.
    [[nodiscard]] bool isSameSitting(const Session& other) const {
        return player == other.player && seed == other.seed && condition == other.condition;
    }
    /// Of a place in `rounds`, played or not. Empty for the probe.
    [[nodiscard]] std::optional<LevelNumber> levelAt(std::size_t round) const;
    /// Without the probe.
    [[nodiscard]] std::span<const Round> levels() const;
    /// Of a round that was played. The probe has none, as it measures and must not teach. The first level can
    /// show no change.
    [[nodiscard]] std::optional<Face> faceAt(std::size_t round) const;
};

} // namespace frisson::sharing
