#include "core/sound/waveform/tile.h"

#include "core/sound/dsp/fft.h"

#include <algorithm>
#include <numbers>

namespace frisson {
namespace {

/// The knee of the mel scale.
constexpr double spectrogramKneeHertz = 700;

/// Turns a tile's samples into the columns of its spectrogram, by a short-time Fourier transform.
class TileSpectrogram {
public:
    TileSpectrogram(TileKey key, int rate, std::vector<SpectrogramColumn>& columns)
        : size_(rate > 64000 ? 2048 : 1024), columnFrames_(std::int64_t{1} << key.level),
          // Windows overlap, unless a column is the mean of many.
          hop_(std::min<std::int64_t>(columnFrames_,
                                      columnFrames_ >= std::int64_t{8} * size_ ? size_ : size_ / 2)),
          fft_(size_), window_(size_), power_(size_ / 2 + 1), columns_(columns) {
        for (int at = 0; at < size_; ++at) {
            // A Hann window, scaled so that a sine's bin has its amplitude.
            window_[at] = static_cast<float>((1 - std::cos(2 * std::numbers::pi * at / size_)) * 2 / size_);
        }
        for (int band = 0; band <= spectrogramBands; ++band) {
            const double hertz =
                spectrogramKneeHertz *
                std::expm1(std::log1p(rate / 2.0 / spectrogramKneeHertz) * band / spectrogramBands);
            edges_[band] = static_cast<int>(std::lround(hertz * size_ / rate));
        }
    }

    /// Returns how many frames it needs before the tile's first, and after its last.
    [[nodiscard]] std::int64_t margin() const { return (size_ - hop_ + 1) / 2; }

    void add(std::span<const float> mono) {
        waiting_.insert(waiting_.end(), mono.begin(), mono.end());
        std::int64_t used = 0;
        for (; used + size_ <= std::ssize(waiting_) && column_ < columns_.size(); used += hop_) {
            std::ranges::transform(window_, std::span(waiting_).subspan(used), fft_.samples().begin(),
                                   std::multiplies());
            fft_.forward();
            std::ranges::transform(power_, fft_.bins(), power_.begin(),
                                   [](float sum, std::complex<float> bin) {
                                       return sum + bin.real() * bin.real() + bin.imag() * bin.imag();
                                   });
            if (++windows_ * hop_ == columnFrames_) {
                finishColumn();
            }
        }
        waiting_.erase(waiting_.begin(), waiting_.begin() + used);
    }

    /// Completes the columns that the end of the file leaves open.
    void finish() {
        add(std::vector<float>(size_));
        if (windows_ > 0) {
            finishColumn();
        }
    }

private:
    void finishColumn() {
        for (int band = 0; band < spectrogramBands; ++band) {
            const int bins = std::max(1, edges_[band + 1] - edges_[band]);
            const float power = std::ranges::max(std::span(power_).subspan(edges_[band], bins)) /
                                static_cast<float>(windows_);
            columns_[column_][band] =
                static_cast<std::uint8_t>(std::clamp(255.5F + 20 * std::log10(power + 1e-20F), 0.F, 255.F));
        }
        std::ranges::fill(power_, 0.F);
        windows_ = 0;
        ++column_;
    }

    int size_;
    std::int64_t columnFrames_;
    std::int64_t hop_;
    RealFft fft_;
    std::vector<float> window_;
    /// The first bin of each band.
    std::array<int, spectrogramBands + 1> edges_{};
    std::vector<float> waiting_;
    /// The summed power spectra of the current column's `windows_` windows.
    std::vector<float> power_;
    int windows_ = 0;
    std::size_t column_ = 0;
    std::vector<SpectrogramColumn>& columns_;
};

/// Adds interleaved frames to the peaks. `offset` counts from the tile's first frame, and may lie outside it.
void addTilePeaks(std::span<const float> samples, std::int64_t offset, TileKey key, WaveformColumns& tile) {
    const std::int64_t end = std::min(key.frames(), offset + std::ssize(samples) / tile.channels);
    for (std::int64_t from = std::max<std::int64_t>(0, offset); from < end;) {
        const std::int64_t column = from >> key.level;
        const std::int64_t to = std::min(end, (column + 1) << key.level);
        for (int channel = 0; channel < tile.channels; ++channel) {
            PeakRange range = tile.peak(column, channel);
            for (std::int64_t frame = from; frame < to; ++frame) {
                const float sample = samples[(frame - offset) * tile.channels + channel];
                range.include({sample, sample});
            }
            tile.peak(column, channel) = range;
        }
        from = to;
    }
}

} // namespace

double spectrogramHeightOf(double hertz, int rate) {
    return std::log1p(hertz / spectrogramKneeHertz) / std::log1p(rate / 2.0 / spectrogramKneeHertz);
}

WaveformColumns readTile(SoundReader& reader, TileKey key, const Progress& progress) {
    constexpr std::int64_t blockFrames = 8192;
    const int channels = reader.properties().channels;
    WaveformColumns tile(TileKey::columns, channels);
    TileSpectrogram spectrogram(key, reader.properties().rate, tile.spectra);
    std::int64_t offset = -std::min(spectrogram.margin(), key.firstFrame());
    if (!reader.seek(key.firstFrame() + offset)) {
        return tile;
    }
    std::vector<float> mono(spectrogram.margin() + offset);
    spectrogram.add(mono);
    for (const std::int64_t end = key.frames() + spectrogram.margin(); offset < end;
         offset += std::ssize(mono)) {
        progress.throwIfCancelled();
        const std::span<const float> samples = reader.read(std::min(blockFrames, end - offset));
        if (samples.empty()) {
            spectrogram.finish();
            break;
        }
        addTilePeaks(samples, offset, key, tile);
        mono.assign(samples.size() / channels, 0);
        const float weight = 1.F / static_cast<float>(channels);
        for (int channel = 0; channel < channels; ++channel) {
            for (std::size_t frame = 0; frame < mono.size(); ++frame) {
                mono[frame] += weight * samples[frame * channels + channel];
            }
        }
        spectrogram.add(mono);
    }
    return tile;
}

} // namespace frisson
