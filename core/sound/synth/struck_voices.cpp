#include "core/sound/synth/voices.h"

namespace frisson::synth {
namespace {

struct Partial {
    /// The frequency as a multiple of the strike's pitch.
    double ratio = 1;
    double level = 1;
    /// The decay time as a fraction of the strike's.
    double life = 1;
};

std::vector<Partial> partialsOf(Material material) {
    switch (material) {
    case Material::Bell:
        return {{0.5, 0.6, 1},   {1, 0.8, 0.8}, {1.006, 0.4, 0.8},  {1.19, 0.7, 0.6},
                {1.5, 0.3, 0.5}, {2, 1, 0.45},  {2.67, 0.35, 0.25}, {4.1, 0.25, 0.15}};
    case Material::Glass:
        return {{1, 1, 1}, {1.004, 0.5, 1}, {2.32, 0.35, 0.5}, {4.25, 0.15, 0.25}};
    case Material::Tine:
        return {{1, 1, 1}, {6.27, 0.18, 0.2}};
    case Material::Wire:
        return {{1, 1, 1},        {2.003, 0.7, 0.8}, {3.01, 0.6, 0.6},  {4.03, 0.45, 0.5},
                {5.06, 0.4, 0.4}, {6.1, 0.3, 0.3},   {8.2, 0.25, 0.25}, {11.5, 0.15, 0.15}};
    case Material::Wood:
        return {{1, 1, 1}, {1.62, 0.7, 0.7}, {2.57, 0.5, 0.5}, {4.3, 0.3, 0.3}, {7.1, 0.2, 0.15}};
    case Material::Iron:
        return {{1, 0.7, 1},      {1.41, 0.8, 0.9}, {2.09, 0.9, 0.7}, {2.76, 1, 0.7},
                {3.93, 0.8, 0.5}, {5.4, 0.7, 0.4},  {7.13, 0.6, 0.3}, {8.93, 0.5, 0.25}};
    case Material::Skin:
        return {{1, 1, 1}, {1.59, 0.6, 0.5}, {2.14, 0.4, 0.35}, {2.92, 0.3, 0.2}, {4.6, 0.2, 0.1}};
    }
    return {};
}

/// A sine that starts within 2 ms and falls by 60 dB in `life` seconds, as its pitch moves by a factor of
/// `glide`.
struct DecayingSine {
    double pitch = 0;
    double level = 1;
    double life = 1;
    double glide = 1;
};

void addDecayingSine(Signal& signal, const LoopSynthesiser& synthesiser, double start,
                     const DecayingSine& ring) {
    const double decay = std::pow(1e-3, 1 / (ring.life * sampleRate));
    const double pitchRise = ring.pitch * (ring.glide - 1) / ring.life;
    double level = ring.level;
    synthesiser.addEvent(signal, start, ring.life, [&](double time) {
        level *= decay;
        return (level - 1e-3 * ring.level) * std::min(1.0, time / 0.002) *
               sine((ring.pitch + pitchRise * time / 2) * time);
    });
}

} // namespace

Signal perform(const Crackle& crackle, LoopSynthesiser& synthesiser) {
    Random& random = synthesiser.random();
    const Signal flurry = synthesiser.wander(1.5);
    Signal sum = synthesiser.silence();
    for (const double ratio : {0.55, 1.0, 1.7}) {
        const Signal impacts = synthesiser.make([&](int at) {
            const bool falls = random.chance(crackle.rate / 3 * (1 + 0.8 * flurry[at]) / sampleRate);
            return falls ? std::pow(random.uniform(0.3, 1), 2) : 0;
        });
        addInto(sum, filtered(impacts, Pass::Band, crackle.pitch * ratio, crackle.resonance), 1 / ratio);
    }
    return filtered(sum, Pass::Low, 3 * crackle.pitch, 0.6);
}

Signal perform(const Scrape& scrape, LoopSynthesiser& synthesiser) {
    Random& random = synthesiser.random();
    const Signal pressure = synthesiser.wander(5);
    Signal slips = synthesiser.silence();
    for (int stroke = 0; stroke < scrape.count; ++stroke) {
        const double start = synthesiser.eventTime(stroke, scrape.count, 0.4);
        const double duration = scrape.seconds * random.uniform(0.7, 1.2);
        const double speeding = random.uniform(-0.9, 0.9);
        double strain = 0;
        synthesiser.addEvent(slips, start, duration, [&](double time) {
            const double share = time / duration;
            const double grip = pressure[samplesIn(Seconds(start + time)) % synthesiser.length()];
            strain += scrape.slipRate * std::exp2(speeding * (share - 0.5) + 0.35 * grip) / sampleRate;
            if (strain < 1) {
                return 0.0;
            }
            strain -= random.uniform(0.97, 1.03);
            return sine(share / 2) * random.uniform(0.6, 1);
        });
    }
    Signal body = synthesiser.silence();
    for (const double ratio : {1.0, 1.73, 2.61, 3.87, 5.3}) {
        addInto(body, filtered(slips, Pass::Band, scrape.pitch * ratio, scrape.resonance), 1 / ratio);
    }
    return body;
}

Signal perform(const Heartbeat& heartbeat, LoopSynthesiser& synthesiser) {
    const double gap = std::min(0.32, 0.38 * synthesiser.seconds() / heartbeat.beats);
    Signal chest = synthesiser.silence();
    for (int beat = 0; beat < heartbeat.beats; ++beat) {
        const double start = synthesiser.eventTime(beat, heartbeat.beats, 0.03);
        for (const double ratio : {1.0, 2.1}) { // The overtone is for small speakers.
            addDecayingSine(chest, synthesiser, start, {68 * ratio, 1 / ratio, 0.42 / ratio, 0.3});
            addDecayingSine(chest, synthesiser, start + gap, {84 * ratio, 0.7 / ratio, 0.3 / ratio, 0.35});
        }
    }
    return filtered(chest, Pass::Low, 300, 0.7);
}

Signal perform(const Strikes& strikes, LoopSynthesiser& synthesiser) {
    Random& random = synthesiser.random();
    Signal sum = synthesiser.silence();
    for (int strike = 0; strike < strikes.count; ++strike) {
        const double start = synthesiser.eventTime(strike, strikes.count, strikes.looseness);
        const double pitch = strikes.pitch * semitones(strikes.notes[strike % strikes.notes.size()]);
        const double force = random.uniform(0.85 - 0.5 * strikes.looseness, 1);
        for (const Partial& partial : partialsOf(strikes.material)) {
            const double level = force * partial.level * random.uniform(0.8, 1.2);
            const double sag = strikes.material == Material::Skin ? 0.7 : 1;
            if (pitch * partial.ratio < 14000) {
                addDecayingSine(sum, synthesiser, start,
                                {pitch * partial.ratio, level, strikes.seconds * partial.life, sag});
            }
        }
    }
    return sum;
}

Signal perform(const Drips& drips, LoopSynthesiser& synthesiser) {
    Random& random = synthesiser.random();
    Signal water = synthesiser.silence();
    for (int drip = 0; drip < drips.count; ++drip) {
        const double start = synthesiser.eventTime(drip, drips.count, 0.9);
        const double pitch = drips.pitch * semitones(random.uniform(-7, 7));
        addDecayingSine(water, synthesiser, start,
                        {pitch, random.uniform(0.35, 1), 0.13, 2.4}); // A bubble rises in pitch.
    }
    return water;
}

Signal perform(const Impacts& impacts, LoopSynthesiser& synthesiser) {
    constexpr int modes = 18;
    constexpr double highestPitch = 14000;
    Random& random = synthesiser.random();
    std::vector<double> ratios{1};
    while (std::ssize(ratios) < modes) {
        ratios.push_back(ratios.back() * random.uniform(1.08, 1.36));
    }
    Signal body = synthesiser.silence();
    Signal contact = synthesiser.silence();
    double start = 0.05;
    double bounce = 1;
    for (int blow = 0; blow < impacts.count; ++blow) {
        const double force = bounce * random.uniform(1 - 0.7 * impacts.looseness, 1);
        const double pitch = impacts.pitch * semitones(impacts.scatter * random.uniform(-1, 1));
        for (const double ratio : ratios) {
            const double level = force * random.uniform(0.3, 1) * std::pow(ratio, 2 * (impacts.hardness - 1));
            if (pitch * ratio < highestPitch) {
                addDecayingSine(body, synthesiser, start,
                                {pitch * ratio, level, impacts.seconds / std::sqrt(ratio)});
            }
        }
        const double burst = std::min(impacts.seconds, 0.03 + 0.15 * impacts.noise);
        synthesiser.addEvent(contact, start, burst, [&](double time) {
            return force * random.uniform(-1, 1) * std::pow(1 - time / burst, 4);
        });
        start += bounce * impacts.gap * (1 + impacts.looseness * random.uniform(-0.9, 0.9));
        bounce *= impacts.bounce;
    }
    const double brightness = std::min(highestPitch, impacts.pitch * std::exp2(1 + 4 * impacts.hardness));
    addInto(body, filtered(filtered(contact, Pass::Low, brightness, 0.6), Pass::High, impacts.pitch, 0.6),
            impacts.noise * std::sqrt(8 * highestPitch / brightness));
    return body;
}

Signal perform(const Friction& friction, LoopSynthesiser& synthesiser) {
    constexpr int modes = 12;
    constexpr double hissDecay = 1 - 1 / (0.006 * sampleRate);
    Random& random = synthesiser.random();
    const Signal grip = synthesiser.wander(10);
    const Signal pressure = synthesiser.wander(11);
    Signal slips = synthesiser.silence();
    for (int stroke = 0; stroke < friction.count; ++stroke) {
        const double start = 0.05 + friction.gap * (stroke + random.uniform(0, 0.2));
        const double duration = friction.seconds * random.uniform(0.8, 1.2);
        double strain = 0;
        double hiss = 0;
        synthesiser.addEvent(slips, start, duration, [&](double time) {
            const int at = samplesIn(Seconds(start + time)) % synthesiser.length();
            strain += friction.slipRate * std::exp2(friction.sway * grip[at]) / sampleRate;
            const double slip = strain < 1 ? 0 : random.uniform(0.4, 1);
            strain -= strain < 1 ? 0 : 1 + friction.jitter * random.uniform(-1, 1);
            hiss = hiss * hissDecay + 0.15 * slip;
            return std::lerp(slip, hiss * random.uniform(-1, 1), friction.noise) * sine(time / duration / 2) *
                   std::exp2(0.4 * pressure[at]);
        });
    }
    Signal body = synthesiser.silence();
    double ratio = 1;
    for (int mode = 0; mode < modes && friction.pitch * ratio < 12000; ++mode) {
        addInto(body, filtered(slips, Pass::Band, friction.pitch * ratio, friction.resonance),
                std::pow(ratio, friction.tilt));
        ratio *= random.uniform(1.15, 1.5);
    }
    return filtered(body, Pass::Low, 9000, 0.6);
}

} // namespace frisson::synth
