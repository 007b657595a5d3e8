#include "core/sound/room_sounds.h"

#include <algorithm>

namespace frisson {

LoopSuitability suitabilityOf(const RatedSound& sound) {
    if (sound.role == Role::Bed) {
        return LoopSuitability::Bed;
    }
    return sound.role == Role::Music ? LoopSuitability::Music : LoopSuitability::Poor;
}

std::vector<const RatedSound*> soundsForRooms(const SoundPalette& palette, std::size_t needed) {
    const bool allSilent = std::ranges::all_of(palette, &RatedSound::silent);
    std::vector<const RatedSound*> sounds;
    for (const RatedSound& sound : palette) {
        if ((!sound.silent || allSilent) && !sound.onlySource) {
            sounds.push_back(&sound);
        }
    }
    if (sounds.size() <= needed) {
        return sounds;
    }
    std::vector<const RatedSound*> ranked = sounds;
    std::ranges::sort(ranked, {}, [](const RatedSound* sound) {
        return std::pair(suitabilityOf(*sound), -sound->duration);
    });
    const RatedSound& last = *ranked[needed - 1];
    // A sound that is nearly as long is as suitable, and keeping it leaves more choice by tension.
    const Seconds shortest = 0.7 * last.duration;
    std::erase_if(sounds, [&](const RatedSound* sound) {
        return suitabilityOf(*sound) > suitabilityOf(last) ||
               (suitabilityOf(*sound) == LoopSuitability::Poor && sound->duration < shortest);
    });
    return sounds;
}

} // namespace frisson
