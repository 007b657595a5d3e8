#include "core/sound/dsp/fft.h"
#include "core/sound/dsp/loudness.h"
#include "core/sound/synth/voices.h"

#include <numeric>

namespace frisson::synth {
namespace {

void normalisePower(Signal& signal, double power = 1) {
    const double energy = std::inner_product(signal.begin(), signal.end(), signal.begin(), 0.0);
    const auto gain =
        static_cast<float>(std::sqrt(power * static_cast<double>(signal.size()) / std::max(energy, 1e-30)));
    for (float& sample : signal) {
        sample *= gain;
    }
}

Signal motionCurve(const Layer& layer, LoopSynthesiser& bench) {
    const Signal chance = bench.wander(layer.times / bench.seconds());
    return bench.makeControlCurve([&](int at) {
        const double phase = std::fmod(layer.times * bench.turn(at) + 0.15, 1.0);
        switch (layer.motion) {
        case Motion::Steady:
            return 1.0;
        case Motion::Swell:
            return 0.2 + 0.8 * std::pow(sine(phase / 2), 2);
        case Motion::Surge:
            return 0.08 + std::pow(phase, 2.5) * std::min(1.0, 25 * (1 - phase));
        case Motion::Pulse:
            return std::min(1.0, 20 * phase) * std::pow(1 - phase, 2);
        case Motion::Stutter:
            return std::clamp(0.4 + 5.0 * chance[at], 0.03, 1.0);
        }
        return 1.0;
    });
}

void distortSignal(Signal& signal, double drive) {
    normalisePower(signal, drive * drive);
    std::ranges::transform(signal, signal.begin(),
                           [](float sample) { return sample / (1 + std::abs(sample)); });
    signal = filtered(signal, Pass::Low, 6000, 0.6);
}

float peakOfSignal(const Signal& signal) {
    const auto [least, most] = std::ranges::minmax(signal);
    return std::max({-least, most, 1e-20F});
}

/// Returns the part with a peak of 1, moved so that its voice begins at the envelope's start.
Signal performShotPart(const ShotPart& part, LoopSynthesiser& bench) {
    Signal signal = std::visit([&](const auto& voice) { return perform(voice, bench); }, part.voice);
    if (part.distortion > 0) {
        distortSignal(signal, part.distortion);
    }
    const float floor = 1e-3F * peakOfSignal(signal);
    signal.erase(signal.begin(),
                 std::ranges::find_if(signal, [&](float sample) { return std::abs(sample) > floor; }));
    const Envelope& envelope = part.envelope;
    for (std::ptrdiff_t at = 0; at < std::ssize(signal) && envelope.decay > 0; ++at) {
        const double time = durationOf(at).count();
        const double share = time < envelope.attack
                                 ? time / envelope.attack
                                 : std::max(0.0, 1 - (time - envelope.attack) / envelope.decay);
        signal[at] *= static_cast<float>(share * share * share);
    }
    signal.insert(signal.begin(), samplesIn(Seconds(envelope.start)), 0);
    signal.resize(bench.length());
    std::ranges::transform(signal, signal.begin(),
                           [peak = peakOfSignal(signal)](float sample) { return sample / peak; });
    return signal;
}

Signal performLayer(const Layer& layer, LoopSynthesiser& bench) {
    Signal signal = std::visit([&](const auto& voice) { return perform(voice, bench); }, layer.voice);
    if (layer.distortion > 0) {
        distortSignal(signal, layer.distortion);
    }
    multiply(signal, motionCurve(layer, bench));
    normalisePower(signal, std::pow(10, layer.decibels / 10));
    return signal;
}

struct Acoustics {
    /// The time to decay by 60 dB.
    double seconds = 0;
    double wetPower = 0;
};

/// Returns an impulse response with an energy of 1: noise that darkens as it decays.
Signal impulseResponseOf(const Acoustics& acoustics, LoopSynthesiser& bench) {
    Signal echo = bench.silence();
    double level = 1;
    double smoothed = 0;
    const double decay = std::pow(1e-3, 1 / (acoustics.seconds * sampleRate));
    bench.addEvent(echo, 0.012, acoustics.seconds, [&](double time) {
        smoothed += (bench.random().uniform(-1, 1) - smoothed) * 0.5 / (1 + 8 * time / acoustics.seconds);
        return smoothed * (level *= decay);
    });
    normalisePower(echo, 1.0 / bench.length());
    return echo;
}

/// Adds reverb by circular convolution. Each channel has its own impulse response, which creates the width.
Audio withReverb(const Signal& dry, Space space, LoopSynthesiser& bench) {
    constexpr std::array<Acoustics, 4> spaces{{{0.25, 0.06}, {0.9, 0.25}, {2.4, 0.6}, {4.5, 1.4}}};
    const Acoustics& acoustics = spaces[static_cast<std::size_t>(space)];
    RealFft fft(bench.length());
    std::ranges::copy(dry, fft.samples().begin());
    fft.forward();
    const std::vector<std::complex<float>> spectrum(fft.bins().begin(), fft.bins().end());
    Audio audio(dry.size());
    for (const auto ear : {&StereoSample::left, &StereoSample::right}) {
        std::ranges::copy(impulseResponseOf(acoustics, bench), fft.samples().begin());
        fft.forward();
        std::ranges::transform(fft.bins(), spectrum, fft.bins().begin(), std::multiplies{});
        fft.backward();
        Signal wet(fft.samples().begin(), fft.samples().end());
        normalisePower(wet, acoustics.wetPower);
        for (std::size_t at = 0; at < dry.size(); ++at) {
            audio[at].*ear = dry[at] + wet[at];
        }
    }
    return audio;
}

Audio mastered(const Signal& mix, Space space, double loudness, LoopSynthesiser& bench) {
    constexpr double lowestAudible = 28;
    constexpr float highestPeak = 0.8F;
    Signal dry = filtered(mix, Pass::High, lowestAudible, 0.7);
    normalisePower(dry);
    Audio audio = withReverb(dry, space, bench);
    const float gain = gainOfDecibels(loudness - integratedLoudness(audio).value_or(0));
    amplify(audio, std::min(gain, highestPeak / peakOf(audio)));
    return audio;
}

} // namespace

Audio renderRecipe(const Recipe& recipe) {
    LoopSynthesiser bench(recipe.seconds, deriveSeed(Seed{}, recipe.name));
    Signal dry = bench.silence();
    for (const Layer& layer : recipe.layers) {
        addInto(dry, performLayer(layer, bench));
    }
    return mastered(dry, recipe.space, recipe.loudness, bench);
}

Audio renderShot(const ShotRecipe& recipe, double loudness) {
    LoopSynthesiser bench(recipe.seconds, deriveSeed(Seed{}, recipe.name));
    Signal dry = bench.silence();
    for (const ShotPart& part : recipe.parts) {
        addInto(dry, performShotPart(part, bench), gainOfDecibels(part.decibels));
    }
    Audio audio = mastered(dry, recipe.space, loudness, bench);
    const float floor = peakOf(audio) * gainOfDecibels(-60);
    const auto isAudible = [floor](StereoSample sample) { return sample.peak() > floor; };
    audio.erase(std::ranges::find_if(audio.rbegin(), audio.rend(), isAudible).base(), audio.end());
    audio.erase(audio.begin(), std::ranges::find_if(audio, isAudible));
    constexpr float fadeIn = sampleRate / 2000.0F;
    constexpr float fadeOut = sampleRate / 50.0F;
    for (std::size_t at = 0; at < audio.size(); ++at) {
        audio[at] = audio[at] * std::min({1.0F, static_cast<float>(at) / fadeIn,
                                          static_cast<float>(audio.size() - 1 - at) / fadeOut});
    }
    return audio;
}

} // namespace frisson::synth
