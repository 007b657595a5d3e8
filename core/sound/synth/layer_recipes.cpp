#include "core/sound/synth/recipe.h"

// The tensions are model-labelled. Level files refer to these names, so never change or remove one. The words
// of a name decide which rooms the sound suits (see topics.h). A name also seeds its sound, so variants
// differ even where their recipes do not.

namespace frisson::synth {
namespace {

using enum Material;
using enum Motion;
using enum Space;
using enum Timbre;
using enum Vowel;

// clang-format off
std::vector<ShotPart> creakParts(double pitch, double slipRate, double seconds) {
    return {{Friction{.pitch = pitch, .resonance = 12, .slipRate = slipRate, .jitter = 0.22, .sway = 1.1,
                      .seconds = seconds}}};
}

std::vector<ShotPart> dripParts(double pitch, double gap) {
    return {{Drips{.count = 1, .pitch = pitch}},
            {Impacts{.pitch = 2500, .seconds = 0.012, .noise = 1}, -14},
            {Drips{.count = 1, .pitch = 1.3 * pitch}, -7, {gap}},
            {Impacts{.pitch = 2900, .seconds = 0.012, .noise = 1}, -20, {gap}}};
}

std::vector<ShotPart> knockParts(double pitch, int count, double gap) {
    return {{Impacts{.pitch = pitch, .seconds = 0.16, .count = count, .gap = gap, .hardness = 0.62,
                     .noise = 0.15}}};
}

std::vector<ShotPart> stepParts(double pitch, int count, double gap) {
    return {{Impacts{.pitch = pitch, .seconds = 0.2, .count = count, .gap = gap, .hardness = 0.55, .noise = 0.6,
                     .scatter = 1.5}},
            {Impacts{.pitch = 3 * pitch, .seconds = 0.1, .count = count, .gap = gap, .hardness = 0.7, .noise = 1,
                     .scatter = 2}, -11, {0.07}}};
}

std::vector<ShotPart> chainParts(double pitch, double seconds) {
    const int links = static_cast<int>(32 * seconds);
    return {{Impacts{.pitch = pitch, .seconds = 0.08, .count = links, .gap = 0.035, .looseness = 1.1,
                     .hardness = 1, .noise = 0.3, .scatter = 0.8}, -7, {0, 0.15 * seconds, 1.6 * seconds}},
            {Impacts{.pitch = pitch / 2, .seconds = 0.07, .count = 2 * links / 3, .gap = 0.05,
                     .looseness = 1.1, .hardness = 0.85, .noise = 0.8, .scatter = 2}, 0, {0, 0.1, 2.4 * seconds}}};
}

std::vector<ShotPart> scratchParts(double pitch, double gap) {
    return {{Friction{.pitch = pitch, .resonance = 1, .slipRate = 500, .jitter = 0.4, .sway = 0.3, .noise = 0.5,
                      .tilt = -0.4, .count = 4, .seconds = 0.85 * gap, .gap = gap}}};
}

std::vector<ShotPart> pebbleParts(double pitch) {
    return {{Impacts{.pitch = pitch, .seconds = 0.04, .count = 9, .gap = 0.26, .looseness = 0.4, .hardness = 0.9,
                     .noise = 0.6, .scatter = 3, .bounce = 0.76}},
            {Crackle{.rate = 220, .pitch = 3200}, -12, {0.05, 0.2, 1.4}}};
}

std::vector<ShotPart> clinkParts(double pitch, int count) {
    return {{Strikes{.material = Glass, .pitch = pitch, .count = 1, .seconds = 0.9}, -3},
            {Impacts{.pitch = 1.13 * pitch, .seconds = 0.35, .count = count, .gap = 0.17, .looseness = 0.4,
                     .hardness = 0.8, .noise = 0.05, .scatter = 0, .bounce = 0.7}}};
}

std::vector<ShotPart> rustleParts(double pitch) {
    return {{Crackle{.rate = 1500, .pitch = pitch, .resonance = 0.8}, -3, {0, 0.25, 0.4}},
            {Wind{.pitch = pitch, .resonance = 0.6}, -8, {0.2, 0.3, 0.3}},
            {Crackle{.rate = 250, .pitch = pitch, .resonance = 0.8}, 0, {0.5, 0.05, 0.4}}};
}

std::vector<ShotPart> wingParts(double pitch, double gap) {
    return {{Friction{.pitch = pitch, .resonance = 1.5, .slipRate = 500, .jitter = 0.9, .noise = 1, .tilt = -0.2,
                      .count = 13, .seconds = 0.55 * gap, .gap = gap}, 0, {0, 0.15, 2.2}}};
}

std::vector<ShotPart> growlParts(double pitch, double seconds) {
    return {{Friction{.pitch = 1.8 * pitch, .resonance = 12, .slipRate = 0.4 * pitch, .jitter = 0.14, .sway = 0.1,
                      .noise = 0.5, .tilt = -0.35, .seconds = seconds}},
            {Calls{.pitch = pitch, .count = 1, .seconds = seconds, .bend = 5, .timbre = Bright, .vowel = Oo,
                   .flutter = 17, .hoarseness = 0.85}, -2}};
}

/// A low blow that gives a stinger its weight.
ShotPart boomPart(double start, double decibels = 0) {
    return {Strikes{.material = Skin, .pitch = 52, .count = 1, .seconds = 2.6}, decibels, {start}, 0.4};
}
// clang-format on

} // namespace

// clang-format off
const std::vector<ShotRecipe>& detailRecipes() {
    static const std::vector<ShotRecipe> recipes{
        {"floor-creak-1", -0.8, creakParts(400, 40, 0.7)},
        {"floor-creak-2", -0.5, creakParts(440, 48, 1)},
        {"floor-creak-3", -0.1, creakParts(370, 43, 1.5)},
        {"door-creak-1", 0.3, creakParts(560, 60, 1.6)},
        {"door-creak-2", 0.7, creakParts(500, 52, 2.1)},
        {"drip-1", -0.9, dripParts(740, 0.42), 5},
        {"drip-2", -0.6, dripParts(850, 0.19), 5},
        {"drip-3", -0.2, dripParts(620, 0.6), 5},
        {"knock-1", -0.3, knockParts(170, 2, 0.21)},
        {"knock-2", 0.4, knockParts(125, 3, 0.42)},
        {"knock-3", 1, knockParts(105, 6, 0.17)},
        {"footsteps-1", 0, stepParts(85, 4, 0.62)},
        {"footsteps-2", 0.8, stepParts(100, 5, 0.47)},
        {"chain-1", 0.2, chainParts(2800, 0.6)},
        {"chain-2", 0.6, chainParts(2300, 1.1)},
        {"chain-3", 1, chainParts(1800, 1.6)},
        {"scratch-1", 0.1, scratchParts(2000, 0.2)},
        {"scratch-2", 0.5, scratchParts(1200, 0.28)},
        {"scratch-3", 0.9, scratchParts(700, 0.42)},
        {"pebbles-1", -0.4, pebbleParts(1300)},
        {"pebbles-2", 0.1, pebbleParts(750)},
        {"glass-clink-1", -0.8, clinkParts(2500, 2)},
        {"glass-clink-2", -0.1, clinkParts(1750, 6)},
        {"paper-rustle-1", -1, rustleParts(3400)},
        {"paper-rustle-2", -0.5, rustleParts(2300)},
        {"wings-1", -0.2, wingParts(420, 0.085)},
        {"wings-2", 0.4, wingParts(260, 0.13)},
        {"gust-1", -0.9, {{Wind{.pitch = 480, .resonance = 12}, 0, {0, 1.5, 2.3}}}},
        {"gust-2", -0.3, {{Wind{.pitch = 620, .resonance = 16, .gusts = 0.6}, 0, {0, 1.2, 2.4}},
                          {Wind{.pitch = 450}, -5, {0, 0.9, 2.2}}}},
        {"small-bell", -0.6, {{Strikes{.pitch = 1320, .count = 1, .seconds = 2.6}}}},
        {"far-bell", 0.2, {{Strikes{.pitch = 233, .count = 1, .seconds = 4.5}}}, 6, Room},
        {"toy-notes", 0, {{Strikes{.material = Tine, .pitch = 1319, .count = 1, .seconds = 1.5}},
                          {Strikes{.material = Tine, .pitch = 1109, .count = 1, .seconds = 1.5}, -2, {0.45}},
                          {Strikes{.material = Tine, .pitch = 915, .count = 1, .seconds = 2}, -3, {1.15}}}},
        {"pipe-clank", 0.3, {{Impacts{.pitch = 240, .seconds = 0.9, .count = 3, .gap = 0.5, .hardness = 0.8,
                                      .noise = 0.1, .scatter = 0, .bounce = 0.6}}}},
        {"sigh", 0.3, {{Breath{.breaths = 1, .pitch = 1120, .rasp = 0.25}}}, 2},
        {"whisper-1", 0.6, {{Whisper{.syllables = 5, .presence = 1}, 0, {0, 0.3, 3}}}},
        {"whisper-2", 1, {{Whisper{.syllables = 7, .size = 0.85, .presence = 1}, 0, {0, 0.6, 2.5}}}},
        {"moan", 1.1, {{Calls{.pitch = 200, .count = 1, .seconds = 1.9, .bend = 5, .timbre = Bright, .vowel = Ah,
                              .hoarseness = 0.3}}}, 5},
        {"growl-1", 1.2, growlParts(132, 1.4)},
        {"growl-2", 1.4, growlParts(116, 1.8)},
    };
    return recipes;
}

const std::vector<SourceRecipe>& sourceRecipes() {
    static const std::vector<SourceRecipe> recipes{
        {-1, {"fireplace", 9, -28, Close, {
            {Rumble{.pitch = 170, .unrest = 3}, 2},
            {Crackle{.rate = 9, .pitch = 2400, .resonance = 1.2}, -3},
            {Wind{.pitch = 1200, .resonance = 0.5, .gusts = 0.2}, -12}}}},
        {-0.8, {"grandfather-clock", 8, -28, Close, {
            {Impacts{.pitch = 300, .seconds = 0.04, .count = 8, .gap = 1, .looseness = 0, .hardness = 0.75,
                     .noise = 0.45, .scatter = 0}},
            {Strikes{.material = Wood, .pitch = 900, .count = 8, .seconds = 0.05, .notes = {0, -3}}, -4}}}},
        {-0.5, {"leaking-tap", 10, -28, Close, {
            {Drips{.count = 11, .pitch = 700}},
            {Crackle{.rate = 12, .pitch = 2500, .resonance = 9}, -14}}}},
        {-0.3, {"window-draught", 10, -28, Close, {
            {Wind{.pitch = 560, .resonance = 14, .gusts = 0.55}},
            {Wind{.pitch = 800, .gusts = 0.6}, -5}}}},
        {-0.1, {"toy-tune", 10, -28, Close, {
            {Strikes{.material = Tine, .pitch = 1047, .count = 14, .seconds = 1.6,
                     .notes = {7, 3, 7, 3, 8, 7, 5, 2, 5, 2, 7, 3, 0, -0.6}, .looseness = 0.2}},
            {Impacts{.pitch = 2100, .seconds = 0.015, .count = 80, .gap = 0.125, .looseness = 0}, -24}}}},
        {0, {"rocking-chair", 9, -28, Close, {
            {Friction{.pitch = 420, .resonance = 12, .slipRate = 40, .count = 6, .seconds = 0.8, .gap = 1.5}},
            {Strikes{.material = Wood, .pitch = 95, .count = 6, .seconds = 0.2, .notes = {0, 2}}, -9}}}},
        {0.2, {"steam-pipe", 8, -27, Close, {
            {Wind{.pitch = 5200, .resonance = 0.8, .gusts = 0.15}, 0, Swell, 2},
            {Impacts{.pitch = 280, .seconds = 0.7, .count = 5, .gap = 1.3, .looseness = 0.9, .hardness = 0.8,
                     .noise = 0.1, .scatter = 0}, -3}}}},
        {0.4, {"faulty-lamp", 7, -28, Close, {
            {Tones{.pitch = 100, .timbre = Bright, .drift = 0}, 0, Stutter, 30, 3},
            {Crackle{.rate = 60, .pitch = 4500}, -5, Stutter, 12}}}},
        {0.6, {"scratching-in-wall", 9, -26, Close, {
            {Friction{.pitch = 1000, .resonance = 1, .slipRate = 450, .jitter = 0.4, .sway = 0.3, .noise = 0.5,
                      .tilt = -0.4, .count = 36, .seconds = 0.21, .gap = 0.25}, 0, Stutter, 9},
            {Impacts{.pitch = 190, .seconds = 0.07, .count = 14, .gap = 0.55, .looseness = 1}, -8}}}},
        {0.8, {"flies", 9, -27, Close, {
            {Tones{.pitch = 190, .timbre = Bright, .drift = 3.5, .vibrato = 0.15}, 0, Swell, 3},
            {Calls{.pitch = 160, .count = 6, .seconds = 1.4, .bend = 4, .timbre = Bright, .hoarseness = 0.12}}}}},
        {1, {"hidden-breathing", 8, -26, Close, {
            {Breath{.breaths = 4, .pitch = 1050, .rasp = 0.3}}}}},
        {1.2, {"pounding-knocks", 9, -24, Close, {
            {Impacts{.pitch = 80, .seconds = 0.3, .count = 7, .gap = 1.15, .looseness = 0.7, .hardness = 0.6}},
            {Calls{.pitch = 120, .count = 2, .seconds = 1.8, .bend = 5, .timbre = Bright, .vowel = Oo,
                   .flutter = 17, .hoarseness = 0.85}, -6}}}},
    };
    return recipes;
}

const std::vector<ShotRecipe>& stingerRecipes() {
    static const std::vector<ShotRecipe> recipes{
        {"shimmer-sting", 0.3, {
            {Tones{.pitch = 1568, .notes = {0, 1, 6, 11, 13}, .timbre = Pure, .vibrato = 0.15}, -3, {0, 0.25, 3}},
            {Strikes{.material = Glass, .pitch = 1175, .count = 1}}}, 6, Hall},
        {"toll-sting", 0.5, {
            {Strikes{.pitch = 131, .count = 1, .seconds = 5.5}},
            {Strikes{.pitch = 185, .count = 1, .seconds = 4}, -7},
            boomPart(0, -6)}, 8, Hall},
        {"boom-sting", 0.7, {
            boomPart(0),
            {Rumble{.pitch = 260, .unrest = 14}, -2, {0, 0.005, 3.5}},
            {Impacts{.pitch = 90, .seconds = 0.7, .hardness = 0.6, .noise = 1}, -4}}, 7, Hall},
        {"piano-sting", 0.9, {
            {Strikes{.material = Wire, .pitch = 55, .count = 1, .seconds = 5}},
            {Strikes{.material = Wire, .pitch = 78, .count = 1, .seconds = 5}},
            {Strikes{.material = Wire, .pitch = 117, .count = 1, .seconds = 4}, -2},
            {Strikes{.material = Wire, .pitch = 1397, .count = 1, .seconds = 2.5}, -5},
            {Strikes{.material = Wire, .pitch = 1480, .count = 1, .seconds = 2.5}, -5},
            {Impacts{.pitch = 110, .seconds = 0.4}, -3}}, 7, Hall},
        {"choir-sting", 1.1, {
            {Tones{.pitch = 294, .notes = {0, 1, 6, 7, 13, -12}, .timbre = Bright, .drift = 0.5, .vibrato = 0.4,
                   .vowel = Ah}, 0, {0, 0.05, 3.2}},
            boomPart(0, -5)}, 6, Hall},
        {"brass-sting", 1.3, {
            {Tones{.pitch = 55, .notes = {0, 1, 7, 12, 18}, .timbre = Bright, .drift = 0.2}, 0, {0, 0.03, 3.6}, 2},
            boomPart(0, -2)}, 7, Hall},
        {"metal-sting", 1.5, {
            {Impacts{.pitch = 170, .seconds = 3, .hardness = 0.95, .noise = 0.8}},
            {Scrape{.count = 1, .seconds = 1.6, .slipRate = 750, .pitch = 1500, .resonance = 60}, -5, {0.05}},
            boomPart(0, -4)}, 6, Hall},
        {"string-sting", 1.7, {
            {Tones{.pitch = 1109, .notes = {0, 1, 2, 6, -11, -10}, .timbre = Bright, .drift = 0.7,
                   .vibrato = 0.35}, 0, {0, 0.015, 2.4}},
            {Tones{.pitch = 73, .notes = {0, 1}, .timbre = Bright}, -6, {0, 0.015, 1.5}},
            boomPart(0, -7)}, 5, Hall},
        {"roar-sting", 1.9, {
            {Friction{.pitch = 220, .resonance = 12, .slipRate = 72, .jitter = 0.18, .sway = 0.1, .noise = 0.5,
                      .tilt = -0.3, .seconds = 1.7}},
            {Calls{.pitch = 120, .count = 1, .seconds = 1.7, .bend = 6, .timbre = Bright, .vowel = Oo,
                   .flutter = 16.5, .hoarseness = 0.85}, -1},
            boomPart(0, -4)}, 6, Room},
        {"scream-sting", 2.1, {
            {Calls{.pitch = 720, .count = 1, .seconds = 1.7, .bend = 9, .timbre = Bright, .vowel = Ah,
                   .flutter = 75, .hoarseness = 0.3}, 0, {}, 1},
            {Wind{.pitch = 3200}, -8, {0, 0.005, 0.8}},
            boomPart(0, -4)}, 6, Hall},
    };
    return recipes;
}
// clang-format on

} // namespace frisson::synth
