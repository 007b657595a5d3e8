#include "core/play/run_setup.h"

#include "core/manor/sonification/level_sounds.h"
#include "core/manor/sonify.h"
#include "core/sound/room_sounds.h"

#include <algorithm>

namespace frisson {
namespace {

std::vector<SoundRef> ladderOf(const SoundPalette& palette) {
    constexpr std::size_t ladderSize = 13;
    std::vector<const RatedSound*> sounds = soundsForRooms(palette, 2);
    std::erase_if(sounds, [](const RatedSound* sound) { return sound->silent; });
    std::ranges::stable_sort(
        sounds, {}, [](const RatedSound* sound) { return sound->affectInRoom()[Dimension::Tension].score; });
    std::vector<SoundRef> ladder;
    for (std::size_t rung = 0; rung < ladderSize && !sounds.empty(); ++rung) {
        ladder.push_back(
            sounds[(rung * (sounds.size() - 1) + ladderSize / 2) / (ladderSize - 1) % sounds.size()]
                ->soundInRoom());
    }
    return ladder;
}

/// Deals out the rooms' details anew, and the sounds of their sources and stingers. The level thus keeps
/// as many sounds as it had, and only their fit to the tension is lost.
void shuffleLayers(Level& level, Seed seed) {
    Random random(deriveSeed(seed, "control layers"));
    std::vector<std::pair<std::vector<LayerSound>, double>> details;
    std::vector<LayerSound> sources;
    std::vector<LayerSound> stingers;
    for (const Room& room : level.rooms) {
        details.emplace_back(room.layers.details, room.layers.detailsPerMinute);
        std::ranges::copy(room.layers.sources, std::back_inserter(sources));
        std::ranges::copy(room.layers.stingers, std::back_inserter(stingers));
    }
    random.shuffle(details);
    random.shuffle(sources);
    random.shuffle(stingers);
    const auto deal = [](auto& entries, std::vector<LayerSound>& pile) {
        for (LayerSound& entry : entries) {
            entry = pile.back();
            pile.pop_back();
        }
    };
    for (std::size_t room = 0; room < level.rooms.size(); ++room) {
        RoomLayers& layers = level.rooms[room].layers;
        std::tie(layers.details, layers.detailsPerMinute) = details[room];
        deal(layers.sources, sources);
        deal(layers.stingers, stingers);
    }
}

/// A control condition applies to every room, so pins and locks are ignored.
Level withControlSounds(Level level, const SoundPalette& palette, const PlayOptions& options) {
    const bool isRandom = options.condition == SoundCondition::Random;
    Level free = level;
    free.seed = options.seed;
    for (Room& room : free.rooms) {
        room.pinned = room.locked = false;
    }
    free = sonifyBeds(std::move(free), isRandom ? palette : SoundPalette(),
                      {Selection::Random, Allocation::Random});
    // Long beds play as they do in the level itself.
    const bool loopsWhole = std::ranges::any_of(
        level.rooms, [](const Room& room) { return room.layers.bedExtent == BedExtent::Whole; });
    for (std::size_t index = 0; index < level.rooms.size(); ++index) {
        Room& room = level.rooms[index];
        setBed(room, free.rooms[index].sound);
        room.layers.bedExtent = loopsWhole ? room.layers.bedExtent : BedExtent::LoudestHalfMinute;
        room.layers = isRandom ? room.layers : RoomLayers();
    }
    shuffleLayers(level, options.seed);
    return level;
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
        setup.level = withControlSounds(std::move(setup.level), palette, options);
    }
    return setup;
}

int ladderIndexFor(double tension, std::size_t ladderSize) {
    return static_cast<int>(
        std::lround(std::min(tension / maxFrameTension, 1.0) * static_cast<double>(ladderSize - 1)));
}

} // namespace frisson
