#pragma once

#include "core/frame/frame.h"

#include <optional>

namespace frisson {

/// The narrative shapes of section 4.2 of the Sonancia thesis.
enum class Aesthetic {
    Escalating,
    Decreasing,
    RestingPoint,
    Surprise,
    Cliffhanger,
    Denouement,
    Unresolved,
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

/// And multiplies two scores, Or adds them.
enum class Join { And, Or };

struct FrameWish {
    Aesthetic first = Aesthetic::Escalating;
    Join join = Join::And;
    std::optional<Aesthetic> second = std::nullopt;
};

/// From 0 to 1. docs/frames.md has the formulas.
[[nodiscard]] double aestheticScore(const Frame& frame, Aesthetic aesthetic);
/// From 0 to 1, or to 2 for an Or.
[[nodiscard]] double wishScore(const Frame& frame, const FrameWish& wish);

} // namespace frisson
