#include "core/sound/io/wav_writer.h"

#include "core/base/error.h"
#include "core/sound/io/riff_chunks.h"
#include "core/sound/io/sound_opening.h"
#include "core/sound/io/wav_metadata.h"

#include <sndfile.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstring>
#include <vector>

namespace frisson {

namespace {

void setChannelMap(SNDFILE* handle, ChannelMask mask) {
    constexpr std::array<int, 18> places{SF_CHANNEL_MAP_LEFT,
                                         SF_CHANNEL_MAP_RIGHT,
                                         SF_CHANNEL_MAP_CENTER,
                                         SF_CHANNEL_MAP_LFE,
                                         SF_CHANNEL_MAP_REAR_LEFT,
                                         SF_CHANNEL_MAP_REAR_RIGHT,
                                         SF_CHANNEL_MAP_FRONT_LEFT_OF_CENTER,
                                         SF_CHANNEL_MAP_FRONT_RIGHT_OF_CENTER,
                                         SF_CHANNEL_MAP_REAR_CENTER,
                                         SF_CHANNEL_MAP_SIDE_LEFT,
                                         SF_CHANNEL_MAP_SIDE_RIGHT,
                                         SF_CHANNEL_MAP_TOP_CENTER,
                                         SF_CHANNEL_MAP_TOP_FRONT_LEFT,
                                         SF_CHANNEL_MAP_TOP_FRONT_CENTER,
                                         SF_CHANNEL_MAP_TOP_FRONT_RIGHT,
                                         SF_CHANNEL_MAP_TOP_REAR_LEFT,
                                         SF_CHANNEL_MAP_TOP_REAR_CENTER,
                                         SF_CHANNEL_MAP_TOP_REAR_RIGHT};
    std::vector<int> map;
    for (std::size_t bit = 0; bit < places.size(); ++bit) {
        if ((static_cast<std::uint64_t>(mask) >> bit & 1U) != 0) {
            map.push_back(places[bit]);
        }
    }
    sf_command(handle, SFC_SET_CHANNEL_MAP_INFO, map.data(), static_cast<int>(map.size() * sizeof(int)));
}

void setBroadcastInfo(SNDFILE* handle, const SoundMetadata& metadata) {
    BroadcastInfo info{};
    const auto tag = [&](const char* name) {
        const auto found = metadata.tags.find(name);
        return found != metadata.tags.end() ? found->second : std::string();
    };
    if (metadata.broadcast.size() == sizeof info) {
        std::memcpy(&info, metadata.broadcast.data(), sizeof info);
    } else if (const std::string reference = tag("time_reference");
               !(tag("description") + tag("originator") + reference).empty()) {
        // Other formats carry the broadcast fields as tags.
        fixedTextField(tag("description"), std::size(info.description))
            .copy(std::data(info.description), std::size(info.description));
        fixedTextField(tag("originator"), std::size(info.originator))
            .copy(std::data(info.originator), std::size(info.originator));
        std::uint64_t frames = 0;
        std::from_chars(reference.data(), reference.data() + reference.size(), frames);
        info.time_reference_low = static_cast<std::uint32_t>(frames);
        info.time_reference_high = static_cast<std::uint32_t>(frames >> 32U);
    } else {
        return;
    }
    sf_command(handle, SFC_SET_BROADCAST_INFO, &info, sizeof info);
}

struct WavEncoding {
    /// libsndfile's subformat.
    int format = 0;
    int bytes = 0;
};

WavEncoding wavEncodingOf(WavDepth depth) {
    constexpr std::array<WavEncoding, 6> encodings{{{SF_FORMAT_PCM_U8, 1},
                                                    {SF_FORMAT_PCM_16, 2},
                                                    {SF_FORMAT_PCM_24, 3},
                                                    {SF_FORMAT_PCM_32, 4},
                                                    {SF_FORMAT_FLOAT, 4},
                                                    {SF_FORMAT_DOUBLE, 8}}};
    return encodings[static_cast<std::size_t>(depth)];
}

} // namespace

WavDepth exactDepthOf(const SoundReader& reader) {
    const int bits = reader.properties().bits;
    if (reader.codec().starts_with("pcm_f64") || bits > 32) {
        return WavDepth::Float64;
    }
    if (reader.codec().ends_with("law") || reader.codec().starts_with("adpcm")) {
        return WavDepth::Bits16;
    }
    constexpr std::array depths{WavDepth::Float32, WavDepth::Bits8, WavDepth::Bits16, WavDepth::Bits24,
                                WavDepth::Bits32};
    // WavPack does not say whether its 32 bits are an integer or a float.
    return reader.codec() == "wavpack" && bits == 32 ? WavDepth::Float64 : depths[(bits + 7) / 8];
}

WavWriter::WavWriter(const std::filesystem::path& file, int rate, WavDepth depth, int channels,
                     ChannelMask mask, const SoundMetadata& metadata)
    : file_(file), target_(file), depth_(depth), trailer_(wavMetadataChunks(metadata, rate)),
      handle_(nullptr, &sf_close),
      samplesLeft_((std::int64_t{0xFFE00000} - std::ssize(trailer_)) / wavEncodingOf(depth).bytes) {
    const bool hasPlaces = channels > 2 && mask != ChannelMask::Unknown;
    SF_INFO info{
        0, rate, channels, (hasPlaces ? SF_FORMAT_WAVEX : SF_FORMAT_WAV) | wavEncodingOf(depth).format, 0, 0};
    const auto lock = lockSndfileOpen();
    handle_.reset(sf_open_fd(target_.file().descriptor(), SFM_WRITE, &info, SF_FALSE));
    if (!handle_) {
        const std::string cause = std::generic_category().message(errno);
        throw Error(file_, tr("cannot be written: %1").with(cause));
    }
    sf_command(handle_.get(), SFC_SET_CLIPPING, nullptr, SF_TRUE);
    // The PEAK chunk holds the time of day, so the same samples would give different bytes.
    sf_command(handle_.get(), SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE);
    if (hasPlaces) {
        setChannelMap(handle_.get(), mask);
    }
    setBroadcastInfo(handle_.get(), metadata);
}

void WavWriter::reserve(std::int64_t samples) {
    samplesLeft_ -= samples;
    if (samplesLeft_ < 0) {
        throw Error(file_, tr("cannot be written: a WAV file holds at most 4 GiB"));
    }
}

void WavWriter::write(std::span<const float> samples) {
    reserve(std::ssize(samples));
    if (!samples.empty() &&
        sf_write_float(handle_.get(), samples.data(), std::ssize(samples)) != std::ssize(samples)) {
        throw Error(file_, tr("cannot be written: %1").with(sf_strerror(handle_.get())));
    }
}

void WavWriter::write(std::span<const double> samples) {
    reserve(std::ssize(samples));
    std::vector<double> rounded(samples.begin(), samples.end());
    if (depth_ < WavDepth::Float32) {
        const double fullScale = std::ldexp(1.0, 8 * wavEncodingOf(depth_).bytes - 1);
        for (double& sample : rounded) {
            sample = std::nearbyint(sample * fullScale) / fullScale;
        }
    }
    if (!rounded.empty() &&
        sf_write_double(handle_.get(), rounded.data(), std::ssize(rounded)) != std::ssize(rounded)) {
        throw Error(file_, tr("cannot be written: %1").with(sf_strerror(handle_.get())));
    }
}

void WavWriter::write(std::span<const StereoSample> block) {
    write(std::span(reinterpret_cast<const float*>(block.data()), 2 * block.size()));
}

void WavWriter::commit() {
    if (const int failure = sf_close(handle_.release()); failure != SF_ERR_NO_ERROR) {
        throw Error(file_, tr("cannot be written: %1").with(sf_error_number(failure)));
    }
    if (!trailer_.empty()) {
        // libsndfile drops large chunks, and writes only some of the INFO fields.
        const std::int64_t end = target_.file().seek(0, SEEK_END);
        trailer_.insert(0, end % 2 == 1 ? 1 : 0, '\0');
        target_.write(trailer_);
        if (end < 0 || target_.file().seek(4, SEEK_SET) < 0) {
            const std::string cause = std::generic_category().message(errno);
            throw Error(file_, tr("cannot be written: %1").with(cause));
        }
        target_.write(packedNumber(end + std::ssize(trailer_) - 8, std::endian::little));
    }
    target_.commit();
}

} // namespace frisson
