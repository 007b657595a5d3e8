#pragma once

#include "core/manor/level.h"
#include "core/manor/picture/drawing.h"

#include <QImage>
#include <QPainterPath>
#include <QTransform>

namespace frisson::ui {

[[nodiscard]] QPainterPath pathOf(const std::vector<Polyline>& lines, bool closed);

[[nodiscard]] Drawing inThemeColours(Drawing drawing);

/// In the drawing's own units, through the painter's transform.
void paintDrawing(QPainter& painter, const Drawing& drawing);

/// On a clear image of `size` logical pixels. Any thread.
[[nodiscard]] QImage renderDrawing(const Drawing& drawing, const QTransform& transform, QSize size,
                                   double pixelRatio);

/// Scales and centres `content` to fill `room`.
[[nodiscard]] QTransform fitInto(const QRectF& content, const QRectF& room);

/// The house, as large as fits. Any thread.
[[nodiscard]] QImage renderThumbnail(const Level& level, QSize size, double pixelRatio);

} // namespace frisson::ui
