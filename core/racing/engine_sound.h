#pragma once

#include "core/racing/car.h"
#include "core/sound/audio.h"

#include <atomic>

namespace frisson::racing {

/// The player's engine, tyres and crashes. One thread may render while one other has it follow.
class EngineSound : public AudioSource {
public:
    /// After each step.
    void follow(const Car& car) noexcept;
    /// Until it follows again.
    void hush() noexcept { loudness_ = 0; }
    void render(std::span<StereoSample> block) noexcept override;

private:
    std::atomic<float> hertz_ = 40;
    std::atomic<float> loudness_ = 0;
    std::atomic<float> hiss_ = 0;
    std::atomic<bool> crashed_ = false;

    // Of the audio thread.
    float pitch_ = 40;
    float level_ = 0;
    float tyres_ = 0;
    float thud_ = 0;
    float phase_ = 0;
    float drone_ = 0;
    float rumble_ = 0;
    std::uint32_t noise_ = 1;
};

} // namespace frisson::racing
