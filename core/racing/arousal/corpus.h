#pragma once

#include "core/base/error.h"
#include "core/learn/change_model.h"
#include "core/racing/telemetry.h"

namespace frisson::racing {

/// The value of a corpus's `Cluster` column, which groups similar players.
enum class ClusterId : int {};

/// A data set of race telemetry with the arousal that their drivers reported. `names`, `players` and
/// `clusters` are parallel.
struct Corpus {
    /// The name used for the corpus in messages.
    std::filesystem::path source;
    /// Each player's name.
    std::vector<std::string> names = {};
    /// Each player's telemetry and arousal, in windows of 3 s.
    std::vector<RatedWindows> players = {};
    /// Empty if the corpus has no `Cluster` column.
    std::vector<ClusterId> clusters = {};

    /// Returns whether every name starts with simulatedPrefix.
    [[nodiscard]] bool isSimulated() const;
    /// Returns whether the names identify races rather than people. One person may have driven several.
    [[nodiscard]] bool namesRaces() const;
};

/// The prefixes in Corpus::names that mark a simulated player, and a race rather than a person.
constexpr std::string_view simulatedPrefix = "simulated-";
constexpr std::string_view racePrefix = "race-";
/// The fewest changes (rises or falls of arousal between windows) that a model can be trained on.
constexpr int minChanges = 20;

/// Reads a table with the columns of the Solid Rally data set, in any order. Throws Error, with the line and
/// the cause.
[[nodiscard]] Corpus readCorpus(const std::filesystem::path& file, Warnings& warnings,
                                const Progress& progress = {});
void saveCorpus(const Corpus& corpus, const std::filesystem::path& file);

/// Trains the arousal model, which predicts from telemetry whether arousal rises or falls from one window to
/// the next. Throws Error if the corpus has too few changes, or changes in one direction only.
[[nodiscard]] ChangeModel learnArousal(const Corpus& corpus);

/// The result of cross-validating the arousal model.
struct ArousalTest {
    /// The numbers of rises and of falls of arousal in the corpus.
    ChangeCount changes;
    /// The accuracy on held-out players.
    RankAccuracy accuracy;

    /// Returns the accuracy of always predicting the more common direction.
    [[nodiscard]] double baseline() const {
        return static_cast<double>(std::max(changes.rises, changes.falls)) / changes.total();
    }
};

/// Cross-validates the model over players. Throws Cancelled. Throws Error as learnArousal() does, and if only
/// one player has changes.
[[nodiscard]] ArousalTest testArousal(const Corpus& corpus, const Progress& progress = {});

} // namespace frisson::racing
