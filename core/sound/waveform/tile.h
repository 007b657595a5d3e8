#pragma once

#include "core/base/progress.h"
#include "core/sound/io/sound_reader.h"

#include <array>
#include <limits>

namespace frisson {

/// The lowest and the highest sample of a stretch of one channel. The default value holds none.
struct PeakRange {
    float low = std::numeric_limits<float>::max();
    float high = std::numeric_limits<float>::lowest();

    [[nodiscard]] bool empty() const { return low > high; }
    void include(PeakRange other) {
        low = std::min(low, other.low);
        high = std::max(high, other.high);
    }
};

constexpr int spectrogramBands = 128;
/// The level of each mel band, lowest first, in half decibels: 255 is a sine at full scale.
using SpectrogramColumn = std::array<std::uint8_t, spectrogramBands>;

/// Returns the height of a frequency in a spectrogram, from 0 at 0 Hz to 1 at half the sample rate.
[[nodiscard]] double spectrogramHeightOf(double hertz, int rate);

/// Identifies a tile: a piece of a sound's waveform and spectrogram at one zoom level.
struct TileKey {
    static constexpr int columns = 256;

    /// Each column covers 2 to the power of `level` sample frames.
    int level = 0;
    /// The tile's place among those of its level, from 0.
    std::int64_t index = 0;

    auto operator<=>(const TileKey&) const = default;
    [[nodiscard]] std::int64_t frames() const { return std::int64_t{columns} << level; }
    [[nodiscard]] std::int64_t firstFrame() const { return index * frames(); }
};

/// Columns of a sound's waveform and spectrogram.
struct WaveformColumns {
    WaveformColumns(int columns, int channelCount)
        : channels(channelCount), peaks(static_cast<std::size_t>(columns) * channelCount), spectra(columns) {}

    [[nodiscard]] PeakRange& peak(std::int64_t column, int channel) {
        return peaks[column * channels + channel];
    }
    [[nodiscard]] PeakRange peak(std::int64_t column, int channel) const {
        return peaks[column * channels + channel];
    }

    int channels;
    std::vector<PeakRange> peaks;
    /// Of the mean of the channels.
    std::vector<SpectrogramColumn> spectra;
};

/// Decodes and analyses one tile, in little memory at any level. Columns past the file's end stay empty.
/// Throws Error.
[[nodiscard]] WaveformColumns readTile(SoundReader& reader, TileKey key, const Progress& progress = {});

} // namespace frisson
