#pragma once

#include "core/base/random.h"
#include "core/frame/frame.h"
#include "core/manor/tension_rule.h"
#include "core/manor/wishes.h"

#include <optional>
#include <vector>

namespace frisson {

/// The contents (monster, light and custom elements) of each room on the path from the start to the
/// objective, and the resulting tension curve.
struct Furnishing {
    std::vector<Contents> contents;
    std::vector<double> curve;
    /// Mean absolute difference between the curve and the frame (target tension curve).
    double error = 0;
};

/// Constraints on the room contents at one step of a walk. A walk is a sequence of rooms, and each room
/// entered is a step.
struct StepConstraints {
    /// The contents that the room must have. Empty if they may be chosen.
    std::optional<Contents> fixed = std::nullopt;
    /// The contents to prefer, if any. WalkConstraints::preferenceWeight limits the error that this may add.
    std::optional<Contents> preferred = std::nullopt;
    /// If this step revisits a room, the step that first entered it.
    std::optional<int> firstVisit = std::nullopt;
    /// The chase or safe room that the designer has marked here. It counts only if the tension rule has such
    /// an event.
    std::optional<StoryBeat> beat = std::nullopt;

    bool operator==(const StepConstraints&) const = default;
};

/// Constraints on the room contents along a walk.
struct WalkConstraints {
    /// Parallel to the frame. Steps past the end of this list are unconstrained.
    std::vector<StepConstraints> steps = {};
    /// The tension before the first step.
    double startTension = 0;
    /// The extra error that each step may accept in order to keep its preferred contents.
    double preferenceWeight = 0;

    bool operator==(const WalkConstraints&) const = default;
};

/// Like furnishPath(), but under constraints. The result is exact if no room is revisited, or if up to three
/// are and the rule has no custom elements (the designer's own items, such as traps). Otherwise revisited
/// rooms are optimised one at a time until none improves. A rule with events (scripted happenings, such as a
/// whisper) is left to placeEvents().
[[nodiscard]] Furnishing furnishWalk(const Frame& frame, const TensionRule& rule,
                                     const WalkConstraints& constraints, Seed seed, double errorSlack = 0);

/// Chooses the room contents that minimise the error against the frame, exactly, by dynamic programming. The
/// seed breaks ties. `errorSlack` lets the mean error be that much higher, in exchange for variety. `rule`
/// says how contents change the tension, and its numbers must be multiples of 0.05 (see
/// checkSearchableRule()).
[[nodiscard]] Furnishing furnishPath(const Frame& frame, const TensionRule& rule, Seed seed,
                                     double errorSlack = 0);

/// How far a suggested level's error may exceed the minimum, in exchange for variety.
constexpr double maxExtraError = 0.08;

/// Returns whether the curve is as close to the frame as a generated suggestion would be.
[[nodiscard]] bool followsFrame(std::span<const double> curve, const Frame& frame, const TensionRule& rule,
                                const WalkConstraints& constraints = {});

/// The reason why a curve differs from its frame at one step.
enum class GapCause {
    /// The difference is too small to explain.
    None,
    /// The frame starts higher than tension can rise in one room.
    StartsTooHigh,
    /// The frame rises by more than the rule allows in one room.
    RisesTooFast,
    /// The frame falls by more than the rule allows in one room.
    FallsTooFast,
    /// The rule allows the frame's change at this step, but the curve was already too far away.
    CatchingUp,
    /// No change that the rule allows would land closer.
    BetweenSteps,
    /// The room could be closer, but that was traded for later rooms or for variety.
    TradedOff,
    /// The room is locked by the designer, so its contents are fixed.
    Locked,
    /// The room is entered more than once, and has the same contents each time.
    Revisited,
};

/// Smaller differences between curve and frame are not explained.
constexpr double noticeableGap = 0.15;

/// Returns a cause for each step that both the curve and the frame have.
[[nodiscard]] std::vector<GapCause> explainGaps(std::span<const double> curve, const Frame& frame,
                                                const TensionRule& rule,
                                                const WalkConstraints& constraints = {});

} // namespace frisson
