#pragma once

#include "core/sound/io/sound_reader.h"

/// libsoxr's resampler.
struct soxr;

namespace frisson {

/// Streams a part of a sound file in stereo at the engine's sample rate. The part may change while it plays.
/// Each change, and each return to the start of a loop, is a short crossfade. A whole file loops without one,
/// as it may have been made to join. Throws Error.
class RegionStream {
public:
    /// An empty `region` is the whole file, and the region's own `file` is ignored. `from` is a time in the
    /// file. If it lies outside the region, playback begins where the region does.
    RegionStream(const std::filesystem::path& file, const std::optional<Region>& region, Seconds from);

    /// Playback goes on from where it is, or restarts the region if that place is not inside it.
    void setRegion(const std::optional<Region>& region);
    void setLooping(bool looping) { looping_ = looping; }

    /// Returns how many samples came from the file. The rest of the block is silence.
    std::size_t read(std::span<StereoSample> block);
    /// Returns the time in the file of the next sample.
    [[nodiscard]] Seconds position() const;
    /// Whether playback began somewhere other than at the region's beginning.
    [[nodiscard]] bool beganMidway() const { return beganMidway_; }

private:
    /// A region in the file's sample frames. `end` is the frame after its last.
    struct Span {
        std::int64_t start = 0;
        std::int64_t end = 0;
        double fadeIn = 0;
        double fadeOut = 0;
        bool reversed = false;

        bool operator==(const Span&) const = default;
        [[nodiscard]] bool contains(std::int64_t frame) const { return frame >= start && frame < end; }
        [[nodiscard]] std::int64_t firstHeard() const { return reversed ? end - 1 : start; }
        [[nodiscard]] int step() const { return reversed ? -1 : 1; }
        /// Returns the gain of the fades. Outside the span, that of its nearest frame.
        [[nodiscard]] float gainAt(std::int64_t frame) const;
    };

    [[nodiscard]] Span spanOf(const std::optional<Region>& region) const;
    /// Empty beyond either end of the file.
    [[nodiscard]] std::optional<StereoSample> sampleAt(std::int64_t frame);
    /// Returns the next sample at the file's rate. Empty at the end.
    [[nodiscard]] std::optional<StereoSample> next();
    /// Keeps what would have followed, to fade it out under what does follow.
    void beginCrossfade();
    /// Decodes and resamples more into `buffered_`.
    void refill();

    SoundReader reader_;
    StereoDownmix downmix_;
    int rate_;
    /// Null if no resampling is needed.
    std::unique_ptr<soxr, void (*)(soxr*)> resampler_;
    Span span_;
    /// Replaces `span_` as soon as no crossfade is under way.
    Span wanted_;
    bool looping_ = false;
    bool beganMidway_ = false;
    /// The next frame to be played.
    std::int64_t cursor_ = 0;
    /// Decoded frames of the file, from `decodedFrom_` on.
    Audio decoded_;
    std::int64_t decodedFrom_ = 0;
    /// The outgoing side of the crossfade, of which `crossfaded_` samples have been used.
    Audio outgoing_;
    std::size_t crossfaded_ = 0;
    StereoSample lastSample_;
    Audio buffered_;
    /// Whether the region has ended, and whether the resampler is empty too.
    bool ended_ = false;
    bool drained_ = false;
};

} // namespace frisson
