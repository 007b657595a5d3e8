#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/sound/audio.h"
#include "core/sound/sound_ref.h"

#include <functional>
#include <memory>
#include <optional>

namespace frisson {

/// What a sound is prepared for. Beds and sources loop, and details and stingers play once.
enum class SoundUse {
    /// A bed of at most the loudest 30 s. Only an extreme loudness is corrected.
    ExcerptBed,
    /// Like ExcerptBed, but of the whole file or region.
    WholeBed,
    Detail,
    Source,
    Stinger
};

/// The loudness in LUFS that these uses are matched to. A detail or source has it within 2 m.
constexpr double detailLoudness = -22;
constexpr double sourceLoudness = -25;
constexpr double stingerLoudness = -14;

/// A loop that is too long to keep in memory, and is read from its file as it plays.
struct StreamedLoop {
    /// A path, or the address of a region.
    std::filesystem::path address;
    /// Added to each sample to remove a DC offset, before `gain` is applied.
    StereoSample offset = {};
    float gain = 1;
    /// The length of one round, as far as the file states it truly.
    Seconds length{};
};

/// A sound as the mixer plays it, at sampleRate and at the usual level of its use. A loop is seamless, and a
/// one-shot begins without silence.
struct PreparedSound {
    /// All of it, or the first seconds of a streamed loop.
    Audio audio;
    std::optional<StreamedLoop> streamed = std::nullopt;

    [[nodiscard]] Seconds length() const {
        return streamed ? streamed->length : durationOf(std::ssize(audio));
    }
};

/// Null stands for silence.
using SharedSound = std::shared_ptr<const PreparedSound>;

/// Passes the whole sound to `take`, block by block. For a loop that is one round, whose end leads
/// seamlessly into its start. Throws Error and Cancelled.
void readPreparedSound(const PreparedSound& sound,
                       const std::function<void(std::span<const StereoSample>)>& take,
                       const Progress& progress = {});

struct SoundRequest {
    /// Empty for silence.
    std::optional<SoundRef> sound;
    SoundUse use{};

    auto operator<=>(const SoundRequest&) const = default;
};

/// Returns one sound for each request. Equal requests share a sound, also with earlier results that are still
/// in use, unless the file has changed. A sound that cannot be read is null, and is named in `warnings`. If
/// there are many long sounds, they are shortened or streamed to bound the memory.
[[nodiscard]] std::vector<SharedSound> prepareSounds(const std::vector<SoundRequest>& requests,
                                                     Warnings& warnings, const Progress& progress = {});

} // namespace frisson
