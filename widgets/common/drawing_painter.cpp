#include "widgets/common/drawing_painter.h"

#include "core/manor/picture/manor_drawing.h"
#include "core/manor/picture/storey_arrangement.h"
#include "widgets/common/convert.h"
#include "widgets/common/theme.h"

#include <QPainter>

namespace frisson::ui {
namespace {

void paintLabel(QPainter& painter, const Label& label) {
    // Font sizes are whole pixels and a label may be half a tile high, so a large font is scaled down.
    constexpr int pixels = 48;
    QFont font(labelFontFamily);
    font.setPixelSize(pixels);
    font.setWeight(QFont::Medium);
    const QString text = toQt(label.text);
    painter.save();
    painter.translate(label.at.x, label.baseline());
    painter.scale(label.size / pixels, label.size / pixels);
    painter.setFont(font);
    painter.setPen(toQt(label.colour));
    painter.drawText(
        QPointF(-QFontMetricsF(font).horizontalAdvance(text) * static_cast<int>(label.anchor) / 2, 0), text);
    painter.restore();
}

void paintStroke(QPainter& painter, const Stroke& stroke) {
    const bool round = stroke.style == StrokeStyle::Round;
    painter.strokePath(pathOf(stroke.lines, stroke.style == StrokeStyle::Closed),
                       QPen(toQt(stroke.colour), stroke.width, Qt::SolidLine,
                            round ? Qt::RoundCap : Qt::FlatCap, round ? Qt::RoundJoin : Qt::MiterJoin));
}

} // namespace

QPainterPath pathOf(const std::vector<Polyline>& lines, bool closed) {
    QPainterPath path;
    for (const Polyline& line : lines) {
        for (const Point& point : line) {
            if (&point == &line.front()) {
                path.moveTo(toQt(point));
            } else {
                path.lineTo(toQt(point));
            }
        }
        if (closed) {
            path.closeSubpath();
        }
    }
    return path;
}

Drawing inThemeColours(Drawing drawing) {
    for (Mark& mark : drawing.marks) {
        std::visit([](auto& any) { any.colour = theme::inCurrentTheme(any.colour); }, mark);
    }
    return drawing;
}

void paintDrawing(QPainter& painter, const Drawing& drawing) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    for (const Mark& mark : drawing.marks) {
        std::visit(Overloaded{[&](const Fill& fill) {
                                  painter.fillPath(pathOf(fill.outlines, true), toQt(fill.colour));
                              },
                              [&](const Stroke& stroke) { paintStroke(painter, stroke); },
                              [&](const Disc& disc) {
                                  painter.setBrush(toQt(disc.colour));
                                  painter.drawEllipse(toQt(disc.centre), disc.radius, disc.radius);
                              },
                              [&](const Label& label) { paintLabel(painter, label); }},
                   mark);
    }
}

QImage renderDrawing(const Drawing& drawing, const QTransform& transform, QSize size, double pixelRatio) {
    QImage image(size.expandedTo({1, 1}) * pixelRatio, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(pixelRatio);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setTransform(transform);
    paintDrawing(painter, drawing);
    painter.end();
    return image;
}

QTransform fitInto(const QRectF& content, const QRectF& target) {
    const double scale =
        std::max(1e-3, std::min(target.width() / content.width(), target.height() / content.height()));
    const QPointF shift = target.center() - content.center() * scale;
    return {scale, 0, 0, scale, shift.x(), shift.y()};
}

QImage renderThumbnail(const Level& level, QSize size, double pixelRatio) {
    const StoreyArrangement storeys(level.layout(), footprintOnPlot(level),
                                    cornerOf({size.width(), size.height()}), 13);
    const QRectF withWalls = toQt(storeys.bounds()).adjusted(-0.4, -0.4, 0.4, 0.4);
    return renderDrawing(storeys.arrange(drawManor(level, Detail::Thumbnail)),
                         fitInto(withWalls, QRectF(QPointF(), size)), size, pixelRatio);
}

} // namespace frisson::ui
