#pragma once

#include "core/device/knobs/knob.h"

#include <cstdint>
#include <optional>
#include <span>

namespace frisson {

/// The raw bytes of one message from a device. A report that is too short, or of another kind, decodes to no
/// signals (input events).
using Report = std::span<const std::uint8_t>;

struct UsbId {
    std::uint16_t vendor = 0;
    std::uint16_t product = 0;

    bool operator==(const UsbId&) const = default;
    /// Returns text such as "077d:0410".
    [[nodiscard]] std::string text() const;
};

/// Returns the kind of knob (rotary controller) for a Griffin PowerMate, a Microsoft Surface Dial or a
/// Contour Shuttle. Empty for any other id.
[[nodiscard]] std::optional<KnobKind> knobKindOf(UsbId id);

/// Returns a udev rule that lets the local user read this device's files in a subsystem, "input" or "hidraw".
[[nodiscard]] std::string udevRuleFor(std::string_view subsystem, UsbId id);

/// Decodes the HID reports of a PowerMate, a Surface Dial or a Shuttle.
class HidDecoder {
public:
    explicit HidDecoder(KnobKind kind) : kind_(kind) {}

    [[nodiscard]] KnobSignals decode(Report report);

private:
    /// Appends one button press to `found` if any button has gone down. `buttons` has a bit for each.
    void decodeButtons(unsigned buttons, KnobSignals& found);

    KnobKind kind_;
    unsigned lastButtons_ = 0;
    /// The last position of a Shuttle's jog wheel. Empty before the first report.
    std::optional<std::uint8_t> lastJog_;
    /// The last position of a Shuttle's spring-loaded outer ring.
    std::int8_t lastRing_ = 0;
};

/// Decodes one Linux evdev event from a dial, its button, or the keys of a volume knob. Empty unless it is a
/// turn or a press.
[[nodiscard]] std::optional<KnobSignal> decodeEvdev(std::uint16_t type, std::uint16_t code,
                                                    std::int32_t value);

/// Decodes one whole MIDI message: a Control Change, or a Note On as a button. Empty for any other message.
[[nodiscard]] std::optional<KnobSignal> decodeMidi(Report message);

} // namespace frisson
