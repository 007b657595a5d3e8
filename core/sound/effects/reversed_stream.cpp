#include "core/sound/effects/reversed_stream.h"

#include "core/base/error.h"

#include <algorithm>

namespace frisson {
namespace {

/// The most sample frames that are held in memory to be reversed: ten minutes at the engine's rate.
constexpr std::size_t maxReversedFrames = std::size_t{600} * sampleRate;

/// Throws Error if a sound of that many frames is too long at any of the chain's reverses.
void checkReversible(const std::filesystem::path& file, std::size_t frames, int rate,
                     const EffectChain& chain) {
    EffectChain before;
    for (const Effect& effect : chain) {
        if (effect.kind == EffectKind::Reverse &&
            static_cast<double>(frames) * timeScaleOf(before) + tailOf(before).count() * rate >
                maxReversedFrames) {
            throw Error(file, tr("is too long: a reverse that follows another effect takes at most %1 s at "
                                 "this sample rate. Cut a shorter region")
                                  .with(maxReversedFrames / rate));
        }
        before.push_back(effect);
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

SplitChain::SplitChain(const EffectChain& chain) {
    const auto split =
        std::ranges::find(chain.rbegin(), chain.rend(), EffectKind::Reverse, &Effect::kind).base();
    ahead.assign(chain.begin(), split);
    live.assign(split, chain.end());
}

ReversedStream::ReversedStream(const std::filesystem::path& address, int rate, EffectChain ahead,
                               const Progress& progress, const std::optional<StereoDownmix>& downmix) {
    const Region region = regionAt(address).value_or(Region{});
    start_ = region.start;
    isBackwards_ =
        region.reversed != (std::ranges::count(ahead, EffectKind::Reverse, &Effect::kind) % 2 == 1);
    std::filesystem::path source = address;
    // A long file is read from its end, so that it needs neither memory nor a wait.
    if (!ahead.empty() && ahead.front().kind == EffectKind::Reverse) {
        constexpr std::int64_t longSeconds = 60;
        const SoundReader reader(address);
        if (const std::int64_t frames = reader.properties().frames.value_or(0);
            frames > longSeconds * reader.properties().rate) {
            source = reversedAddress(reader, frames);
            ahead.erase(ahead.begin());
        }
    }
    FileStream& file = file_.emplace(source, rate);
    if (downmix) {
        file.setDownmix(*downmix);
    }
    duration_ = file.duration().value_or(Seconds(0));
    if (ahead.empty()) {
        return;
    }
    checkReversible(fileAt(address), static_cast<std::size_t>(duration_.count() * rate), rate, ahead);
    Audio plain;
    Audio block(4096);
    for (std::size_t count = file.read(block); count > 0 && plain.size() <= maxReversedFrames;
         count = file.read(block)) {
        progress.report(0);
        std::ranges::copy(std::span(block).first(count), std::back_inserter(plain));
    }
    // A file need not state its length.
    checkReversible(fileAt(address), plain.size(), rate, ahead);
    duration_ = Seconds(static_cast<double>(plain.size()) / rate);
    rendered_ = applyChain(std::move(plain), rate, ahead, progress);
    file_.reset();
}

void ReversedStream::seek(Seconds time) {
    const Seconds along =
        std::clamp(isBackwards_ ? start_ + duration_ - time : time - start_, Seconds(0), duration_);
    if (file_) {
        file_->seek(along);
    } else if (duration_ > Seconds(0)) {
        next_ = static_cast<std::size_t>(along / duration_ * static_cast<double>(rendered_.size()));
    }
}

Seconds ReversedStream::position() const {
    const Seconds along =
        file_ ? file_->position()
              : duration_ * static_cast<double>(next_) / std::max(1.0, static_cast<double>(rendered_.size()));
    return start_ + (isBackwards_ ? duration_ - along : along);
}

std::size_t ReversedStream::read(std::span<StereoSample> block) {
    if (file_) {
        file_->setLooping(looping_);
        return file_->read(block);
    }
    std::ranges::fill(block, StereoSample{});
    std::size_t count = 0;
    for (; count < block.size() && !rendered_.empty() && (looping_ || next_ < rendered_.size()); ++count) {
        next_ %= rendered_.size();
        block[count] = rendered_[next_++];
    }
    return count;
}

} // namespace frisson
