#pragma once

#include "core/base/progress.h"
#include "core/sound/audio.h"
#include "core/sound/io/sound_reader.h"

#include <filesystem>
#include <vector>

namespace frisson {

/// The maximum length of a sound that is analysed or looped.
constexpr Seconds maxExcerptDuration{30};

/// Checks the extension, in any letter case: WAV and its variants, AIFF, CAF, FLAC, Ogg, MP3, M4A and a few
/// more.
[[nodiscard]] bool isSoundFile(const std::filesystem::path& file);

/// Resamples from `rate` to sampleRate, the engine's 48 kHz. Throws Error, naming `file`.
[[nodiscard]] Audio resampled(Audio audio, int rate, const std::filesystem::path& file);

/// A decoded part of a sound file.
struct Excerpt {
    Audio audio;
    /// The excerpt's start time in the file.
    Seconds start{};
    /// Whether the excerpt is the whole file.
    bool whole = false;
};

/// Finds the loudest segment of a sound, to the second, while the sound is read.
class LoudestSegmentFinder {
public:
    explicit LoudestSegmentFinder(const SoundProperties& properties)
        : rate_(properties.rate), channels_(properties.channels) {}

    /// Adds interleaved samples.
    void add(std::span<const float> samples);
    /// Returns the first sample frame of the loudest segment of that length, or 0 if the sound is no longer
    /// than that.
    [[nodiscard]] std::int64_t startOf(Seconds length) const;

private:
    int rate_;
    int channels_;
    std::int64_t samplesAdded_ = 0;
    /// The energy of each second of the sound.
    std::vector<double> energies_;
};

/// Decodes a segment to stereo at sampleRate. Throws Error with the cause.
[[nodiscard]] Excerpt decodeSegment(SoundReader& reader, std::int64_t firstFrame, Seconds length);
/// Decodes a file to stereo at sampleRate, or its loudest segment if it is longer than `longest`. Throws
/// Error with the cause, and Cancelled.
[[nodiscard]] Excerpt decodeExcerpt(const std::filesystem::path& file, Seconds longest = maxExcerptDuration,
                                    const Progress& progress = {});
/// Returns only the audio of decodeExcerpt().
[[nodiscard]] Audio decodeSound(const std::filesystem::path& file, Seconds longest = maxExcerptDuration,
                                const Progress& progress = {});

/// Saves the source's output as 16-bit WAV. Throws Error and Cancelled, and then keeps any existing file.
void saveWav(AudioSource& source, std::ptrdiff_t samples, const std::filesystem::path& file,
             const Progress& progress = {});
void saveWav(const Audio& audio, const std::filesystem::path& file);

} // namespace frisson
