#pragma once

#include "core/device/knobs/drivers.h"

#include <functional>
#include <mutex>
#include <optional>
#include <thread>

namespace frisson {

/// Watches for knobs (dials, MIDI controllers and gamepads with which people rate) and reads the chosen one,
/// on a thread of its own. Only that one is ever opened.
class KnobHub {
public:
    struct State {
        /// The devices that are plugged in.
        std::vector<KnobInfo> present;
        /// The device that is being read. Empty if there is none.
        std::optional<KnobInfo> open;

        bool operator==(const State&) const = default;
    };

    /// Both callbacks are called on the hub's thread.
    struct Listener {
        /// Receives the new state whenever it changes.
        std::function<void(const State& state)> changed;
        /// Receives the open device's input events.
        std::function<void(const KnobSignals& events)> signalled;
    };

    /// `makeDrivers` is called on the hub's thread too.
    KnobHub(std::function<KnobDrivers()> makeDrivers, Listener listener);

    /// Selects the device to read. An empty id selects none. std::nullopt selects a PowerMate, a Surface Dial
    /// or a Shuttle if there is one.
    void choose(std::optional<std::string> id);
    /// Sets whether to keep scanning for devices while one is being read. Scanning can delay its signals.
    void setKeepScanning(bool keepScanning);

private:
    /// The arguments of the last calls of choose() and setKeepScanning(), for the hub's thread to read.
    struct KnobSelection {
        std::optional<std::string> id = std::string();
        bool keepScanning = false;

        bool operator==(const KnobSelection&) const = default;
    };

    /// The thread's loop.
    void serve(const KnobDrivers& drivers, const std::stop_token& stop);
    [[nodiscard]] KnobSelection currentSelection();

    Listener listener_;
    std::mutex mutex_;
    KnobSelection selection_;
    std::jthread thread_;
};

} // namespace frisson
