#pragma once

#include "core/sound/effects/effect_rack.h"

namespace frisson {

/// Returns the address of the same sound played backwards. `frames` is its length.
[[nodiscard]] std::filesystem::path reversedAddress(const SoundReader& reader, std::int64_t frames);

/// A chain, split after its last reverse.
struct SplitChain {
    explicit SplitChain(const EffectChain& chain);

    /// The effects for a ReversedStream. Empty if there is no reverse.
    EffectChain ahead;
    /// The effects for an EffectRack.
    EffectChain live;
};

/// Streams a sound file or a region with the effects up to a chain's last reverse, which are rendered ahead
/// in memory. Without effects it streams the file. Throws Error, and Cancelled while it renders.
class ReversedStream {
public:
    /// `downmix` overrides that of the file's loudspeaker layout.
    ReversedStream(const std::filesystem::path& address, int rate, EffectChain ahead,
                   const Progress& progress = {}, const std::optional<StereoDownmix>& downmix = std::nullopt);

    /// Returns how many samples belong to the sound. The rest of the block is silence.
    std::size_t read(std::span<StereoSample> block);
    void setLooping(bool looping) { looping_ = looping; }
    /// These times are in the whole file, also for a region. They are approximate once effects have added a
    /// tail.
    void seek(Seconds time);
    [[nodiscard]] Seconds position() const;

private:
    /// Reads `file_` if nothing had to be rendered, and otherwise `rendered_`.
    std::optional<FileStream> file_;
    Audio rendered_;
    std::size_t next_ = 0;
    bool looping_ = false;
    /// The part of the file that is played, and whether it is heard from its end.
    Seconds start_{};
    Seconds duration_{};
    bool isBackwards_ = false;
};

} // namespace frisson
