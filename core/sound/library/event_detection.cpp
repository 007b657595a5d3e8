#include "core/sound/library/event_detection.h"

#include "core/sound/dsp/fft.h"

#include <algorithm>
#include <bit>
#include <numbers>
#include <numeric>

namespace frisson {
namespace {

constexpr std::size_t eventBands = 20;
/// The level of each third-octave band from 125 Hz up, in decibels.
using BandLevels = std::array<float, eventBands>;

/// Measures the band levels of consecutive blocks of a sound.
class BandLevelMeter {
public:
    BandLevelMeter(const SoundProperties& properties, std::size_t blockFrames)
        : channels_(properties.channels), fft_(static_cast<int>(std::bit_ceil(blockFrames))),
          window_(blockFrames) {
        const auto size = static_cast<double>(blockFrames);
        for (std::size_t frame = 0; frame < blockFrames; ++frame) {
            window_[frame] = static_cast<float>(
                std::sin(std::numbers::pi * (static_cast<double>(frame) + 0.5) / size) / size);
        }
        const double binsPerHertz = static_cast<double>(fft_.samples().size()) / properties.rate;
        for (std::size_t edge = 0; edge < edges_.size(); ++edge) {
            const double hertz = 125 * std::exp2(static_cast<double>(edge) / 3);
            edges_[edge] = std::min(fft_.bins().size(), static_cast<std::size_t>(hertz * binsPerHertz));
        }
    }

    /// Takes one interleaved block. The first two channels' powers are added, as their samples might cancel.
    BandLevels measure(std::span<const float> block) {
        constexpr float noiseFloor = 1e-9F;
        BandLevels levels{};
        const std::size_t frames = block.size() / channels_;
        for (std::size_t side = 0; side < std::min<std::size_t>(2, channels_); ++side) {
            const std::span<float> samples = fft_.samples();
            std::ranges::fill(samples, 0.F);
            for (std::size_t channel = side; channel < channels_; channel += 2) {
                for (std::size_t frame = 0; frame < frames; ++frame) {
                    samples[frame] += block[frame * channels_ + channel] * window_[frame];
                }
            }
            fft_.forward();
            const auto bins = fft_.bins();
            for (std::size_t band = 0; band < eventBands; ++band) {
                for (std::size_t bin = edges_[band]; bin < edges_[band + 1]; ++bin) {
                    levels[band] += bins[bin].real() * bins[bin].real() + bins[bin].imag() * bins[bin].imag();
                }
            }
        }
        // Bands that are far below the loudest one are masked.
        const float least = std::max(noiseFloor, std::ranges::max(levels) * 1e-5F);
        for (float& level : levels) {
            level = std::isfinite(level + least) ? 10 * std::log10(level + least) : 0;
        }
        return levels;
    }

private:
    std::size_t channels_;
    RealFft fft_;
    std::vector<float> window_;
    /// The first bin of each band, and the end of the last.
    std::array<std::size_t, eventBands + 1> edges_{};
};

constexpr int eventBlocksPerSecond = 25;

/// Returns the level that each band must pass to stand out: its median, and a margin for its usual variation.
BandLevels backgroundCeilingOf(std::span<const BandLevels> blocks) {
    BandLevels ceiling{};
    std::vector<float> levels;
    for (std::size_t band = 0; band < eventBands; ++band) {
        levels.clear();
        for (std::size_t block = 0; block < blocks.size(); block += 3) {
            levels.push_back(blocks[block][band]);
        }
        const auto middle = levels.begin() + std::ssize(levels) / 2;
        const auto low = levels.begin() + std::ssize(levels) / 6;
        std::ranges::nth_element(levels, middle);
        const float median = *middle;
        std::nth_element(levels.begin(), low, middle);
        // The variation is taken below the median, where events do not reach.
        ceiling[band] = median + std::min(6.F, 1.5F * (median - *low));
    }
    return ceiling;
}

template <std::size_t Width>
float medianLevelAround(std::span<const BandLevels> blocks, std::size_t centre, std::size_t band) {
    std::array<float, Width> levels{};
    for (std::size_t place = 0; place < Width; ++place) {
        levels[place] =
            blocks[std::clamp(centre + place, Width / 2, blocks.size() - 1 + Width / 2) - Width / 2][band];
    }
    std::ranges::sort(levels);
    return levels[Width / 2];
}

/// Returns how far each block stands out, as the mean excess of its three most prominent bands in decibels.
std::vector<float> prominenceOf(std::span<const BandLevels> blocks, const Progress& progress) {
    constexpr std::size_t step = std::size_t{4} * eventBlocksPerSecond;
    constexpr std::size_t reach = std::size_t{15} * eventBlocksPerSecond;
    std::vector<float> prominence(blocks.size());
    BandLevels ceiling{};
    for (std::size_t block = 0; block < blocks.size(); ++block) {
        if (block % step == 0) {
            progress.throwIfCancelled();
            const std::size_t first = block - std::min(block, reach);
            ceiling = backgroundCeilingOf(
                blocks.subspan(first, std::min(blocks.size(), block + step + reach) - first));
        }
        BandLevels excess{};
        for (std::size_t band = 0; band < eventBands; ++band) {
            // Medians over time ignore clicks, such as the crackling of a fire, unless they are very loud.
            constexpr float clickMargin = 15;
            excess[band] = std::max(medianLevelAround<5>(blocks, block, band),
                                    medianLevelAround<3>(blocks, block, band) - clickMargin) -
                           ceiling[band];
        }
        std::ranges::partial_sort(excess, excess.begin() + 3, std::greater{});
        prominence[block] = (excess[0] + excess[1] + excess[2]) / 3;
    }
    return prominence;
}

/// An event lasts while the prominence is above a low threshold, and must reach a high one. Short pauses, as
/// between barks, do not end it.
std::vector<DetectedEvent> eventsAmong(const std::vector<float>& prominence, Seconds blockLength) {
    constexpr float lowDecibels = 3;
    constexpr float highDecibels = 7;
    constexpr Seconds longestPause{0.6};
    std::vector<DetectedEvent> events;
    float eventPeak = 0;
    const auto timeOf = [&](auto place) {
        return blockLength * static_cast<double>(place - prominence.begin());
    };
    const auto isRaised = [](float value) { return value > lowDecibels; };
    for (auto end = prominence.begin(); end != prominence.end();) {
        const auto first = std::find_if(end, prominence.end(), isRaised);
        end = std::find_if_not(first, prominence.end(), isRaised);
        const auto peak = std::max_element(first, end);
        if (first == end || *peak < highDecibels) {
            continue;
        }
        if (events.empty() || timeOf(first) - events.back().end > longestPause) {
            events.push_back({.start = timeOf(first)});
            eventPeak = 0;
        }
        DetectedEvent& event = events.back();
        event.end = timeOf(end);
        event.salience += std::accumulate(first, end, 0.0) * blockLength.count();
        if (*peak > eventPeak) {
            eventPeak = *peak;
            event.peak = timeOf(peak);
        }
    }
    return events;
}

} // namespace

EventDetection detectEvents(SoundReader& reader, const Progress& progress) {
    const SoundProperties& properties = reader.properties();
    const int blockFrames = std::max(2, properties.rate / eventBlocksPerSecond);
    BandLevelMeter meter(properties, blockFrames);
    std::vector<BandLevels> blocks;
    std::int64_t frames = 0;
    for (auto block = reader.read(blockFrames); !block.empty(); block = reader.read(blockFrames)) {
        progress.throwIfCancelled();
        frames += std::ssize(block) / properties.channels;
        blocks.push_back(meter.measure(block));
    }
    const Seconds blockLength(static_cast<double>(blockFrames) / properties.rate);
    EventDetection detection{eventsAmong(prominenceOf(blocks, progress), blockLength),
                             Seconds(static_cast<double>(frames) / properties.rate)};
    // A block more on each side keeps the attack and the decay.
    for (DetectedEvent& event : detection.events) {
        event.start = std::max(Seconds(0), event.start - blockLength);
        event.end = std::min(detection.duration, event.end + blockLength);
    }
    return detection;
}

} // namespace frisson
