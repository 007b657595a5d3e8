#pragma once

#include "core/sound/audio.h"

#include <string_view>
#include <variant>
#include <vector>

/// The starter sounds (built-in synthesised sounds) as small recipes. Counts are per loop, pitches and rates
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

/// A run of blows on one body, by modal synthesis: knocks, steps, ticks, links of a chain or falling stones.
struct Impacts {
    /// The lowest mode's pitch, and the time in which it dies away.
    double pitch = 150;
    double seconds = 0.15;
    int count = 1;
    /// The seconds from one blow to the next, and their jitter from 0 to 1.
    double gap = 0.2;
    double looseness = 0.1;
    /// From 0 for a soft blow, which rings only the low modes, to 1 for a hard one.
    double hardness = 0.5;
    /// The amount of noise in each blow. At 1 it is about as strong as the modes.
    double noise = 0.3;
    /// How far the pitch varies from blow to blow, in semitones.
    double scatter = 0.3;
    /// The factor by which each blow is weaker and sooner than the last, as in a bounce.
    double bounce = 1;
};

/// Irregular slips on a body of many modes: a creaking board, a claw or a rattling throat.
struct Friction {
    /// The lowest mode's pitch.
    double pitch = 320;
    double resonance = 10;
    /// Slips per second, and the jitter of each from 0 to 1.
    double slipRate = 45;
    double jitter = 0.3;
    /// How far the slip rate wanders, in octaves.
    double sway = 0.9;
    /// From 0 for slips that click to 1 for slips that hiss.
    double noise = 0.35;
    /// A mode's level is its frequency ratio to this power.
    double tilt = 0.5;
    /// The number of strokes, the length of each, and the seconds from one to the next.
    int count = 1;
    double seconds = 1;
    double gap = 1;
};

using Voice = std::variant<Tones, ShepardTone, Calls, Wind, Rumble, Whisper, Breath, Crackle, Scrape,
                           Heartbeat, Strikes, Drips, Impacts, Friction>;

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

/// The times of a one-shot's part, in seconds. It rises for `attack`, and then dies away in `decay`. With a
/// decay of 0 the voice keeps its own shape.
struct Envelope {
    double start = 0;
    double attack = 0;
    double decay = 0;
};

struct ShotPart {
    Voice voice;
    /// The level relative to the other parts, which are all normalised to the same peak first.
    double decibels = 0;
    Envelope envelope = {};
    /// The drive into a soft clipper, or 0 for none.
    double distortion = 0;
};

/// A sound that plays once.
struct ShotRecipe {
    std::string_view name;
    /// The tension that it was written for, on the scale of the sounds' scores.
    double tension = 0;
    std::vector<ShotPart> parts;
    /// The longest that it can be, with its reverb.
    int seconds = 4;
    Space space = Space::Close;
};

/// A loop that stands at one place in a room.
struct SourceRecipe {
    double tension = 0;
    Recipe loop;
};

/// Returns the beds, which are background loops.
[[nodiscard]] const std::vector<Recipe>& starterRecipes();
/// Returns the short sounds that are scattered over a room.
[[nodiscard]] const std::vector<ShotRecipe>& detailRecipes();
[[nodiscard]] const std::vector<SourceRecipe>& sourceRecipes();
[[nodiscard]] const std::vector<ShotRecipe>& stingerRecipes();

/// Synthesises the loop, deterministically. Every step wraps round the loop's end, so there is no seam.
[[nodiscard]] Audio renderRecipe(const Recipe& recipe);

/// Synthesises the sound, deterministically, without silence at either end. `loudness` is its target in LUFS.
[[nodiscard]] Audio renderShot(const ShotRecipe& recipe, double loudness);

} // namespace frisson::synth
