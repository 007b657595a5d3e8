#pragma once

#include "core/sound/io/sound_reader.h"

#include <functional>

/// libsoxr's resampler.
struct soxr;

namespace frisson {

/// Fills the block with the next samples, and with silence after the end. Unlike an AudioSource it may read
/// files, allocate and throw.
using Stream = std::function<void(std::span<StereoSample> block)>;

/// Returns a stream over the audio, which must outlive it.
[[nodiscard]] Stream streamOf(const Audio& audio);

/// Streams a sound file in stereo, at any sample rate. Throws Error.
class FileStream {
public:
    /// Uses the file's own sample rate, unless `rate` is given.
    explicit FileStream(const std::filesystem::path& file, std::optional<int> rate = std::nullopt);
    /// Streams one audio track of a video.
    FileStream(const std::filesystem::path& file, SoundTrack track, std::optional<int> rate);

    [[nodiscard]] int rate() const { return rate_; }
    /// Empty if the file does not state its length.
    [[nodiscard]] std::optional<Seconds> duration() const;

    /// Returns how many samples came from the file. The rest of the block is silence.
    std::size_t read(std::span<StereoSample> block);
    void seek(Seconds time);

    /// While it loops, the file's start follows its end without a gap.
    void setLooping(bool looping) { looping_ = looping; }
    /// Overrides the downmix of the file's loudspeaker layout. Call it before the first read.
    void setDownmix(StereoDownmix downmix) { downmix_ = std::move(downmix); }
    /// Returns the time of the next sample.
    [[nodiscard]] Seconds position() const;

private:
    /// Decodes and resamples more of the file into `buffered_`.
    void refill();

    SoundReader reader_;
    StereoDownmix downmix_;
    int rate_;
    /// Null if no resampling is needed.
    std::unique_ptr<soxr, void (*)(soxr*)> resampler_;
    Audio buffered_;
    bool looping_ = false;
    /// Whether the file and the resampler have no samples left.
    bool drained_ = false;
    /// The position in output samples. It keeps counting when the file loops.
    std::int64_t positionSamples_ = 0;
    /// How often the file has restarted since it was opened or since the last seek.
    int loopCount_ = 0;
};

} // namespace frisson
