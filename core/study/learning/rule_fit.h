#pragma once

#include "core/study/learning/model_score.h"
#include "core/study/learning/run_record.h"

namespace frisson {

/// Whether the runs can tell one of the rule's numbers, and if not, why.
enum class Telling { Told, TooFewRuns, NeverMet, NoRelation, TooWide };

inline constexpr NameTable<Telling, 5> tellingNames{{{"told", Telling::Told},
                                                     {"too-few-runs", Telling::TooFewRuns},
                                                     {"never-met", Telling::NeverMet},
                                                     {"no-relation", Telling::NoRelation},
                                                     {"too-wide", Telling::TooWide}}};

struct FittedNumber {
    /// In the rule that the fit began from.
    double before = 0;
    double value = 0;
    /// At 95 %, from leaving out one run at a time. It means something if the number is told, or too wide.
    Interval interval = {};
    Telling telling = Telling::TooFewRuns;
};

/// A trace has no units, so only the ratios of a rule's numbers can be learnt. The monster's stays, as the
/// unit.
struct RuleFit {
    /// The decay, the light, and then each of the rule's elements.
    std::vector<FittedNumber> numbers;
    /// With the numbers that are told, rounded to ruleStep and held within what a search takes.
    TensionRule rule;
    /// On which of two stays in a run was felt to be the tenser.
    ModelScore score;
};

/// By least squares on the changes from one stay to the next, with a scale for each player. Elements are
/// matched by name, and those that the rule lacks are fitted too but not reported. Throws Cancelled.
[[nodiscard]] RuleFit fitRule(std::span<const FeltRun> runs, const TensionRule& rule,
                              const Progress& progress = {});

} // namespace frisson
