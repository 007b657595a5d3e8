#include "core/base/number.h"
#include "core/manor/sonification/layer_pools.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/manor/sonification/source_places.h"
#include "core/manor/sonify.h"
#include "core/manor/tension_map.h"
#include "core/sound/region.h"

#include <cmath>
#include <ranges>

// Reasons are worked out from the level and the palette, so that a level file need not store them.

namespace frisson {
namespace {

const SoundRef* soundInSlot(const Level& level, SoundSlot slot) {
    const Room& room = level.rooms[slot.room];
    if (slot.layer == SoundLayer::Bed) {
        return room.sound ? &*room.sound : nullptr;
    }
    const LayerSound* const entry = layerSoundAt(room.layers, slot.layer, slot.index);
    return entry == nullptr ? nullptr : &entry->sound;
}

SoundTopics topicsSuitingRoom(const Level& level, RoomIndex room) {
    const std::vector<Tile> tiles = tilesByRoom(level)[room];
    return topicsSuiting(level, level.rooms[room],
                         tiles.empty() ? Storey::Ground : level.layout().storeyOf(tiles.front()));
}

std::string whyLayerIsEmpty(const Level& level, SoundSlot slot, const SoundPalette& palette) {
    if (level.rooms[slot.room].locked) {
        return tr("The room is locked, so it keeps its sounds.");
    }
    if (slot.layer == SoundLayer::Bed) {
        return tr("The room has no bed.");
    }
    if (std::ranges::none_of(level.rooms, hasLayers)) {
        return tr("The level has only beds until its sounds are chosen again.");
    }
    const std::size_t offered = poolOf(palette, slot.layer, Dimension::Tension).size();
    if (slot.layer == SoundLayer::Details) {
        return offered < 2 ? tr("Details need at least two short one-shots among the chosen sounds.")
                           : tr("No one-shots suit the room and its tension.");
    }
    if (slot.layer == SoundLayer::Sources) {
        return offered == 0 ? tr("None of the chosen sounds is a loop of something that stands in a room, "
                                 "such as a clock or a fire.")
                            : tr("No source suits the room, or a neighbour has one already.");
    }
    return offered == 0 ? tr("None of the chosen sounds is a stinger or a tense one-shot.")
                        : tr("Stingers are kept for the strongest events, in one room of four at most.");
}

std::string whyRankFits(const Level& level, SoundSlot slot, const SoundPalette& palette,
                        const RatedSound& rated, const Sonification& settings) {
    if (settings.allocation == Allocation::Random) {
        return tr("Sounds are given to rooms at random.");
    }
    const std::vector<PooledSound> pool = poolOf(palette, slot.layer, settings.dimension);
    const double score = rated.affectInRoom()[settings.dimension].score;
    const auto rank =
        1 + std::ranges::count_if(pool, [&](const PooledSound& other) { return other.score > score; });
    const std::ptrdiff_t count =
        std::ssize(pool) + (std::ranges::count(pool, &rated, &PooledSound::rated) == 0 ? 1 : 0);
    const std::array sentences{
        tr("The room's tension is %1, and this sound ranks %2 of %3 in its layer by tension."),
        tr("The room's tension is %1, and this sound ranks %2 of %3 in its layer by arousal."),
        tr("The room's tension is %1, and this sound ranks %2 of %3 in its layer by valence.")};
    return sentences[static_cast<std::size_t>(settings.dimension)].with(
        localisedNumber(formatNumber(traceTension(level).tension[slot.room], 2)), rank, count);
}

std::string whenStingerPlays(const RoomStinger& stinger) {
    switch (stinger.trigger) {
    case StingerTrigger::Key:
        return tr("It plays when the player takes the key.");
    case StingerTrigger::Monster:
        return tr("It plays when a monster sees the player.");
    case StingerTrigger::Element:
        return tr("It plays on the event %1.").with(excerpt(stinger.element));
    case StingerTrigger::Enter:
        break;
    }
    return tr("It plays when the player enters.");
}

/// Returns what there is to say about how the sound plays in its layer. It may be nothing.
std::string howSlotPlays(const Level& level, SoundSlot slot, const RatedSound* rated) {
    const Room& room = level.rooms[slot.room];
    if (slot.layer == SoundLayer::Stingers) {
        return whenStingerPlays(room.layers.stingers[slot.index]);
    }
    if (slot.layer == SoundLayer::Sources) {
        const std::vector<Tile> tiles = tilesByRoom(level)[slot.room];
        const Point place = sourceOriginOf(tiles) + room.layers.sources[slot.index].offset;
        return distanceToTiles(place, tiles) > 0 ? tr("It is heard from behind a wall.") : std::string();
    }
    if (slot.layer == SoundLayer::Bed && rated != nullptr && rated->part &&
        rated->part->sound == room.sound && rated->sound != room.sound) {
        return tr("Only this part of the long recording loops, and the score is that of the part.");
    }
    return {};
}

/// Returns a number that is lower the more alike two sounds are.
double unlikenessOf(const RatedSound& first, const RatedSound& second) {
    const double tension = std::abs(first.affectInRoom()[Dimension::Tension].score -
                                    second.affectInRoom()[Dimension::Tension].score);
    const double shared = static_cast<double>((first.topics & second.topics).count()) /
                          std::max(1.0, static_cast<double>((first.topics | second.topics).count()));
    return 0.4 * tension - shared - 2 * first.embedding.cosine(second.embedding);
}

} // namespace

std::string explainSound(const Level& level, SoundSlot slot, const SoundPalette& palette,
                         const Sonification& settings) {
    const SoundRef* const sound = soundInSlot(level, slot);
    if (sound == nullptr) {
        return whyLayerIsEmpty(level, slot, palette);
    }
    const Room& room = level.rooms[slot.room];
    const LayerSound* const entry = layerSoundAt(room.layers, slot.layer, slot.index);
    const RatedSound* const rated = findRated(palette, *sound);
    std::string text;
    if (entry == nullptr ? room.pinned : entry->pinned) {
        text = tr("You chose this sound, so it stays.");
    } else if (room.locked) {
        text = tr("The room is locked, so it keeps its sounds.");
    } else if (rated == nullptr) {
        text = tr("It was chosen earlier, from other sounds than the present ones.");
    } else {
        text = whyRankFits(level, slot, palette, *rated, settings);
        const SoundTopics shared = rated->topics & topicsSuitingRoom(level, slot.room);
        if (shared.any() && (slot.layer == SoundLayer::Details || slot.layer == SoundLayer::Sources)) {
            text += " " + tr("It suits such a room: %1.").with(topicLabels(shared));
        }
    }
    const std::string how = howSlotPlays(level, slot, rated);
    return how.empty() ? text : text + " " + how;
}

std::vector<SoundRef> similarSounds(const Level& level, SoundSlot slot, const SoundPalette& palette,
                                    int count) {
    const SoundRef* const sound = soundInSlot(level, slot);
    const RatedSound* rated = sound == nullptr ? nullptr : findRated(palette, *sound);
    if (const auto* const address = std::get_if<std::filesystem::path>(sound);
        address != nullptr && rated == nullptr) {
        rated = findRated(palette, fileAt(*address));
    }
    std::vector<PooledSound> pool = poolOf(palette, slot.layer, Dimension::Tension);
    for (int index = 0; index < maxLayerSounds; ++index) {
        if (const SoundRef* const held = soundInSlot(level, {slot.room, slot.layer, index})) {
            std::erase_if(pool,
                          [&](const PooledSound& other) { return other.rated->soundInRoom() == *held; });
        }
    }
    const double wish = std::min(1.0, traceTension(level).tension[slot.room] / maxFrameTension);
    const SoundTopics topics =
        sound == nullptr ? topicsSuitingRoom(level, slot.room) : topicsIn(shortName(*sound));
    std::ranges::stable_sort(pool, {}, [&](const PooledSound& other) {
        return rated != nullptr
                   ? unlikenessOf(*rated, *other.rated)
                   : std::abs(other.rank - wish) - ((other.rated->topics & topics).any() ? 0.5 : 0);
    });
    std::vector<SoundRef> sounds;
    for (const PooledSound& other : pool | std::views::take(std::max(0, count))) {
        sounds.push_back(other.rated->soundInRoom());
    }
    return sounds;
}

} // namespace frisson
