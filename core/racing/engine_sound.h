#pragma once

#include "core/racing/car.h"
#include "core/sound/audio.h"

#include <atomic>

namespace frisson::racing {

/// Synthesises the player's engine, tyres and crashes. One thread may call render() while one other calls
/// follow().
class EngineSound : public AudioSource {
public:
    /// Updates the sound from the car. Call it after each step.
    void follow(const Car& car) noexcept;
    /// Silences the sound until the next follow().
    void goIdle() noexcept { targetEngineGain_ = 0; }
    void render(std::span<StereoSample> block) noexcept override;

private:
    /// The pitch that the engine glides towards, in hertz.
    std::atomic<float> targetPitch_ = 40;
    std::atomic<float> targetEngineGain_ = 0;
    std::atomic<float> targetTyreGain_ = 0;
    /// Set by follow() when the car crashes, until render() starts the sound.
    std::atomic<bool> crashed_ = false;

    // Only the audio thread uses the members from here on.
    float pitch_ = 40;
    float engineGain_ = 0;
    float tyreGain_ = 0;
    float crashGain_ = 0;
    /// The engine's sawtooth wave: its phase, from 0 to 1, and its low-passed value.
    float phase_ = 0;
    float filteredSaw_ = 0;
    /// The low-passed white noise that a crash plays.
    float filteredNoise_ = 0;
    /// The state of the random generator for the white noise.
    std::uint32_t noiseState_ = 1;
};

} // namespace frisson::racing
