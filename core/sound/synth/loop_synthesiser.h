#pragma once

#include "core/base/random.h"
#include "core/sound/dsp/filter.h"
#include "core/sound/synth/recipe.h"

namespace frisson::synth {

/// One period of a looping mono signal: audio, or a control curve.
using Signal = std::vector<float>;

/// Returns sin(2 pi turns), from a table.
[[nodiscard]] float sine(double turns);

/// Returns the frequency ratio of an interval of `count` semitones.
[[nodiscard]] inline double semitones(double count) {
    return std::exp2(count / 12);
}

/// The building blocks of synthesised voices, such as wind or a drone. All of its signals have the same
/// length and loop seamlessly.
class LoopSynthesiser {
public:
    LoopSynthesiser(int seconds, Seed seed) : length_(seconds * sampleRate), random_(seed) {}

    /// Returns the loop's length in samples.
    [[nodiscard]] int length() const { return length_; }
    [[nodiscard]] double seconds() const { return durationOf(length_).count(); }
    [[nodiscard]] Random& random() { return random_; }
    /// Returns a sample's phase within the loop, from 0 to 1.
    [[nodiscard]] double turn(int sample) const { return static_cast<double>(sample) / length_; }

    /// Builds a signal by calling `sample` with each sample index.
    template <class Sample>
    [[nodiscard]] Signal make(Sample sample) const {
        Signal signal(length_);
        for (int at = 0; at < length_; ++at) {
            signal[at] = static_cast<float>(sample(at));
        }
        return signal;
    }

    /// Like make(), for a slowly changing curve: it evaluates every 32nd sample and interpolates linearly.
    template <class Sample>
    [[nodiscard]] Signal makeControlCurve(Sample sample) const {
        constexpr int stride = 32;
        Signal signal(length_);
        auto from = static_cast<float>(sample(0));
        for (int start = 0; start < length_; start += stride) {
            const auto to = static_cast<float>(sample((start + stride) % length_));
            for (int step = 0; step < stride; ++step) {
                signal[start + step] = from + (to - from) * static_cast<float>(step) / stride;
            }
            from = to;
        }
        return signal;
    }

    /// Adds an event that starts at a time in seconds. Its tail wraps round to the start of the loop.
    /// `sample` gets the seconds since it began.
    template <class Sample>
    void addEvent(Signal& signal, double start, double duration, Sample sample) const {
        int place = samplesIn(Seconds(start)) % length_;
        for (int at = 0; at < samplesIn(Seconds(duration)); ++at) {
            signal[place] += static_cast<float>(sample(durationOf(at).count()));
            place = place + 1 == length_ ? 0 : place + 1;
        }
    }

    [[nodiscard]] Signal silence() const { return Signal(length_); }
    [[nodiscard]] Signal noise();
    /// Returns a smooth random curve between -1 and 1, with about `rate` random points a second.
    [[nodiscard]] Signal wander(double rate);
    /// Returns a tone that follows `pitch`, in hertz, slightly detuned so that the loop has a whole number of
    /// cycles.
    [[nodiscard]] Signal oscillate(const Signal& pitch, Timbre timbre);
    /// Returns the start in seconds of event `index`, out of `count` events spread over the loop. `looseness`
    /// is the timing jitter, from 0 to 1.
    [[nodiscard]] double eventTime(int index, int count, double looseness);

private:
    int length_;
    Random random_;
};

/// Applies a low-, band- or high-pass filter. `pitch` is its cutoff or centre frequency in hertz, and
/// `resonance` its Q.
[[nodiscard]] Signal filtered(const Signal& input, Pass pass, const Signal& pitch, double resonance);
[[nodiscard]] Signal filtered(const Signal& input, Pass pass, double pitch, double resonance);
/// Filters the input through the vowel's three lowest formants.
[[nodiscard]] Signal formantFiltered(const Signal& input, Vowel vowel);
void addInto(Signal& sum, const Signal& part, double gain = 1);
void multiply(Signal& signal, const Signal& by);

} // namespace frisson::synth
