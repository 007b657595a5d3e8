#pragma once

#include "core/sound/audio.h"
#include "core/trace/trace.h"

#include <filesystem>
#include <memory>
#include <optional>

namespace frisson {

/// Plays the sound of a clip (a video or sound file). Its own thread decodes ahead, and passes blocks to the
/// audio thread through a ring buffer. Control it from one thread.
class ClipSound : public AudioSource {
public:
    /// Starts paused, at the beginning.
    explicit ClipSound(std::filesystem::path file);
    ~ClipSound() override;

    void seek(MediaTime time);
    void setPlaying(bool playing);
    /// Returns the time up to which the sound has been handed to the device. Empty if none has been since the
    /// last seek.
    [[nodiscard]] std::optional<MediaTime> renderedUntil() const;
    /// Returns a message for the user if the file could not be read, and otherwise an empty string.
    [[nodiscard]] std::string failure() const;

    void render(std::span<StereoSample> block) noexcept override;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace frisson
