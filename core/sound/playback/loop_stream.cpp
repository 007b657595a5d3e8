#include "core/sound/playback/loop_stream.h"

#include "core/sound/playback/stream.h"

#include <boost/lockfree/spsc_queue.hpp>

#include <algorithm>
#include <array>
#include <atomic>
#include <numbers>
#include <utility>

namespace frisson {

LoopDecoder::LoopDecoder(StreamedLoop loop) : loop_(std::move(loop)) {}

LoopDecoder::~LoopDecoder() = default;

Audio LoopDecoder::decodeBlock() {
    Audio block(blockSamples);
    block.resize(file_->read(block));
    for (StereoSample& sample : block) {
        sample = (sample + loop_.offset) * loop_.gain;
    }
    return block;
}

Audio LoopDecoder::read() {
    if (!file_) {
        file_ = std::make_unique<FileStream>(loop_.address, sampleRate);
        opening_ = decodeBlock();
        heldBack_ = decodeBlock();
        if (std::ssize(heldBack_) < blockSamples) {
            throw Error(fileAt(loop_.address), tr("holds no sound"));
        }
    }
    if (heldBack_.empty()) {
        file_.reset();
        return {};
    }
    const Audio fresh = decodeBlock();
    Audio block = std::exchange(heldBack_, {});
    if (fresh.empty()) {
        for (int at = 0; at < blockSamples; ++at) {
            const float angle = std::numbers::pi_v<float> / 2 * static_cast<float>(at) / blockSamples;
            block[at] = block[at] * std::cos(angle) + opening_[at] * std::sin(angle);
        }
        return block;
    }
    block.insert(block.end(), fresh.begin(), fresh.end());
    heldBack_.assign(block.end() - blockSamples, block.end());
    block.resize(fresh.size());
    return block;
}

struct LoopPlayhead::Ring {
    using Queue = boost::lockfree::spsc_queue<StereoSample>;

    explicit Ring(const StreamedLoop& loop) : decoder(loop) {}

    /// Set by the audio thread when the loop is first heard.
    std::atomic<bool> isWanted = false;
    /// Set by the feeder once `queue` exists.
    std::atomic<bool> isReady = false;
    std::atomic<int> underruns = 0;
    std::unique_ptr<Queue> queue;
    /// Only the audio thread uses this.
    std::array<StereoSample, 256> block = {};
    /// Only the feeder uses these.
    LoopDecoder decoder;
    std::size_t samplesDecoded = 0;
    bool hasFailed = false;
};

LoopPlayhead::LoopPlayhead(SharedSound sound) : sound_(std::move(sound)) {
    if (sound_) {
        const PreparedSound& prepared = *sound_;
        audio_ = prepared.audio;
        if (prepared.streamed) {
            ring_ = std::make_unique<Ring>(*prepared.streamed);
        }
    }
}

LoopPlayhead::~LoopPlayhead() = default;
LoopPlayhead::LoopPlayhead(LoopPlayhead&& other) noexcept = default;
LoopPlayhead& LoopPlayhead::operator=(LoopPlayhead&& other) noexcept = default;

StereoSample LoopPlayhead::nextStreamed() noexcept {
    Ring& ring = *ring_;
    if (place_ == 0) {
        ring.isWanted = true;
    } else if (place_ == audio_.size()) {
        std::size_t count = ring.isReady ? ring.queue->pop(ring.block.data(), ring.block.size()) : 0;
        if (count == 0) {
            ++ring.underruns;
            ring.block.fill({});
            count = ring.block.size();
        }
        audio_ = std::span(ring.block).first(count);
        place_ = 0;
    }
    return audio_[place_++];
}

void LoopPlayhead::feed() {
    if (!ring_ || !ring_->isWanted || ring_->hasFailed) {
        return;
    }
    Ring& ring = *ring_;
    if (!ring.queue) {
        ring.queue = std::make_unique<Ring::Queue>(3 * sampleRate);
        ring.isReady = true;
    }
    ring.hasFailed = true;
    while (std::cmp_greater_equal(ring.queue->write_available(), LoopDecoder::blockSamples)) {
        const Audio block = ring.decoder.read();
        // The first blocks are those that play from memory.
        ring.samplesDecoded += block.size();
        if (!block.empty() && ring.samplesDecoded > sound_->audio.size()) {
            ring.queue->push(block.data(), block.size());
        }
    }
    ring.hasFailed = false;
}

int LoopPlayhead::underruns() const noexcept {
    return ring_ ? ring_->underruns.load() : 0;
}

} // namespace frisson
