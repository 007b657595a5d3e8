#include "core/sound/io/exact_copy.h"

#include "core/sound/io/region_fade.h"
#include "core/sound/io/track_decoder.h"
#include "core/sound/io/wav_writer.h"

namespace frisson {
namespace {

constexpr std::int64_t copiedBlockFrames = 65536;

/// Reads a lossless file or region like SoundReader, but as doubles, for samples that a float would round.
class WideReader {
public:
    explicit WideReader(const SoundReader& reader)
        : reader_(reader), channels_(reader.properties().channels),
          decoder_(std::make_unique<TrackDecoder<double>>(reader.file(), SoundTrack{})) {}

    /// Returns the next block, or none at the end.
    std::vector<double> read() {
        const std::optional<Region>& region = reader_.region();
        const std::int64_t length = reader_.properties().frames.value_or(0);
        const std::int64_t wanted = region ? std::min(copiedBlockFrames, length - done_) : copiedBlockFrames;
        const bool isReversed = region && region->reversed;
        std::vector<double> samples =
            framesAt(reader_.firstFrame() + (isReversed ? length - done_ - wanted : done_), wanted);
        const std::int64_t frames = std::ssize(samples) / channels_;
        if (isReversed) {
            std::ranges::reverse(samples);
        }
        for (std::int64_t index = 0; region && index < frames; ++index) {
            const std::span frame = std::span(samples).subspan(index * channels_, channels_);
            if (isReversed) {
                std::ranges::reverse(frame); // Puts the channels back in order.
            }
            const int rate = reader_.properties().rate;
            const double gain = regionFadeGain(done_ + index, region->fadeIn.count() * rate) *
                                regionFadeGain(length - 1 - done_ - index, region->fadeOut.count() * rate);
            std::ranges::transform(frame, frame.begin(), [gain](double sample) { return sample * gain; });
        }
        done_ += frames;
        return samples;
    }

private:
    std::vector<double> framesAt(std::int64_t first, std::int64_t count) {
        if (count <= 0) {
            return {};
        }
        if (first != position_) {
            seekBefore(first);
        }
        for (bool hasMore = true; hasMore;) {
            const std::int64_t skipped = std::min(first - position_, std::ssize(decoded_) / channels_);
            decoded_.erase(decoded_.begin(), decoded_.begin() + skipped * channels_);
            position_ += skipped;
            hasMore = std::ssize(decoded_) < count * channels_ && decoder_->decodeInto(decoded_).has_value();
        }
        const auto end = decoded_.begin() + std::min(count * channels_, std::ssize(decoded_));
        std::vector<double> samples(decoded_.begin(), end);
        decoded_.erase(decoded_.begin(), end);
        position_ += std::ssize(samples) / channels_;
        return samples;
    }

    void seekBefore(std::int64_t frame) {
        decoded_.clear();
        position_ = decoder_->seekBefore(frame) ? decoder_->decodeInto(decoded_).value_or(0) : 0;
        if (position_ <= 0 || position_ > frame) {
            decoder_ = std::make_unique<TrackDecoder<double>>(reader_.file(), SoundTrack{});
            decoded_.clear();
            position_ = 0;
        }
    }

    const SoundReader& reader_;
    int channels_;
    std::unique_ptr<TrackDecoder<double>> decoder_;
    std::vector<double> decoded_;
    /// The frame of the file at which `decoded_` starts.
    std::int64_t position_ = 0;
    /// The number of frames returned so far.
    std::int64_t done_ = 0;
};

} // namespace

void checkIsNotOriginal(const std::filesystem::path& address, const std::filesystem::path& target) {
    if (std::error_code absent; std::filesystem::equivalent(fileAt(address), target, absent)) {
        throw Error(target, tr("is the original, which is never changed"));
    }
}

void saveExactCopy(const std::filesystem::path& address, const std::filesystem::path& target,
                   const std::function<void(SoundMetadata&)>& edit, const Progress& progress) {
    checkIsNotOriginal(address, target);
    SoundReader reader(address);
    const SoundProperties& properties = reader.properties();
    SoundMetadata metadata = metadataOf(reader);
    if (edit) {
        edit(metadata);
    }
    const WavDepth depth = exactDepthOf(reader);
    WavWriter writer(target, properties.rate, depth, properties.channels, properties.mask, metadata);
    std::optional<WideReader> wide;
    if (depth == WavDepth::Bits32 || depth == WavDepth::Float64) {
        wide.emplace(reader);
    }
    const auto next = [&] {
        if (wide) {
            return wide->read();
        }
        const std::span<const float> samples = reader.read(copiedBlockFrames);
        return std::vector<double>(samples.begin(), samples.end());
    };
    std::int64_t frames = 0;
    for (std::vector<double> block = next(); !block.empty(); block = next()) {
        writer.write(block);
        frames += std::ssize(block) / properties.channels;
        progress.report(static_cast<double>(frames) /
                        static_cast<double>(std::max(frames, properties.frames.value_or(0))));
    }
    if (frames == 0) {
        throw Error(reader.file(), tr("holds no sound"));
    }
    writer.commit();
}

} // namespace frisson
