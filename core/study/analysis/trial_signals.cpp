#include "core/study/analysis/trial_signals.h"

#include "core/base/parallel.h"
#include "core/play/run_folder.h"
#include "core/study/analysis/sitting_heart.h"
#include "core/study/analysis/sitting_skin.h"
#include "core/study/sitting.h"

#include <algorithm>

namespace frisson {
namespace {

/// Returns the study's time at which a time in a video was played or seen, if that is known.
using VideoClock = std::function<std::optional<Seconds>(Seconds)>;

/// Each rating has both times. Between two that are offset differently the clip was paused, and when is not
/// known.
VideoClock clockOfRatings(std::span<const Rating> ratings, MediaTime reached, WallTime ended) {
    constexpr Seconds longestLag{0.5};
    std::vector<SyncPoint> points;
    for (const Rating& rating : ratings) {
        points.push_back({rating.time, unixSecondsOf(rating.wall)});
    }
    points.push_back({reached, unixSecondsOf(ended)});
    return [points, longestLag](Seconds time) -> std::optional<Seconds> {
        const auto next =
            std::min(std::ranges::upper_bound(points, time, {}, &SyncPoint::own), points.end() - 1);
        if (next == points.begin() || time > next->own) {
            return std::nullopt;
        }
        const ClockMap before = clockThrough(next[-1]);
        return abs(before.offset - clockThrough(*next).offset) < longestLag
                   ? std::optional(before.toReference(time))
                   : std::nullopt;
    };
}

double skinValueAt(const SkinSignal& signal, const Series& values, std::optional<Seconds> time) {
    const double index = time ? (*time - signal.start).count() * signal.rate : -1;
    if (index < 0 || index + 1 >= static_cast<double>(values.size())) {
        return missing;
    }
    const auto before = static_cast<std::size_t>(index);
    return std::lerp(values[before], values[before + 1], index - static_cast<double>(before));
}

class TrialSignalsReader {
public:
    TrialSignalsReader(const StudyStore& store, const Study& study, const Participant& person,
                       const SittingSkin& skin, const SittingHeart& heart)
        : store_(store), study_(study), person_(person), skin_(skin), heart_(heart) {}

    void add(const Trial& trial, StimulusId id) {
        const Stimulus* clip = study_.stimulus(id);
        if (clip == nullptr) {
            return;
        }
        TrialSignals own{person_.id, trial, id, study_.eventsOf(id)};
        const bool isRecorded = !skin_.isEmpty() || !heart_.isEmpty();
        if (own.events.empty() && !isRecorded) {
            return;
        }
        own.skinAtEvents.resize(own.events.size());
        const StoredTrace* trace = trial.trace ? study_.trace(*trial.trace) : nullptr;
        const std::vector<Rating> ratings =
            trace != nullptr ? store_.ratingsOf(trace->id) : std::vector<Rating>();
        const std::size_t count = defaultProcessing.sampleCountUpTo(clip->duration);
        if (trace != nullptr && !forReview(study_, *trace, checkScores()).leftOut) {
            own.dimension = trace->label.scale.dimensions.first.name;
            own.trace = process({trace->label, ratings}, Axis::First, defaultProcessing, count);
        }
        if (const VideoClock clock = isRecorded ? clockOf(own, trace, ratings) : VideoClock()) {
            addBody(own, clock, count);
        }
        if (!own.trace.empty() || own.hasBody() || !own.skinFault.empty() || study_.ownVideo(id) != nullptr) {
            all.push_back(std::move(own));
        }
    }

    std::vector<TrialSignals> all;

private:
    const std::map<std::string, double>& checkScores() {
        if (!checkScores_) {
            Study own;
            std::ranges::copy_if(
                study_.traces, std::back_inserter(own.traces), [&](const StoredTrace& trace) {
                    return trace.role == TaskRole::Check && trace.label.participant == person_.id;
                });
            checkScores_ = checkScoresOf(store_, own);
        }
        return *checkScores_;
    }

    /// The body is measured while they played, if the video is of their own play, and otherwise while they
    /// watched.
    [[nodiscard]] VideoClock clockOf(const TrialSignals& own, const StoredTrace* trace,
                                     std::span<const Rating> ratings) const {
        if (const StoredRecording* video = study_.ownVideo(own.clip)) {
            return [clock = video->clock](Seconds time) { return std::optional(clock.toReference(time)); };
        }
        const StepAttempt* done =
            own.trial.step ? completedAttemptAt(study_, person_, *own.trial.step) : nullptr;
        if (done == nullptr) {
            return {};
        }
        if (!person_.steps[done->step].is<PlayStep>()) {
            return trace != nullptr
                       ? clockOfRatings(ratings, trace->label.reached, done->ended.value_or(WallTime()))
                       : VideoClock();
        }
        try {
            const RunClock run = readRunClock(study_.folder / runFolderOf(*done));
            return [run](Seconds time) {
                return run.isKnown() ? std::optional(run.wallAt(time)) : std::nullopt;
            };
        } catch (const Error&) {
            return {}; // The analysis of runs reports it.
        }
    }

    void addBody(TrialSignals& own, const VideoClock& clock, std::size_t count) const {
        std::vector<std::optional<Seconds>> times;
        std::optional<TimeSpan> span;
        for (std::size_t index = 0; index < count; ++index) {
            if (const auto time =
                    times.emplace_back(clock(Seconds(static_cast<double>(index) / trialSignalRate)))) {
                span = TimeSpan{span ? span->from : *time, *time};
            }
        }
        if (span && !skin_.isEmpty()) {
            addSkin(own, clock, times, *span);
        }
        const std::span<const Beat> beats = span ? heart_.beatsFor(*span) : std::span<const Beat>();
        if (span && !beats.empty()) {
            own.heart = variabilityOf(beats, *span);
            for (const std::optional<Seconds> time : times) {
                own.heartRate.push_back(time ? heartRateAt(beats, *time) : missing);
            }
        } else if (!heart_.isEmpty()) {
            own.heartFault = tr("Clear heart beats cover less than half of it.");
        }
    }

    void addSkin(TrialSignals& own, const VideoClock& clock, std::span<const std::optional<Seconds>> times,
                 TimeSpan span) const {
        const SittingSkin::AnalysedRecording* best = skin_.bestDuring(span);
        own.skinFault = best == nullptr ? std::string(tr("No recording covers it, or none is aligned."))
                                        : SittingSkin::faultDuring(*best, span).value_or("");
        if (best == nullptr || !own.skinFault.empty()) {
            return;
        }
        const Decomposition& parts = best->decomposition;
        for (const std::optional<Seconds> time : times) {
            own.conductance.push_back(skinValueAt(best->cleaned, best->cleaned.values, time));
            own.phasicDriver.push_back(skinValueAt(parts.signal, parts.phasicDriver, time));
        }
        for (std::size_t index = 0; index < own.events.size(); ++index) {
            if (const std::optional<Seconds> time = clock(own.events[index].time)) {
                own.skinAtEvents[index] = skinFeaturesAt(*time, parts, best->responses);
            }
        }
        if (const int measured = summarise(parts.signal.within(span).of(parts.signal.values)).count;
            measured > 0) {
            const auto responses = std::ranges::count_if(best->responses, [&](const SkinResponse& response) {
                return span.holds(response.onset) && response.amplitude >= minResponseAmplitude;
            });
            own.responsesPerMinute = 60 * static_cast<double>(responses) * parts.signal.rate / measured;
        }
    }

    const StudyStore& store_;
    const Study& study_;
    const Participant& person_;
    const SittingSkin& skin_;
    const SittingHeart& heart_;
    std::optional<std::map<std::string, double>> checkScores_;
};

} // namespace

double meanDuring(const Series& series, TimeSpan span) {
    const auto indexAt = [&](double index) {
        return static_cast<std::size_t>(std::clamp(index, 0.0, static_cast<double>(series.size())));
    };
    const SampleRange range{indexAt(std::ceil(span.from.count() * trialSignalRate)),
                            indexAt(std::floor(span.to.count() * trialSignalRate) + 1)};
    const Summary summary = range.first < range.end ? summarise(range.of(series)) : Summary();
    return summary.count > 0 ? summary.mean : missing;
}

double changeAfter(const Series& series, Seconds event) {
    return meanDuring(series, eventResponse.shifted(event)) -
           meanDuring(series, eventBaseline.shifted(event));
}

std::vector<TrialSignals> trialSignalsOf(const StudyStore& store, const Study& study,
                                         const Participant& participant, const SittingSkin& skin,
                                         const SittingHeart& heart) {
    static_assert(defaultProcessing.rate == trialSignalRate);
    if (study.events.empty() && study.recordings.empty()) {
        return {};
    }
    TrialSignalsReader reader(store, study, participant, skin, heart);
    for (const Trial& trial : trialsOf(study, participant)) {
        const StoredTrace* imported = !trial.step && trial.trace ? study.trace(*trial.trace) : nullptr;
        reader.add(trial,
                   imported != nullptr ? imported->stimulus : ratedIn(participant, trial.step.value_or(0)));
    }
    for (const auto& [number, video] : participant.ownVideos) {
        if (std::ranges::count(participant.tasks, video, &Task::stimulus) == 0) {
            reader.add(unratedTrialOf(study, video), video);
        }
    }
    return std::move(reader.all);
}

std::vector<TrialSignals> signalsOfStudy(const Study& study, std::optional<StimulusId> clip,
                                         const Progress& progress) {
    std::vector<const Participant*> people;
    for (const Participant& person : study.participants) {
        const bool hasRecording =
            std::ranges::count(study.recordings, person.id, &StoredRecording::participant) > 0;
        const bool hasClip =
            std::ranges::count(person.tasks, clip, &Task::stimulus) > 0 ||
            std::ranges::any_of(person.ownVideos, [&](const auto& own) { return own.second == clip; });
        if (!study.setAside.contains(person.id) &&
            (clip ? hasRecording && hasClip : hasRecording || !study.events.empty())) {
            people.push_back(&person);
        }
    }
    std::vector<std::vector<TrialSignals>> each(people.size());
    parallelFor(
        std::ssize(people),
        [&](int index) {
            const StudyStore store(study.folder);
            const Participant& person = *people[index];
            // One unusable recording must not cost the others. The analysis and the page Sensors name its
            // cause.
            const auto unlessUnusable = [](const auto& read) -> decltype(read()) {
                try {
                    return read();
                } catch (const Error&) {
                    return {};
                }
            };
            SittingSkin skin = unlessUnusable([&] { return SittingSkin(store, study, person); });
            if (!clip) {
                skin.decomposeAll({}, progress.quiet());
            }
            each[index] = trialSignalsOf(store, study, person, skin, unlessUnusable([&] {
                                             return SittingHeart(store, study, person, progress.quiet());
                                         }));
        },
        progress);
    std::vector<TrialSignals> all;
    for (std::vector<TrialSignals>& trials : each) {
        std::erase_if(trials, [&](const TrialSignals& trial) { return clip && trial.clip != clip; });
        std::ranges::move(trials, std::back_inserter(all));
    }
    return all;
}

} // namespace frisson
