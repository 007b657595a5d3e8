#include "core/play/run_setup.h"

#include "core/manor/sonify.h"
#include "core/sound/room_sounds.h"

#include <algorithm>

namespace frisson {
namespace {

std::vector<SoundRef> ladderOf(const SoundPalette& palette) {
    constexpr std::size_t ladderSize = 13;
    std::vector<const RatedSound*> sounds = soundsForRooms(palette, 2);
    std::erase_if(sounds, [](const RatedSound* sound) { return sound->silent; });
    std::ranges::stable_sort(sounds, {},
                             [](const RatedSound* sound) { return sound->affect[Dimension::Tension].score; });
    std::vector<SoundRef> ladder;
    for (std::size_t rung = 0; rung < ladderSize && !sounds.empty(); ++rung) {
        ladder.push_back(
            sounds[(rung * (sounds.size() - 1) + ladderSize / 2) / (ladderSize - 1) % sounds.size()]->sound);
    }
    return ladder;
}

} // namespace

RunSetup prepareRun(Level level, const SoundPalette& palette, const PlayOptions& options) {
    RunSetup setup{std::move(level), options};
    // Other levels leave it to the caller, so that their seeded bots and their studies stay as released.
    if (setup.level.storeys.count() > 1 || setup.level.rule.hasEvents() ||
        !std::ranges::all_of(setup.level.rooms, &KindName::empty, &Room::kind)) {
        setup.options.start.facing = StartFacing::IntoHouse;
    }
    setup.options.live = options.live && options.condition == SoundCondition::Ranked;
    if (setup.options.live) {
        setup.ladder = ladderOf(palette);
    } else if (options.condition != SoundCondition::Ranked) {
        // A control condition applies to every room, so pins and locks are ignored.
        Level free = setup.level;
        free.seed = options.seed;
        for (Room& room : free.rooms) {
            room.pinned = room.locked = false;
        }
        free = sonify(std::move(free), options.condition == SoundCondition::Random ? palette : SoundPalette(),
                      {Selection::Random, Allocation::Random});
        for (std::size_t room = 0; room < free.rooms.size(); ++room) {
            setup.level.rooms[room].sound = free.rooms[room].sound;
        }
    }
    return setup;
}

int ladderIndexFor(double tension, std::size_t ladderSize) {
    return static_cast<int>(
        std::lround(std::min(tension / maxFrameTension, 1.0) * static_cast<double>(ladderSize - 1)));
}

} // namespace frisson
