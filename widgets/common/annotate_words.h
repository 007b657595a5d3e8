#pragma once

#include "core/trace/review.h"

#include <QCoreApplication>

namespace frisson::ui {

/// Display text for rating modes, scales, agreement measures and the quality flags of a trace (one person's
/// continuous rating of a clip).
class AnnotateWords {
    Q_DECLARE_TR_FUNCTIONS(AnnotateWords)

public:
    /// A mode is the kind of scale: unbounded, bounded, binary or two-dimensional.
    [[nodiscard]] static QString nameOf(RatingMode mode);
    [[nodiscard]] static QString explain(RatingMode mode);
    /// Returns instructions on the controls, for a participant.
    [[nodiscard]] static QString controlsOf(RatingMode mode);
    /// Returns the name of the scale's dimension, or of both dimensions.
    [[nodiscard]] static QString nameOf(const Scale& scale);
    [[nodiscard]] static QString nameOf(Measure measure);
    [[nodiscard]] static QString explain(Measure measure);
    /// Returns a phrase for each flag that is set, such as for a flat trace.
    [[nodiscard]] static QStringList listOf(const TraceFlags& qualityFlags);
    /// Formats a time as in 1:05 or 1:02:05.
    [[nodiscard]] static QString clockText(MediaTime time, int decimals = 0);
};

} // namespace frisson::ui
