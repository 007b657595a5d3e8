#include "core/study/analysis/study_analysis.h"

#include "core/base/parallel.h"
#include "core/play/saved_runs.h"
#include "core/study/analysis/sitting_heart.h"
#include "core/study/analysis/sitting_skin.h"
#include "core/study/own_game/session_alignment.h"
#include "core/study/sitting.h"
#include "core/study/steps/page_steps.h"

#include <algorithm>

namespace frisson {
namespace {

std::string reasonForLeavingOut(const Study& study, TraceId trace) {
    std::string reason;
    for (const Exclusion& exclusion : study.exclusions) {
        reason = exclusion.trace == trace ? exclusion.reason : reason;
    }
    return tr("It was left out in Review: %1").with(reason);
}

/// Analyses one participant's data. Several analysts run in parallel.
class SittingAnalyser {
public:
    SittingAnalyser(const StudyAnalysis& whole, const Participant& participant)
        : person{participant.id}, study_(whole.study), settings_(whole.settings), participant_(participant) {}

    void analyse(const Progress& progress) {
        if (const auto aside = study_.setAside.find(participant_.id); aside != study_.setAside.end()) {
            omit({}, Omitted::Participant, aside->second);
            return;
        }
        if (participant_.isImported && study_.events.empty()) {
            return;
        }
        const StudyStore store(study_.folder);
        std::optional<SittingSkin> skin;
        try {
            skin.emplace(store, study_, participant_).decomposeAll(settings_, progress);
            person = skin->describe();
        } catch (const Error& failure) {
            omit({}, Omitted::Skin, failure.what());
        }
        findHeartBeats(store, progress);
        for (const StepAttempt& attempt : attemptsOf(study_, participant_)) {
            answers.insert(answers.end(), attempt.answers.begin(), attempt.answers.end());
            try {
                if (participant_.steps[attempt.step].is<PlayStep>()) {
                    analyseRun(attempt, store, skin, progress);
                }
            } catch (const Error& failure) {
                omit(attempt.step, Omitted::Run, failure.what());
            }
        }
        for (const std::string& name : skin ? skin->unusedRecordingNames() : std::vector<std::string>()) {
            omit({}, Omitted::Recording,
                 tr("%1 is not used, as another of theirs has more usable values in each run.")
                     .with(excerpt(name)));
        }
        analyseTrials(store, skin ? *skin : SittingSkin());
    }

    AnalysedPerson person;
    std::vector<AnalysedRun> runs;
    /// The level that each run was played on, parallel to `runs`.
    std::vector<Level> levels;
    std::vector<Omission> omissions;
    Answers answers;
    std::vector<TrialSignals> trials;

private:
    void findHeartBeats(const StudyStore& store, const Progress& progress) {
        try {
            heart_ = SittingHeart(store, study_, participant_, progress);
        } catch (const Error& failure) {
            omit({}, Omitted::Heart, failure.what());
        }
        if (const std::optional<TimeSpan> rest = baselineOf(study_, participant_)) {
            person.restingHeart = variabilityOf(heart_.beatsFor(*rest), *rest);
        }
    }

    void analyseTrials(const StudyStore& store, const SittingSkin& skin) {
        for (const StoredRecording& recording : recordingsOf(study_, participant_.id)) {
            if (const std::optional<std::string> fault = faultOfAlignment(study_, recording)) {
                omit({}, Omitted::Recording, *fault);
            }
        }
        trials = trialSignalsOf(store, study_, participant_, skin, heart_);
        // A run that is left out as a whole, as when it was ended early, has no signals either.
        const auto isRun = [&](const TrialSignals& own) {
            return own.trial.step && participant_.steps[*own.trial.step].is<PlayStep>();
        };
        std::erase_if(trials, [&](const TrialSignals& own) {
            return isRun(own) && std::ranges::count(runs, own.trial.step, &AnalysedRun::step) == 0;
        });
        for (const TrialSignals& own : trials) {
            if (!own.skinFault.empty() && !isRun(own)) {
                omit({}, Omitted::Skin, tr("%1: %2").with(own.trial.stimulus, own.skinFault));
            }
            if (!own.heartFault.empty()) {
                omit({}, Omitted::Heart, tr("%1: %2").with(own.trial.stimulus, own.heartFault));
            }
        }
    }

    void addHeart(AnalysedRun& run, const RunClock& clock) const {
        if (!clock.isKnown()) {
            return;
        }
        const Seconds length = run.story.length;
        const TimeSpan played{clock.wallAt({}), clock.wallAt(length)};
        const std::span<const Beat> beats = heart_.beatsFor(played);
        run.heart = variabilityOf(beats, played);
        for (int index = 0; run.heart && index <= trialSignalRate * length.count(); ++index) {
            run.heartRate.push_back(heartRateAt(beats, clock.wallAt(Seconds(index / trialSignalRate))));
        }
    }

    void omit(std::optional<std::size_t> step, Omitted what, std::string reason) {
        // Reports are shared, so they must not depend on the study's path.
        if (const std::string folder = (study_.folder / "").string(); reason.starts_with(folder)) {
            reason.erase(0, folder.size());
        }
        omissions.push_back({participant_.id, step, what, reason});
    }

    void analyseRun(const StepAttempt& play, const StudyStore& store, std::optional<SittingSkin>& skin,
                    const Progress& progress) {
        if (const StepAttempt* done = completedAttemptAt(study_, participant_, play.step);
            done == nullptr || *done != play) {
            omit(play.step, Omitted::Run,
                 done == nullptr ? tr("It was broken off.") : tr("It was broken off, and played again."));
            return;
        }
        const std::filesystem::path folder = study_.folder / runFolderOf(play);
        const RecordedRun recorded = readRun(folder);
        const RunSettings& step = *runSettingsOf(participant_.steps[play.step]);
        const auto turn =
            std::ranges::count_if(std::span(participant_.steps).first(play.step + 1), &Step::is<PlayStep>);
        AnalysedRun run{{participant_.id, step.condition},
                        play.step,
                        static_cast<int>(turn),
                        step.file,
                        summariseReplay(recorded, progress)};
        if (run.story.ending.value_or(Ending::Quit) == Ending::Quit) {
            omit(play.step, Omitted::Run,
                 run.story.ending ? tr("The participant ended it early.") : tr("Its log is cut short."));
            return;
        }
        const Level& level = recorded.setup.level;
        run.story.route.clear();
        run.isWithoutSound = play.isWithoutSound;
        run.measured.lag = settings_.lag;
        run.measured.entries = roomEntriesOf(run.story, level);
        if (const auto reason = addTrace(run, store, level)) {
            omit(play.step, Omitted::Trace, *reason);
        }
        const bool expectsSkin =
            !study_.recordings.empty() || std::ranges::any_of(participant_.steps, &Step::is<BaselineStep>);
        const RunClock clock = readRunClock(folder);
        addHeart(run, clock);
        if (const auto reason = skin ? skin->addTo(run, clock) : std::nullopt; reason && expectsSkin) {
            omit(play.step, Omitted::Skin, *reason);
        }
        runs.push_back(std::move(run));
        levels.push_back(level);
    }

    /// Adds the first annotation of the run as its trace. Returns the reason if it cannot be used.
    std::optional<std::string> addTrace(AnalysedRun& run, const StudyStore& store, const Level& level) const {
        const auto task =
            std::ranges::find(participant_.tasks, videoIdOfRun(participant_.id, run.step), &Task::stimulus);
        if (task == participant_.tasks.end()) {
            return std::nullopt;
        }
        const StoredTrace stored = traceFor(study_, participant_, task - participant_.tasks.begin());
        if (!stored.finished) {
            return tr("It was not finished.");
        }
        if (stored.leftOut) {
            return reasonForLeavingOut(study_, stored.id);
        }
        const auto length = std::chrono::round<MediaTime>(run.story.length);
        if (std::chrono::abs(stored.label.reached - length) > std::chrono::seconds(1)) {
            return tr("It is not as long as the run.");
        }
        const Trace trace{stored.label, store.ratingsOf(stored.id)};
        Series series = runTraceOf(trace, length, settings_.lag);
        if (summarise(series).isFlat()) {
            return tr("It never moves.");
        }
        run.measured.trace = std::move(series);
        run.isWithoutSound = run.isWithoutSound || stored.isWithoutSound;
        run.isTraceResumed = stored.isResumed;
        run.felt = ratingsAlongPath(trace, run.story, level, settings_.lag);
        return std::nullopt;
    }

    const Study& study_;
    const AnalysisSettings& settings_;
    const Participant& participant_;
    SittingHeart heart_;
};

/// Moves a sitting's runs into the analysis. A level file may have changed between two runs, so each distinct
/// version gets its own key and heat map.
void takeRuns(StudyAnalysis& analysis, SittingAnalyser& sitting) {
    for (std::size_t place = 0; place < sitting.runs.size(); ++place) {
        AnalysedRun& run = sitting.runs[place];
        const Level& played = sitting.levels[place];
        while (!playsTheSame(analysis.levels.try_emplace(run.level, played).first->second, played)) {
            run.level.replace_filename(run.level.stem().string() + "+.json");
        }
        analysis.runs.push_back(std::move(run));
    }
}

/// Returns why a trace was left out. Empty if it counts, or if its participant is already listed as left out.
std::string reasonForLeavingOut(const Study& study, const StoredTrace& stored, const ReviewedTrace& trace) {
    if (!trace.leftOut || trace.qualityFlags.participantLeftOut) {
        return {};
    }
    if (stored.leftOut) {
        return reasonForLeavingOut(study, stored.id);
    }
    return tr("%1: %2").with(trace.label.video, trace.qualityFlags.flat
                                                    ? tr("It never moves.")
                                                    : tr("The participant failed an attention check."));
}

void reviewVideos(StudyAnalysis& analysis, const StudyStore& store, const Progress& progress) {
    const Study& study = analysis.study;
    for (const Subject& subject : subjectsOf(study)) {
        const Stimulus& clip = *study.stimulus(subject.stimulus);
        if (clip.kind != StimulusKind::Media || isVideoOfARun(clip, study) ||
            study.ownVideo(clip.id) != nullptr) {
            continue;
        }
        const Review& review =
            analysis.reviews.emplace_back(reviewSubject(store, study, subject, defaultProcessing, progress));
        const std::vector<StoredTrace> stored = tracesOf(study, subject);
        for (std::size_t place = 0; place < stored.size(); ++place) {
            if (std::string reason = reasonForLeavingOut(study, stored[place], review.traces[place]);
                !reason.empty()) {
                analysis.omissions.push_back(
                    {stored[place].label.participant, {}, Omitted::Trace, std::move(reason)});
            }
        }
    }
}

} // namespace

StudyAnalysis analyseStudy(const std::filesystem::path& folder, const AnalysisSettings& settings,
                           const Progress& progress) {
    const StudyStore store(folder);
    StudyAnalysis analysis{store.read(), settings};
    std::vector<SittingAnalyser> sittings;
    sittings.reserve(analysis.study.participants.size());
    for (const Participant& participant : analysis.study.participants) {
        sittings.emplace_back(analysis, participant);
    }
    parallelFor(
        std::ssize(sittings), [&](int place) { sittings[place].analyse(progress.quiet()); },
        progress.part(0, 0.9));
    for (SittingAnalyser& sitting : sittings) {
        analysis.people.push_back(sitting.person);
        takeRuns(analysis, sitting);
        std::ranges::move(sitting.omissions, std::back_inserter(analysis.omissions));
        std::ranges::move(sitting.answers, std::back_inserter(analysis.answers));
        std::ranges::move(sitting.trials, std::back_inserter(analysis.trialSignals));
    }
    analysis.sharingSessions = withoutExcludedPlayers(analysis.study, sharingSessionsOf(analysis.study));
    analysis.playthroughs = withoutExcludedPlayers(analysis.study, playthroughsOf(analysis.study));
    std::vector<RunSignals> runs;
    std::ranges::transform(analysis.runs, std::back_inserter(runs), &AnalysedRun::measured);
    analysis.correlations = correlateRuns(runs, analysis.study.protocol.seed, progress.part(0.9, 1));
    reviewVideos(analysis, store, progress.quiet());
    analysis.eventAverages = eventAveragesOf(analysis.trialSignals);
    analysis.comparisons = compareFactors(store, analysis, progress.quiet());
    return analysis;
}

} // namespace frisson
