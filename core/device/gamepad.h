#pragma once

#include "core/manor/grid.h"

#include <cstdint>
#include <memory>
#include <mutex>

namespace frisson {

/// Keeps a part of SDL running. Any thread.
class SdlUse {
public:
    explicit SdlUse(std::uint32_t subsystem);
    ~SdlUse();
    SdlUse(const SdlUse&) = delete;
    SdlUse& operator=(const SdlUse&) = delete;

    /// To be held round every call of SDL. The games and the knobs use it from different threads, and an
    /// update by one frees the names and shifts the places that another is reading.
    [[nodiscard]] static std::unique_lock<std::mutex> turn();

    [[nodiscard]] bool isReady() const { return ready_; }

private:
    std::uint32_t subsystem_;
    bool ready_ = false;
};

struct GamepadState {
    /// From -1 to 1, with y downwards, and 0 near the middle.
    Point leftStick;
    Point rightStick;
    bool use = false;
    bool run = false;
    bool pause = false;
    bool back = false;
    /// The right one less the left, from -1 to 1.
    double triggers = 0;
    /// Of the direction pad: -1, 0 or 1.
    double crossRightward = 0;
};

/// The first gamepad that SDL knows the layout of, whenever it is plugged in. Use it from one thread.
class Gamepad {
public:
    Gamepad();
    ~Gamepad();
    Gamepad(const Gamepad&) = delete;
    Gamepad& operator=(const Gamepad&) = delete;

    /// At rest while there is none.
    [[nodiscard]] GamepadState poll();

private:
    SdlUse sdl_;
    void* controller_ = nullptr;
};

} // namespace frisson
