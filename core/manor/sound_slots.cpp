#include "core/manor/sound_slots.h"

#include "core/manor/sonification/level_sounds.h"
#include "core/manor/sonification/source_places.h"
#include "core/sound/io/audio_file.h"

namespace frisson {
namespace {

/// Calls `change` with the list of the details, the sources or the stingers.
template <class Change>
void changeListOfLayer(RoomLayers& layers, SoundLayer layer, Change change) {
    if (layer == SoundLayer::Details) {
        change(layers.details);
    } else if (layer == SoundLayer::Sources) {
        change(layers.sources);
    } else {
        change(layers.stingers);
    }
}

} // namespace

std::optional<LayerSound> entryInSlot(const Level& level, SoundSlot slot) {
    if (slot.room < 0 || slot.room >= std::ssize(level.rooms)) {
        return std::nullopt;
    }
    const Room& room = level.rooms[slot.room];
    if (slot.layer == SoundLayer::Bed && room.sound) {
        return LayerSound{*room.sound, room.layers.bedGainDecibels, room.pinned};
    }
    const LayerSound* const entry = layerSoundAt(room.layers, slot.layer, slot.index);
    return entry == nullptr ? std::nullopt : std::optional(*entry);
}

std::vector<SoundSlot> slotsOfRoom(const Level& level, RoomIndex room) {
    std::vector<SoundSlot> filled;
    for (const auto& [name, layer] : soundLayerNames) {
        for (int index = 0;
             (layer != SoundLayer::Bed || index == 0) && entryInSlot(level, {room, layer, index}); ++index) {
            filled.push_back({room, layer, index});
        }
    }
    return filled;
}

void setEntryInSlot(Level& level, SoundSlot slot, const LayerSound& entry) {
    Room& room = level.rooms[slot.room];
    if (slot.layer != SoundLayer::Bed) {
        changeListOfLayer(room.layers, slot.layer,
                          [&](auto& list) { static_cast<LayerSound&>(list[slot.index]) = entry; });
        return;
    }
    if (room.sound != entry.sound) {
        setBed(room, entry.sound);
    }
    room.layers.bedGainDecibels = entry.gainDecibels;
    room.pinned = entry.pinned;
}

void emptySlot(Level& level, SoundSlot slot) {
    Room& room = level.rooms[slot.room];
    if (slot.layer == SoundLayer::Bed) {
        setBed(room, std::nullopt);
        room.pinned = true;
    } else {
        changeListOfLayer(room.layers, slot.layer,
                          [&](auto& list) { list.erase(list.begin() + slot.index); });
    }
}

SoundSlot addPinnedSound(Level& level, RoomIndex room, SoundLayer layer, const SoundRef& sound) {
    RoomLayers& layers = level.rooms[room].layers;
    if (layer == SoundLayer::Bed) {
        setBed(level.rooms[room], sound);
        level.rooms[room].pinned = true;
        return {room};
    }
    if (const auto same = std::ranges::find(layers.details, sound, &LayerSound::sound);
        layer == SoundLayer::Details && same != layers.details.end()) {
        same->pinned = true;
        return {room, layer, static_cast<int>(same - layers.details.begin())};
    }
    if (layerSoundAt(layers, layer, maxLayerSounds - 1) != nullptr) {
        throw Error(tr("a layer of a room holds at most %1 sounds").with(maxLayerSounds));
    }
    Random random(deriveSeed(level.seed, "added source"));
    const Point offset = layer == SoundLayer::Sources
                             ? SourcePlacer(level).offsetFor(room, topicsIn(shortName(sound)), random)
                             : Point();
    SoundSlot slot{room, layer};
    changeListOfLayer(layers, layer, [&](auto& list) {
        slot.index = static_cast<int>(list.size());
        static_cast<LayerSound&>(list.emplace_back()) = {sound, 0, true};
    });
    if (layer == SoundLayer::Sources) {
        layers.sources.back().offset = offset;
    }
    return slot;
}

SoundLayer layerFitting(const RatedSound& sound) {
    constexpr double clearlyTense = 0.5;
    constexpr Seconds longestDetail{8};
    if (sound.onlySource) {
        return SoundLayer::Sources;
    }
    if (sound.role == Role::Bed || sound.role == Role::Music || sound.duration > maxExcerptDuration) {
        return SoundLayer::Bed;
    }
    const bool isDetail = sound.role == Role::OneShot && sound.duration <= longestDetail &&
                          sound.affect[Dimension::Tension].score <= clearlyTense;
    return isDetail ? SoundLayer::Details : SoundLayer::Stingers;
}

} // namespace frisson
