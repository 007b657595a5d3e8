#include "core/play/noises.h"

#include "core/base/random.h"
#include "core/sound/dsp/filter.h"
#include "core/sound/dsp/loudness.h"
#include "core/sound/synth/loop_synthesiser.h"

#include <functional>

namespace frisson {
namespace {

using synth::sine;

constexpr unsigned takes = 3;

/// Renders a clip with short fades, normalised to `peak`. `sample` receives the time in seconds.
Audio recorded(double seconds, float peak, const std::function<double(double)>& sample) {
    Audio audio(samplesIn(Seconds(seconds)));
    for (std::size_t at = 0; at < audio.size(); ++at) {
        const double time = durationOf(static_cast<std::ptrdiff_t>(at)).count();
        const auto value =
            static_cast<float>(sample(time) * std::min({1.0, time / 0.001, (seconds - time) / 0.03}));
        audio[at] = {value, value};
    }
    amplify(audio, peak / peakOf(audio));
    return audio;
}

Filter band(double hertz, double resonance) {
    return {Pass::Band, hertz / sampleRate, resonance};
}

/// Synthesises a thump with a falling pitch and a burst of noise.
Audio thud(double hertz, double seconds, double scuff, float peak, Random& random) {
    hertz *= random.uniform(0.9, 1.12);
    Filter boards = band(hertz * 5, 3);
    Filter grit = band(2200, 0.8);
    return recorded(seconds, peak, [&](double time) {
        const auto noise = static_cast<float>(random.uniform(-1, 1));
        return sine(hertz * (time + 0.02 * (1 - std::exp(-time / 0.02)))) * std::exp(-6 * time / seconds) +
               (2.5 * boards(noise) + scuff * grit(noise)) * std::exp(-14 * time / seconds);
    });
}

/// Synthesises a growl: irregular glottal pulses through moving formant filters.
Audio voice(double hertz, double seconds, double mouth, float peak, Random& random) {
    hertz *= random.uniform(0.88, 1.15);
    std::array formants{band(mouth, 4), band(2.3 * mouth, 5), band(5.1 * mouth, 4)};
    double phase = 0;
    double jitter = 1;
    return recorded(seconds, peak, [&](double time) {
        const double arch = std::pow(sine(std::pow(time / seconds, 0.55) / 2), 2);
        phase += hertz * (0.7 + 0.5 * arch) * jitter / sampleRate;
        if (phase >= 1) {
            phase -= 1;
            jitter = random.uniform(0.7, 1.35);
            formants[0].tune(mouth * (0.7 + 0.6 * arch) / sampleRate);
            formants[1].tune(mouth * (1.9 + 0.7 * arch) / sampleRate);
        }
        const auto throat =
            static_cast<float>(std::exp(-7 * phase) * (jitter + 0.9 * random.uniform(-1, 1)) - 0.14);
        const double tone =
            formants[0](throat) + 0.7 * formants[1](throat) + 0.4 * formants[2](throat) + 0.12 * throat;
        return std::tanh(7 * tone) * arch * (0.75 + 0.25 * sine(23 * time));
    });
}

/// Synthesises a hinge's stick-slip creak.
Audio creak(Random& random) {
    std::array rings{band(random.uniform(420, 620), 22), band(random.uniform(1100, 1500), 18)};
    double phase = 0;
    return recorded(0.6, 0.2F, [&](double time) {
        phase += (45 + 190 * time + 25 * sine(5 * time)) / sampleRate;
        const float slip = phase >= 1 ? static_cast<float>(random.uniform(0.5, 1)) : 0;
        phase -= std::floor(phase);
        return (rings[0](slip) + 0.6 * rings[1](slip)) * sine(time / 1.2);
    });
}

/// Synthesises metal being struck a few times.
Audio metal(double hertz, int strikes, double ring, float peak, Random& random) {
    const double apart = random.uniform(0.07, 0.1);
    return recorded(strikes * apart + 5 * ring, peak, [=](double time) {
        double sum = 0;
        for (int strike = 0; strike < strikes && strike * apart <= time; ++strike) {
            const double since = time - strike * apart;
            for (const double partial : {1.0, 2.02, 2.76, 5.4}) {
                sum += sine(hertz * (1 + 0.13 * strike) * partial * since) *
                       std::exp(-since * std::sqrt(partial) / ring) / partial;
            }
        }
        return sum;
    });
}

/// Adds `clip` to `audio` from the time `seconds` on, panned from -1 (left) to 1 (right).
void overdub(Audio& audio, const Audio& clip, double seconds, float pan = 0) {
    const auto first = static_cast<std::size_t>(samplesIn(Seconds(seconds)));
    audio.resize(std::max(audio.size(), first + clip.size()));
    for (std::size_t at = 0; at < clip.size(); ++at) {
        audio[first + at] = audio[first + at] + StereoSample{clip[at].left * std::min(1.0F, 1 - pan),
                                                             clip[at].right * std::min(1.0F, 1 + pan)};
    }
}

/// Synthesises uneven steps that move from the pan `from` to its opposite.
Audio footfalls(int steps, double apart, double hertz, double scuff, float peak, float from, Random& random) {
    Audio audio;
    for (int step = 0; step < steps; ++step) {
        const double late = step == 0 ? 0 : random.uniform(-0.06, 0.06);
        overdub(audio, thud(hertz, 0.7 * apart, scuff, step % 2 == 0 ? peak : 0.75F * peak, random),
                (step + late) * apart,
                from * (1 - 2 * static_cast<float>(step) / static_cast<float>(steps - 1)));
    }
    return audio;
}

/// Synthesises unvoiced speech: noise through the formants of random vowels, each after a hiss.
Audio whispering(Random& random) {
    constexpr double seconds = 2.4;
    constexpr std::array<std::array<double, 2>, 4> vowels{
        {{400, 2300}, {750, 1250}, {550, 1850}, {500, 950}}};
    std::array formants{band(500, 6), band(1500, 8), band(2900, 7)};
    Filter hiss = band(6000, 2.5);
    double begins = 0;
    double length = 0;
    double sibilance = 0;
    return recorded(seconds, 0.3F, [&](double time) {
        if (time >= begins + length) {
            begins = time;
            length = random.uniform(0.2, 0.42);
            sibilance = random.uniform(0, 0.9);
            const auto& vowel = random.pick(vowels);
            formants[0].tune(vowel[0] / sampleRate);
            formants[1].tune(vowel[1] / sampleRate);
            hiss.tune(random.uniform(3500, 7000) / sampleRate);
        }
        const double share = (time - begins) / length;
        const auto breath = static_cast<float>(random.uniform(-1, 1));
        const double vowel = formants[0](breath) + formants[1](breath) + 0.5 * formants[2](breath);
        return (vowel * std::pow(sine(share * share / 2), 2) +
                sibilance * 0.5 * hiss(breath) * std::pow(sine(std::min(0.5, share)), 2)) *
               std::min(1.0, (seconds - time) / 0.5);
    });
}

/// Synthesises a long breath out.
Audio sighing(Random& random) {
    constexpr double seconds = 0.9;
    Filter mouth = band(1400, 3);
    return recorded(seconds, 0.3F, [&](double time) {
        mouth.tune((1500 - 1100 * time) / sampleRate);
        return mouth(static_cast<float>(random.uniform(-1, 1))) *
               std::pow(sine(std::sqrt(time / seconds) / 2), 2);
    });
}

/// Synthesises a buzz that crackles as a lamp dips, and the pop with which it goes out.
Audio sputtering(Random& random) {
    constexpr double seconds = 1.65;
    Filter sparks = band(3200, 1.2);
    Audio audio = recorded(seconds, 0.16F, [&](double time) {
        const bool dips = static_cast<int>(time / 0.2) % 3 == 0;
        const double spark = random.chance(dips ? 0.012 : 0.001) ? random.uniform(-6, 6) : 0;
        return std::tanh(4 * sine(100 * time)) * (dips ? 0.1 : 0.3) + sparks(static_cast<float>(spark));
    });
    overdub(audio, thud(240, 0.15, 3, 0.3F, random), seconds - 0.03);
    return audio;
}

Audio banging(Random& random) {
    Audio audio = thud(58, 0.9, 2.2, 0.95F, random);
    overdub(audio, metal(430, 3, 0.025, 0.12F, random), 0.06);
    return audio;
}

/// A sustained sound of several notes.
struct NoteCluster {
    /// The notes, in semitones above `hertz`.
    double hertz = 0;
    std::vector<double> semitones;
    double attackSeconds = 0;
    double seconds = 0;
    /// From 0 for sines to 1 for sawtooth waves.
    double harshness = 0;
    float peak = 0;
};

Audio sustain(const NoteCluster& cluster, Random& random) {
    std::vector<double> pitches;
    pitches.reserve(cluster.semitones.size());
    for (const double semitones : cluster.semitones) {
        pitches.push_back(cluster.hertz * std::exp2(semitones / 12) * random.uniform(0.997, 1.003));
    }
    Filter soften(Pass::Low, 6 * pitches.back() / sampleRate, 0.7);
    return recorded(cluster.seconds, cluster.peak, [&](double time) {
        double sum = 0;
        for (const double pitch : pitches) {
            const double phase = pitch * time - std::floor(pitch * time);
            sum += cluster.harshness * (1 - 2 * phase) + (1 - cluster.harshness) * sine(phase);
        }
        const double left = 1 - time / cluster.seconds;
        return soften(static_cast<float>(sum)) * std::min(1.0, time / cluster.attackSeconds) * left * left;
    });
}

/// Synthesises a cluster with a drum under its start.
Audio struck(const NoteCluster& cluster, Random& random) {
    Audio audio = sustain(cluster, random);
    overdub(audio, thud(48, 1.1, 1.5, 0.45F, random), 0);
    return audio;
}

Audio perform(Noise noise, Random& random) {
    switch (noise) {
    case Noise::Step:
        return thud(85, 0.2, 0.35, 0.1F, random);
    case Noise::HeavyStep:
        return thud(55, 0.35, 0.7, 0.42F, random);
    case Noise::Growl:
        return voice(48, 1.9, 260, 0.4F, random);
    case Noise::Roar:
        return voice(135, 1.3, 620, 0.55F, random);
    case Noise::Blow:
        return thud(62, 0.5, 3.5, 1.0F, random);
    case Noise::Creak:
        return creak(random);
    case Noise::Slam:
        return thud(70, 0.4, 0.5, 0.35F, random);
    case Noise::Rattle:
        return metal(520, 3, 0.02, 0.25F, random);
    case Noise::Jingle:
        return metal(1900, 3, 0.09, 0.2F, random);
    case Noise::Toll:
        return metal(98, 1, 0.6, 0.45F, random);
    case Noise::Rungs:
        return footfalls(5, 0.3, 150, 0.5, 0.14F, 0, random);
    case Noise::Whisper:
        return whispering(random);
    case Noise::StepsOverhead:
        return footfalls(6, 0.6, 105, 0, 0.5F, random.chance(0.5) ? 0.7F : -0.7F, random);
    case Noise::Sputter:
        return sputtering(random);
    case Noise::Bang:
        return banging(random);
    case Noise::Shimmer:
        return sustain({1480, {0, 1, 6}, 0.4, 1.6, 0, 0.14F}, random);
    case Noise::Sigh:
        return sighing(random);
    case Noise::Stinger:
        return struck({370, {0, 1, 6, 11, 13, 18}, 0.004, 1.9, 1, 0.55F}, random);
    case Noise::Chord:
        return sustain({196, {0, 7, 12, 16}, 0.7, 3, 0.05, 0.16F}, random);
    case Noise::Horn:
        return struck({73, {0, 1, 6, 12}, 0.15, 2, 1, 0.45F}, random);
    case Noise::Heartbeat:
        return footfalls(2, 0.17, 75, 0, 0.3F, 0, random);
    }
    return {};
}

/// Returns every take of the noises from `first` to `last`.
std::vector<Audio> performAll(Noise first, Noise last) {
    std::vector<Audio> made;
    Random random(Seed{});
    for (auto noise = static_cast<unsigned>(first); noise <= static_cast<unsigned>(last); ++noise) {
        for (unsigned take = 0; take < takes; ++take) {
            made.push_back(perform(static_cast<Noise>(noise), random));
        }
    }
    return made;
}

} // namespace

const Audio& noiseVariant(Noise noise, unsigned number) {
    const unsigned index = static_cast<unsigned>(noise) * takes + number % takes;
    if (noise < Noise::Rungs) {
        static const std::vector<Audio> common = performAll(Noise::Step, Noise::Toll);
        return common[index];
    }
    static const std::vector<Audio> rare = performAll(Noise::Rungs, Noise::Heartbeat);
    return rare[index - static_cast<unsigned>(Noise::Rungs) * takes];
}

} // namespace frisson
