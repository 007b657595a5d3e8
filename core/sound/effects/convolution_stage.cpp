#include "core/base/error.h"
#include "core/sound/dsp/fft.h"
#include "core/sound/dsp/loudness.h"
#include "core/sound/effects/stages.h"

#include <algorithm>
#include <bit>
#include <deque>

namespace frisson {
namespace {

Audio decodeImpulseResponse(const std::filesystem::path& file, int rate) {
    const auto most = static_cast<std::size_t>(maxImpulseResponse.count() * rate);
    FileStream stream(file, rate);
    Audio response;
    Audio block(4096);
    for (std::size_t count = stream.read(block); count > 0; count = stream.read(block)) {
        std::ranges::copy(std::span(block).first(count), std::back_inserter(response));
        if (response.size() > most) {
            throw Error(file, tr("is too long for an impulse response, which has at most %1 s")
                                  .with(maxImpulseResponse.count()));
        }
    }
    return response;
}

/// Returns the response with unit energy at the engine's rate, and with that same frequency response at any
/// other.
Audio normalisedImpulseResponse(const std::filesystem::path& file, int rate) {
    Audio response = decodeImpulseResponse(file, sampleRate);
    if (response.empty() || isSilence(peakOf(response))) {
        throw Error(file, tr("is silent, and so is no impulse response"));
    }
    double energy = 0;
    for (const StereoSample sample : response) {
        energy += (sample.left * sample.left + sample.right * sample.right) / 2;
    }
    if (rate != sampleRate) {
        response = decodeImpulseResponse(file, rate);
    }
    amplify(response, static_cast<float>(sampleRate / (rate * std::sqrt(energy))));
    return response;
}

/// Convolves one channel by uniformly partitioned overlap-save.
class ChannelConvolver {
public:
    ChannelConvolver(const Audio& response, float StereoSample::* channel, std::size_t blockSamples)
        : channel_(channel), fft_(static_cast<int>(2 * blockSamples)), lastBlock_(blockSamples) {
        const float scale = 1.F / static_cast<float>(2 * blockSamples);
        for (std::size_t first = 0; first < response.size(); first += blockSamples) {
            std::ranges::fill(fft_.samples(), 0.F);
            std::ranges::transform(
                std::span(response).subspan(first, std::min(blockSamples, response.size() - first)),
                fft_.samples().begin(), [&](StereoSample sample) { return sample.*channel * scale; });
            fft_.forward();
            partitions_.emplace_back(fft_.bins().begin(), fft_.bins().end());
        }
    }

    /// Writes its own channel of `output`. Both have the length of a block.
    void process(const Audio& input, Audio& output) {
        const std::span<float> current = fft_.samples().last(input.size());
        std::ranges::copy(lastBlock_, fft_.samples().begin());
        std::ranges::transform(input, lastBlock_.begin(), channel_);
        std::ranges::copy(lastBlock_, current.begin());
        fft_.forward();
        const std::span<std::complex<float>> bins = fft_.bins();
        history_.emplace_front(bins.begin(), bins.end());
        history_.resize(std::min(history_.size(), partitions_.size()));
        std::ranges::fill(bins, 0.F);
        for (std::size_t age = 0; age < history_.size(); ++age) {
            addProduct(history_[age], partitions_[age], bins);
        }
        fft_.backward();
        for (std::size_t index = 0; index < output.size(); ++index) {
            output[index].*channel_ = current[index];
        }
    }

private:
    using Spectrum = std::vector<std::complex<float>>;

    /// The product is written out, as std::complex's own checks for infinities and is much slower.
    static void addProduct(const Spectrum& a, const Spectrum& b, std::span<std::complex<float>> sum) {
        for (std::size_t bin = 0; bin < sum.size(); ++bin) {
            sum[bin] += std::complex(a[bin].real() * b[bin].real() - a[bin].imag() * b[bin].imag(),
                                     a[bin].real() * b[bin].imag() + a[bin].imag() * b[bin].real());
        }
    }

    float StereoSample::* channel_;
    RealFft fft_;
    std::vector<float> lastBlock_;
    std::vector<Spectrum> partitions_;
    /// The spectra of the latest input blocks, the newest first.
    std::deque<Spectrum> history_;
};

class ConvolutionStage : public EffectStage {
public:
    ConvolutionStage(const Audio& response, std::size_t blockSamples)
        : left_(response, &StereoSample::left, blockSamples),
          right_(response, &StereoSample::right, blockSamples), plain_(blockSamples),
          convolved_(blockSamples), next_(blockSamples) {}

    void tune(std::span<const double> values) override { blend_ = DryWetMix::of(values[0]); }

    void render(const Stream& input, std::span<StereoSample> block) override {
        for (StereoSample& sample : block) {
            if (next_ == plain_.size()) {
                input(plain_);
                left_.process(plain_, convolved_);
                right_.process(plain_, convolved_);
                next_ = 0;
            }
            sample = blend_(plain_[next_], convolved_[next_]);
            ++next_;
        }
    }

private:
    ChannelConvolver left_;
    ChannelConvolver right_;
    Audio plain_;
    Audio convolved_;
    std::size_t next_;
    DryWetMix blend_;
};

} // namespace

std::unique_ptr<EffectStage> makeConvolution(int rate, const std::filesystem::path& file) {
    // Blocks of 50 to 100 ms keep a long response cheap, and sliders still answer quickly.
    const std::size_t blockSamples = std::bit_ceil(static_cast<std::size_t>(rate) / 20 + 1);
    return std::make_unique<ConvolutionStage>(normalisedImpulseResponse(file, rate), blockSamples);
}

} // namespace frisson
