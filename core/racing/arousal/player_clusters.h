#pragma once

#include "core/racing/arousal/corpus.h"

namespace frisson::racing {

/// Returns the area between two curves through evenly spaced values, with their length scaled to 1. The
/// shorter is extended with its last value. Each needs at least one value.
[[nodiscard]] double areaBetween(std::span<const double> first, std::span<const double> second);

/// The three types of player in Barthet et al. (2024).
enum class PlayerType { Beginners, ExcitedExperts, UnexcitedExperts };

inline constexpr NameTable<PlayerType, 3> playerTypeNames{
    {{"beginners", PlayerType::Beginners},
     {"excited experts", PlayerType::ExcitedExperts},
     {"unexcited experts", PlayerType::UnexcitedExperts}}};

/// Groups the players of a corpus (race telemetry with arousal ratings) into three clusters, numbered from 1,
/// by the area between their curves of score and of arousal. Returns each player's cluster. Empty for under
/// three players, or over 2,000.
[[nodiscard]] std::vector<ClusterId> findClusters(const Corpus& corpus);

/// Returns the corpus with the clusters from findClusters(), unless it has its own.
[[nodiscard]] Corpus withClusters(Corpus corpus);

struct Cluster {
    ClusterId id{};
    int players = 0;
    /// Means over the players: the final game score (checkpoints passed), and how much higher arousal is in
    /// the last third of the race than in the first.
    double score = 0;
    double arousalGain = 0;
    /// Set only if there are three clusters. The one with the lowest score is the beginners, and of the other
    /// two, the one with the larger gain is the excited experts.
    std::optional<PlayerType> type = std::nullopt;
};

/// Returns a summary of each cluster, sorted by id.
[[nodiscard]] std::vector<Cluster> clustersOf(const Corpus& corpus);

/// Returns a corpus of only that cluster's players. Throws Error if there is no such cluster.
[[nodiscard]] Corpus clusterOf(const Corpus& corpus, ClusterId id);

} // namespace frisson::racing
