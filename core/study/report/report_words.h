#pragma once

#include "core/study/analysis/study_analysis.h"

/// What the analysis found, in translated words, for the report and for the studio. A cell is one test in the
/// table of correlations, and a run is one recorded playthrough.
namespace frisson {

/// A corrected p-value up to this level is significant.
constexpr double significance = 0.05;

/// Names the two signals that are correlated: two of ratings, skin conductance and a level's tension.
[[nodiscard]] std::string signalPairLabel(SignalPair pair);
/// Names how far apart two time windows may be and still be compared.
[[nodiscard]] std::string pairReachLabel(PairReach reach);
/// Names how time is cut into windows: at fixed intervals, between events, or after each event.
[[nodiscard]] std::string windowKindLabel(WindowKind kind);
/// Names the kind of data that was left out of the analysis.
[[nodiscard]] std::string omittedLabel(Omitted what);
/// Returns "Tension", "Arousal" or "Valence".
[[nodiscard]] std::string dimensionLabel(Dimension dimension);
/// Returns the names of the one or two features that a cell compares.
[[nodiscard]] std::string measuresLabel(const CorrelationKey& key);

/// Formats a number with a fixed number of decimals.
[[nodiscard]] std::string fixedText(double number, int decimals);
/// Formats a coefficient with its sign and two decimals.
[[nodiscard]] std::string coefficientText(double coefficient);
/// Formats the interval of a coefficient as "low to high", or as "unknown" if there is none.
[[nodiscard]] std::string intervalText(const std::optional<Interval>& interval);
/// Formats a p-value, such as "0.032" or "< 0.001".
[[nodiscard]] std::string pText(double p);

/// One question of a report's summary, with its answer.
struct Headline {
    std::string question;
    /// `answer` is a word or two, and `evidence` is a sentence with the figures.
    std::string answer;
    std::string evidence;
    /// Whether the data shows the effect, that is, whether the result is significant.
    bool isShown = false;
};

/// Returns the answers to the planned comparisons. A study without runs gets those of its experimental
/// factors, or those of the sharing game (about sharing fairly between two groups).
[[nodiscard]] std::vector<Headline> headlinesOf(const StudyAnalysis& analysis);

/// Says how many people took part, and how much of their data was usable.
[[nodiscard]] std::string describeParticipation(const StudyAnalysis& analysis);
/// Says how many cells are significant after correction.
[[nodiscard]] std::string describeSignificance(std::span<const CorrelationCell> cells);

} // namespace frisson
