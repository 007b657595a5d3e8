#pragma once

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/racing/arousal/player_clusters.h"
#include "core/racing/arousal/simulated_corpus.h"

namespace frisson::cli {

/// The options that choose the players from whom an arousal model learns.
struct CorpusOption {
    /// Path of the corpus: a table of race telemetry with arousal ratings. If it is empty, the simulated
    /// drivers are used.
    std::string table;
    /// The group of similar players to keep, or none for all players.
    std::optional<racing::ClusterId> cluster;

    /// addTableTo() adds the option that sets `table`, and addClusterTo() the one that sets `cluster`.
    CLI::Option* addTableTo(CLI::App& command, const std::string& flag, const std::string& help) {
        return addPath(command, flag, table, "TABLE", help);
    }

    CLI::Option* addClusterTo(CLI::App& command) {
        const auto parse = [](const std::string& text) {
            const auto number = parseNumber(text);
            return number && *number == std::floor(*number) && std::abs(*number) < 1e9
                       ? std::optional(racing::ClusterId{static_cast<int>(*number)})
                       : std::nullopt;
        };
        return addParsed(command, "--cluster", cluster, parse, tr("a whole number"),
                         tr("Only these players, as `arousal clusters` lists them"))
            ->type_name("N");
    }

    [[nodiscard]] racing::Corpus read(Warnings& warnings) const {
        if (table.empty()) {
            warnings.push_back(
                tr("the model is of simulated drivers, and says nothing about people. Name a real "
                   "corpus with --corpus."));
        }
        const racing::Corpus all = table.empty()
                                       ? racing::simulatedCorpus()
                                       : racing::readCorpus(table, warnings, progressOf(tr("Reading")));
        return cluster ? racing::clusterOf(racing::withClusters(all), *cluster) : all;
    }
};

} // namespace frisson::cli
