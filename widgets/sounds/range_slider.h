#pragma once

#include "core/stats/interval.h"

#include <QWidget>

#include <functional>
#include <optional>

namespace frisson::ui {

/// A slider with two handles, under a title and the range as text. A handle at the end of the track sets no
/// limit, so the range stays open on that side when the extent grows.
class RangeSlider : public QWidget {
    Q_OBJECT

public:
    /// `valueFormatter` formats a value as text.
    RangeSlider(const QString& title, std::function<QString(double)> valueFormatter,
                QWidget* parent = nullptr);

    /// Sets the values at the two ends of the track.
    void setExtent(Interval extent);
    /// Returns the selected range, or nothing if neither handle sets a limit.
    [[nodiscard]] std::optional<Interval> range() const;
    /// Removes both limits without emitting changed().
    void clear();

    [[nodiscard]] QPointF pixelOf(double value) const;

signals:
    void changed();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Handle { Low, High };

    /// Returns the values at which the two handles are drawn.
    [[nodiscard]] Interval shown() const;
    [[nodiscard]] QString rangeText() const;
    void moveHandle(Handle handle, double value);

    std::function<QString(double)> valueFormatter_;
    Interval extent_{0, 1};
    /// The lower and the upper limit. Each is empty while its handle is at the end of the track.
    std::optional<double> low_;
    std::optional<double> high_;
    /// The handle that the mouse or the keys move.
    Handle activeHandle_ = Handle::Low;
};

} // namespace frisson::ui
