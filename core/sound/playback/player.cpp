#include "core/sound/playback/player.h"

#include "core/sound/effects/effect_rack.h"
#include "core/sound/playback/region_stream.h"

#include <utility>

namespace frisson {

/// Decodes and processes one playback, on the feeder thread.
class Player::PlaybackReader {
public:
    explicit PlaybackReader(const PlaybackRequest& request)
        : file_(request.file, request.playbackMode.region, request.from), playbackMode_(request.playbackMode),
          rack_([this](std::span<StereoSample> block) { pull(block); }, sampleRate, playbackMode_.effects),
          // Playback from the middle fades in. Playback from the start keeps the file's own attack.
          gain_(file_.beganMidway() ? 0 : playbackMode_.gain) {}

    void fill(Block& block, const PlaybackMode& playbackMode) {
        if (playbackMode.effects != playbackMode_.effects) {
            rack_.setChain(playbackMode.effects);
        }
        playbackMode_ = playbackMode;
        file_.setLooping(playbackMode.looping);
        file_.setRegion(playbackMode.region);
        block.position = file_.position();
        rack_.render(block.samples);
        const float step = (playbackMode.gain - gain_) / blockSamples;
        for (StereoSample& sample : block.samples) {
            sample = sample * (gain_ += step);
        }
        gain_ = playbackMode.gain;
        block.last = pastEnd_ > samplesIn(tailOf(playbackMode.effects));
    }

private:
    void pull(std::span<StereoSample> block) {
        pastEnd_ += static_cast<std::ptrdiff_t>(block.size() - file_.read(block));
    }

    RegionStream file_;
    PlaybackMode playbackMode_;
    EffectRack rack_;
    float gain_;
    std::ptrdiff_t pastEnd_ = 0;
};

Player::Player() : feeder_([this](const std::stop_token& closing) { feed(closing); }) {}

void Player::play(std::filesystem::path file, Seconds from, PlaybackMode playbackMode) {
    const std::scoped_lock lock(mutex_);
    request_ = {std::move(file), from, std::move(playbackMode)};
    failure_.clear();
    ++latestId_;
    requestChanged_.notify_one();
}

void Player::setPlaybackMode(PlaybackMode playbackMode) {
    const std::scoped_lock lock(mutex_);
    request_.playbackMode = std::move(playbackMode);
}

void Player::stop() {
    play({}, {}, {});
}

Player::Status Player::status() const {
    const std::scoped_lock lock(mutex_);
    const bool begun = soundingId_ == latestId_;
    return {!request_.file.empty() && failure_.empty() && finishedId_ != latestId_,
            begun ? Seconds(positionSeconds_) : request_.from, durationOf(begun ? samplesPlayed_.load() : 0),
            failure_};
}

void Player::feed(const std::stop_token& closing) {
    std::unique_ptr<PlaybackReader> reading;
    PlaybackId playbackId = 0;
    std::size_t firstOfPlayback = 0;
    const auto hasRoom = [&] {
        const std::size_t consumed = blocksConsumed_;
        return blocksWritten_ - consumed < ring_.size() &&
               blocksWritten_ - std::max(consumed, firstOfPlayback) < ring_.size() / 2;
    };
    for (std::unique_lock lock(mutex_); !closing.stop_requested();) {
        if (playbackId == latestId_ && !(reading && hasRoom())) {
            // The audio thread must not signal other threads, so the ring is polled while a sound plays.
            const std::chrono::milliseconds timeout(reading ? 3 : 60000);
            requestChanged_.wait_for(lock, closing, timeout, [&] { return playbackId != latestId_; });
            continue;
        }
        const bool isNew = std::exchange(playbackId, latestId_) != latestId_;
        const PlaybackRequest request = request_;
        std::string failure;
        lock.unlock();
        try {
            if (isNew) {
                firstOfPlayback = blocksWritten_;
                reading = request.file.empty() ? nullptr : std::make_unique<PlaybackReader>(request);
            } else {
                Block& block = ring_[blocksWritten_ % ring_.size()];
                block.playbackId = playbackId;
                reading->fill(block, request.playbackMode);
                reading = block.last ? nullptr : std::move(reading);
                ++blocksWritten_;
            }
        } catch (const std::exception& cause) {
            failure = cause.what();
            reading.reset();
        }
        lock.lock();
        if (playbackId == latestId_ && !failure.empty()) {
            failure_ = failure;
        }
    }
}

void Player::fetchBlock() noexcept {
    const PlaybackId playbackId = latestId_;
    const auto front = [this] {
        return blocksConsumed_ < blocksWritten_ ? &ring_[blocksConsumed_ % ring_.size()] : nullptr;
    };
    currentBlock_.fill({});
    indexInBlock_ = 0;
    if (const Block* const next = front(); next != nullptr && next->playbackId < playbackId) {
        for (std::size_t at = 0; at < blockSamples && next->playbackId == soundingId_; ++at) {
            currentBlock_[at] = next->samples[at] * (1 - static_cast<float>(at) / blockSamples);
        }
        soundingId_ = 0;
        while (front() != nullptr && front()->playbackId < playbackId) {
            ++blocksConsumed_;
        }
    } else if (next != nullptr) {
        currentBlock_ = next->samples;
        samplesPlayed_ = (soundingId_ == next->playbackId ? samplesPlayed_.load() : 0) +
                         static_cast<std::ptrdiff_t>(blockSamples);
        positionSeconds_ = next->position.count();
        soundingId_ = next->playbackId;
        if (next->last) {
            finishedId_ = next->playbackId;
        }
        ++blocksConsumed_;
    }
}

void Player::render(std::span<StereoSample> block) noexcept {
    for (StereoSample& sample : block) {
        if (indexInBlock_ == blockSamples) {
            fetchBlock();
        }
        sample = limiter_(currentBlock_[indexInBlock_++]);
    }
}

} // namespace frisson
