#include "core/device/media_probe.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/number.h"
#include "core/device/clip_streams.h"
#include "core/physiology/skin_times.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace frisson {
namespace {

using libav::bestStreamOf;
using libav::Container;
using libav::openClip;
using libav::Packet;

/// Returns when the packet ends, or 0 if it has no timestamp.
MediaTime endOf(const AVPacket& packet, const AVFormatContext& container) {
    const std::int64_t timestamp = packet.pts == AV_NOPTS_VALUE ? packet.dts : packet.pts;
    return timestamp == AV_NOPTS_VALUE ? MediaTime()
                                       : libav::timeInClip(container, *container.streams[packet.stream_index],
                                                           timestamp + packet.duration);
}

/// Reads the rest of the file, and returns when its last packet ends.
MediaTime endOfPackets(AVFormatContext& container, const Progress& progress = {}) {
    const Packet packet(av_packet_alloc());
    MediaTime end{};
    for (; av_read_frame(&container, packet.get()) >= 0; av_packet_unref(packet.get())) {
        progress.throwIfCancelled();
        end = std::max(end, endOf(*packet, container));
    }
    return end;
}

/// Rounds a display matrix to the nearest quarter turn.
std::array<int, 4> orientationOf(std::span<const std::int32_t, 9> matrix) {
    const auto sign = [&](std::size_t place) { return matrix[place] < 0 ? -1 : 1; };
    const bool isOnItsSide = std::abs(std::int64_t{matrix[1]}) > std::abs(std::int64_t{matrix[0]});
    return isOnItsSide ? std::array{0, sign(1), sign(3), 0} : std::array{sign(0), 0, 0, sign(4)};
}

DynamicRange dynamicRangeOf(const AVCodecParameters& video) {
    if (video.color_trc == AVCOL_TRC_SMPTE2084) {
        return DynamicRange::Pq;
    }
    return video.color_trc == AVCOL_TRC_ARIB_STD_B67 ? DynamicRange::Hlg : DynamicRange::Standard;
}

std::optional<WallTime> creationTimeOf(const AVFormatContext& container) {
    const AVDictionaryEntry* const entry = av_dict_get(container.metadata, "creation_time", nullptr, 0);
    const std::optional<Seconds> time = entry != nullptr ? parseUtcTime(entry->value) : std::nullopt;
    if (!time || !isUnixTime(*time)) {
        return std::nullopt;
    }
    return WallTime(std::chrono::round<std::chrono::milliseconds>(*time));
}

MediaInfo factsOf(AVFormatContext& container, const std::filesystem::path& file) {
    AVStream* const video = bestStreamOf(container, AVMEDIA_TYPE_VIDEO);
    MediaInfo facts{MediaTime(std::max<std::int64_t>(0, container.duration)), video != nullptr};
    for (const AVStream* stream : {video, bestStreamOf(container, AVMEDIA_TYPE_AUDIO)}) {
        if (stream != nullptr) {
            const std::string codec = avcodec_get_name(stream->codecpar->codec_id);
            if (avcodec_find_decoder(stream->codecpar->codec_id) == nullptr) {
                throw Error(file, tr("uses a codec that this machine cannot decode: %1").with(codec));
            }
            facts.codecs.append(facts.codecs.empty() ? "" : ", ").append(codec);
        }
    }
    if (facts.codecs.empty()) {
        throw Error(file, tr("holds neither picture nor sound"));
    }
    // A browser writes no length into its recordings, and one estimated from the bit rate can be far off.
    if (facts.duration == MediaTime::zero() ||
        container.duration_estimation_method == AVFMT_DURATION_FROM_BITRATE) {
        facts.duration = endOfPackets(*openClip(file));
    }
    if (facts.duration == MediaTime::zero()) {
        throw Error(file, tr("holds neither picture nor sound"));
    }
    for (const AVStream* track : libav::soundTracksOf(container)) {
        const AVDictionaryEntry* const title = av_dict_get(track->metadata, "title", nullptr, 0);
        facts.soundTracks.push_back(title != nullptr ? printable(title->value, 60) : "");
    }
    facts.created = creationTimeOf(container);
    if (facts.duration > maxClipDuration) {
        throw Error(file, tr("is longer than the limit of 48 hours"));
    }
    if (video != nullptr) {
        const AVRational aspect = av_guess_sample_aspect_ratio(&container, video, nullptr);
        facts.pixelAspect = aspect.num > 0 && aspect.den > 0 ? std::clamp(av_q2d(aspect), 0.1, 10.0) : 1;
        for (const AVPacketSideData& side : libav::sideDataOf(*video)) {
            if (side.type == AV_PKT_DATA_DISPLAYMATRIX && side.size >= 9 * sizeof(std::int32_t)) {
                facts.orientation = orientationOf(
                    std::span<const std::int32_t, 9>(reinterpret_cast<const std::int32_t*>(side.data), 9));
            }
        }
        facts.dynamicRange = dynamicRangeOf(*video->codecpar);
    }
    return facts;
}

} // namespace

MediaInfo probeMedia(const std::filesystem::path& file) {
    return factsOf(*openClip(file), file);
}

MediaTime playableLengthOf(const std::filesystem::path& file, MediaTime duration, const Progress& progress) {
    constexpr std::chrono::seconds tolerance{1};
    const Container container = openClip(file);
    libav::seekBefore(*container, *container->streams[av_find_default_stream_index(container.get())],
                      duration - tolerance);
    MediaTime end = endOfPackets(*container, progress);
    if (end + tolerance < duration) {
        end = endOfPackets(*openClip(file), progress);
    }
    return end + tolerance < duration ? end : duration;
}

MediaInfo checkMedia(const std::filesystem::path& file, const Progress& progress) {
    const Container container = openClip(file);
    MediaInfo facts = factsOf(*container, file);
    const AVStream& main =
        *bestStreamOf(*container, facts.hasPicture ? AVMEDIA_TYPE_VIDEO : AVMEDIA_TYPE_AUDIO);
    const libav::Codec decoder = libav::openDecoder(main, file);
    const Packet packet(av_packet_alloc());
    const libav::Frame picture(av_frame_alloc());
    MediaTime reached{};
    MediaTime nextDecoded{};
    const auto fail = [&] {
        throw Error(
            file, tr("is cut short or damaged at %1 s of %2 s")
                      .with(formatNumber(secondsIn(reached), 1), formatNumber(secondsIn(facts.duration), 1)));
    };
    for (; av_read_frame(container.get(), packet.get()) >= 0; av_packet_unref(packet.get())) {
        progress.report(std::min(1.0, secondsIn(reached) / secondsIn(facts.duration)));
        reached = std::max(reached, endOf(*packet, *container));
        // Decode at most a hundred key frames, as all of them would take minutes for a long clip.
        if (packet->stream_index == main.index && (packet->flags & AV_PKT_FLAG_KEY) != 0 &&
            reached >= nextDecoded) {
            nextDecoded = reached + facts.duration / 100;
            if (avcodec_send_packet(decoder.get(), packet.get()) == AVERROR_INVALIDDATA) {
                fail();
            }
            while (avcodec_receive_frame(decoder.get(), picture.get()) >= 0) {
                av_frame_unref(picture.get());
            }
        }
    }
    if (reached + std::chrono::milliseconds(500) < facts.duration) {
        fail();
    }
    return facts;
}

} // namespace frisson
