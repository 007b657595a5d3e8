#pragma once

#include "core/manor/wishes.h"

#include <QWidget>

namespace frisson::ui {

class FramePlot;

/// A row under the plot of the target tension curve. It shows each room's wish: what the designer asks of the
/// room, such as its kind or a key. A step is a room's index on the path from the start to the objective. The
/// row must be as wide as the plot.
class WishStrip : public QWidget {
    Q_OBJECT
public:
    explicit WishStrip(const FramePlot& plot);

    /// `steps` is the number of rooms on the path.
    void setWishes(const Wishes& wishes, int steps);
    /// Returns the place that stands for a step, in the widget's pixels.
    [[nodiscard]] QRectF cellOf(int step) const;

signals:
    void stepClicked(int step);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] int stepUnder(double x) const;
    /// Returns the cell of a wish, widened into those beside it that have none.
    [[nodiscard]] QRectF chipOf(int step) const;
    /// Underlines the steps that are marked as a chase or a safe room.
    void paintBeats(QPainter& painter) const;

    const FramePlot& plot_;
    /// For each step, the phrases of its wish.
    std::vector<QStringList> phrases_;
    std::vector<std::optional<StoryBeat>> beats_;
    std::optional<int> pointedStep_;
};

} // namespace frisson::ui
