#pragma once

#include "core/study/study_store.h"
#include "core/trace/comparison/comparison.h"

namespace frisson {

/// Whether the levels of one experimental factor (such as with and without music) differ: in the continuous
/// ratings of one dimension (such as tension), and in the answers to the questionnaire after each clip.
struct FactorComparison {
    std::string factor;
    ConditionComparison result;

    /// Returns the factor, with the dimension if there is one.
    [[nodiscard]] std::string title() const;
};

struct StudyAnalysis;

/// Compares the levels of every factor that has several. It is a late stage of analysing a study, and is
/// given the analysis so far, with the recorded playthroughs if the study has a game. Throws Error and
/// Cancelled.
[[nodiscard]] std::vector<FactorComparison>
compareFactors(const StudyStore& store, const StudyAnalysis& analysis, const Progress& progress = {});

} // namespace frisson
