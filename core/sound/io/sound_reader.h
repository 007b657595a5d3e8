#pragma once

#include "core/sound/audio.h"
#include "core/sound/io/channels.h"
#include "core/sound/region.h"

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace frisson {

/// The stored format of a sound file.
struct SoundProperties {
    /// The sample rate in hertz.
    int rate = 0;
    int channels = 0;
    /// The number of samples in each channel. Empty if the stream does not state it.
    std::optional<std::int64_t> frames;
    /// The container format, such as "WAV" or "FLAC".
    std::string container;
    /// The bit depth of integer samples. 0 for floating point and for lossy codecs.
    int bits = 0;
    /// Whether the samples are floating point.
    bool floating = false;
    /// The loudspeaker layout. The sound library does not store it.
    ChannelMask mask = ChannelMask::Unknown;
};

/// What is wrong with a file that can still be read: its end is missing, or damaged parts are skipped. The
/// numbers are stored, so they must not change.
enum class SoundDamage { None = 0, CutShort = 1, Gaps = 2 };

/// Returns a complete message for the user. Empty for SoundDamage::None.
[[nodiscard]] std::string describeDamage(const std::filesystem::path& file, SoundDamage damage);

/// The index of one of a file's audio tracks, from 0.
enum class SoundTrack : int {};

/// A file's tags, keyed by lower-case name. The values keep the file's encoding, which may be any.
using SoundTags = std::multimap<std::string, std::string>;

/// Reads a sound file block by block at its own sample rate, so any length fits in memory. Throws Error with
/// the file and the cause.
class SoundReader {
public:
    /// Given the address of a region, it reads that region as if it were a file of its own.
    explicit SoundReader(const std::filesystem::path& address, SoundTrack track = {});
    ~SoundReader();
    SoundReader(const SoundReader&) = delete;
    SoundReader& operator=(const SoundReader&) = delete;

    [[nodiscard]] const SoundProperties& properties() const { return properties_; }
    /// Returns the file on disk, without any region.
    [[nodiscard]] const std::filesystem::path& file() const { return file_; }
    /// Empty for a whole file.
    [[nodiscard]] const std::optional<Region>& region() const { return region_; }
    /// Returns the frame of the file at which the region starts, or 0 for a whole file.
    [[nodiscard]] std::int64_t firstFrame() const { return firstFrame_; }

    /// Returns up to `frames` interleaved frames, or none at the end. The span is valid until the next read.
    [[nodiscard]] std::span<const float> read(std::int64_t frames);
    /// Returns false if that frame cannot be reached.
    bool seek(std::int64_t frame);

    [[nodiscard]] StereoDownmix stereoDownmix() const {
        return stereoDownmixOf(properties_.channels, properties_.mask);
    }
    /// Returns FFmpeg's name for the codec, such as "pcm_s24le" or "vorbis".
    [[nodiscard]] std::string_view codec() const;
    [[nodiscard]] SoundTags tags() const;
    /// Returns the damage found. Valid only after the file has been read from start to end.
    [[nodiscard]] SoundDamage damage() const;

private:
    /// Reads and decodes the file with FFmpeg.
    class Decoder;

    /// These count frames from the start of the file.
    [[nodiscard]] std::span<const float> readFile(std::int64_t frames);
    bool seekInFile(std::int64_t frame);
    /// Finds the region's frames in the file.
    void limitTo(const Region& region);
    /// Appends the region's next frames, reversed and faded, to `regionBlock_`. Returns false at the end.
    bool decodeRegion(const Region& region);

    std::filesystem::path file_;
    SoundTrack track_;
    std::unique_ptr<Decoder> decoder_;
    SoundProperties properties_;
    /// The length from the header, if that can be trusted.
    std::optional<std::int64_t> statedFrames_;
    /// False for concatenated streams, whose timestamps each start from 0.
    bool hasContinuousTimestamps_ = true;
    /// Decoded samples. The first `samplesReturned_` were returned by the last read, and the rest are still
    /// unread.
    std::vector<float> block_;
    std::size_t samplesReturned_ = 0;
    /// The index of the next frame to be read.
    std::int64_t position_ = 0;

    std::optional<Region> region_;
    std::int64_t firstFrame_ = 0;
    /// Like `block_` and `samplesReturned_`, for the region as it is heard.
    std::vector<float> regionBlock_;
    std::size_t regionSamplesReturned_ = 0;
    /// The frame of the region that follows `regionBlock_`.
    std::int64_t regionPosition_ = 0;
};

} // namespace frisson
