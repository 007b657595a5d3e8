#pragma once

#include "core/base/error.h"
#include "core/base/ffmpeg.h"
#include "core/sound/io/sound_reader.h"

extern "C" {
#include <libswresample/swresample.h>
}

#include <algorithm>
#include <array>
#include <concepts>
#include <utility>

namespace frisson {

/// Decodes one pass through a track to interleaved floats or doubles, at the track's initial rate and channel
/// count.
template <std::floating_point Sample>
class TrackDecoder {
public:
    TrackDecoder(const std::filesystem::path& file, SoundTrack track)
        : container_(libav::openContainer(file)) {
        const std::vector<AVStream*> tracks =
            container_ ? libav::soundTracksOf(*container_) : std::vector<AVStream*>();
        if (static_cast<std::size_t>(track) >= tracks.size()) {
            throw Error(file, container_ ? tr("holds no sound") : damaged());
        }
        stream_ = tracks[static_cast<std::size_t>(track)];
        if (format().codec_id != AV_CODEC_ID_NONE &&
            (format().sample_rate < 1 || format().ch_layout.nb_channels < 1)) {
            throw Error(file, damaged());
        }
        rate_ = format().sample_rate;
        channels_ = format().ch_layout.nb_channels;
        codec_ = libav::openDecoder(*stream_, file);
    }

    [[nodiscard]] const AVFormatContext& container() const { return *container_; }
    [[nodiscard]] const AVStream& stream() const { return *stream_; }
    [[nodiscard]] const AVCodecParameters& format() const { return *stream_->codecpar; }
    /// Returns whether decoding failed between two good parts. Junk at either end is not a gap.
    [[nodiscard]] bool hasGaps() const { return hasGaps_; }
    [[nodiscard]] std::int64_t framesIn(std::int64_t ticks) const {
        return av_rescale_q(ticks, stream_->time_base, {1, rate_});
    }

    /// Counts the frames without decoding them. This consumes the stream.
    [[nodiscard]] std::int64_t countFrames() {
        std::int64_t ticks = 0;
        while (nextPacket()) {
            ticks += packet_->duration;
        }
        return framesIn(ticks);
    }

    /// Appends the next few frames, and returns the index of the first by the file's timestamps. Empty at the
    /// end.
    std::optional<std::int64_t> decodeInto(std::vector<Sample>& samples) {
        for (;;) {
            const int outcome = avcodec_receive_frame(codec_.get(), frame_.get());
            if (outcome >= 0 && convertInto(samples)) {
                hasGaps_ = hasGaps_ || (hasFailed_ && hasDecoded_);
                hasFailed_ = false;
                hasDecoded_ = true;
                return frame_->pts == AV_NOPTS_VALUE ? 0 : framesIn(frame_->pts - start());
            }
            if (outcome == AVERROR_EOF || (outcome < 0 && isDraining_)) {
                return std::nullopt;
            }
            hasFailed_ = hasFailed_ || outcome != AVERROR(EAGAIN);
            if (outcome < 0) {
                isDraining_ = !nextPacket();
                hasFailed_ = avcodec_send_packet(codec_.get(), isDraining_ ? nullptr : packet_.get()) < 0 ||
                             hasFailed_;
            }
        }
    }

    /// Seeks to that frame or somewhat before it. Returns false on failure.
    bool seekBefore(std::int64_t frame) {
        if (av_seek_frame(container_.get(), stream_->index,
                          start() + av_rescale_q(frame, {1, rate_}, stream_->time_base),
                          AVSEEK_FLAG_BACKWARD) < 0) {
            return false;
        }
        avcodec_flush_buffers(codec_.get());
        isDraining_ = hasDecoded_ = false;
        return true;
    }

private:
    [[nodiscard]] static std::string damaged() {
        return tr("cannot be read as a sound: it is damaged, or in an unknown format");
    }

    [[nodiscard]] std::int64_t start() const {
        return stream_->start_time == AV_NOPTS_VALUE ? 0 : stream_->start_time;
    }

    bool nextPacket() {
        av_packet_unref(packet_.get());
        while (av_read_frame(container_.get(), packet_.get()) >= 0) {
            if (packet_->stream_index == stream_->index && packet_->size > 0) {
                return true;
            }
            av_packet_unref(packet_.get());
        }
        return false;
    }

    bool convertInto(std::vector<Sample>& samples) {
        // The format may change between concatenated streams.
        if (const std::array shape{frame_->format, frame_->sample_rate, frame_->ch_layout.nb_channels};
            std::exchange(shape_, shape) != shape) {
            AVChannelLayout wanted{};
            av_channel_layout_default(&wanted, channels_);
            SwrContext* made = nullptr;
            swr_alloc_set_opts2(&made, shape[2] == channels_ ? &frame_->ch_layout : &wanted,
                                std::same_as<Sample, float> ? AV_SAMPLE_FMT_FLT : AV_SAMPLE_FMT_DBL, rate_,
                                &frame_->ch_layout, static_cast<AVSampleFormat>(frame_->format),
                                frame_->sample_rate, 0, nullptr);
            converter_.reset(made);
            if (made != nullptr && swr_init(made) < 0) {
                converter_.reset();
            }
        }
        if (!converter_) {
            return false;
        }
        const std::size_t before = samples.size();
        const int room = std::max(1, swr_get_out_samples(converter_.get(), frame_->nb_samples));
        samples.resize(before + static_cast<std::size_t>(room) * channels_);
        auto* out = reinterpret_cast<std::uint8_t*>(&samples[before]);
        const int made =
            swr_convert(converter_.get(), &out, room, const_cast<const std::uint8_t**>(frame_->extended_data),
                        frame_->nb_samples);
        samples.resize(before + static_cast<std::size_t>(std::max(0, made)) * channels_);
        return made >= 0;
    }

    libav::Container container_;
    AVStream* stream_ = nullptr;
    libav::Codec codec_;
    libav::Packet packet_{av_packet_alloc()};
    libav::Frame frame_{av_frame_alloc()};
    libav::UniquePointer<SwrContext, swr_free> converter_;
    int rate_ = 0;
    int channels_ = 0;
    /// The sample format, the rate and the channels of the last frame.
    std::array<int, 3> shape_{};
    bool isDraining_ = false;
    bool hasDecoded_ = false;
    bool hasFailed_ = false;
    bool hasGaps_ = false;
};

} // namespace frisson
