#pragma once

#include "core/base/names.h"

#include <filesystem>
#include <vector>

namespace frisson {

/// The seven audio effects of Lopes (2017, 6.1.2), and five more that horror sound design relies on.
enum class EffectKind {
    Reverb,
    Echo,
    Chorus,
    Flanger,
    LowPass,
    HighPass,
    PitchShift,
    Reverse,
    /// Changes speed and pitch together, like a tape.
    Varispeed,
    /// Changes the length and keeps the pitch.
    Stretch,
    Distortion,
    /// Convolves with an impulse response from a file.
    Convolution
};

inline constexpr NameTable<EffectKind, 12> effectNames{{{"reverb", EffectKind::Reverb},
                                                        {"echo", EffectKind::Echo},
                                                        {"chorus", EffectKind::Chorus},
                                                        {"flanger", EffectKind::Flanger},
                                                        {"low-pass", EffectKind::LowPass},
                                                        {"high-pass", EffectKind::HighPass},
                                                        {"pitch-shift", EffectKind::PitchShift},
                                                        {"reverse", EffectKind::Reverse},
                                                        {"varispeed", EffectKind::Varispeed},
                                                        {"stretch", EffectKind::Stretch},
                                                        {"distortion", EffectKind::Distortion},
                                                        {"convolution", EffectKind::Convolution}}};

/// A parameter's unit: a fraction from 0 to 1, seconds, hertz, semitones, a factor or decibels.
enum class EffectParameterUnit { Share, Time, Frequency, Pitch, Factor, Gain };

/// One parameter of an effect.
struct EffectParameter {
    /// The name in files and on the command line.
    std::string_view name;
    /// The translated name.
    std::string label;
    EffectParameterUnit unit = EffectParameterUnit::Share;
    /// The minimum, maximum and default value.
    double least = 0;
    double most = 1;
    double usual = 0;

    /// valueAt() and placeOf() convert between a slider position, from 0 to 1, and a value. Times,
    /// frequencies and factors are logarithmic. Values are rounded to three digits, so that they can be
    /// written down.
    [[nodiscard]] double valueAt(double place) const;
    [[nodiscard]] double placeOf(double value) const;
};

[[nodiscard]] std::vector<EffectParameter> effectParametersOf(EffectKind kind);
/// Returns the effect's translated name.
[[nodiscard]] std::string effectLabel(EffectKind kind);

struct Effect {
    EffectKind kind{};
    /// The parameter values, parallel to effectParametersOf(kind).
    std::vector<double> values;
    /// A convolution's impulse response: a sound file, or a region of one. Empty for other effects.
    std::filesystem::path file = {};

    bool operator==(const Effect&) const = default;

    /// Returns the effect with its default parameter values.
    [[nodiscard]] static Effect usual(EffectKind kind);
};

/// Effects in the order in which they are applied.
using EffectChain = std::vector<Effect>;
constexpr int maxChainLength = 8;
/// How many times longer or shorter a chain may make a sound, at any point in the chain.
constexpr int maxTimeScale = 32;

/// Returns how many times longer the effect makes a sound, without its tail.
[[nodiscard]] double timeScaleOf(const Effect& effect);
/// Throws Error if the chain exceeds these limits, or if a convolution names no file. It reads no file.
void checkChain(const EffectChain& chain);

/// Returns text such as "pitch-shift semitones=-5 + reverb decay=2.5 damping=0.4 mix=0.35". A file is written
/// as file="a b.wav", with a backslash before each quotation mark and backslash in it.
[[nodiscard]] std::string formatChain(const EffectChain& chain);
/// Parses the text of formatChain(). An omitted parameter gets its default. A file may also be in
/// single quotes, or in none if it has no spaces. Throws Error.
[[nodiscard]] EffectChain parseChain(std::string_view text);

} // namespace frisson
