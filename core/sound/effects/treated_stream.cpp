#include "core/sound/effects/treated_stream.h"
#include "core/base/error.h"

#include <algorithm>

namespace frisson {
namespace {

/// The most sample frames that are held in memory to be reversed: ten minutes at the engine's rate.
constexpr std::size_t maxReversedFrames = std::size_t{600} * sampleRate;

void checkReversible(const std::filesystem::path& file, std::size_t frames, int rate) {
    if (frames > maxReversedFrames) {
        throw Error(file, tr("is too long: a reverse that follows another effect takes at most %1 s at this sample rate. Cut a shorter region")
                        .with(maxReversedFrames / rate));
    }
}

} // namespace

std::filesystem::path reversedAddress(const SoundReader& reader, std::int64_t frames) {
    Region region = reader.region().value_or(Region{.file = reader.file()});
    region.end = Seconds(static_cast<double>(reader.firstFrame() + frames) / reader.properties().rate);
    region.reversed = !region.reversed;
    std::swap(region.fadeIn, region.fadeOut);
    return addressOf(region);
}

TreatedStream::TreatedStream(std::filesystem::path address, int rate, const EffectChain& chain, Progress progress,
                             std::optional<StereoDownmix> downmix)
    : address_(std::move(address)), rate_(rate), progress_(std::move(progress)), downmix_(std::move(downmix)),
      rack_([this](std::span<StereoSample> block) { pull(block); }, rate, {}) {
    setChain(chain);
}

void TreatedStream::setChain(const EffectChain& chain) {
    checkChain(chain);
    const auto split = std::ranges::find(chain.rbegin(), chain.rend(), EffectKind::Reverse, &Effect::kind).base();
    const EffectChain ahead(chain.begin(), split);
    if (!file_ && held_.empty()) {
        open(ahead);
    } else if (ahead != ahead_) {
        const Seconds time = position();
        open(ahead);
        seek(time);
    }
    const EffectChain live(split, chain.end());
    rack_.setChain(live);
    timeScale_ = timeScaleOf(live);
    tailSamples_ = tailOf(live).count() * rate_;
}

void TreatedStream::open(const EffectChain& ahead) {
    EffectChain rest = ahead;
    std::filesystem::path address = address_;
    // A long file is read from its end, so that it needs neither memory nor a wait.
    if (!rest.empty() && rest.front().kind == EffectKind::Reverse) {
        constexpr std::int64_t longSeconds = 60;
        const SoundReader reader(address_);
        if (const std::int64_t frames = reader.properties().frames.value_or(0); frames > longSeconds * reader.properties().rate) {
            address = reversedAddress(reader, frames);
            rest.erase(rest.begin());
        }
    }
    FileStream& file = file_.emplace(address, rate_);
    if (downmix_) {
        file.setDownmix(*downmix_);
    }
    ahead_ = ahead;
    duration_ = file.duration().value_or(Seconds(0));
    isMono_ = file.fileChannels() == 1;
    isBackwards_ = std::ranges::count(ahead, EffectKind::Reverse, &Effect::kind) % 2 == 1;
    held_ = Audio();
    nextHeld_ = 0;
    if (rest.empty()) {
        return;
    }
    Audio plain;
    Audio block(4096);
    for (std::size_t count = file.read(block); count > 0; count = file.read(block)) {
        progress_.report(0);
        checkReversible(address_, plain.size() + count, rate_);
        std::ranges::copy(std::span(block).first(count), std::back_inserter(plain));
    }
    duration_ = Seconds(static_cast<double>(plain.size()) / rate_);
    for (auto end = rest.begin(); end != rest.end(); ++end) {
        if (end->kind == EffectKind::Reverse) {
            const EffectChain part(rest.begin(), end);
            checkReversible(address_, static_cast<std::size_t>((duration_ * timeScaleOf(part) + tailOf(part)).count() * rate_), rate_);
        }
    }
    held_ = applyChain(std::move(plain), rate_, rest, progress_);
    file_.reset();
}

void TreatedStream::seek(Seconds time) {
    const Seconds along = isBackwards_ ? duration_ - time : time;
    if (file_) {
        file_->seek(along);
    } else if (!held_.empty()) {
        nextHeld_ = static_cast<std::size_t>(std::clamp(along / duration_, 0.0, 1.0) * static_cast<double>(held_.size()));
    }
}

Seconds TreatedStream::position() const {
    const Seconds along = file_ ? file_->position()
                                : duration_ * static_cast<double>(nextHeld_) / std::max(1.0, static_cast<double>(held_.size()));
    return isBackwards_ ? duration_ - along : along;
}

std::size_t TreatedStream::readHeld(std::span<StereoSample> block) {
    std::ranges::fill(block, StereoSample{});
    std::size_t count = 0;
    for (; count < block.size() && !held_.empty() && (looping_ || nextHeld_ < held_.size()); ++count) {
        nextHeld_ %= held_.size();
        block[count] = held_[nextHeld_++];
    }
    return count;
}

void TreatedStream::pull(std::span<StereoSample> block) {
    if (file_) {
        file_->setLooping(looping_);
    }
    const std::size_t count = file_ ? file_->read(block) : readHeld(block);
    if (count > 0) {
        // A sound that is taken up again in its tail starts a new count.
        samplesDue_ = (hasInputEnded_ ? 0 : samplesDue_) + static_cast<double>(count) * timeScale_;
    }
    hasInputEnded_ = count < block.size();
}

std::size_t TreatedStream::render(std::span<StereoSample> block) {
    rack_.render(block);
    if (isMono_) {
        for (StereoSample& sample : block) {
            sample.left = sample.right = (sample.left + sample.right) / 2;
        }
    }
    const auto size = static_cast<double>(block.size());
    const double left = hasInputEnded_ ? std::clamp(std::round(samplesDue_ + tailSamples_), 0.0, size) : size;
    samplesDue_ -= size;
    return static_cast<std::size_t>(left);
}

} // namespace frisson
