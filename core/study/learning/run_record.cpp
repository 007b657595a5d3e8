#include "core/study/learning/run_record.h"

#include "core/base/parallel.h"
#include "core/study/sitting.h"
#include "core/study/study_store.h"

namespace frisson {
namespace {

/// Returns the folder of the run that the clip shows. Empty if the clip is not the video of a run.
std::filesystem::path runFolderOfClip(const Stimulus& clip, const Study& study) {
    for (const Participant& participant : study.participants) {
        for (std::size_t step = 0; step < participant.steps.size(); ++step) {
            if (const StepAttempt* done = videoIdOfRun(participant.id, step) == clip.id
                                              ? completedAttemptAt(study, participant, step)
                                              : nullptr) {
                return study.folder / runFolderOf(*done);
            }
        }
    }
    const std::filesystem::path video = study.fileOf(clip);
    return video.filename() == runVideoName && isRunFolder(video.parent_path()) ? video.parent_path()
                                                                                : std::filesystem::path();
}

} // namespace

void RunRecord::follow(const Game& game) {
    const GameState& state = game.state();
    const Level& level = game.arena().level();
    const auto happened = [&](GameEventKind kind) {
        return static_cast<double>(std::ranges::count(game.gameEvents(), kind, &GameEvent::kind));
    };
    const Contents contents = level.rooms[state.player.room].contents;
    if (happened(GameEventKind::RoomChange) > 0) {
        stays.push_back({contents, state.time, happened(GameEventKind::PlayerStart) > 0});
    }
    const double turned =
        std::abs(turnBetween(std::exchange(previousHeading_, state.player.heading), state.player.heading));
    length = state.time;
    if (state.time == Ticks(0)) {
        elements = level.rule.elements;
        return;
    }
    double nearness = 0;
    double hunted = 0;
    for (const MonsterState& monster : state.monsters) {
        const double distance = game.arena().distanceBetween(state.player.place, monster.place);
        nearness = std::max(nearness, monster.present ? 1 / (1 + distance / 4) : 0);
        hunted = std::max(hunted, monster.aggression);
    }
    const std::array now{contents.monster ? 1.0 : 0,
                         contents.light ? 1.0 : 0,
                         static_cast<double>(contents.elements.count()),
                         nearness,
                         hunted,
                         happened(GameEventKind::Damage),
                         happened(GameEventKind::Death),
                         1.0 * state.player.hits,
                         happened(GameEventKind::RoomChange),
                         state.player.velocity.length(),
                         turned};
    windowMeansSoFar_.resize(now.size());
    std::ranges::transform(windowMeansSoFar_, now, windowMeansSoFar_.begin(),
                           [](double sum, double more) { return sum + more / logWindow.count(); });
    if (state.time % logWindow == Ticks(0)) {
        windows.push_back(std::exchange(windowMeansSoFar_, {}));
    }
}

std::vector<double> RunRecord::tensions(const TensionRule& rule) const {
    std::vector<double> found;
    found.reserve(stays.size());
    for (const RoomStay& stay : stays) {
        found.push_back(
            std::max(0.0, (stay.afresh || found.empty() ? 0 : found.back()) + rule.change(stay.contents)));
    }
    return found;
}

double TracedRun::meanTraceBetween(Ticks from, Ticks to) const {
    const auto momentAt = [](Ticks time) {
        return static_cast<std::size_t>(time.count() * tracedRunRate / ticksPerSecond);
    };
    const std::size_t first = std::min(momentAt(from), trace.size());
    const Summary part =
        summarise(std::span(trace).subspan(first, std::min(momentAt(to), trace.size()) - first));
    return part.count > 0 && std::cmp_greater_equal(2 * part.count, momentAt(to) - momentAt(from)) ? part.mean
                                                                                                   : missing;
}

std::vector<TracedRun> tracedRunsOf(const std::filesystem::path& study, Warnings& warnings,
                                    const Progress& progress) {
    const StudyStore store(study);
    const Study read = store.read();
    std::vector<std::pair<std::filesystem::path, Trace>> sources;
    for (const Stimulus& clip : read.stimuli) {
        const StoredTrace* chosen = nullptr;
        for (const StoredTrace& trace : read.traces) {
            const bool counts = trace.stimulus == clip.id && !trace.leftOut &&
                                !read.setAside.contains(trace.label.participant);
            chosen = counts && (chosen == nullptr || !chosen->finished) ? &trace : chosen;
        }
        if (const auto folder = chosen != nullptr ? runFolderOfClip(clip, read) : std::filesystem::path();
            !folder.empty()) {
            sources.emplace_back(folder, Trace{chosen->label, store.ratingsOf(chosen->id)});
        }
    }
    std::vector<TracedRun> runs(sources.size());
    const auto load = [&](int index) {
        const Processing processing{tracedRunRate, Resampling::Mean, Normalising::None, reactionLag};
        const auto& [folder, trace] = sources[index];
        RunRecord record;
        replayRun(readRun(folder), [&](const Game& game) { record.follow(game); }, progress);
        const std::size_t moments = processing.sampleCountUpTo(std::chrono::round<MediaTime>(record.length));
        runs[index] = {trace.label.participant, std::move(record),
                       process(trace, Axis::First, processing, moments)};
    };
    parallelForSkipping(std::ssize(sources), load, warnings, progress);
    std::erase_if(runs, [](const TracedRun& run) { return run.trace.empty(); });
    return runs;
}

} // namespace frisson
