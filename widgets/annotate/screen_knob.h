#pragma once

#include "core/trace/dial.h"

#include <QWidget>

namespace frisson::ui {

/// A rating knob to turn with the mouse or a finger. For two dimensions it is a square with a point to drag.
class ScreenKnob : public QWidget {
    Q_OBJECT

public:
    ScreenKnob();

    void setScale(const Scale& scale);
    void showValues(const PerAxis<double>& values);

signals:
    /// Emitted with the turn of the knob, or with the point's new position on one axis.
    void moved(const frisson::DialInput& gesture);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void paintKnob(QPainter& painter) const;
    void paintSquare(QPainter& painter) const;
    /// Returns the area of the knob or the square.
    [[nodiscard]] QRectF controlArea() const;
    /// Returns the axis's value, normalised to the range -1 to 1.
    [[nodiscard]] double normalisedValueOf(Axis axis) const;

    Scale scale_;
    PerAxis<double> values_;
    /// The knob's angle, clockwise from the top.
    double degrees_ = 0;
    QPointF lastDragPosition_;
};

} // namespace frisson::ui
