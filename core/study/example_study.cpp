#include "core/study/example_study.h"

#include "core/base/files.h"
#include "core/base/parallel.h"
#include "core/base/write_guard.h"
#include "core/manor/generator.h"
#include "core/manor/sonify.h"
#include "core/play/bot_trial.h"
#include "core/study/materials.h"
#include "core/study/simulated_player.h"
#include "core/study/sitting.h"
#include "core/study/steps/manor_steps.h"
#include "core/study/steps/page_steps.h"
#include "core/study/templates.h"

namespace frisson {
namespace {

using WallSpan = std::chrono::milliseconds;

/// The faults that a simulated participant has, chosen by their number.
struct SimulatedFaults {
    explicit SimulatedFaults(int number)
        : hasDrySkin(number % 10 == 7), losesContact(number % 16 == 4), losesConnection(number % 16 == 9),
          sitsIdle(number % 20 == 11), stopsEarly(number % 24 == 14) {}

    bool hasDrySkin;
    bool losesContact;
    bool losesConnection;
    bool sitsIdle;
    bool stopsEarly;
};

/// Simulates one participant's sitting, and then stores it.
class SimulatedSitting {
public:
    SimulatedSitting(const Study& study, const ExamplePlan& plan, int number)
        : study_(study), effect_(plan.effect), mishaps_(number), random_(deriveSeed(plan.seed, number)),
          person_(newParticipant(study, ParticipantNumber{number},
                                 Text(number < 10 ? "SIM0%1" : "SIM%1").with(number))),
          now_(std::chrono::sys_days(std::chrono::year(2026) / 1 / 5) + std::chrono::hours(8 + number)),
          level_(mishaps_.hasDrySkin ? 0.09 : 3 * std::exp(0.5 * random_.normal())) {
        person_.enrolled = now_;
    }

    void simulateSteps() {
        for (std::size_t step = 0; step < person_.steps.size() - (mishaps_.stopsEarly ? 3 : 0); ++step) {
            StepAttempt attempt{person_.id, step, now_};
            const Step& what = person_.steps[step];
            if (const auto* questionnaire = what.as<QuestionnaireStep>()) {
                for (const SurveyQuestion& question : questionnaire->questions) {
                    attempt.responses.push_back({question.text, random_.pick(question.choices)});
                }
            }
            if (what.is<PlayStep>()) {
                play(attempt);
            } else if (what.is<AnnotateStep>()) {
                annotate(step);
            } else {
                now_ += what.is<BaselineStep>() ? what->minimumLength()
                                                : std::chrono::seconds(random_.between(30, 60));
            }
            attempt.ended = now_;
            passages_.push_back(attempt);
            now_ += WallSpan(random_.between(4000, 12000));
        }
        simulateSkinSamples();
    }

    void storeIn(StudyStore& store) const {
        store.put(person_);
        for (const StepAttempt& attempt : passages_) {
            store.put(attempt);
        }
        for (const PlayedRun& run : runs_) {
            store.put(run.video);
            if (run.trace) {
                store.put(*run.trace, run.ratings);
            }
        }
        store.extend({static_cast<RecordingId>(deriveSeed(deriveSeed(Seed{}, "skin"), person_.id)),
                      person_.id, tr("made up"), SkinSource::Simulated},
                     0, samples_);
    }

private:
    struct PlayedRun {
        Stimulus video;
        Seconds start{};
        std::vector<Rating> ratings;
        std::optional<StoredTrace> trace = std::nullopt;
    };

    void play(const StepAttempt& attempt) {
        RunSetup setup = runSetupFor(study_, person_, attempt.step);
        setup.started = now_;
        Game game = startGame(setup);
        RunRecorder recorder(study_.folder / runFolderOf(attempt), setup, game);
        recorder.noteWallTime(now_);
        RunSummary story;
        story.follow(game);
        // Players explore in their first run and know the way in later ones (Lopes, 2017).
        const BotStyle later = random_.chance(0.7) ? BotStyle::Sneak : BotStyle::Rush;
        playAsBot(game, runs_.empty() ? BotStyle::Explore : later, setup.options.seed,
                  [&](const Controls& controls) {
                      recorder.record(controls);
                      story.follow(game);
                  });
        recorder.finish();

        const double effect =
            effect_ * std::array{1.0, 0.7, 0.5}[static_cast<std::size_t>(setup.options.condition)];
        const auto length = std::chrono::round<MediaTime>(story.length);
        const std::vector<RoomEntry> entries = roomEntriesOf(story, setup.level);
        runs_.push_back({videoOfRun(attempt, setup.options.condition, length), unixSecondsOf(now_),
                         mishaps_.sitsIdle && runs_.size() == 2
                             ? std::vector<Rating>(1)
                             : simulateRatings(entries, length, effect, random_)});
        for (const SkinBurst& burst : simulateBursts(entries, effect, level_, random_)) {
            bursts_.push_back({runs_.back().start + burst.time, burst.size});
        }
        now_ += std::chrono::round<WallSpan>(length);
    }

    void annotate(std::size_t step) {
        PlayedRun& run = runs_.back();
        StoredTrace& trace = run.trace.emplace(traceFor(study_, person_, taskOfStep(person_, step)));
        trace.label.reached = run.video.duration;
        trace.finished = true;
        now_ += std::chrono::round<WallSpan>(run.video.duration);
    }

    void simulateSkinSamples() {
        samples_ =
            simulateSkin({{unixSecondsOf(person_.enrolled), unixSecondsOf(now_)}, level_, bursts_}, random_);
        const auto during = [this](int from, int to) {
            return [start = runs_.front().start, from, to](const SkinSample& sample) {
                return sample.time > start + Seconds(from) && sample.time < start + Seconds(to);
            };
        };
        for (SkinSample& sample : samples_) {
            sample.microsiemens = mishaps_.losesContact && during(15, 50)(sample) ? 0 : sample.microsiemens;
        }
        if (mishaps_.losesConnection) {
            std::erase_if(samples_, during(20, 32));
        }
    }

    const Study& study_;
    double effect_;
    SimulatedFaults mishaps_;
    Random random_;
    Participant person_;
    WallTime now_;
    /// The participant's skin conductance level, in microsiemens.
    double level_;
    std::vector<StepAttempt> passages_;
    std::vector<PlayedRun> runs_;
    std::vector<SkinBurst> bursts_;
    std::vector<SkinSample> samples_;
};

void fillExample(const std::filesystem::path& folder, const ExamplePlan& plan, const Progress& progress) {
    const Level level =
        Generator()
            .generate({.frame = presetFrame(FramePreset::TwoPeaks), .seed = plan.seed, .count = 1})
            .front();
    StudyStore store = startStudy(folder, {StudyTemplate::Playtest, tr("Example with simulated participants"),
                                           sonify(level, starterPalette()), "two-peaks", plan.seed,
                                           static_cast<StudyId>(deriveSeed(plan.seed, "example"))});
    Study study = store.read();
    study.protocol.isSimulated = true;
    store.setProtocol(study.protocol);
    std::vector<SimulatedSitting> sittings;
    sittings.reserve(plan.participants);
    for (int number = 1; number <= plan.participants; ++number) {
        sittings.emplace_back(study, plan, number);
    }
    parallelFor(
        plan.participants, [&](int place) { sittings[place].simulateSteps(); }, progress.part(0, 0.9));
    for (const SimulatedSitting& sitting : sittings) {
        progress.throwIfCancelled();
        sitting.storeIn(store);
    }
}

/// Moves the entries of `source` into `target` and removes `source`. Other entries of `target` stay.
void replaceEntries(const std::filesystem::path& target, const std::filesystem::path& source) {
    for (const std::filesystem::path& entry : entriesOf(source)) {
        std::error_code failure;
        std::filesystem::remove_all(target / entry.filename(), failure);
        if (std::filesystem::rename(entry, target / entry.filename(), failure); failure) {
            throw Error(target, tr("cannot be written: %1").with(failure.message()));
        }
    }
    removeOwnFiles(source, {});
}

} // namespace

void makeExampleStudy(const std::filesystem::path& folder, const ExamplePlan& plan,
                      const Progress& progress) {
    const bool isForced = WriteGuard::current() != nullptr && WriteGuard::current()->isForced();
    const WriteGuard::Scope noOutput(nullptr);
    std::error_code failure;
    const std::filesystem::path target = (resolvedPath(folder) / "").parent_path();
    // Real participants' data is never replaced, even when forced.
    const bool replaces = isForced && studyFolderAt(target) && StudyStore(target).read().protocol.isSimulated;
    if (!replaces && std::filesystem::exists(target, failure) &&
        !std::filesystem::is_empty(target, failure)) {
        throw Error(folder, tr("is not empty"));
    }
    const std::filesystem::path draft = target.string() + ".part-" + std::to_string(unseededBits() % 1000000);
    try {
        fillExample(draft, plan, progress);
        if (replaces) {
            replaceEntries(target, draft);
            return;
        }
        if (std::filesystem::rename(draft, target, failure); failure) {
            throw Error(folder, tr("cannot be written: %1").with(failure.message()));
        }
    } catch (...) {
        std::filesystem::remove_all(draft, failure);
        throw;
    }
}

} // namespace frisson
