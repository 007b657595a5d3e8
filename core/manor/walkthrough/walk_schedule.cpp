#include "core/manor/walkthrough/walk_schedule.h"

#include "core/manor/building/solids.h"
#include "core/manor/walkthrough/detail_scatter.h"
#include "core/manor/walkthrough/house_acoustics.h"

namespace frisson {
namespace {

/// How often details and sources are looked at. It is a whole number of the mixer's blocks.
constexpr Seconds scheduleStep = durationOf(std::ptrdiff_t{30} * 64);

/// Returns the events of one leg. There are no monsters to dodge, so one sees the walker a moment after they
/// enter its room.
std::vector<WalkEvent> eventsOfLeg(const Level& level, const Walk& walk, std::size_t index) {
    constexpr Seconds untilSeen{1};
    const RouteLeg& leg = walk.legs()[index];
    const Room& room = level.rooms[leg.room];
    const Seconds entry = walk.timeAt(index, 0);
    const auto after = [&](double tiles) {
        return walk.timeAt(index, std::min(tiles / std::max(leg.length(), 1.0), 1.0));
    };
    const Seconds key = leg.keyDistance ? after(*leg.keyDistance) : entry;
    std::vector<WalkEvent> events{{{leg.room, StingerTrigger::Enter}, entry}};
    if (leg.keyDistance) {
        events.push_back({{leg.room, StingerTrigger::Key}, key});
    }
    if (room.contents.monster) {
        events.push_back({{leg.room, StingerTrigger::Monster}, entry + untilSeen});
    }
    // In a room too small to walk that far in, it happens before the walker leaves.
    const Seconds inside = std::min(after(insideTriggerMetres / metresPerTile), walk.timeAt(index, 0.6));
    const std::array<Seconds, triggerNames.size()> thresholdInsideKey{entry, inside, key};
    for (int element = 0; element < std::ssize(level.rule.elements); ++element) {
        if (const Element& what = level.rule.elements[element];
            what.behaviour && room.contents.elements[element]) {
            events.push_back({{leg.room, StingerTrigger::Element, element},
                              thresholdInsideKey[static_cast<std::size_t>(what.trigger)]});
        }
    }
    return events;
}

void scheduleStingers(const Level& level, const LevelSounds& sounds, WalkSchedule& schedule) {
    for (const WalkEvent& event : schedule.events) {
        const std::vector<SharedSound>& loaded = sounds.rooms[event.room].stingers;
        for (int index = 0; index < std::ssize(loaded); ++index) {
            const RoomStinger& stinger = level.rooms[event.room].layers.stingers[index];
            if (loaded[index] &&
                awaitedEvent(level, event.room, stinger) == static_cast<const StingerEvent&>(event)) {
                schedule.clips.push_back({SoundLayer::Stingers, event.room, index, stinger.sound,
                                          loaded[index], event.time, loaded[index]->length(),
                                          stinger.gainDecibels});
            }
        }
    }
}

void schedulePlacedSounds(const Level& level, const LevelSounds& sounds, const Walk& walk,
                          std::vector<WalkClip>& clips) {
    constexpr Seconds closingFade{1};
    const HouseAcoustics acoustics(level);
    DetailScatter scatter(level, sounds);
    // A source's clip grows for as long as it is heard.
    std::vector<WalkClip> sources;
    for (RoomIndex room = 0; room < std::ssize(level.rooms); ++room) {
        for (int index = 0; index < std::ssize(sounds.rooms[room].sources); ++index) {
            if (const SharedSound& loaded = sounds.rooms[room].sources[index]) {
                const PlacedSource& source = level.rooms[room].layers.sources[index];
                sources.push_back({SoundLayer::Sources,
                                   room,
                                   index,
                                   source.sound,
                                   loaded,
                                   {},
                                   {},
                                   source.gainDecibels,
                                   acoustics.placeOf(room, source),
                                   0});
            }
        }
    }
    const auto finish = [&](WalkClip& source, Seconds time) {
        if (source.audibility > 0) {
            source.length = time - source.start;
            clips.push_back(source);
        }
        source.audibility = 0;
        source.start = time + scheduleStep;
    };
    for (int step = 0; step * scheduleStep < walk.duration(); ++step) {
        const Seconds time = step * scheduleStep;
        const WalkMoment moment = walk.at(time);
        const ListenerPose listener{moment.place, moment.heading, moment.room};
        for (WalkClip& source : sources) {
            const double gain = acoustics.hear(source.room, source.place.value_or(Point()), listener).gain;
            source.audibility = std::max(source.audibility, gain);
            if (gain == 0) {
                finish(source, time);
            }
        }
        const auto due = scatter.advance(moment.room, moment.place, scheduleStep);
        if (due && time < walk.duration() - closingFade) {
            const LayerSound& detail = level.rooms[due->room].layers.details[due->index];
            const SharedSound& loaded = sounds.rooms[due->room].details[due->index];
            clips.push_back({SoundLayer::Details, due->room, due->index, detail.sound, loaded, time,
                             loaded->length(), detail.gainDecibels, due->place,
                             acoustics.hear(due->room, due->place, listener).gain});
        }
    }
    for (WalkClip& source : sources) {
        finish(source, walk.duration());
    }
}

} // namespace

WalkSchedule scheduleWalk(const Level& level, const LevelSounds& sounds) {
    const Walk walk(level);
    WalkSchedule schedule{walk.duration(), {}, {}, {}};
    for (std::size_t leg = 0; leg < walk.legs().size(); ++leg) {
        const WalkStay stay{walk.legs()[leg].room, walk.timeAt(leg, 0),
                            walk.timeAt(leg, 1) - walk.timeAt(leg, 0)};
        schedule.stays.push_back(stay);
        const Room& room = level.rooms[stay.room];
        if (const SharedSound& bed = sounds.rooms[stay.room].bed; bed && room.sound) {
            schedule.clips.push_back({SoundLayer::Bed, stay.room, 0, *room.sound, bed, stay.start,
                                      stay.length, room.layers.bedGainDecibels});
        }
        for (const WalkEvent& event : eventsOfLeg(level, walk, leg)) {
            if (std::ranges::none_of(schedule.events,
                                     [&](const StingerEvent& earlier) { return earlier == event; })) {
                schedule.events.push_back(event);
            }
        }
    }
    std::ranges::stable_sort(schedule.events, {}, &WalkEvent::time);
    scheduleStingers(level, sounds, schedule);
    schedulePlacedSounds(level, sounds, walk, schedule.clips);
    std::ranges::stable_sort(schedule.clips, {}, &WalkClip::start);
    for (WalkClip& clip : schedule.clips) {
        clip.length = std::min(clip.length, schedule.duration - clip.start);
    }
    return schedule;
}

} // namespace frisson
