#include "core/device/playback/video_reader.h"

#include "core/base/error.h"
#include "core/device/playback/stream_decoder.h"

extern "C" {
#include <libswscale/swscale.h>
}

namespace frisson {
namespace {

/// Returns the frame's colour matrix. Where the file names none, players assume BT.709 from HD upwards.
int colourMatrixOf(const AVFrame& frame, DynamicRange range) {
    if (range != DynamicRange::Standard) {
        return SWS_CS_BT2020;
    }
    if (frame.colorspace != AVCOL_SPC_UNSPECIFIED) {
        return frame.colorspace; // The two enumerations have the same numbers.
    }
    return frame.height > 576 ? SWS_CS_ITU709 : SWS_CS_ITU601;
}

} // namespace

struct VideoReader::State {
    std::filesystem::path file;
    libav::StreamDecoder decoder{file, AVMEDIA_TYPE_VIDEO};
    libav::DecodedFrame current = {};
    std::optional<libav::DecodedFrame> following = {};
    MediaTime firstFrameTime{};
    std::unique_ptr<SwsContext, void (*)(SwsContext*)> scaler{nullptr, &sws_freeContext};

    void startAt(std::optional<libav::DecodedFrame> frame) {
        if (!frame) {
            throw Error(file, tr("holds no picture that can be decoded"));
        }
        current = std::move(*frame);
        following = decoder.next();
    }
};

VideoReader::VideoReader(const std::filesystem::path& file) : state_(new State{file}) {
    state_->startAt(state_->decoder.next());
    state_->firstFrameTime = state_->current.time;
}

VideoReader::~VideoReader() = default;

MediaTime VideoReader::moveTo(MediaTime time, const Progress& progress) {
    // Decoding this much is about as quick as starting again from a key frame.
    constexpr std::chrono::seconds longestSkip{2};
    State& state = *state_;
    if (std::max(time, state.firstFrameTime) < state.current.time ||
        (state.following && time > state.following->time + longestSkip)) {
        state.startAt(state.decoder.seek(time));
    }
    while (state.following && state.following->time <= time) {
        progress.throwIfCancelled();
        state.startAt(std::exchange(state.following, std::nullopt));
    }
    return state.current.time;
}

std::optional<MediaTime> VideoReader::nextFrameTime() const {
    return state_->following ? std::optional(state_->following->time) : std::nullopt;
}

Size VideoReader::frameSize() const {
    return {state_->current.frame->width, state_->current.frame->height};
}

VideoPicture VideoReader::picture(Size size, DynamicRange range) {
    const AVFrame& frame = *state_->current.frame;
    const bool isHdr = range != DynamicRange::Standard;
    auto& scaler = state_->scaler;
    scaler.reset(sws_getCachedContext(
        scaler.release(), frame.width, frame.height, static_cast<AVPixelFormat>(frame.format), size.width,
        size.height, isHdr ? AV_PIX_FMT_RGBA64 : AV_PIX_FMT_RGB32, SWS_BILINEAR, nullptr, nullptr, nullptr));
    if (!scaler) {
        throw Error(state_->file, tr("holds no picture that can be decoded"));
    }
    constexpr int one = 0x10000; // In 16.16 fixed point.
    const int* const matrix = sws_getCoefficients(colourMatrixOf(frame, range));
    sws_setColorspaceDetails(scaler.get(), matrix, frame.color_range == AVCOL_RANGE_JPEG ? 1 : 0, matrix, 1,
                             0, one, one);

    // The scaler's vector code writes up to 16 pixels past the end of a row.
    const int stride = (size.width + 31) / 16 * 16;
    const auto rowLength = static_cast<std::size_t>(stride);
    VideoPicture picture{size, stride, std::vector<std::uint32_t>(rowLength * size.height)};
    std::vector<HdrPixel> hdr(isHdr ? picture.pixels.size() : 0);
    const std::array<std::uint8_t*, 4> planes{isHdr ? reinterpret_cast<std::uint8_t*>(hdr.data())
                                                    : reinterpret_cast<std::uint8_t*>(picture.pixels.data())};
    const std::array<int, 4> strides{stride *
                                     static_cast<int>(isHdr ? sizeof(HdrPixel) : sizeof(std::uint32_t))};
    sws_scale(scaler.get(), frame.data, frame.linesize, 0, frame.height, planes.data(), strides.data());
    for (int row = 0; isHdr && row < size.height; ++row) {
        toneMap(std::span(hdr).subspan(row * rowLength, size.width), range,
                std::span(picture.pixels).subspan(row * rowLength, size.width));
    }
    return picture;
}

} // namespace frisson
