#include "core/study/study_skin.h"

#include "core/physiology/skin_channel.h"
#include "core/play/run_summary.h"
#include "core/study/recording_forms.h"
#include "core/study/sitting.h"
#include "core/study/steps/manor_steps.h"
#include "core/study/steps/page_steps.h"

#include <algorithm>

namespace frisson {

namespace {

Seconds overlapOf(std::span<const TimeSpan> first, std::span<const TimeSpan> second) {
    Seconds shared{};
    for (const TimeSpan& one : first) {
        for (const TimeSpan& other : second) {
            shared += std::max(Seconds(0), std::min(one.to, other.to) - std::max(one.from, other.from));
        }
    }
    return shared;
}

/// Returns the span that the recording covers, or no span if it is empty.
std::vector<TimeSpan> spansOfRecording(const BodyRecording& recording) {
    const std::optional<TimeSpan> span = recording.span();
    return span ? std::vector{*span} : std::vector<TimeSpan>();
}

/// Returns whether the participant has another file with the same kind of signal from that time.
bool hasOverlappingRecording(const Study& study, const std::string& participant, const BodyRecording& part,
                             const std::string& name) {
    const bool hasSkin = !part.samples.empty() || part.roles.skin;
    // A live recording is no rival, as it may have gaps that the wristband's own file fills.
    return std::ranges::any_of(study.recordings, [&](const StoredRecording& other) {
        const bool isAlike =
            (hasSkin && (other.roles.skin || !other.roles.heart || other.source == part.source)) ||
            (part.roles.heart && other.roles.heart);
        return other.participant == participant && other.kind == RecordingKind::Sensor &&
               isFromFile(other.source) && isAlike && other.name != printable(name) &&
               overlapOf(std::vector{other.studySpan()}, spansOfRecording(part)) > Seconds(0) &&
               other.id != idOfRecording(participant, part);
    });
}

} // namespace

std::vector<TimeSpan> timesPresent(const Study& study, const Participant& participant) {
    constexpr Seconds longestPause = std::chrono::minutes(10);
    std::vector<TimeSpan> times{{unixSecondsOf(participant.enrolled), unixSecondsOf(participant.enrolled)}};
    for (const StepAttempt& attempt : attemptsOf(study, participant)) {
        const TimeSpan step{unixSecondsOf(attempt.began),
                            unixSecondsOf(attempt.ended.value_or(attempt.began))};
        if (step.from - times.back().to > longestPause) {
            times.push_back(step);
        }
        times.back().to = std::max(times.back().to, step.to);
    }
    if (participant.isExpected()) {
        times.clear();
    }
    for (const auto& [number, video] : participant.ownVideos) {
        times.push_back(study.ownVideo(video)->studySpan());
    }
    return joined(times);
}

TimeSpan spanAnalysed(const Study& study, const Participant& participant) {
    TimeSpan whole = spanOfSitting(study, participant);
    for (bool isFirst = participant.isExpected(); const TimeSpan& time : timesPresent(study, participant)) {
        whole = std::exchange(isFirst, false) ? time : whole.unitedWith(time);
    }
    return whole;
}

std::vector<std::string> participantsDuring(const Study& study, const BodyRecording& recording) {
    const std::vector<TimeSpan> recorded = spansOfRecording(recording);
    std::vector<std::string> sitters;
    std::vector<TimeSpan> taken;
    for (const Participant& person : study.participants) {
        const std::vector<TimeSpan> times = timesPresent(study, person);
        // Someone who overlaps only the edge of the recording may have been at another machine.
        const bool isWearer = std::ranges::any_of(times, [&](const TimeSpan& time) {
            const Seconds shared = overlapOf({&time, 1}, recorded);
            return shared > Seconds(0) && 2 * shared >= std::min(time.length(), recorded.front().length());
        });
        if (isWearer && overlapOf(times, taken) > Seconds(0)) {
            return {};
        }
        if (isWearer) {
            sitters.push_back(person.id);
            taken.insert(taken.end(), times.begin(), times.end());
        }
    }
    return sitters;
}

RecordingId idOfRecording(const std::string& participant, const BodyRecording& recording) {
    const auto textOf = [](Bytes bytes) {
        return std::string_view(reinterpret_cast<const char*>(bytes.data()), bytes.size());
    };
    Seed digest =
        deriveSeed(deriveSeed(Seed{}, participant), textOf(storedForm(std::span(recording.samples))));
    // Skin conductance alone identifies a file, so that a study which has only that still knows it.
    for (const Channel& channel :
         recording.samples.empty() ? std::span(recording.channels) : std::span<const Channel>()) {
        digest = deriveSeed(digest, textOf(std::as_bytes(std::span(channel.values))));
    }
    return static_cast<RecordingId>(digest);
}

RecordingId assignRecording(StudyStore& store, const Participant& participant, const BodyRecording& recording,
                            const std::string& name) {
    StoredRecording stored = describeRecording(recording, name);
    stored.id = idOfRecording(participant.id, recording);
    stored.participant = participant.id;
    if (!stored.isDated() && recording.span() && !participant.isExpected()) {
        stored.clockOffset = unixSecondsOf(participant.enrolled) - stored.span.from;
    }
    store.add(stored.alignedByClock(), recording);
    return stored.id;
}

BodyRecording partDuring(const Study& study, const Participant& participant, BodyRecording recording) {
    constexpr Seconds margin = std::chrono::minutes(5);
    const std::vector<TimeSpan> times = timesPresent(study, participant);
    const std::vector<TimeSpan> recorded = spansOfRecording(recording);
    if (overlapOf(times, recorded) == Seconds(0)) {
        return recording;
    }
    const auto satMeanwhile = [&](const Participant& other) {
        return other.id != participant.id && overlapOf(timesPresent(study, other), recorded) > Seconds(0);
    };
    // Deleted participants may be in the recording too, as their times are not known.
    if (study.withdrawals == 0 && times.size() == 1 && recorded.front().from >= times.front().from - margin &&
        recorded.front().to <= times.front().to + margin &&
        std::ranges::none_of(study.participants, satMeanwhile)) {
        return recording;
    }
    recording.keepOnly(times);
    return recording;
}

std::vector<RecordingId> assignRecordingByTime(StudyStore& store, const Study& study,
                                               const BodyRecording& recording, const std::string& name) {
    const auto sitters =
        study.protocol.isSimulated ? std::vector<std::string>() : participantsDuring(study, recording);
    std::vector<std::pair<const Participant*, BodyRecording>> parts;
    for (const std::string& id : sitters) {
        BodyRecording part = partDuring(study, *study.participant(id), recording);
        if (hasOverlappingRecording(study, id, part, name)) {
            return {};
        }
        parts.emplace_back(study.participant(id), std::move(part));
    }
    std::vector<RecordingId> given;
    for (const auto& [person, part] : parts) {
        if (part.span().value_or(TimeSpan()).length() > Seconds(0)) {
            given.push_back(assignRecording(store, *person, part, name));
        }
    }
    return given;
}

std::vector<SkinSample> skinSamplesOf(const StudyStore& store, const StoredRecording& recording) {
    return recording.roles.skin
               ? skinSamplesOf(store.channelOf(recording, *recording.roles.skin), recording.name)
               : store.samplesOf(recording.id);
}

std::vector<SkinSample> skinSamplesOf(const Channel& channel, const std::string& recordingName) {
    Warnings givenOnImport;
    return skinRecordingOf({}, channel, recordingName, givenOnImport).samples;
}

std::vector<Beat> usableBeatsOf(const Channel& channel, const StoredRecording& recording, TimeSpan part,
                                const Progress& progress) {
    const Channel usable = partsOf(channel, spansOutside(part, recording.cuts));
    try {
        return usable.values.size() < 2 ? std::vector<Beat>()
                                        : findBeats(usable, recording.roles.heartSignal, progress);
    } catch (const Error& cause) {
        throw Error(recording.name, cause.what());
    }
}

SkinSignal usableSignalOf(std::span<const SkinSample> samples, std::span<const TimeSpan> cuts) {
    SkinSignal signal = downsampled(resampleEvenly(samples));
    for (const TimeSpan& cut : cuts) {
        signal.cut(cut);
    }
    return signal;
}

std::vector<SkinEvent> stepStartsOf(const Study& study, const Participant& participant) {
    std::vector<SkinEvent> starts;
    for (const StepAttempt& attempt : attemptsOf(study, participant)) {
        const Step& step = participant.steps[attempt.step];
        if (step.is<ConsentStep>()) { // Its start is not known, as nothing is stored until they agree.
            continue;
        }
        starts.push_back(
            {unixSecondsOf(attempt.began),
             tr("%1. %2").with(attempt.step + 1, step.is<PlayStep>() ? step->detail({}) : step->label())});
        try {
            if (const RunClock clock = readRunClock(study.folder / runFolderOf(attempt)); clock.isKnown()) {
                starts.back().time = clock.wallAt({});
            }
        } catch (const Error&) {
            continue; // The analysis reports a damaged run.
        }
    }
    return starts;
}

std::vector<SkinEvent> gameEventsOf(const Study& study, const Participant& participant, Warnings& warnings,
                                    const Progress& progress) {
    std::vector<SkinEvent> events;
    for (const StepAttempt& attempt : attemptsOf(study, participant)) {
        const std::filesystem::path folder = study.folder / runFolderOf(attempt);
        try {
            const RunClock clock = readRunClock(folder);
            for (const Event& event :
                 clock.isKnown() ? summariseReplay(readRun(folder), progress).events : std::vector<Event>()) {
                events.push_back({clock.wallAt(event.time), event.name});
            }
        } catch (const Error& failure) {
            warnings.emplace_back(failure.what());
        }
    }
    return events;
}

} // namespace frisson
