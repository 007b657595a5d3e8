#pragma once

#include "core/base/files.h"
#include "core/sound/audio.h"
#include "core/sound/io/sound_chunks.h"

#include <memory>

/// libsndfile's SNDFILE.
struct sf_private_tag;

namespace frisson {

enum class WavDepth { Bits8, Bits16, Bits24, Bits32, Float32, Float64 };

/// Returns the smallest depth that holds the reader's samples exactly. A lossy codec decodes to Float32.
[[nodiscard]] WavDepth exactDepthOf(const SoundReader& reader);

/// Writes a WAV file block by block. An existing file is replaced only on commit(). Full scale is 1, and
/// integer depths clip there. `metadata.loop` is written as a smpl chunk. Throws Error.
class WavWriter {
public:
    WavWriter(const std::filesystem::path& file, int rate, WavDepth depth, int channels = 2,
              ChannelMask mask = ChannelMask::Unknown, const SoundMetadata& metadata = {});

    /// Writes interleaved samples.
    void write(std::span<const float> samples);
    /// Rounds to the nearest value that the depth holds.
    void write(std::span<const double> samples);
    void write(std::span<const StereoSample> block);
    void commit();

private:
    /// Throws Error if that many more samples do not fit.
    void reserve(std::int64_t samples);

    std::filesystem::path file_;
    /// The temporary file that replaces `file_` on commit().
    SafeFile target_;
    WavDepth depth_;
    /// The metadata chunks that follow the samples.
    std::string trailer_;
    std::unique_ptr<sf_private_tag, int (*)(sf_private_tag*)> handle_;
    /// How many more samples fit within WAV's 4 GB limit.
    std::int64_t samplesLeft_;
};

} // namespace frisson
