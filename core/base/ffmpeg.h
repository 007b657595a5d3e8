#pragma once

#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <vector>

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
}

/// Helpers shared by the source files that use FFmpeg's libraries.
namespace frisson::libav {

template <class Object, void (*Free)(Object**)>
struct FreeByAddress {
    void operator()(Object* object) const { Free(&object); }
};

/// Owns an FFmpeg object whose free function takes the address of the pointer.
template <class Object, void (*Free)(Object**)>
using UniquePointer = std::unique_ptr<Object, FreeByAddress<Object, Free>>;

/// An open media file.
using Container = UniquePointer<AVFormatContext, avformat_close_input>;
using Codec = UniquePointer<AVCodecContext, avcodec_free_context>;
using Packet = UniquePointer<AVPacket, av_packet_free>;
/// A decoded picture or block of audio.
using Frame = UniquePointer<AVFrame, av_frame_free>;

/// Opens an audio or video file and finds its streams. Returns null if it is neither. Throws Error if it
/// cannot be read.
[[nodiscard]] Container openContainer(const std::filesystem::path& file);

enum class DecoderThreads { One, AllCores };

/// Opens a decoder for the stream. Throws Error, naming the codec, if that fails.
[[nodiscard]] Codec openDecoder(const AVStream& stream, const std::filesystem::path& file,
                                DecoderThreads threads = DecoderThreads::One);

/// Returns the audio streams in file order.
[[nodiscard]] std::vector<AVStream*> soundTracksOf(const AVFormatContext& container);

/// Returns what the container says about a stream besides its codec, such as how its picture is rotated.
[[nodiscard]] std::span<const AVPacketSideData> sideDataOf(const AVStream& stream);

/// Gives `to` the codec parameters and the side data of `from`. Returns a negative error code on failure.
[[nodiscard]] int copyStreamParameters(const AVStream& from, AVStream& to);

/// Stops FFmpeg's libraries from printing to stderr. Thread-safe.
void silenceFfmpegLog();

/// Returns the message for an FFmpeg error code.
[[nodiscard]] std::string causeOf(int failure);

} // namespace frisson::libav
