#pragma once

#include "core/device/knobs/knob.h"
#include "core/trace/dial.h"

namespace frisson {

/// How an endless MIDI encoder encodes its direction and steps in a 7-bit value. One step back is 127 in
/// TwosComplement and 65 in SignAndMagnitude. Offset counts from 64 and OffsetOf16 from 16. TwoControllers
/// has a controller number for each direction.
enum class EncoderMode { TwosComplement, Offset, SignAndMagnitude, TwoControllers, OffsetOf16 };

inline constexpr NameTable<EncoderMode, 5> encoderModeNames{
    {{"twos-complement", EncoderMode::TwosComplement},
     {"offset", EncoderMode::Offset},
     {"sign-and-magnitude", EncoderMode::SignAndMagnitude},
     {"two-controllers", EncoderMode::TwoControllers},
     {"offset-of-16", EncoderMode::OffsetOf16}}};

/// The calibration of one knob (a dial, MIDI controller or gamepad with which a person rates).
struct KnobTuning {
    bool reversed = false;
    /// A factor on the device's default speed.
    double sensitivity = 1;
    EncoderMode mode = EncoderMode::TwosComplement;
    /// The MIDI controller for the first axis of a rating, which may have two. Any other then moves the
    /// second axis. If empty, all move the first.
    std::optional<int> controller = std::nullopt;
    /// The MIDI controller for turning left, in EncoderMode::TwoControllers.
    int leftController = 0;

    bool operator==(const KnobTuning&) const = default;
};

/// Applies the tuning to a raw event, and returns it as a device-independent rating input: a turn, a lean of
/// a stick or a press. Empty only in EncoderMode::TwoControllers, for a value of 0 or an unrelated
/// controller.
[[nodiscard]] std::optional<DialInput> dialInputOf(const KnobSignal& signal, KnobKind kind,
                                                   const KnobTuning& tuning);

/// Infers a tuning from the signals of a turn to the left and a turn to the right. Throws Error with advice
/// if they are inconsistent.
[[nodiscard]] KnobTuning learnTuning(const KnobSignals& left, const KnobSignals& right);

} // namespace frisson
