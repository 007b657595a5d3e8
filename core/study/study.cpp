#include "core/study/study.h"

#include "core/study/own_game/session_alignment.h"
#include "core/study/sitting.h"
#include "core/study/steps/clip_steps.h"
#include "core/study/steps/page_steps.h"

#include <algorithm>

namespace frisson {
namespace {

template <class Item, class Id>
const Item* withId(const std::vector<Item>& items, const Id& id) {
    const auto found = std::ranges::find(items, id, &Item::id);
    return found == items.end() ? nullptr : &*found;
}

/// Returns a random id. It starts with a letter, so that no spreadsheet takes it for a number, and avoids
/// characters that are easily confused.
std::string newPseudonym() {
    constexpr std::string_view letters = "23456789BCDFGHJKMNPQRSTVWXZ";
    Random random(Seed{unseededBits()});
    std::string id = "P";
    for (int place = 0; place < 8; ++place) {
        id += random.pick(letters);
    }
    return id;
}

} // namespace

const Stimulus* Study::stimulus(StimulusId wanted) const {
    return withId(stimuli, wanted);
}

const StoredTrace* Study::trace(TraceId wanted) const {
    return withId(traces, wanted);
}

const Participant* Study::participant(const std::string& wanted) const {
    return withId(participants, wanted);
}

const StoredRecording* Study::recording(RecordingId wanted) const {
    return withId(recordings, wanted);
}

bool Study::isPresented(StimulusId clip) const {
    const auto rates = [&](const Participant& person) {
        return std::ranges::count(person.tasks, clip, &Task::stimulus) > 0;
    };
    const auto presents = [&](const Step& step) {
        return step.is<RateStep>() && step.as<RateStep>()->clip == clip;
    };
    const DesignClip* listed = protocol.design.find(clip);
    return (listed != nullptr && !listed->isRetired) || std::ranges::any_of(protocol.steps, presents) ||
           ownVideo(clip) != nullptr || std::ranges::any_of(participants, rates);
}

std::filesystem::path Study::fileOf(const Stimulus& clip) const {
    return clip.file.empty() ? clip.file : folder / clip.file;
}

std::vector<Event> Study::eventsOf(StimulusId clip) const {
    const auto found = events.find(clip);
    std::vector<Event> all = found == events.end() ? std::vector<Event>() : found->second;
    if (const StoredRecording* video = ownVideo(clip)) {
        std::ranges::copy(loggedEventsOf(*this, *video), std::back_inserter(all));
        std::ranges::sort(all);
    }
    return all;
}

const StoredRecording* Study::ownVideo(StimulusId clip) const {
    const StoredRecording* found = recording(static_cast<RecordingId>(clip));
    return found != nullptr && found->kind == RecordingKind::Video ? found : nullptr;
}

ParticipantNumber nextNumberOf(const Study& study) {
    int number = 1;
    while (std::ranges::count(study.participants, ParticipantNumber{number}, &Participant::number) > 0 ||
           study.retiredNumbers.contains(ParticipantNumber{number})) {
        ++number;
    }
    return ParticipantNumber{number};
}

Participant newParticipant(const Study& study, ParticipantNumber number) {
    return newParticipant(study, number, newPseudonym());
}

Participant newParticipant(const Study& study, ParticipantNumber number, std::string id) {
    Participant participant{std::move(id), number, wallTimeNow(), {}, stepsFor(study.protocol, number)};
    if (const Participant* known = study.participant(participant.id)) {
        participant.ownVideos = known->ownVideos;
    }
    if (!participant.steps.empty() && participant.steps[0].is<ConsentStep>()) {
        participant.consent = participant.steps[0].words;
    }
    participant.tasks = tasksAmongSteps(participant);
    return participant;
}

Participant expectedParticipant(ParticipantNumber number) {
    return {newPseudonym(), number};
}

TraceId traceIdOf(const std::string& participant, std::size_t task) {
    return static_cast<TraceId>(deriveSeed(deriveSeed(Seed{}, participant), task));
}

StoredTrace traceFor(const Study& study, const Participant& participant, std::size_t task) {
    const TraceId id = traceIdOf(participant.id, task);
    if (const StoredTrace* begun = study.trace(id)) {
        return *begun;
    }
    const Task& wanted = participant.tasks.at(task);
    StoredTrace trace{
        id, wanted.stimulus, wanted.role, {participant.id, std::to_string(task + 1), {}, wanted.scale}};
    if (const Stimulus* clip = study.stimulus(wanted.stimulus)) {
        trace.label.video = clip->name;
        trace.label.duration = clip->duration;
    }
    return trace;
}

std::size_t nextTaskOf(const Study& study, const Participant& participant) {
    std::size_t task = 0;
    while (task < participant.tasks.size() && traceFor(study, participant, task).finished) {
        ++task;
    }
    return task;
}

} // namespace frisson
