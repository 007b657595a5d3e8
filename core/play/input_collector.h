#pragma once

#include "core/play/game_state.h"

#include <condition_variable>
#include <deque>
#include <mutex>

namespace frisson {

/// The input that a person is holding on the keyboard or a gamepad. Each axis runs from -1 to 1.
struct HeldInput {
    double forward = 0;
    double rightward = 0;
    /// Turning the view sideways, and tilting it up or down.
    double turning = 0;
    double tilting = 0;
    bool run = false;
};

/// Collects a person's input as it arrives, and converts it to Controls for each tick. One thread may add
/// input while another takes it.
class InputCollector {
public:
    /// Sets which keys are held down.
    void hold(const HeldInput& keys);
    /// Adds a rotation of the view, in radians.
    void look(double turn, double tilt);
    /// Registers a press of "use", which opens or closes a door. A tick receives it however short the press
    /// was.
    void use();
    void quit();

    /// Returns the controls for the first of `ticksLeft` ticks that are due together. The pending rotation is
    /// divided among them.
    [[nodiscard]] Controls take(const HeldInput& gamepad, int ticksLeft);

private:
    std::mutex mutex_;
    HeldInput heldKeys_;
    /// The turn (x) and tilt (y) that no tick has taken yet, in radians.
    Point pendingRotation_;
    bool usePending_ = false;
    /// Whether the last tick received a press of "use". Two presses need a tick between them.
    bool usedLastTick_ = false;
    bool quitRequested_ = false;
};

/// A queue that passes the controls of a game in progress to another thread.
class InputRelay {
public:
    void push(const Controls& controls);
    void close();
    /// Waits for the next controls. Returns nullopt once the queue is closed and empty.
    [[nodiscard]] std::optional<Controls> next();
    /// Returns the fraction of the pushed controls that have been taken, or 0 until the queue is closed.
    [[nodiscard]] double shareTaken();

private:
    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<Controls> queue_;
    std::size_t takenCount_ = 0;
    bool closed_ = false;
};

} // namespace frisson
