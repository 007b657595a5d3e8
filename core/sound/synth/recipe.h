#pragma once

#include "core/sound/audio.h"

#include <string_view>
#include <variant>
#include <vector>

/// The starter loops (built-in synthesised sounds) as small recipes. Counts are per loop, pitches and rates
/// are in hertz, and notes in semitones above a pitch.
namespace frisson::synth {

/// A tone's harmonics: a sine (Pure), weak overtones (Soft), odd ones only (Hollow) or a sawtooth (Bright).
enum class Timbre { Pure, Soft, Hollow, Bright };
/// The vowel whose formants colour a tone. None leaves it unfiltered.
enum class Vowel { None, Oo, Ah, Ee };
/// What a struck object is made of. Tine is a metal prong as in a music box, Wire a string, and Skin a
/// drumhead.
enum class Material { Bell, Glass, Tine, Wire, Wood, Iron, Skin };

/// Held notes: a drone, a chord, a cluster or a choir.
struct Tones {
    double pitch = 110;
    std::vector<double> notes = {0};
    Timbre timbre = Timbre::Soft;
    /// The depths of each note's random drift and of its vibrato, in semitones.
    double drift = 0.08;
    double vibrato = 0;
    Vowel vowel = Vowel::None;
};

/// A Shepard-Risset tone: a glide that seems to rise or fall for ever.
struct ShepardTone {
    bool rising = true;
    Timbre timbre = Timbre::Pure;
};

/// Separate cries: an owl, a cricket, a growl or a scream.
struct Calls {
    double pitch = 400;
    /// The number of cries in each loop, and the length of each.
    int count = 3;
    double seconds = 1;
    /// How far the pitch arches, in semitones.
    double bend = 2;
    Timbre timbre = Timbre::Pure;
    Vowel vowel = Vowel::None;
    /// The rate of amplitude modulation, or 0 for none.
    double flutter = 0;
    /// The amount of noise and pitch jitter, from 0 to 1.
    double hoarseness = 0;
};

/// Noise through a band-pass filter whose frequency wanders. Here and below, `resonance` is a filter's Q.
struct Wind {
    double pitch = 400;
    double resonance = 1;
    /// The strength of the gusts, from 0 to 1.
    double gusts = 0.5;
};

struct Rumble {
    double pitch = 70;
    /// The rate at which the level and the pitch fluctuate.
    double unrest = 1;
};

struct Whisper {
    /// Syllables per second.
    double syllables = 5;
    /// A factor on the formant frequencies. Above 1 it sounds like a smaller mouth.
    double size = 1;
    /// The fraction of the time that is speech.
    double presence = 0.7;
};

struct Breath {
    int breaths = 2;
    double pitch = 900;
    /// The amount of rattle, from 0 to 1.
    double rasp = 0;
};

/// Tiny random impacts: rain, embers or claws.
struct Crackle {
    /// Impacts per second.
    double rate = 30;
    double pitch = 2500;
    double resonance = 2;
};

/// Stick-slip friction on a resonant body: a creak at slow rates and a screech at fast ones.
struct Scrape {
    /// The number of scrapes in each loop, and the length of each.
    int count = 2;
    double seconds = 1.5;
    /// Slips per second.
    double slipRate = 40;
    double pitch = 400;
    double resonance = 12;
};

struct Heartbeat {
    int beats = 8;
};

/// Struck objects, evenly spaced unless `looseness` is set. The notes are played in turn.
struct Strikes {
    Material material = Material::Bell;
    double pitch = 220;
    int count = 2;
    /// The decay time of each strike.
    double seconds = 3;
    std::vector<double> notes = {0};
    /// The timing jitter, from 0 for a metronome to 1 for anywhere in the strike's time slot.
    double looseness = 0;
};

struct Drips {
    int count = 9;
    double pitch = 1100;
};

using Voice = std::variant<Tones, ShepardTone, Calls, Wind, Rumble, Whisper, Breath, Crackle, Scrape,
                           Heartbeat, Strikes, Drips>;

/// How a layer's level moves, a whole number of times in each loop. Swell rises and falls smoothly, Surge
/// builds and cuts off, Pulse starts sharply and decays, and Stutter drops out at random.
enum class Motion { Steady, Swell, Surge, Pulse, Stutter };

struct Layer {
    Voice voice;
    /// The level relative to the other layers, which are all normalised to the same power first.
    double decibels = 0;
    Motion motion = Motion::Steady;
    /// The number of cycles of `motion` in each loop.
    int times = 1;
    /// The drive into a soft clipper, or 0 for none.
    double distortion = 0;
};

/// The reverb preset, from the shortest decay to the longest.
enum class Space { Close, Room, Hall, Cavern };

/// One loop: its layers are mixed and then given reverb.
struct Recipe {
    std::string_view name;
    int seconds = 8;
    /// The target loudness in LUFS. The result is quieter if its peaks would be too high.
    double loudness = -24;
    Space space = Space::Room;
    std::vector<Layer> layers;
};

[[nodiscard]] const std::vector<Recipe>& starterRecipes();

/// Synthesises the loop, deterministically. Every step wraps round the loop's end, so there is no seam.
[[nodiscard]] Audio renderRecipe(const Recipe& recipe);

} // namespace frisson::synth
