#include "core/study/analysis/sitting_skin.h"

#include "core/study/sitting.h"
#include "core/study/steps/page_steps.h"
#include "core/study/study_skin.h"

namespace frisson {
namespace {

SkinSignal signalDuring(const SkinSignal& signal, TimeSpan stretch) {
    const SampleRange moments = signal.within(stretch);
    const auto values = moments.of(signal.values);
    return {signal.timeAt(moments.first), signal.rate, {values.begin(), values.end()}};
}

Summary summaryDuring(const SkinSignal& signal, TimeSpan stretch) {
    return summarise(signal.within(stretch).of(signal.values));
}

} // namespace

SkinSignal partAnalysed(const SkinSignal& signal, TimeSpan sitting) {
    constexpr Seconds margin{30};
    return signalDuring(signal, {sitting.from - margin, sitting.to + margin});
}

std::optional<TimeSpan> baselineOf(const Study& study, const Participant& participant) {
    for (const StepAttempt& attempt : attemptsOf(study, participant)) {
        if (attempt.ended && participant.steps[attempt.step].is<BaselineStep>()) {
            return TimeSpan{unixSecondsOf(attempt.began), unixSecondsOf(*attempt.ended)};
        }
    }
    return std::nullopt;
}

SittingSkin::SittingSkin(const StudyStore& store, const Study& study, const Participant& participant)
    : participantId_(participant.id), sitting_(spanAnalysed(study, participant)),
      baseline_(baselineOf(study, participant)) {
    for (const StoredRecording& recording : study.recordings) {
        if (recording.participant != participant.id || recording.kind != RecordingKind::Sensor ||
            !recording.isPlaced()) {
            continue;
        }
        if (recording.source == SkinSource::Replay) {
            hasReplayedRecordings_ = true;
        } else if (const std::vector<SkinSample> samples = skinSamplesOf(store, recording);
                   !samples.empty()) {
            SkinSignal signal =
                partAnalysed(usableSignalOf(samples, recording.cuts), recording.clock.toOwn(sitting_));
            signal.start = recording.clock.toReference(signal.start);
            signal.rate /= 1 + recording.clock.drift;
            recordings_.push_back({recording.name, signal, withoutFlaws(signal)});
        }
    }
}

std::optional<std::string> SittingSkin::faultDuring(const AnalysedRecording& recording, TimeSpan stretch) {
    const SkinQuality quality = qualityOf(signalDuring(recording.signal, stretch));
    return quality.verdict == SkinVerdict::Good ? std::nullopt : std::optional(explainQuality(quality));
}

const SittingSkin::AnalysedRecording* SittingSkin::bestDuring(TimeSpan stretch) const {
    const AnalysedRecording* best = nullptr;
    std::pair<double, double> most;
    for (const AnalysedRecording& part : recordings_) {
        const std::pair seconds(summaryDuring(part.cleaned, stretch).count / part.cleaned.rate,
                                summaryDuring(part.signal, stretch).count / part.signal.rate);
        if (seconds > most) {
            most = seconds;
            best = &part;
        }
    }
    return best;
}

AnalysedPerson SittingSkin::describe() const {
    AnalysedPerson person{participantId_};
    if (const AnalysedRecording* part = bestDuring(sitting_)) {
        person.quality = qualityOf(part->signal);
        if (summarise(part->decomposition.tonic).count > 0) {
            person.taus = part->decomposition.taus;
        }
    }
    if (const AnalysedRecording* part = baseline_ ? bestDuring(*baseline_) : nullptr;
        part != nullptr && baseline_) {
        const Summary rest = summaryDuring(part->cleaned, *baseline_);
        person.baseline = rest.count > 0 ? std::optional(rest.mean) : std::nullopt;
    }
    return person;
}

void SittingSkin::decomposeAll(const AnalysisSettings& settings, const Progress& progress) {
    for (AnalysedRecording& part : recordings_) {
        part.decomposition = decomposeRecording(part.signal, settings.skin, progress);
        part.responses = responsesOf(part.decomposition);
    }
}

std::optional<std::string> SittingSkin::addTo(AnalysedRun& run, const RunClock& clock) {
    if (recordings_.empty()) {
        return hasReplayedRecordings_ ? tr("It came from the replay server, and not from a person.")
                                      : tr("None was recorded.");
    }
    if (!clock.isKnown()) {
        return tr("The run has lost its clock.csv, so the two cannot be aligned.");
    }
    const Seconds length = run.story.length;
    const TimeSpan played{clock.wallAt({}), clock.wallAt(length) + responseWindow.to};
    const AnalysedRecording* part = bestDuring(played);
    if (part == nullptr) {
        return tr("No recording covers the run. It has a gap or a cut there, or is not aligned.");
    }
    used_.insert(part);
    if (std::optional<std::string> fault = faultDuring(*part, played)) {
        return fault;
    }
    run.recording = part->name;
    run.measured.measureSkin(std::chrono::round<MediaTime>(length), [&](MediaTime time) {
        return skinFeaturesAt(clock.wallAt(time), part->decomposition, part->responses);
    });
    for (int half = 0; half <= 2 * length.count(); ++half) {
        const Summary near = summaryDuring(
            part->cleaned, TimeSpan{Seconds(-0.5), Seconds(0.5)}.shifted(clock.wallAt(Seconds(half / 2.0))));
        run.conductance.push_back(near.count > 0 ? near.mean : missing);
    }
    return std::nullopt;
}

std::vector<std::string> SittingSkin::unusedRecordingNames() const {
    std::vector<std::string> names;
    for (const AnalysedRecording& part : recordings_) {
        if (!used_.empty() && !used_.contains(&part)) {
            names.push_back(part.name);
        }
    }
    return names;
}

} // namespace frisson
