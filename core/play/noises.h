#pragma once

#include "core/sound/audio.h"

namespace frisson {

/// The game's sound effects, which are synthesised. HeavyStep is a monster's step. It growls on patrol and
/// roars in a chase. Blow is a hit on the player, and Toll their death. Creak, Slam and Rattle are a door
/// opening, a door closing and its lock. Jingle is a key being taken.
enum class Noise {
    Step,
    HeavyStep,
    Growl,
    Roar,
    Blow,
    Creak,
    Slam,
    Rattle,
    Jingle,
    Toll,
    /// Feet on a ladder. This and the rest are synthesised only when one of them is needed.
    Rungs,
    Whisper,
    StepsOverhead,
    /// A failing light.
    Sputter,
    /// A door that slams by itself.
    Bang,
    /// A figure appears, and vanishes.
    Shimmer,
    Sigh,
    /// A sudden musical accent that startles.
    Stinger,
    /// The player is in a safe room, which monsters do not enter.
    Chord,
    /// A chase begins, and goes on.
    Horn,
    Heartbeat
};

/// Returns one of a few variants of the effect, chosen by any `number`. The audio has no leading silence, and
/// has static lifetime.
[[nodiscard]] const Audio& noiseVariant(Noise noise, unsigned number);

} // namespace frisson
