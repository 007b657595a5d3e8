#pragma once

#include "core/sound/effects/effect_rack.h"

namespace frisson {

/// Returns the address of the same sound played backwards. `frames` is its length.
[[nodiscard]] std::filesystem::path reversedAddress(const SoundReader& reader, std::int64_t frames);

/// Streams a sound file or a region through any chain of effects. All up to the chain's last reverse is rendered
/// ahead, in memory. Throws Error, and Cancelled while it renders ahead.
class TreatedStream {
public:
    /// `downmix` overrides that of the file's loudspeaker layout.
    TreatedStream(std::filesystem::path address, int rate, const EffectChain& chain, Progress progress = {},
                  std::optional<StereoDownmix> downmix = std::nullopt);

    /// Replaces the chain, and carries on from the same place in the file.
    void setChain(const EffectChain& chain);
    void setLooping(bool looping) { looping_ = looping; }
    void seek(Seconds time);
    /// Returns the time in the file that is being heard. It runs backwards for a reversed sound.
    [[nodiscard]] Seconds position() const;

    /// Returns how many samples belong to the sound and its tail. Fewer than the block holds means the end.
    std::size_t render(std::span<StereoSample> block);

private:
    /// Opens the file, and renders the effects that come before the rack.
    void open(const EffectChain& ahead);
    /// Reads the rack's input.
    void pull(std::span<StereoSample> block);
    [[nodiscard]] std::size_t readHeld(std::span<StereoSample> block);

    std::filesystem::path address_;
    int rate_;
    Progress progress_;
    std::optional<StereoDownmix> downmix_;
    bool looping_ = false;
    /// The effects up to and including the last reverse.
    EffectChain ahead_;
    /// The rack reads `file_`, or else `held_`, which is the sound with the effects of `ahead_`.
    std::optional<FileStream> file_;
    Audio held_;
    std::size_t nextHeld_ = 0;
    Seconds duration_{};
    bool isBackwards_ = false;
    /// A treated mono sound stays mono, as it is saved so.
    bool isMono_ = false;
    EffectRack rack_;
    /// The rack's time scale, and its tail in samples.
    double timeScale_ = 1;
    double tailSamples_ = 0;
    /// The output that is still due for the input read so far. It is negative in the tail.
    double samplesDue_ = 0;
    bool hasInputEnded_ = false;
};

} // namespace frisson
