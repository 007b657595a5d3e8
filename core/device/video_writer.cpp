#include "core/device/video_writer.h"

#include "core/base/error.h"
#include "core/base/ffmpeg.h"
#include "core/base/files.h"

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
#include <libavutil/opt.h>
#include <libswscale/swscale.h>
}

#include <algorithm>
#include <array>
#include <cerrno>
#include <optional>
#include <utility>

namespace frisson {
namespace {

constexpr int browserTicksEachSecond = 90'000;

void freeOutput(AVIOContext** output) {
    av_freep(static_cast<void*>(&(*output)->buffer));
    avio_context_free(output);
}

struct EncodedStream {
    libav::UniquePointer<AVCodecContext, avcodec_free_context> codec;
    libav::UniquePointer<AVFrame, av_frame_free> frame{av_frame_alloc()};
    AVStream* stream = nullptr;
    std::int64_t written = 0;
    /// When the last picture ends, if it was given.
    std::int64_t end = 0;
};

/// FFmpeg 7 made the bytes const, so the type is deduced from the callback that it expects.
template <class Byte>
int writeToFile(void* file, Byte* bytes, int count) {
    const std::error_code failure = static_cast<SafeFile*>(file)->file().write(
        {reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(count)});
    return failure ? AVERROR(failure.value()) : count;
}

std::int64_t seekInFile(void* file, std::int64_t offset, int whence) {
    return whence == AVSEEK_SIZE ? -1 : static_cast<SafeFile*>(file)->file().seek(offset, whence);
}

} // namespace

class VideoWriter::Encoding {
public:
    Encoding(const std::filesystem::path& file, Size size, std::optional<ForBrowsers> browsers)
        : name_(file), file_(file) {
        libav::silenceFfmpegLog();
        constexpr int bufferBytes = 0x10000;
        output_.reset(avio_alloc_context(static_cast<unsigned char*>(av_malloc(bufferBytes)), bufferBytes, 1,
                                         &file_, nullptr, writeToFile, seekInFile));
        AVFormatContext* format = nullptr;
        check(avformat_alloc_output_context2(&format, nullptr, "mp4", nullptr));
        format_.reset(format);
        format_->pb = output_.get();
        format_->flags |= AVFMT_FLAG_BITEXACT;
        if (size.area() > 0) {
            startPictures(size, browsers.has_value());
        }
        if (browsers.value_or(ForBrowsers()).hasSound) {
            startSound();
        }
        check(avformat_write_header(format_.get(), nullptr));
    }

    /// `time` and `end` are in the codec's ticks.
    void addPicture(const Pixels& picture, std::optional<std::int64_t> time = std::nullopt,
                    std::int64_t end = 0) {
        AVFrame& frame = *pictures_.frame;
        check(av_frame_make_writable(&frame));
        const auto* const rows = reinterpret_cast<const std::uint8_t*>(picture.values().data());
        const std::array<const std::uint8_t*, 4> planes{rows};
        const std::array<int, 4> strides{4 * frame.width};
        check(sws_scale(converter_.get(), planes.data(), strides.data(), 0, frame.height, frame.data,
                        frame.linesize));
        frame.pts = std::max(pictures_.written, time.value_or(0));
        pictures_.written = frame.pts + 1;
        pictures_.end = end;
        encode(pictures_, &frame);
    }

    void addSound(std::span<const StereoSample> samples) {
        waiting_.insert(waiting_.end(), samples.begin(), samples.end());
        while (std::ssize(waiting_) >= sound_.codec->frame_size) {
            encodeSound(sound_.codec->frame_size);
        }
    }

    void finish() {
        if (!waiting_.empty()) {
            encodeSound(static_cast<int>(waiting_.size()));
        }
        for (EncodedStream* encoded : {&pictures_, &sound_}) {
            if (encoded->codec) {
                encode(*encoded, nullptr);
            }
        }
        check(av_write_trailer(format_.get()));
        avio_flush(output_.get());
        check(output_->error);
        file_.commit();
    }

private:
    void check(int result) const {
        if (result < 0) {
            throw Error(name_, tr("cannot be written: %1").with(libav::causeOf(result)));
        }
    }

    AVCodecContext& choose(EncodedStream& encoded, const AVCodec* codec) const {
        check(codec == nullptr ? AVERROR_ENCODER_NOT_FOUND : 0);
        encoded.codec.reset(avcodec_alloc_context3(codec));
        encoded.codec->flags |= AV_CODEC_FLAG_GLOBAL_HEADER | AV_CODEC_FLAG_BITEXACT;
        encoded.codec->thread_count = 1; // More would make the bytes depend on the machine.
        return *encoded.codec;
    }

    void open(EncodedStream& encoded) const {
        check(avcodec_open2(encoded.codec.get(), nullptr, nullptr));
        encoded.stream = avformat_new_stream(format_.get(), nullptr);
        encoded.stream->time_base = encoded.codec->time_base;
        check(avcodec_parameters_from_context(encoded.stream->codecpar, encoded.codec.get()));
        check(av_frame_get_buffer(encoded.frame.get(), 0));
    }

    void startPictures(Size size, bool isForBrowsers) {
        AVCodecContext& codec = choose(pictures_, avcodec_find_encoder(AV_CODEC_ID_H264));
        pictures_.frame->width = codec.width = size.width;
        pictures_.frame->height = codec.height = size.height;
        pictures_.frame->format = codec.pix_fmt = AV_PIX_FMT_YUV420P;
        codec.colorspace = AVCOL_SPC_SMPTE170M;
        codec.time_base = {1, framesPerSecond};
        codec.framerate = {framesPerSecond, 1};
        // Players then stamp every frame with its true time, and seek quickly.
        codec.max_b_frames = 0;
        codec.gop_size = framesPerSecond;
        av_opt_set(codec.priv_data, "preset", "superfast", 0);
        av_opt_set(codec.priv_data, "crf", "21", 0);
        if (isForBrowsers) {
            codec.time_base = {1, browserTicksEachSecond};
            codec.gop_size = 2 * framesPerSecond;
            codec.thread_count = 0;
            codec.rc_max_rate = 3'000'000;
            codec.rc_buffer_size = 6'000'000;
            av_opt_set(codec.priv_data, "preset", "veryfast", 0);
            av_opt_set(codec.priv_data, "crf", "23", 0);
        }
        open(pictures_);
        converter_.reset(sws_getContext(size.width, size.height, AV_PIX_FMT_0RGB32, size.width, size.height,
                                        AV_PIX_FMT_YUV420P, SWS_BILINEAR, nullptr, nullptr, nullptr));
        check(converter_ ? 0 : AVERROR(EINVAL));
    }

    void startSound() {
        AVCodecContext& codec = choose(sound_, avcodec_find_encoder(AV_CODEC_ID_AAC));
        av_channel_layout_default(&codec.ch_layout, 2);
        av_channel_layout_default(&sound_.frame->ch_layout, 2);
        sound_.frame->format = codec.sample_fmt = AV_SAMPLE_FMT_FLTP;
        sound_.frame->sample_rate = codec.sample_rate = sampleRate;
        sound_.frame->nb_samples = 1024;
        codec.bit_rate = 160'000;
        codec.time_base = {1, sampleRate};
        av_opt_set(codec.priv_data, "aac_coder", "fast", 0);
        open(sound_);
    }

    void encodeSound(int count) {
        AVFrame& frame = *sound_.frame;
        check(av_frame_make_writable(&frame));
        for (int sample = 0; sample < count; ++sample) {
            reinterpret_cast<float*>(frame.data[0])[sample] = waiting_[sample].left;
            reinterpret_cast<float*>(frame.data[1])[sample] = waiting_[sample].right;
        }
        waiting_.erase(waiting_.begin(), waiting_.begin() + count);
        frame.nb_samples = count;
        frame.pts = std::exchange(sound_.written, sound_.written + count);
        encode(sound_, &frame);
    }

    /// A null frame flushes the encoder.
    void encode(EncodedStream& encoded, const AVFrame* frame) const {
        check(avcodec_send_frame(encoded.codec.get(), frame));
        int result = 0;
        while ((result = avcodec_receive_packet(encoded.codec.get(), packet_.get())) == 0) {
            const bool isLast = encoded.end > 0 && packet_->pts + 1 == encoded.written;
            packet_->duration =
                std::max<std::int64_t>(isLast ? encoded.end - packet_->pts : packet_->duration, 1);
            av_packet_rescale_ts(packet_.get(), encoded.codec->time_base, encoded.stream->time_base);
            packet_->stream_index = encoded.stream->index;
            check(av_interleaved_write_frame(format_.get(), packet_.get()));
        }
        check(result == AVERROR(EAGAIN) || result == AVERROR_EOF ? 0 : result);
    }

    std::filesystem::path name_;
    SafeFile file_;
    libav::UniquePointer<AVIOContext, freeOutput> output_;
    std::unique_ptr<AVFormatContext, void (*)(AVFormatContext*)> format_{nullptr, &avformat_free_context};
    std::unique_ptr<SwsContext, void (*)(SwsContext*)> converter_{nullptr, &sws_freeContext};
    libav::UniquePointer<AVPacket, av_packet_free> packet_{av_packet_alloc()};
    EncodedStream pictures_;
    EncodedStream sound_;
    Audio waiting_;
};

VideoWriter::VideoWriter(const std::filesystem::path& file, Size size)
    : encoding_(std::make_unique<Encoding>(file, size, std::nullopt)) {}

VideoWriter::VideoWriter(const std::filesystem::path& file, Size size, ForBrowsers options)
    : encoding_(std::make_unique<Encoding>(file, size, options)) {}

VideoWriter::~VideoWriter() = default;

void VideoWriter::addPicture(const Pixels& picture) {
    encoding_->addPicture(picture);
}

void VideoWriter::addPicture(const Pixels& picture, std::chrono::microseconds time,
                             std::chrono::microseconds end) {
    const auto ticksOf = [](std::chrono::microseconds moment) {
        return av_rescale(moment.count(), browserTicksEachSecond, AV_TIME_BASE);
    };
    encoding_->addPicture(picture, ticksOf(time), ticksOf(end));
}

void VideoWriter::addSound(std::span<const StereoSample> samples) {
    encoding_->addSound(samples);
}

void VideoWriter::finish() {
    encoding_->finish();
}

} // namespace frisson
