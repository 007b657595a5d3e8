#pragma once

#include "core/sound/audio.h"

#include <string_view>
#include <variant>
#include <vector>

/// The starter loops as small recipes. Pitches and rates are in hertz, and notes in semitones above a pitch.
namespace frisson::synth {

enum class Timbre { Pure, Soft, Hollow, Bright };
enum class Vowel { None, Oo, Ah, Ee };
enum class Material { Bell, Glass, Tine, Wire, Wood, Iron, Skin };

/// Held notes: a drone, a chord, a cluster or a choir.
struct Tones {
    double pitch = 110;
    std::vector<double> notes = {0};
    Timbre timbre = Timbre::Soft;
    /// How far each note wanders, and how far it trembles, in semitones.
    double drift = 0.08;
    double vibrato = 0;
    Vowel vowel = Vowel::None;
};

/// A glide that seems to rise or fall for ever.
struct Spiral {
    bool rising = true;
    Timbre timbre = Timbre::Pure;
};

/// Separate cries: an owl, a cricket, a growl or a scream.
struct Calls {
    double pitch = 400;
    int count = 3;
    double seconds = 1;
    /// How far the pitch arches, in semitones.
    double bend = 2;
    Timbre timbre = Timbre::Pure;
    Vowel vowel = Vowel::None;
    /// The rate at which it flutters; 0 for not at all.
    double flutter = 0;
    /// From 0 to 1.
    double hoarseness = 0;
};

/// Noise through a wandering band.
struct Wind {
    double pitch = 400;
    double resonance = 1;
    /// From 0 to 1.
    double gusts = 0.5;
};

struct Rumble {
    double pitch = 70;
    /// The rate at which it heaves.
    double unrest = 1;
};

struct Whisper {
    double syllables = 5;
    /// Above 1 for a smaller mouth.
    double size = 1;
    /// The share of the time that it speaks.
    double presence = 0.7;
};

struct Breath {
    int breaths = 2;
    double pitch = 900;
    /// From 0 to 1.
    double rasp = 0;
};

/// Tiny random impacts: rain, embers or claws.
struct Crackle {
    double rate = 30;
    double pitch = 2500;
    double resonance = 2;
};

/// Stick and slip on something that rings: a creak at slow rates and a screech at fast ones.
struct Scrape {
    int count = 2;
    double seconds = 1.5;
    double slipRate = 40;
    double pitch = 400;
    double resonance = 12;
};

struct Heartbeat {
    int beats = 8;
};

/// Struck things, evenly spaced unless loosened. The notes are taken in turn.
struct Strikes {
    Material material = Material::Bell;
    double pitch = 220;
    int count = 2;
    /// How long each rings.
    double seconds = 3;
    std::vector<double> notes = {0};
    /// From 0 for a metronome to 1 for anywhere in its turn.
    double looseness = 0;
};

struct Drips {
    int count = 9;
    double pitch = 1100;
};

using Voice = std::variant<Tones, Spiral, Calls, Wind, Rumble, Whisper, Breath, Crackle, Scrape, Heartbeat,
                           Strikes, Drips>;

/// How a layer's level moves, a whole number of times in each loop.
enum class Motion { Steady, Swell, Surge, Pulse, Stutter };

struct Layer {
    Voice voice;
    /// Against the other layers, which start at the same power.
    double decibels = 0;
    Motion motion = Motion::Steady;
    int times = 1;
    /// From 0 for clean upwards.
    double distortion = 0;
};

/// Where it is heard.
enum class Space { Close, Room, Hall, Cavern };

struct Recipe {
    std::string_view name;
    int seconds = 8;
    /// In LUFS, as far as its peaks allow.
    double loudness = -24;
    Space space = Space::Room;
    std::vector<Layer> layers;
};

[[nodiscard]] const std::vector<Recipe>& starterRecipes();

/// Always the same samples. Every step works on a circle, so the loop has no seam to hide.
[[nodiscard]] Audio renderRecipe(const Recipe& recipe);

} // namespace frisson::synth
