#pragma once

#include "core/drawing/drawing.h"
#include "core/trace/comparison/comparison.h"

namespace frisson {

enum class FigureStyle {
    /// The dark theme's colours.
    Studio,
    /// Black on white, with colours that colour-blind readers can tell apart.
    Paper
};

/// In drawing units. The default is 18 cm on paper, and a figure is never narrower than the minimum.
constexpr double defaultFigureWidth = 680;
constexpr double minFigureWidth = 520;

/// Draws each condition's mean trace (rating over time) with its 95 % band, and a bar for each significant
/// cluster (stretch of time in which conditions differ). The height follows from the content. The drawing is
/// empty if there are no traces.
[[nodiscard]] Drawing drawMeanTraces(const ConditionComparison& comparison, FigureStyle style,
                                     double width = defaultFigureWidth);

/// Draws the effect size of each contrast (one measure in one pair of conditions) with its 95 % interval. The
/// height follows from the content. The drawing is empty if there are no contrasts.
[[nodiscard]] Drawing drawForestPlot(const ConditionComparison& comparison, FigureStyle style,
                                     double width = defaultFigureWidth);

} // namespace frisson
