#pragma once

#include "core/trace/comparison/comparison.h"

namespace frisson {

/// Text for a statistical comparison of conditions. A contrast is one measure in one pair of conditions.

/// Returns the name of a questionnaire score, or the translated name of a feature of a trace (continuous
/// rating), such as its peak.
[[nodiscard]] std::string measureLabel(const Contrast& contrast);

/// Returns a p-value as papers write it, such as "p = 0.012" or "p < 0.001".
[[nodiscard]] std::string pValueText(double p);

/// Returns a number with exactly so many decimals, the language's decimal mark and a true minus sign.
[[nodiscard]] std::string typesetNumber(double number, int decimals);

/// Returns an estimate with its interval, as in "0.81 [0.20, 1.42]".
[[nodiscard]] std::string estimateText(double estimate, Interval interval, int decimals);

/// Answers "Did the condition make a difference?" in one plain line.
[[nodiscard]] std::string plainAnswer(const ConditionComparison& comparison);

/// Returns a contrast's result as a paper would state it.
[[nodiscard]] std::string resultSentence(const ConditionComparison& comparison, const Contrast& contrast);
/// A TimeContrast says at which times two conditions' traces differ.
[[nodiscard]] std::string resultSentence(const ConditionComparison& comparison, const TimeContrast& contrast);

/// Describes the tests that were run, for a paper's methods section.
[[nodiscard]] std::string methodsParagraph(const ConditionComparison& comparison);

} // namespace frisson
