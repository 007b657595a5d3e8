#pragma once

#include "core/sound/dsp/reverb.h"

namespace frisson {

/// Where a sound is heard, relative to the listener's head.
struct SoundPlacement {
    /// In radians, clockwise from straight ahead and upwards from level.
    float azimuth = 0;
    float elevation = 0;
    /// The gain of the direct sound, and of what reaches the reverb of the listener's room.
    float gain = 0;
    float reverbGain = 0;
    /// The low-pass coefficient: 1 leaves the sound as it is, and about 0.1 is as if through a wall.
    float brightness = 1;
};

/// The target state of the mixer's details (scattered one-shots), sources (placed loops), stingers (one-shots
/// on events) and reverb. The default is silence.
struct LayerMix {
    static constexpr int maxSources = 32;
    static constexpr int slotCount = 16;

    struct Source {
        /// An index in MixerSounds::sources. The entry is unused if its gain is 0.
        int voice = 0;
        SoundPlacement placement = {};
    };
    struct Shot {
        /// Null if the slot has not been used yet. The clip must outlive its playback.
        const Audio* clip = nullptr;
        /// A change in this number starts the clip.
        unsigned serial = 0;
        SoundPlacement placement = {};
    };

    std::array<Source, maxSources> sources = {};
    std::array<Shot, slotCount> details = {};
    /// These play in stereo as they are, so only the gain of their placement counts.
    std::array<Shot, slotCount> stingers = {};
    ReverbSettings reverb = {};
};

} // namespace frisson
