#include "core/campaign/playthrough.h"

#include "core/play/bot_trial.h"
#include "core/search/stepping.h"
#include "core/trace/processing.h"

namespace frisson {
namespace {

double tensionOverTime(const RunSummary& summary) {
    double sum = 0;
    for (std::size_t visit = 0; visit < summary.visits.size(); ++visit) {
        const Ticks left =
            visit + 1 < summary.visits.size() ? summary.visits[visit + 1].from : summary.length;
        sum += summary.visits[visit].tension * (left - summary.visits[visit].from).count();
    }
    return sum / std::max(1, summary.length.count());
}

/// Returns the trace's mean as a tension. A bounded scale maps to 0 to 3. An unbounded scale has no units, so
/// it maps to the frame's range.
std::optional<double> tensionFromTrace(const Trace& trace, const RunSummary& summary, const Level& level) {
    const Processing processing{.rate = 10, .resampling = Resampling::Mean};
    const Summary rated =
        summarise(process(trace, Axis::First, processing,
                          processing.sampleCountUpTo(std::chrono::round<MediaTime>(summary.length))));
    if (const Scale& scale = trace.label.scale; scale.isBounded() && rated.count > 0) {
        return maxFrameTension * (rated.mean - scale.bounds.low) / (scale.bounds.high - scale.bounds.low);
    }
    const Summary felt = summarise(ratingsAlongPath(trace, summary, level));
    return rated.isFlat() || felt.count == 0 ? std::nullopt : std::optional(felt.mean);
}

} // namespace

double nextTension(const Campaign& campaign, const Playthrough& played) {
    const double goal = campaign.chapters.at(played.size()).tension;
    const CampaignAdaptation& adaptation = campaign.adaptation;
    return adaptation.isOn && !played.empty()
               ? adaptation.bounded(stepTowards(played.back().shown, goal, adaptation.step), goal)
               : goal;
}

Level nextLevel(const Campaign& campaign, const Playthrough& played) {
    return levelWithMean(campaign.chapters.at(played.size()).level, nextTension(campaign, played));
}

PlayedChapter playedChapterOf(const Chapter& chapter, const Level& played, const RunSummary& summary,
                              const std::optional<Trace>& trace) {
    const auto felt = trace ? tensionFromTrace(*trace, summary, played) : std::nullopt;
    return {chapter.name,
            chapter.tension,
            played.frame,
            std::clamp(felt.value_or(tensionOverTime(summary)), 0.0, maxFrameTension),
            felt ? TensionSource::Trace : TensionSource::Log,
            summary.ending.value_or(Ending::Quit),
            summary.length,
            static_cast<int>(summary.deaths.size())};
}

std::filesystem::path chapterRunFolder(const std::filesystem::path& folder, std::size_t chapter) {
    return folder / Text("level-%1").with(chapter + 1);
}

PlayedChapter playChapterAsBot(const Campaign& campaign, const Playthrough& played, BotStyle style, Seed seed,
                               const std::filesystem::path& run, const Progress& progress) {
    const Level level = nextLevel(campaign, played);
    const Seed own{static_cast<std::uint64_t>(deriveSeed(seed, played.size())) % 1'000'000};
    RunSetup setup = prepareRun(level, {}, {own, botTimeLimit(level)});
    setup.player = "bot: " + nameOf(botStyleNames, style);
    Game game = startGame(setup);
    RunRecorder recorder(run, setup, game);
    RunSummary summary;
    summary.follow(game);
    playAsBot(game, style, own, [&](const Controls& controls) {
        progress.throwIfCancelled();
        recorder.record(controls);
        summary.follow(game);
    });
    recorder.finish();
    PlayedChapter playedChapter = playedChapterOf(campaign.chapters[played.size()], level, summary);
    playedChapter.isByBot = true;
    return playedChapter;
}

} // namespace frisson
