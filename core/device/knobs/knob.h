#pragma once

#include <memory>
#include <string>
#include <vector>

namespace frisson {

/// One raw input event from a knob (a dial, MIDI controller or gamepad with which a person rates), before any
/// calibration is applied.
struct KnobSignal {
    enum class Kind {
        /// A turn by `value` steps, positive for clockwise.
        Steps,
        /// A MIDI Control Change, with its `value` from 0 to 127.
        Controller,
        /// An axis is at `value`, from -1 to 1. `control` is 0 for horizontal and 1 for vertical.
        Stick,
        /// A button was pressed.
        Button
    };

    Kind kind = Kind::Steps;
    double value = 0;
    /// For MIDI, 128 times the channel plus the controller's number.
    int control = 0;

    bool operator==(const KnobSignal&) const = default;
};

using KnobSignals = std::vector<KnobSignal>;

/// PowerMate (Griffin), SurfaceDial (Microsoft) and Shuttle (Contour) are USB or Bluetooth dials. OtherDial
/// is any other dial or volume knob.
enum class KnobKind { PowerMate, SurfaceDial, Shuttle, OtherDial, Midi, Gamepad };

struct KnobInfo {
    /// Stays the same when the device is plugged in again.
    std::string id;
    std::string name;
    KnobKind kind = KnobKind::OtherDial;
    /// If access is denied: the device file, and the udev rule that would allow it. Otherwise both are empty.
    std::string deniedFile = {};
    std::string udevRule = {};

    bool operator==(const KnobInfo&) const = default;
};

/// A device that is open for reading.
class OpenKnob {
public:
    virtual ~OpenKnob() = default;

    /// Returns the signals since the last call. It never blocks. Throws Error once the device is gone.
    [[nodiscard]] virtual KnobSignals poll() = 0;
};

/// Lists and opens devices through one system API. It is made and used on one thread.
class KnobDriver {
public:
    virtual ~KnobDriver() = default;

    [[nodiscard]] virtual std::vector<KnobInfo> list() = 0;
    /// Returns null if the device is not one of this driver's, or cannot be opened.
    [[nodiscard]] virtual std::unique_ptr<OpenKnob> open(const std::string& id) = 0;
};

} // namespace frisson
