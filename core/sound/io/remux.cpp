#include "core/sound/io/remux.h"

#include "core/base/error.h"
#include "core/base/ffmpeg.h"
#include "core/base/files.h"

extern "C" {
#include <libavutil/base64.h>
}

#include <algorithm>

namespace frisson {
namespace {

void closeRemuxOutput(AVFormatContext** output) {
    avio_closep(&(*output)->pb);
    avformat_free_context(*output);
}

bool isCoverPicture(const AVStream& stream) {
    return (stream.disposition & AV_DISPOSITION_ATTACHED_PIC) != 0;
}

/// Ogg holds a cover as a tag: a FLAC picture block in Base64.
std::string oggPictureTag(const AVStream& picture) {
    constexpr int frontCover = 3;
    const auto number = [](std::uint64_t value) { return packedNumber(value, std::endian::big); };
    const AVCodecDescriptor* const codec = avcodec_descriptor_get(picture.codecpar->codec_id);
    const std::string type = codec != nullptr && codec->mime_types != nullptr ? *codec->mime_types : "image/";
    const AVPacket& image = picture.attached_pic;
    const std::string block = number(frontCover) + number(type.size()) + type + number(0) +
                              number(picture.codecpar->width) + number(picture.codecpar->height) + number(0) +
                              number(0) + number(image.size) +
                              std::string(reinterpret_cast<const char*>(image.data), image.size);
    std::string encoded(AV_BASE64_SIZE(block.size()), '\0');
    av_base64_encode(encoded.data(), static_cast<int>(encoded.size()),
                     reinterpret_cast<const std::uint8_t*>(block.data()), static_cast<int>(block.size()));
    return encoded;
}

/// Gives `output` the streams and tags of `input`. Returns each input stream's copy, or null for one that has
/// none.
std::vector<AVStream*> addRemuxedStreams(const AVFormatContext& input, AVFormatContext& output,
                                         const TagFields& fields) {
    const bool isOgg = std::string_view(output.oformat->name) == "ogg";
    av_dict_copy(&output.metadata, input.metadata, 0);
    AVDictionary** tags = &output.metadata;
    std::vector<AVStream*> copies;
    for (const AVStream* stream : std::span(input.streams, input.nb_streams)) {
        if (isOgg && isCoverPicture(*stream)) {
            av_dict_set(tags, "METADATA_BLOCK_PICTURE", oggPictureTag(*stream).c_str(),
                        AV_DICT_DONT_OVERWRITE);
            copies.push_back(nullptr);
            continue;
        }
        AVStream* const copy = copies.emplace_back(avformat_new_stream(&output, nullptr));
        if (copy == nullptr || libav::copyStreamParameters(*stream, *copy) < 0) {
            throw std::bad_alloc();
        }
        copy->codecpar->codec_tag = 0;
        copy->time_base = stream->time_base;
        copy->disposition = stream->disposition;
        av_dict_copy(&copy->metadata, stream->metadata, 0);
        tags = isOgg && copy->index == 0 ? &copy->metadata : tags;
    }
    for (const auto& [name, value] : fields) {
        // FFmpeg calls the Vorbis comment DESCRIPTION "comment".
        const bool isComment = name == "DESCRIPTION" && std::string_view(output.oformat->name) != "mp3";
        av_dict_set(tags, isComment ? "comment" : name.c_str(), value.empty() ? nullptr : value.c_str(), 0);
    }
    return copies;
}

bool remuxInto(const std::filesystem::path& source, const std::string& format,
               const std::filesystem::path& file, const TagFields& fields, const Progress& progress) {
    const libav::Container input = libav::openContainer(source);
    AVFormatContext* made = nullptr;
    avformat_alloc_output_context2(&made, nullptr, format.c_str(), nullptr);
    const libav::UniquePointer<AVFormatContext, closeRemuxOutput> output(made);
    if (!input || !output) {
        return false;
    }
    output->flags |= AVFMT_FLAG_BITEXACT; // Otherwise Ogg gets a random serial number.
    const std::vector<AVStream*> copies = addRemuxedStreams(*input, *output, fields);
    if (avio_open(&output->pb, ("file:" + file.string()).c_str(), AVIO_FLAG_WRITE) < 0 ||
        avformat_write_header(made, nullptr) < 0) {
        return false;
    }
    for (const libav::Packet packet(av_packet_alloc()); av_read_frame(input.get(), packet.get()) >= 0;
         av_packet_unref(packet.get())) {
        progress.throwIfCancelled();
        const auto index = static_cast<std::size_t>(packet->stream_index);
        if (index < copies.size() && copies[index] != nullptr) {
            av_packet_rescale_ts(packet.get(), input->streams[index]->time_base, copies[index]->time_base);
            packet->stream_index = copies[index]->index;
            if (av_write_frame(made, packet.get()) < 0) {
                return false;
            }
        }
    }
    return av_write_trailer(made) >= 0;
}

bool decodesAlike(const std::filesystem::path& source, const std::filesystem::path& copy,
                  const Progress& progress) {
    constexpr std::int64_t blockFrames = 65536;
    try {
        SoundReader first(source);
        SoundReader second(copy);
        for (;;) {
            progress.throwIfCancelled();
            const std::span<const float> samples = first.read(blockFrames);
            const bool isSame = std::ranges::equal(samples, second.read(blockFrames));
            if (!isSame || samples.empty()) {
                return isSame;
            }
        }
    } catch (const Error&) {
        return false;
    }
}

} // namespace

bool saveRemuxed(const SoundReader& reader, const std::filesystem::path& target, const TagFields& fields,
                 const Progress& progress) {
    const std::string format = asciiLowerCase(reader.properties().container);
    if (format != "flac" && format != "ogg" && format != "mp3") {
        return false;
    }
    SafeFile copy(target);
    if (!remuxInto(reader.file(), format, copy.temporary(), fields, progress) ||
        !decodesAlike(reader.file(), copy.temporary(), progress)) {
        return false;
    }
    copy.commit();
    return true;
}

} // namespace frisson
