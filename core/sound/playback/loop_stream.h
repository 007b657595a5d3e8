#pragma once

#include "core/sound/playback/prepared_sound.h"

namespace frisson {

class FileStream;

/// Decodes a long loop round after round. Each round ends with an equal-power crossfade from the end of the
/// file into its opening, so it begins `crossfade` into the file.
class LoopDecoder {
public:
    static constexpr Seconds crossfade{0.5};
    /// The most that read() returns.
    static constexpr int blockSamples = samplesIn(crossfade);

    explicit LoopDecoder(StreamedLoop loop);
    ~LoopDecoder();
    LoopDecoder(const LoopDecoder&) = delete;
    LoopDecoder& operator=(const LoopDecoder&) = delete;

    /// Returns the next samples, or none between two rounds. Throws Error.
    [[nodiscard]] Audio read();

private:
    [[nodiscard]] Audio decodeBlock();

    StreamedLoop loop_;
    /// Null between two rounds.
    std::unique_ptr<FileStream> file_;
    Audio opening_;
    /// The latest samples, which are held back in case they are the file's last.
    Audio heldBack_;
};

/// Plays a loop on the audio thread. A streamed loop starts from memory, and goes on from a ring buffer that
/// another thread fills through feed(). Its file is opened only once it has been heard.
class LoopPlayhead {
public:
    explicit LoopPlayhead(SharedSound sound);
    ~LoopPlayhead();
    LoopPlayhead(LoopPlayhead&& other) noexcept;
    LoopPlayhead& operator=(LoopPlayhead&& other) noexcept;

    [[nodiscard]] bool isSilent() const noexcept { return audio_.empty(); }
    [[nodiscard]] bool isStreamed() const noexcept { return ring_ != nullptr; }

    /// Returns the next sample, or silence if the ring has run dry. Do not call it on a silent loop.
    StereoSample next() noexcept {
        if (ring_) {
            return nextStreamed();
        }
        const StereoSample sample = audio_[place_];
        place_ = place_ + 1 == audio_.size() ? 0 : place_ + 1;
        return sample;
    }

    /// Fills the ring of a streamed loop with at least two seconds. Throws Error, and does nothing after
    /// that.
    void feed();
    /// Returns how often the ring was found empty. Any thread may call it.
    [[nodiscard]] int underruns() const noexcept;

private:
    struct Ring;

    StereoSample nextStreamed() noexcept;

    SharedSound sound_;
    /// What is played from memory: the sound's audio, and later the latest block from the ring.
    std::span<const StereoSample> audio_;
    std::size_t place_ = 0;
    std::unique_ptr<Ring> ring_;
};

} // namespace frisson
