#pragma once

#include "core/frame/frame.h"

#include <optional>

namespace frisson {

/// The narrative shapes that a frame (target tension curve) can have (Lopes, 2017, 4.2).
enum class Aesthetic {
    /// The tension rises from room to room.
    Escalating,
    /// The tension falls from room to room.
    Decreasing,
    /// A valley with a steep side.
    RestingPoint,
    /// A peak with a steep side.
    Surprise,
    /// A peak, and then an ending that is higher still.
    Cliffhanger,
    /// The highest peak comes just before the end.
    Denouement,
    /// The tension stays level from room to room.
    Unresolved,
    /// As many peaks as possible.
    RiseAndFall
};

inline constexpr NameTable<Aesthetic, 8> aestheticNames{{{"escalating", Aesthetic::Escalating},
                                                         {"decreasing", Aesthetic::Decreasing},
                                                         {"resting-point", Aesthetic::RestingPoint},
                                                         {"surprise", Aesthetic::Surprise},
                                                         {"cliffhanger", Aesthetic::Cliffhanger},
                                                         {"denouement", Aesthetic::Denouement},
                                                         {"unresolved", Aesthetic::Unresolved},
                                                         {"rise-and-fall", Aesthetic::RiseAndFall}}};

/// How two aesthetics are combined: And multiplies their scores, and Or adds them.
enum class Join { And, Or };

/// The one or two aesthetics that a generated frame should have. Without `second`, `join` is not used.
struct AestheticGoal {
    Aesthetic first = Aesthetic::Escalating;
    Join join = Join::And;
    std::optional<Aesthetic> second = std::nullopt;
};

/// Returns how well the frame fits the aesthetic, from 0 to 1. docs/methods/frames.md has the formulas.
[[nodiscard]] double aestheticScore(const Frame& frame, Aesthetic aesthetic);
/// Returns the combined score, from 0 to 1, or to 2 for an Or.
[[nodiscard]] double aestheticGoalScore(const Frame& frame, const AestheticGoal& goal);

} // namespace frisson
