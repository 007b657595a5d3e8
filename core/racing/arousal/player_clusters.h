#pragma once

#include "core/racing/arousal/corpus.h"

namespace frisson::racing {

/// The mean gap between two curves that are drawn through evenly spaced values, the shorter held at its last:
/// the area between them, for a length of 1. Each needs one value at least.
[[nodiscard]] double areaBetween(std::span<const double> first, std::span<const double> second);

/// The paper's three.
enum class PlayerType { Beginners, ExcitedExperts, UnexcitedExperts };

inline constexpr NameTable<PlayerType, 3> playerTypeNames{
    {{"beginners", PlayerType::Beginners},
     {"excited experts", PlayerType::ExcitedExperts},
     {"unexcited experts", PlayerType::UnexcitedExperts}}};

/// Three, numbered from 1, by the area between the players' curves of score and of arousal. Empty for under
/// three players, or over 2,000.
[[nodiscard]] std::vector<ClusterId> findClusters(const Corpus& corpus);

/// With those, unless it has its own.
[[nodiscard]] Corpus withClusters(Corpus corpus);

struct Cluster {
    ClusterId id{};
    int players = 0;
    /// Means over the players: the last score, and how much higher arousal is in the last third of the race
    /// than in the first.
    double score = 0;
    double arousalGain = 0;
    /// Where there are three: the lowest score are beginners, and of the others the larger gain is excited.
    std::optional<PlayerType> type = std::nullopt;
};

/// By rising id.
[[nodiscard]] std::vector<Cluster> clustersOf(const Corpus& corpus);

/// Its players alone. Throws Error if there is no such cluster.
[[nodiscard]] Corpus clusterOf(const Corpus& corpus, ClusterId id);

} // namespace frisson::racing
