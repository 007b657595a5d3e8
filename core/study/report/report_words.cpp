#include "core/study/report/report_words.h"

#include "core/study/report/comparison_section.h"
#include "core/study/report/game_report.h"
#include "core/study/sitting.h"

#include <algorithm>
#include <charconv>

namespace frisson {
namespace {

template <class Value>
std::string labelAmong(std::initializer_list<Text> labels, Value value) {
    return labels.begin()[static_cast<std::size_t>(value)];
}

Headline headlineOf(const std::string& question, const CorrelationKey& key,
                    std::span<const CorrelationCell> cells) {
    // With fewer people, there are too few sign permutations for even an uncorrected test to reach 0.05.
    constexpr int minPeople = 6;
    const auto cell = std::ranges::find(cells, key, &CorrelationCell::key);
    if (cell == cells.end()) {
        return {question, tr("No data"),
                tr("No run has both signals, or they never change enough to compare.")};
    }
    const ConcordanceTest& test = cell->test;
    const bool isShown = test.correctedP <= significance;
    const std::string shown = test.coefficient > test.chance ? tr("Yes") : tr("The opposite");
    const std::string unshown =
        test.people < minPeople ? tr("Too few people to tell") : tr("No clear evidence");
    return {question, isShown ? shown : unshown,
            tr("Correlation %1 (95 %: %2), and %3 by chance. Corrected for the three questions, p is %4. "
               "Pairs: %5, people: %6.")
                .with(coefficientText(test.coefficient), intervalText(test.interval),
                      coefficientText(test.chance), pText(test.correctedP), test.total.pairs(), test.people),
            isShown};
}

} // namespace

std::string signalPairLabel(SignalPair pair) {
    return labelAmong({tr("Trace and tension"), tr("Skin and tension"), tr("Trace and skin")}, pair);
}

std::string pairReachLabel(PairReach reach) {
    return labelAmong({tr("Neighbours (T-1)"), tr("Up to two apart (T-2)"), tr("All pairs")}, reach);
}

std::string windowKindLabel(WindowKind kind) {
    return labelAmong({tr("Fixed windows"), tr("Continuous windows"), tr("Reactive windows")}, kind);
}

std::string omittedLabel(Omitted what) {
    return labelAmong({tr("Everything"), tr("The run"), tr("The trace"), tr("Skin conductance"),
                       tr("Heart rate"), tr("A recording")},
                      what);
}

std::string dimensionLabel(Dimension dimension) {
    return labelAmong({tr("Tension"), tr("Arousal"), tr("Valence")}, dimension);
}

std::string measuresLabel(const CorrelationKey& key) {
    const std::string trace =
        key.trace ? labelAmong({tr("Mean"), tr("Amplitude"), tr("Gradient"), tr("Integral")}, *key.trace)
                  : "";
    const std::string skin =
        key.skin ? labelAmong({tr("Driver mean"), tr("Driver integral"), tr("Tonic mean"), tr("Global mean")},
                              *key.skin)
                 : "";
    return key.trace && key.skin ? tr("%1 × %2").with(trace, skin) : trace + skin;
}

std::string fixedText(double number, int decimals) {
    std::array<char, 400> text{}; // The largest double has 309 digits before its point.
    return localisedNumber(
        {text.data(),
         std::to_chars(text.begin(), text.end(), number, std::chars_format::fixed, decimals).ptr});
}

std::string coefficientText(double coefficient) {
    const std::string size = fixedText(std::abs(coefficient), 2);
    return size == fixedText(0, 2) ? size : std::string(coefficient < 0 ? "−" : "+").append(size);
}

std::string intervalText(const std::optional<Interval>& interval) {
    return interval ? tr("%1 to %2").with(coefficientText(interval->low), coefficientText(interval->high))
                    : tr("unknown");
}

std::string pText(double p) {
    return p < 0.001 ? "<\u00A0" + fixedText(0.001, 3) : fixedText(p, 3);
}

std::vector<Headline> headlinesOf(const StudyAnalysis& analysis) {
    if (analysis.runs.empty() && !analysis.comparisons.empty()) {
        std::vector<Headline> headlines;
        headlines.reserve(analysis.comparisons.size());
        for (const FactorComparison& comparison : analysis.comparisons) {
            headlines.push_back(headlineOf(comparison));
        }
        return headlines;
    }
    if (analysis.runs.empty()) {
        return analysis.sharingSessions.empty()
                   ? std::vector<Headline>()
                   : sharingHeadlines(sharing::resultsOf(analysis.sharingSessions));
    }
    return {
        headlineOf(tr("Did their ratings follow the tension?"), plannedComparisons[0], analysis.correlations),
        headlineOf(tr("Did their skin follow the tension?"), plannedComparisons[1], analysis.correlations),
        headlineOf(tr("Did ratings rise with skin conductance responses?"), plannedComparisons[2],
                   analysis.correlations)};
}

std::string describeParticipation(const StudyAnalysis& analysis) {
    const Study& study = analysis.study;
    const auto finished = std::ranges::count_if(
        study.participants, [&](const Participant& person) { return hasFinished(study, person); });
    const auto runsWith = [&](auto signal) {
        return std::ranges::count_if(analysis.runs,
                                     [&](const AnalysedRun& run) { return !(run.measured.*signal).empty(); });
    };
    std::string words =
        tr("Participants: %1, of whom %2 finished.").with(study.participants.size(), finished);
    if (study.withdrawals > 0) {
        words.append(" ").append(tr("Others, whose data was deleted: %1.").with(study.withdrawals));
    }
    if (!analysis.runs.empty()) {
        words.append(" ").append(
            tr("Runs: %1, of which %2 with a trace and %3 with skin conductance.")
                .with(analysis.runs.size(), runsWith(&RunSignals::trace), runsWith(&RunSignals::skin)));
    }
    if (!analysis.answers.empty()) {
        words.append(" ").append(tr("Answers about sounds: %1.").with(analysis.answers.size()));
    }
    return words;
}

std::string describeSignificance(std::span<const CorrelationCell> cells) {
    return tr("Correlations that pass the corrected test at 0.05: %1 of %2.")
        .with(std::ranges::count_if(
                  cells, [](const CorrelationCell& cell) { return cell.test.correctedP <= significance; }),
              cells.size());
}

} // namespace frisson
