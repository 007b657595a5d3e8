#include "core/racing/arousal/player_clusters.h"

#include "core/learn/medoids.h"

#include <map>

namespace frisson::racing {
namespace {

double scoreIn(const RatedWindow& window) {
    return window.features[telemetryColumn("playerScore")];
}

double arousalGainOf(const RatedWindows& windows) {
    const std::size_t third = (windows.size() + 2) / 3;
    double gain = 0;
    for (std::size_t index = 0; index < third; ++index) {
        gain +=
            (windows[windows.size() - 1 - index].rating - windows[index].rating) / static_cast<double>(third);
    }
    return gain;
}

} // namespace

double areaBetween(std::span<const double> first, std::span<const double> second) {
    const std::size_t count = std::max(first.size(), second.size());
    const auto gapAt = [&](std::size_t index) {
        return first[std::min(index, first.size() - 1)] - second[std::min(index, second.size() - 1)];
    };
    double area = 0;
    for (std::size_t index = 1; index < count; ++index) {
        const double from = gapAt(index - 1);
        const double to = gapAt(index);
        const double both = std::abs(from) + std::abs(to);
        // Where the curves cross, the trapezoid is two triangles.
        area += from * to < 0 ? (from * from + to * to) / (2 * both) : both / 2;
    }
    return count > 1 ? area / static_cast<double>(count - 1) : std::abs(gapAt(0));
}

std::vector<ClusterId> findClusters(const Corpus& corpus) {
    const auto players = static_cast<int>(corpus.players.size());
    if (players < 3 || players > 2000) {
        return {};
    }
    std::vector<std::vector<double>> scores(players);
    std::vector<std::vector<double>> arousal(players);
    double highest = 1;
    for (int player = 0; player < players; ++player) {
        for (const RatedWindow& window : corpus.players[player]) {
            scores[player].push_back(scoreIn(window));
            arousal[player].push_back(window.rating);
            highest = std::max(highest, scoreIn(window));
        }
    }
    std::vector<ClusterId> clusters;
    const auto distance = [&](int first, int second) {
        return areaBetween(scores[first], scores[second]) / highest +
               areaBetween(arousal[first], arousal[second]);
    };
    for (const int group : groupByMedoids(players, 3, distance)) {
        clusters.push_back(ClusterId{group + 1});
    }
    return clusters;
}

Corpus withClusters(Corpus corpus) {
    if (corpus.clusters.empty()) {
        corpus.clusters = findClusters(corpus);
    }
    return corpus;
}

std::vector<Cluster> clustersOf(const Corpus& corpus) {
    std::map<ClusterId, Cluster> sums;
    for (std::size_t player = 0; player < corpus.clusters.size(); ++player) {
        Cluster& sum = sums[corpus.clusters[player]];
        ++sum.players;
        sum.score += scoreIn(corpus.players[player].back());
        sum.arousalGain += arousalGainOf(corpus.players[player]);
    }
    std::vector<Cluster> clusters;
    clusters.reserve(sums.size());
    for (const auto& [id, sum] : sums) {
        clusters.push_back({id, sum.players, sum.score / sum.players, sum.arousalGain / sum.players});
    }
    if (clusters.size() == playerTypeNames.size()) {
        std::ranges::stable_sort(clusters, {}, &Cluster::score);
        std::ranges::stable_sort(clusters.begin() + 1, clusters.end(), std::greater{}, &Cluster::arousalGain);
        for (std::size_t place = 0; place < clusters.size(); ++place) {
            clusters[place].type = playerTypeNames[place].value;
        }
        std::ranges::sort(clusters, {}, &Cluster::id);
    }
    return clusters;
}

Corpus clusterOf(const Corpus& corpus, ClusterId id) {
    Corpus part{tr("%1, cluster %2").with(corpus.source, static_cast<int>(id))};
    for (std::size_t player = 0; player < corpus.clusters.size(); ++player) {
        if (corpus.clusters[player] == id) {
            part.names.push_back(corpus.names[player]);
            part.players.push_back(corpus.players[player]);
        }
    }
    if (part.players.empty()) {
        throw Error(corpus.source, tr("has no cluster %1").with(static_cast<int>(id)));
    }
    return part;
}

} // namespace frisson::racing
