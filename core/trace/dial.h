#pragma once

#include "core/trace/trace.h"

#include <optional>

namespace frisson {

/// One input from any rating device.
struct DialInput {
    enum class Kind {
        /// A turn by `amount` steps, which may be a fraction. Clockwise, right and up are positive.
        Turn,
        /// A stick or a pointer has moved to the position `amount`, from -1 to 1.
        Lean,
        /// A press of the button that starts and pauses.
        Press
    };

    Kind kind = Kind::Turn;
    /// Which axis of a two-dimensional scale it moves: First is horizontal, and Second vertical.
    Axis axis = Axis::First;
    double amount = 0;

    bool operator==(const DialInput&) const = default;
};

/// Turns device input into values on a rating scale. It knows nothing of clips or clocks.
class Dial {
public:
    /// The number of steps from one end of a bounded scale to the other.
    static constexpr int stepsAcross = 50;
    /// The speed of a rating on an unbounded scale while a stick is fully deflected.
    static constexpr double stepsEachSecond = 20;

    /// Continues from `last` if it is given, and otherwise starts in the middle.
    explicit Dial(Scale scale, const std::optional<Rating>& last = std::nullopt);

    /// Applies an input. Returns the values to record, or nothing if they have not changed.
    [[nodiscard]] std::optional<PerAxis<double>> apply(const DialInput& input);
    /// Advances by `time` with the stick held where it is. Returns the values to record, if they have
    /// changed.
    [[nodiscard]] std::optional<PerAxis<double>> pass(Seconds time);

    /// Resets the stick's deflection and any fraction of a step, as is needed after a pause.
    void resetDeflection();

    [[nodiscard]] const PerAxis<double>& values() const { return values_; }

private:
    /// Returns the stick's larger deflection of its two axes, which is what a one-dimensional scale uses.
    [[nodiscard]] double largerDeflection() const;
    /// turn() moves by steps, lean() to a position from -1 to 1 on a bounded scale, and moveTo() to a value.
    /// Each returns the new values, or nothing if they have not changed.
    [[nodiscard]] std::optional<PerAxis<double>> turn(Axis axis, double steps);
    [[nodiscard]] std::optional<PerAxis<double>> lean(Axis axis, double position);
    [[nodiscard]] std::optional<PerAxis<double>> moveTo(Axis axis, double value);

    Scale scale_;
    PerAxis<double> values_;
    /// The part of a step that has been turned but not yet applied.
    PerAxis<double> fractions_;
    /// The stick's position, from -1 to 1.
    PerAxis<double> deflections_;
};

} // namespace frisson
