#include "core/sound/io/sound_reader.h"

#include "core/base/error.h"
#include "core/base/ffmpeg.h"
#include "core/sound/io/sound_chunks.h"
#include "core/sound/io/track_decoder.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace frisson {
namespace {

std::string containerNameOf(const AVFormatContext& container, const std::filesystem::path& file) {
    constexpr std::array<std::pair<std::string_view, const char*>, 13> names{{{"wav", "WAV"},
                                                                              {"w64", "W64"},
                                                                              {"aiff", "AIFF"},
                                                                              {"caf", "CAF"},
                                                                              {"flac", "FLAC"},
                                                                              {"ogg", "Ogg"},
                                                                              {"mp3", "MP3"},
                                                                              {"mov", "M4A"},
                                                                              {"aac", "AAC"},
                                                                              {"asf", "WMA"},
                                                                              {"wv", "WavPack"},
                                                                              {"ac3", "AC-3"},
                                                                              {"matroska", "Matroska"}}};
    const auto* const found = std::ranges::find_if(names, [&](const auto& entry) {
        return std::string_view(container.iformat->name).starts_with(entry.first);
    });
    if (found == names.begin() && isRf64(file)) {
        return "RF64";
    }
    return found != names.end() ? found->second : "";
}

ChannelMask maskOf(const AVChannelLayout& layout) {
    if (layout.order == AV_CHANNEL_ORDER_NATIVE) {
        return ChannelMask{
            layout.u.mask}; // NOLINT(cppcoreguidelines-pro-type-union-access): FFmpeg's own type.
    }
    return layout.nb_channels == 6 ? ChannelMask{AV_CH_LAYOUT_5POINT1_BACK} : ChannelMask::Unknown;
}

bool isLossless(AVCodecID codec) {
    const AVCodecDescriptor* const facts = avcodec_descriptor_get(codec);
    return facts != nullptr && (facts->props & AV_CODEC_PROP_LOSSLESS) != 0;
}

} // namespace

class SoundReader::Decoder : public TrackDecoder<float> {
public:
    using TrackDecoder::TrackDecoder;
};

std::string describeDamage(const std::filesystem::path& file, SoundDamage damage) {
    if (damage == SoundDamage::None) {
        return {};
    }
    return Error(file, damage == SoundDamage::CutShort ? tr("is cut short, so only its first part is heard")
                                                       : tr("is damaged in places, which are skipped"))
        .what();
}

SoundReader::SoundReader(const std::filesystem::path& address, SoundTrack track)
    : file_(fileAt(address)), track_(track), decoder_(std::make_unique<Decoder>(file_, track)),
      region_(regionAt(address)) {
    constexpr int lowestRate = 1000;
    constexpr int highestRate = 768000;
    constexpr int maxChannels = 64;
    const AVCodecParameters& format = decoder_->format();
    if (format.sample_rate < lowestRate || format.sample_rate > highestRate) {
        throw Error(file_, tr("has a sample rate of %1 Hz, outside %2 to %3")
                               .with(format.sample_rate, lowestRate, highestRate));
    }
    if (format.ch_layout.nb_channels > maxChannels) {
        throw Error(file_, tr("has more than %1 channels").with(maxChannels));
    }
    const bool isFloating = codec().starts_with("pcm_f");
    const int bits =
        format.bits_per_raw_sample > 0 ? format.bits_per_raw_sample : av_get_bits_per_sample(format.codec_id);
    properties_ = {format.sample_rate,
                   format.ch_layout.nb_channels,
                   std::nullopt,
                   containerNameOf(decoder_->container(), file_),
                   isLossless(format.codec_id) && !isFloating ? bits : 0,
                   isFloating,
                   maskOf(format.ch_layout)};
    const bool isGuess = decoder_->container().duration_estimation_method == AVFMT_DURATION_FROM_BITRATE;
    if (const std::int64_t ticks = decoder_->stream().duration; ticks > 0 && !isGuess) {
        properties_.frames = statedFrames_ = decoder_->framesIn(ticks);
    }
    // In concatenated files, the header describes only the first.
    if (!statedFrames_ || properties_.container == "Ogg" || properties_.container == "MP3") {
        const std::int64_t counted = decoder_->countFrames();
        const bool isAsStated = statedFrames_ && std::abs(counted - *statedFrames_) < properties_.rate / 10;
        hasContinuousTimestamps_ = isAsStated || properties_.container != "Ogg";
        properties_.frames = isAsStated || counted <= 0 ? statedFrames_ : counted;
        decoder_ = std::make_unique<Decoder>(file_, track_);
    }
    if (region_) {
        limitTo(*region_);
    }
}

SoundReader::~SoundReader() = default;

std::span<const float> SoundReader::readFile(std::int64_t frames) {
    constexpr float loudestPlausible = 1000;
    const auto wanted = static_cast<std::size_t>(frames * properties_.channels);
    block_.erase(block_.begin(), block_.begin() + static_cast<std::ptrdiff_t>(samplesReturned_));
    for (bool hasMore = true; hasMore && block_.size() < wanted;) {
        hasMore = decoder_->decodeInto(block_).has_value();
    }
    samplesReturned_ = std::min(wanted, block_.size());
    position_ += static_cast<std::int64_t>(samplesReturned_) / properties_.channels;
    const std::span samples(block_.data(), samplesReturned_);
    if (properties_.bits == 0 &&
        !std::ranges::all_of(samples, [](float sample) { return std::abs(sample) <= loudestPlausible; })) {
        throw Error(file_, tr("holds samples that are not numbers, or are far beyond full scale"));
    }
    return samples;
}

bool SoundReader::seekInFile(std::int64_t frame) {
    if (frame == position_) {
        return true;
    }
    // A lossy codec needs some pre-roll.
    const std::int64_t runUp = isLossless(decoder_->format().codec_id) ? 0 : properties_.rate / 4;
    block_.clear();
    samplesReturned_ = 0;
    const auto landed = frame > runUp && hasContinuousTimestamps_ && decoder_->seekBefore(frame - runUp)
                            ? decoder_->decodeInto(block_)
                            : std::nullopt;
    position_ = landed.value_or(0);
    if (position_ <= 0 || position_ > frame) {
        decoder_ = std::make_unique<Decoder>(file_, track_);
        block_.clear();
        position_ = 0;
    }
    for (bool hasMore = true; hasMore && position_ < frame;) {
        hasMore = !readFile(std::min<std::int64_t>(frame - position_, 4096)).empty();
    }
    return position_ == frame;
}

std::string_view SoundReader::codec() const {
    return avcodec_get_name(decoder_->format().codec_id);
}

SoundTags SoundReader::tags() const {
    SoundTags tags;
    for (const AVDictionary* all : {decoder_->container().metadata, decoder_->stream().metadata}) {
        for (const AVDictionaryEntry* tag = nullptr;
             (tag = av_dict_get(all, "", tag, AV_DICT_IGNORE_SUFFIX)) != nullptr;) {
            tags.emplace(asciiLowerCase(tag->key), tag->value);
        }
    }
    return tags;
}

SoundDamage SoundReader::damage() const {
    if (region_) {
        if (regionPosition_ < properties_.frames.value_or(0)) {
            return SoundDamage::CutShort;
        }
        return decoder_->hasGaps() ? SoundDamage::Gaps : SoundDamage::None;
    }
    // The tolerance allows for a codec's padding.
    const std::int64_t lacking = statedFrames_.value_or(0) - position_;
    if (lacking > std::max<std::int64_t>(properties_.rate / 5, position_ / 50) ||
        isSoundFileTruncated(*this)) {
        return SoundDamage::CutShort;
    }
    return decoder_->hasGaps() ? SoundDamage::Gaps : SoundDamage::None;
}

} // namespace frisson
