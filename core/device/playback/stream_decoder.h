#pragma once

#include "core/device/clip_streams.h"

#include <optional>

namespace frisson::libav {

/// A picture or a block of audio from a clip (a video or sound file).
struct DecodedFrame {
    Frame frame;
    /// When it is due, from the start of the clip.
    MediaTime time{};
};

/// Decodes a clip's video or audio stream, in the order of presentation. Damaged packets are skipped.
class StreamDecoder {
public:
    /// Throws Error if the file has no such stream, or its codec is missing.
    StreamDecoder(std::filesystem::path file, AVMediaType type);

    /// Returns the next frame, or empty at the end. Throws Error if the disk fails.
    [[nodiscard]] std::optional<DecodedFrame> next();
    /// Returns a frame that is due at or before `time`, or else the stream's first. next() continues from it.
    /// Empty if no frame can be decoded.
    [[nodiscard]] std::optional<DecodedFrame> seek(MediaTime time);

private:
    /// Opens the file and its decoder afresh, at the start of the stream.
    void open();
    [[nodiscard]] MediaTime timeOf(const AVFrame& frame) const;

    std::filesystem::path file_;
    AVMediaType type_;
    Container container_;
    AVStream* stream_ = nullptr;
    Codec codec_;
    Packet packet_{av_packet_alloc()};
    /// Whether the last packet has been read, so that only the frames buffered in the codec remain.
    bool isDraining_ = false;
    /// When the last decoded frame ends. A frame without a timestamp is due then.
    MediaTime lastEnd_{};
};

} // namespace frisson::libav
