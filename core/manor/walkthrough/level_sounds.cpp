#include "core/manor/walkthrough/level_sounds.h"

#include "core/manor/tension_map.h"
#include "core/sound/playback/hrtf.h"

namespace frisson {

bool LevelSounds::isSilent() const {
    const auto areNull = [](const std::vector<SharedSound>& sounds) {
        return std::ranges::count(sounds, nullptr) == std::ssize(sounds);
    };
    return std::ranges::all_of(rooms, [&](const PreparedRoom& room) {
        return !room.bed && areNull(room.details) && areNull(room.sources) && areNull(room.stingers);
    });
}

LevelSounds loadLevelSounds(const Level& level, Warnings& warnings, const Progress& progress) {
    std::vector<SoundRequest> requests;
    const auto request = [&](const auto& layer, SoundUse use) {
        for (const LayerSound& entry : layer) {
            requests.push_back({entry.sound, use});
        }
    };
    bool needsPlacing = false;
    for (const Room& room : level.rooms) {
        requests.push_back({room.sound, bedUseOf(room.layers)});
        request(room.layers.details, SoundUse::Detail);
        request(room.layers.sources, SoundUse::Source);
        request(room.layers.stingers, SoundUse::Stinger);
        needsPlacing = needsPlacing || !room.layers.details.empty() || !room.layers.sources.empty();
    }
    const std::vector<SharedSound> prepared = prepareSounds(requests, warnings, progress);
    auto next = prepared.begin();
    const auto take = [&](const auto& layer) {
        next += std::ssize(layer);
        return std::vector(next - std::ssize(layer), next);
    };
    LevelSounds sounds{{}, needsPlacing ? packagedHrtf(warnings) : nullptr};
    for (const Room& room : level.rooms) {
        PreparedRoom& loaded = sounds.rooms.emplace_back();
        loaded.bed = *next++;
        loaded.details = take(room.layers.details);
        loaded.sources = take(room.layers.sources);
        loaded.stingers = take(room.layers.stingers);
    }
    return sounds;
}

Level withOnlyWalkSounds(Level level) {
    const TensionMap map = traceTension(level);
    for (RoomIndex index = 0; index < std::ssize(level.rooms); ++index) {
        if (Room& room = level.rooms[index]; !map.stepOf(index)) {
            room.layers.details.clear();
            room.layers.stingers.clear();
            if (level.storeys.count() == 1) { // Otherwise a floor may carry the bed.
                room.sound.reset();
            }
        }
    }
    return level;
}

} // namespace frisson
