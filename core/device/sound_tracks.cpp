#include "core/device/sound_tracks.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/device/clip_streams.h"
#include "core/device/track_mix.h"
#include "core/study/stimuli.h"

#include <algorithm>
#include <cstring>

namespace frisson {
namespace {

std::vector<std::int16_t> interleaved16(const Audio& block) {
    std::vector<std::int16_t> samples;
    for (const StereoSample sample : block) {
        for (const float side : {sample.left, sample.right}) {
            samples.push_back(static_cast<std::int16_t>(std::lround(32767 * std::clamp(side, -1.0F, 1.0F))));
        }
    }
    return samples;
}

void closeOutput(AVFormatContext* output) {
    avio_closep(&output->pb);
    avformat_free_context(output);
}

/// Copies a clip's video stream, and adds an uncompressed audio track.
class ClipCopier {
public:
    ClipCopier(AVFormatContext& source, const char* format, const std::filesystem::path& target)
        : source_(source), target_(target), file_(target), output_(nullptr, &closeOutput) {
        AVFormatContext* made = nullptr;
        check(avformat_alloc_output_context2(&made, nullptr, format, nullptr));
        output_.reset(made);
        made->flags |= AVFMT_FLAG_BITEXACT;
        sound_ = avformat_new_stream(made, nullptr);
        AVCodecParameters& sound = *sound_->codecpar;
        sound.codec_type = AVMEDIA_TYPE_AUDIO;
        sound.codec_id = AV_CODEC_ID_PCM_S16LE;
        sound.sample_rate = sampleRate;
        av_channel_layout_default(&sound.ch_layout, 2);
        if (const int place = av_find_best_stream(&source, AVMEDIA_TYPE_VIDEO, -1, -1, nullptr, 0);
            place >= 0) {
            addPicture(*source.streams[place]);
        }
        check(avio_open(&made->pb, ("file:" + file_.temporary().string()).c_str(), AVIO_FLAG_WRITE));
        check(avformat_write_header(made, nullptr));
    }

    void copy(TrackMix& mix, const Progress& progress) {
        const libav::Packet packet(av_packet_alloc());
        source_.flags |= AVFMT_FLAG_GENPTS;
        for (; picture_ != nullptr && av_read_frame(&source_, packet.get()) >= 0;
             av_packet_unref(packet.get())) {
            if (packet->stream_index == original_->index) {
                const std::int64_t start =
                    av_rescale_q(TrackMix::startOfClip(source_), {1, AV_TIME_BASE}, original_->time_base);
                for (std::int64_t* stamp : {&packet->pts, &packet->dts}) {
                    *stamp -= *stamp == AV_NOPTS_VALUE ? 0 : start;
                }
                writeSound(mix,
                           av_rescale_q(std::max<std::int64_t>(0, packet->pts), original_->time_base,
                                        {1, sampleRate}),
                           progress);
                av_packet_rescale_ts(packet.get(), original_->time_base, picture_->time_base);
                packet->stream_index = picture_->index;
                check(av_interleaved_write_frame(output_.get(), packet.get()));
            }
        }
        writeSound(mix, std::numeric_limits<std::int64_t>::max(), progress);
        check(av_write_trailer(output_.get()));
        check(avio_closep(&output_->pb));
        file_.commit();
    }

private:
    void check(int outcome) const {
        if (outcome < 0) {
            throw Error(target_, tr("cannot be written: %1").with(libav::causeOf(outcome)));
        }
    }

    void addPicture(const AVStream& original) {
        original_ = &original;
        picture_ = avformat_new_stream(output_.get(), nullptr);
        check(libav::copyStreamParameters(original, *picture_));
        picture_->codecpar->codec_tag = 0;
        picture_->time_base = original.time_base;
        picture_->avg_frame_rate = original.avg_frame_rate;
        picture_->sample_aspect_ratio = original.sample_aspect_ratio;
    }

    void writeSound(TrackMix& mix, std::int64_t untilSample, const Progress& progress) {
        const libav::Packet packet(av_packet_alloc());
        for (std::vector<std::int16_t> samples;
             written_ <= untilSample && !(samples = interleaved16(mix.next())).empty();) {
            progress.report(durationOf(written_).count() * AV_TIME_BASE /
                            static_cast<double>(std::max<std::int64_t>(1, source_.duration)));
            check(av_new_packet(packet.get(), static_cast<int>(samples.size() * sizeof samples[0])));
            std::memcpy(packet->data, samples.data(), packet->size);
            packet->pts = packet->dts = written_;
            packet->duration = std::ssize(samples) / 2;
            packet->flags = AV_PKT_FLAG_KEY;
            written_ += packet->duration;
            av_packet_rescale_ts(packet.get(), {1, sampleRate}, sound_->time_base);
            check(av_interleaved_write_frame(output_.get(), packet.get()));
        }
    }

    AVFormatContext& source_;
    std::filesystem::path target_;
    SafeFile file_;
    std::unique_ptr<AVFormatContext, void (*)(AVFormatContext*)> output_;
    AVStream* sound_ = nullptr;
    /// The input and output video streams. Both are null for a clip without video.
    const AVStream* original_ = nullptr;
    AVStream* picture_ = nullptr;
    std::int64_t written_ = 0;
};

} // namespace

Stimulus withOneSoundTrack(const Study& study, Stimulus clip, std::optional<SoundTrack> track,
                           const Progress& progress) {
    const std::filesystem::path file = study.fileOf(clip);
    const libav::Container source = libav::openClip(file);
    // Only QuickTime keeps a video's rotation, and only Matroska accepts every codec.
    const bool isQuickTime =
        std::ranges::any_of(std::span(source->streams, source->nb_streams), [](const AVStream* stream) {
            return std::ranges::any_of(libav::sideDataOf(*stream), [](const AVPacketSideData& side) {
                return side.type == AV_PKT_DATA_DISPLAYMATRIX;
            });
        });
    clip.file = freeFileForOneSoundTrack(study.folder, file, isQuickTime ? ".mov" : ".mkv");
    createFolder(study.fileOf(clip).parent_path());
    TrackMix mix(*source, file, track);
    ClipCopier(*source, isQuickTime ? "mov" : "matroska", study.fileOf(clip)).copy(mix, progress);
    return clip;
}

} // namespace frisson
