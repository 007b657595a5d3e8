#pragma once

#include "core/base/progress.h"
#include "core/sound/audio.h"

#include <filesystem>

namespace frisson {

/// As much of a sound as is ever described or looped.
constexpr Seconds longestExcerpt{30};

/// By its extension, in any letter case: WAV and its kin, CAF, FLAC, Ogg, AIFF or MP3.
[[nodiscard]] bool isSoundFile(const std::filesystem::path& file);

/// From `rate` to the project's. Throws Error, naming `file`.
[[nodiscard]] Audio resampled(Audio audio, int rate, const std::filesystem::path& file);

struct Excerpt {
    Audio audio;
    /// Where it lies in the file.
    Seconds start{};
    bool whole = false;
};

/// In stereo at the project's rate. Of a longer sound, the loudest stretch. Throws Error with the cause.
[[nodiscard]] Excerpt decodeExcerpt(const std::filesystem::path& file, Seconds longest = longestExcerpt);
[[nodiscard]] Audio decodeSound(const std::filesystem::path& file, Seconds longest = longestExcerpt);

/// Saves what the source plays as 16-bit WAV. Throws Error and Cancelled, and then leaves the old file.
void saveWav(AudioSource& source, std::ptrdiff_t samples, const std::filesystem::path& file,
             const Progress& progress = {});
void saveWav(const Audio& audio, const std::filesystem::path& file);

} // namespace frisson
