#include "core/sound/playback/player.h"

#include "core/sound/effects/reversed_stream.h"
#include "core/sound/playback/region_stream.h"

#include <algorithm>
#include <utility>

namespace frisson {

/// Decodes and processes one playback, on the feeder thread.
class Player::PlaybackReader {
public:
    /// `progress` cancels the wait for effects that are rendered ahead.
    PlaybackReader(const PlaybackRequest& request, Progress progress)
        : path_(request.file), progress_(std::move(progress)),
          file_(std::make_unique<RegionStream>(path_, request.playbackMode.region, request.from)),
          playbackMode_(request.playbackMode),
          rack_([this](std::span<StereoSample> block) { pull(block); }, sampleRate, {}),
          // Playback from the middle fades in. Playback from the start keeps the file's own attack.
          gain_(file_->beganMidway() ? 0 : playbackMode_.gain) {
        setUpEffects(file_->beganMidway() ? std::optional(request.from) : std::nullopt, true);
    }

    void fill(Block& block, const PlaybackMode& playbackMode) {
        const bool isNewRegion = playbackMode.region != playbackMode_.region;
        const bool isNewChain = playbackMode.effects != playbackMode_.effects;
        playbackMode_ = playbackMode;
        if (isNewRegion || isNewChain) {
            setUpEffects(position(), isNewRegion);
        }
        block.position = position();
        rack_.render(block.samples);
        if (isMono_.value_or(false)) {
            foldToMono(block.samples);
        }
        const float step = (playbackMode.gain - gain_) / blockSamples;
        for (StereoSample& sample : block.samples) {
            sample = sample * (gain_ += step);
        }
        gain_ = playbackMode.gain;
        samplesDue_ -= blockSamples;
        block.last = hasInputEnded_ && samplesDue_ + tailSamples_ < 0;
    }

private:
    [[nodiscard]] Seconds position() const { return reversed_ ? reversed_->position() : file_->position(); }

    /// Applies the chain and the region. If the input must be opened again, it goes on from the time `from`.
    void setUpEffects(std::optional<Seconds> from, bool isNewRegion) {
        const SplitChain chain(playbackMode_.effects);
        if (chain.ahead.empty() && reversed_) {
            reversed_.reset();
            file_ = std::make_unique<RegionStream>(path_, playbackMode_.region, from.value_or(Seconds(0)));
            gain_ = 0;
        } else if (!chain.ahead.empty() && (chain.ahead != ahead_ || isNewRegion)) {
            Region region = playbackMode_.region.value_or(Region{});
            region.file = path_;
            reversed_ = std::make_unique<ReversedStream>(playbackMode_.region ? addressOf(region) : path_,
                                                         sampleRate, chain.ahead, progress_);
            if (from) {
                reversed_->seek(*from);
                gain_ = 0;
            }
        }
        ahead_ = chain.ahead;
        file_->setRegion(playbackMode_.region);
        rack_.setChain(chain.live);
        timeScale_ = timeScaleOf(chain.live);
        tailSamples_ = tailOf(chain.live).count() * sampleRate;
        if (!isMono_ && !playbackMode_.effects.empty()) {
            isMono_ = SoundReader(path_).properties().channels == 1;
        }
    }

    void pull(std::span<StereoSample> block) {
        const auto readFrom = [&](auto& stream) {
            stream.setLooping(playbackMode_.looping);
            return stream.read(block);
        };
        const std::size_t count = reversed_ ? readFrom(*reversed_) : readFrom(*file_);
        if (count > 0) {
            // A sound that starts again during its tail starts a new count.
            samplesDue_ = (hasInputEnded_ ? 0 : samplesDue_) + static_cast<double>(count) * timeScale_;
        }
        hasInputEnded_ = count < block.size();
    }

    std::filesystem::path path_;
    Progress progress_;
    std::unique_ptr<RegionStream> file_;
    /// Takes the place of `file_` if the chain has a reverse. It applies `ahead_`, the effects up to the last
    /// one.
    std::unique_ptr<ReversedStream> reversed_;
    EffectChain ahead_;
    PlaybackMode playbackMode_;
    EffectRack rack_;
    float gain_;
    /// Empty until an effect makes it matter.
    std::optional<bool> isMono_;
    /// The rack's time scale, and its tail.
    double timeScale_ = 1;
    double tailSamples_ = 0;
    /// The output that is still due for the input read so far. It is negative during the tail.
    double samplesDue_ = 0;
    bool hasInputEnded_ = false;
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
    const Progress untilReplaced(closing, [&](double /*share*/) {
        if (playbackId != latestId_) {
            throw Cancelled();
        }
    });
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
                reading =
                    request.file.empty() ? nullptr : std::make_unique<PlaybackReader>(request, untilReplaced);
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
