#pragma once

#include "core/trace/trace.h"
#include "widgets/theme.h"

namespace frisson::ui {

/// Told apart also by those who are colour-blind.
constexpr PerAxis<Colour> axisInks{theme::accent, theme::secondSeries};

} // namespace frisson::ui
