#pragma once

#include "core/stats/concordance.h"
#include "core/study/analysis/run_signals.h"

/// Pairwise correlations between traces (players' continuous ratings), the rooms' tension and skin
/// conductance, over runs (recorded playthroughs). See Lopes (2017, 7.4.2).
namespace frisson {

/// The two signals that are correlated. Tension is the value that the level's design gives each room, and
/// Skin is skin conductance.
enum class SignalPair { TraceAndTension, SkinAndTension, TraceAndSkin };

inline constexpr NameTable<SignalPair, 3> signalPairNames{{{"trace-tension", SignalPair::TraceAndTension},
                                                           {"skin-tension", SignalPair::SkinAndTension},
                                                           {"trace-skin", SignalPair::TraceAndSkin}}};

/// Which windows of a run are compared: neighbours, those up to two apart, or any two. There is one time
/// window for each entry into a room.
enum class PairReach { One, Two, All };

inline constexpr NameTable<PairReach, 3> pairReachNames{
    {{"t-1", PairReach::One}, {"t-2", PairReach::Two}, {"all", PairReach::All}}};

/// The smallest difference between two windows that counts as a pair. The phasic and tonic thresholds are for
/// the fast and the slow part of skin conductance, in microsiemens.
constexpr double traceThreshold = 0.02;
constexpr double tensionThreshold = 0.02;
constexpr double phasicThreshold = 0.02;
constexpr double tonicThreshold = 0.03;

/// Identifies one cell of the correlation tables by what it compares.
struct CorrelationKey {
    SignalPair signalPair{};
    /// How the trace is windowed. Empty if the trace is not compared, as skin conductance has its own window.
    std::optional<WindowKind> windows = std::nullopt;
    PairReach reach{};
    /// The statistic of each signal in a window, such as its mean. Empty for a signal that is not compared.
    std::optional<WindowMeasure> trace = std::nullopt;
    std::optional<SkinMeasure> skin = std::nullopt;
    /// The sound condition (which room sounds played) whose runs are used. Empty for all runs.
    std::optional<SoundCondition> condition = std::nullopt;

    bool operator==(const CorrelationKey&) const = default;
};

/// The planned comparisons, fixed before seeing any data: the cells for neighbouring rooms that Lopes (2017)
/// found most informative.
inline constexpr std::array<CorrelationKey, 3> plannedComparisons{
    {{SignalPair::TraceAndTension, WindowKind::Continuous, PairReach::One, WindowMeasure::Mean},
     {SignalPair::SkinAndTension, {}, PairReach::One, {}, SkinMeasure::DriverMean},
     {SignalPair::TraceAndSkin, WindowKind::Reactive, PairReach::One, WindowMeasure::Gradient,
      SkinMeasure::DriverMean}}};

/// One correlation: what it compares, and its coefficient and p-values.
struct CorrelationCell {
    CorrelationKey key;
    ConcordanceTest test;
};

/// Returns every cell that has a pair, in the order of the key's fields. If there are several conditions,
/// each also gets its own cells. Throws Cancelled.
[[nodiscard]] std::vector<CorrelationCell> correlateRuns(std::span<const RunSignals> runs, Seed seed,
                                                         const Progress& progress = {});

} // namespace frisson
