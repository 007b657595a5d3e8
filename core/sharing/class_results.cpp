#include "core/sharing/class_results.h"

namespace frisson::sharing {
namespace {

/// With a row of gaps, so that the band has its width even for nobody.
MeanBand bandOfRows(const std::vector<Series>& rows, std::size_t width) {
    const Series gaps(width, missing);
    std::vector<const Series*> all{&gaps};
    for (const Series& row : rows) {
        all.push_back(&row);
    }
    return meanBandOf(all);
}

/// A row or a value for each player.
struct PlayerFigures {
    std::vector<Series> actual;
    std::vector<Series> predicted;
    std::vector<Series> probe;
    Series lastLevels;
    Series probeGain;

    void add(const Session& session) {
        Series& shown = actual.emplace_back(levelCount, missing);
        Series& foreseen = predicted.emplace_back(levelCount, missing);
        for (std::size_t level = 0; const Round& round : session.levels()) {
            shown[level] = round.cooperation();
            foreseen[level++] = round.predicted.value_or(missing);
        }
        if (session.levels().size() == levelCount) {
            lastLevels.push_back(summarise(std::span(shown).last(3)).mean);
        }
        if (session.design.hasProbe && session.isFinished()) {
            const double before = session.rounds.front().cooperation();
            const double after = session.rounds.back().cooperation();
            probe.push_back({before, after, after - before});
            probeGain.push_back(after - before);
        }
    }
};

} // namespace

ClassResults resultsOf(std::span<const Session> sessions) {
    std::array<PlayerFigures, conditionNames.size()> figures;
    Series modelErrors;
    Series baselineErrors;
    for (const Session& session : sessions) {
        figures[static_cast<std::size_t>(session.condition)].add(session);
        for (double last = 0; const Round& round : session.levels()) {
            if (round.predicted) {
                modelErrors.push_back(std::abs(*round.predicted - round.cooperation()));
                baselineErrors.push_back(std::abs(last - round.cooperation()));
            }
            last = round.cooperation();
        }
    }
    const auto gather = [](const PlayerFigures& players) {
        return ConditionResults{static_cast<int>(players.actual.size()),
                                bandOfRows(players.actual, levelCount),
                                bandOfRows(players.predicted, levelCount), bandOfRows(players.probe, 3)};
    };
    return {{gather(figures[0]), gather(figures[1])},
            welchDifference(figures[0].lastLevels, figures[1].lastLevels),
            welchDifference(figures[0].probeGain, figures[1].probeGain),
            summarise(modelErrors),
            summarise(baselineErrors)};
}

} // namespace frisson::sharing
