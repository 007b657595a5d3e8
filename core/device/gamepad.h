#pragma once

#include "core/geometry/grid.h"

#include <cstdint>
#include <memory>
#include <mutex>

namespace frisson {

/// Keeps an SDL subsystem initialised while it lives. Any thread may use it.
class SdlSubsystem {
public:
    explicit SdlSubsystem(std::uint32_t subsystem);
    ~SdlSubsystem();
    SdlSubsystem(const SdlSubsystem&) = delete;
    SdlSubsystem& operator=(const SdlSubsystem&) = delete;

    /// Returns the lock to hold round every SDL call. The games and the knobs (rating dials) use SDL from
    /// different threads, and an update on one frees the device names and shifts the indices that another is
    /// reading.
    [[nodiscard]] static std::unique_lock<std::mutex> turn();

    /// Returns whether the subsystem was initialised successfully.
    [[nodiscard]] bool isReady() const { return ready_; }

private:
    std::uint32_t subsystem_;
    bool ready_ = false;
};

struct GamepadState {
    /// Stick axes run from -1 to 1, with y downwards, and are 0 within the dead zone.
    Point leftStick;
    Point rightStick;
    /// The buttons that are down: A to use, a shoulder or the left stick to run, Start to pause, B for back.
    bool use = false;
    bool run = false;
    bool pause = false;
    bool back = false;
    /// The right trigger minus the left, from -1 to 1.
    double triggers = 0;
    /// The D-pad's horizontal direction: -1 for left, 0, or 1 for right.
    double dpadX = 0;
};

/// Reads the first gamepad whose layout SDL knows. It may be plugged in at any time. Use it from one thread.
class Gamepad {
public:
    Gamepad();
    ~Gamepad();
    Gamepad(const Gamepad&) = delete;
    Gamepad& operator=(const Gamepad&) = delete;

    /// Returns the current state, or a neutral state if there is no gamepad.
    [[nodiscard]] GamepadState poll();

private:
    SdlSubsystem sdl_;
    /// The open SDL_GameController, or null.
    void* controller_ = nullptr;
};

} // namespace frisson
