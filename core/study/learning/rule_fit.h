#pragma once

#include "core/study/learning/model_score.h"
#include "core/study/learning/run_record.h"

namespace frisson {

/// Whether a parameter of the tension rule (the formula for each room's tension) could be estimated from the
/// runs (recorded playthroughs), and if not, why. NeverEncountered means that it affected no run, NoRelation
/// that the fitted rule predicts the ratings no better than guessing, and TooWide that its confidence
/// interval is too wide.
enum class FitStatus { Estimated, TooFewRuns, NeverEncountered, NoRelation, TooWide };

inline constexpr NameTable<FitStatus, 5> fitStatusNames{{{"told", FitStatus::Estimated},
                                                         {"too-few-runs", FitStatus::TooFewRuns},
                                                         {"never-met", FitStatus::NeverEncountered},
                                                         {"no-relation", FitStatus::NoRelation},
                                                         {"too-wide", FitStatus::TooWide}}};

/// One fitted parameter of a tension rule.
struct FittedParameter {
    /// The parameter's value in the rule that the fit began from.
    double before = 0;
    /// The fitted value.
    double value = 0;
    /// The 95 % jackknife interval over runs. It is meaningful only if the status is Estimated or TooWide.
    Interval interval = {};
    FitStatus fitStatus = FitStatus::TooFewRuns;
};

/// A tension rule fitted to traces (players' continuous ratings). A trace has no units, so only the ratios of
/// the parameters can be learnt. The monster's effect is held fixed as the unit.
struct RuleFit {
    /// The parameters: the decay of tension from room to room, the effect of a light, and then that of each
    /// of the rule's elements (user-defined room contents, such as traps).
    std::vector<FittedParameter> numbers;
    /// The rule with the estimated parameters, rounded to multiples of 0.05 and clamped to the range that
    /// level generation accepts.
    TensionRule rule;
    /// How well the fit predicts which of two room visits in a run was rated as more tense.
    ModelScore score;
};

/// Fits the rule by least squares on the changes from one room visit to the next, with a scale factor for
/// each player. Elements are matched by name. Those that the rule lacks are fitted but not reported. Throws
/// Cancelled.
[[nodiscard]] RuleFit fitRule(std::span<const TracedRun> runs, const TensionRule& rule,
                              const Progress& progress = {});

} // namespace frisson
