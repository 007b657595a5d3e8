#pragma once

#include "core/physiology/conductance.h"

namespace frisson {

/// Converts the times of one clock to those of a reference clock.
struct ClockMap {
    /// The reference time at which the clock shows 0.
    Seconds offset{};
    /// How much faster the reference clock runs: 1e-6 is one part per million.
    double drift = 0;

    bool operator==(const ClockMap&) const = default;
    [[nodiscard]] Seconds toReference(Seconds own) const { return own + offset + own * drift; }
    [[nodiscard]] Seconds toOwn(Seconds reference) const { return (reference - offset) / (1 + drift); }
    [[nodiscard]] TimeSpan toReference(TimeSpan own) const {
        return {toReference(own.from), toReference(own.to)};
    }
    [[nodiscard]] TimeSpan toOwn(TimeSpan reference) const {
        return {toOwn(reference.from), toOwn(reference.to)};
    }
};

/// One moment on two clocks.
struct SyncPoint {
    Seconds own{};
    Seconds reference{};

    bool operator==(const SyncPoint&) const = default;
};

/// Returns the map that passes through the point with this drift.
[[nodiscard]] inline ClockMap clockThrough(SyncPoint point, double drift = 0) {
    return {point.reference - point.own - point.own * drift, drift};
}

} // namespace frisson
