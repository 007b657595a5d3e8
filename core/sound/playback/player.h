#pragma once

#include "core/sound/dsp/limiter.h"
#include "core/sound/effects/effect.h"
#include "core/sound/region.h"

#include <atomic>
#include <condition_variable>
#include <filesystem>
#include <mutex>
#include <thread>

namespace frisson {

/// Plays one file at a time, of any length, through effects. Its own thread decodes and processes a little
/// ahead, and passes blocks to the audio thread through a ring buffer. Control it from one thread.
class Player : public AudioSource {
public:
    /// The settings that may change during playback.
    struct PlaybackMode {
        bool looping = false;
        float gain = 1;
        EffectChain effects = {};
        /// The part of the file that plays, or empty for all of it. A change does not restart playback.
        std::optional<Region> region = {};

        bool operator==(const PlaybackMode&) const = default;
    };

    struct Status {
        /// True from play() until the sound and its effect tail have ended.
        bool playing = false;
        /// The current time in the file.
        Seconds position{};
        /// The duration that has been output since play().
        Seconds played{};
        /// A message for the user, if playback ended early.
        std::string failure;
    };

    Player();

    /// Replaces what is playing, within a few milliseconds and without a click.
    void play(std::filesystem::path file, Seconds from, PlaybackMode playbackMode);
    void setPlaybackMode(PlaybackMode playbackMode);
    void stop();
    [[nodiscard]] Status status() const;

    void render(std::span<StereoSample> block) noexcept override;

private:
    static constexpr std::size_t blockSamples = 256;

    /// Counts calls of play() and stop(), so that blocks from an earlier call can be recognised and dropped.
    using PlaybackId = std::uint64_t;

    struct Block {
        std::array<StereoSample, blockSamples> samples{};
        PlaybackId playbackId = 0;
        Seconds position{};
        /// Whether the sound and its effect tail end with this block.
        bool last = false;
    };
    struct PlaybackRequest {
        /// An empty path requests a stop.
        std::filesystem::path file;
        Seconds from{};
        PlaybackMode playbackMode;
    };
    /// Decodes one request's file and applies its effects, block by block.
    class PlaybackReader;

    /// The feeder thread's loop, which decodes into the ring buffer.
    void feed(const std::stop_token& closing);
    /// Fetches the next block from the ring buffer. It runs on the audio thread.
    void fetchBlock() noexcept;

    mutable std::mutex mutex_;
    std::condition_variable_any requestChanged_;
    PlaybackRequest request_;
    std::string failure_;
    /// The newest playback that was requested, and the newest that reached its end.
    std::atomic<PlaybackId> latestId_ = 0;
    std::atomic<PlaybackId> finishedId_ = 0;

    /// Each playback fills at most half of the ring, so that a new one never waits for old blocks to be
    /// dropped.
    std::array<Block, 64> ring_;
    std::atomic<std::size_t> blocksWritten_ = 0;
    std::atomic<std::size_t> blocksConsumed_ = 0;

    /// The audio thread writes the members from here to limiter_. This is the playback being heard, or 0.
    std::atomic<PlaybackId> soundingId_ = 0;
    std::atomic<double> positionSeconds_ = 0;
    std::atomic<std::ptrdiff_t> samplesPlayed_ = 0;
    std::array<StereoSample, blockSamples> currentBlock_{};
    std::size_t indexInBlock_ = blockSamples;
    Limiter limiter_;

    std::jthread feeder_;
};

} // namespace frisson
