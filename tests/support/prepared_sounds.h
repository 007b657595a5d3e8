#pragma once

#include "core/manor/walkthrough/level_sounds.h"

namespace frisson::test {

/// Returns the audio as a sound that the mixer plays unchanged.
[[nodiscard]] inline SharedSound asPrepared(Audio audio) {
    auto sound = std::make_shared<PreparedSound>();
    sound->audio = std::move(audio);
    return sound;
}

/// Returns the sounds of a level whose rooms have only these beds.
[[nodiscard]] inline LevelSounds bedsOnly(const std::vector<Audio>& beds) {
    LevelSounds sounds;
    for (const Audio& bed : beds) {
        sounds.rooms.push_back({bed.empty() ? nullptr : asPrepared(bed)});
    }
    return sounds;
}

} // namespace frisson::test
