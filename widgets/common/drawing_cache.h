#pragma once

#include "core/drawing/drawing.h"

#include <QImage>
#include <QTransform>

namespace frisson::ui {

/// Renders successive drawings (lists of vector shapes), and repaints only the parts of the image that
/// changed. Use it from one thread at a time.
class DrawingCache {
public:
    /// Returns the drawing on a transparent image of `size` logical pixels, exactly as a full repaint would.
    [[nodiscard]] QImage render(const Drawing& drawing, const QTransform& transform, QSize size,
                                double pixelRatio);

private:
    QImage image_;
    QTransform transform_;
    /// For each square of the image, a hash of everything that touches it, in drawing order.
    Grid<std::size_t> hashes_;
};

} // namespace frisson::ui
