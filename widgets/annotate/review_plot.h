#pragma once

#include "widgets/annotate/review_scene.h"

#include <QWidget>

namespace frisson::ui {

/// Plots a review's traces (several people's continuous ratings of one clip) against clip time. Clicking and
/// the arrow keys seek, and the wheel zooms.
class ReviewPlot : public QWidget {
    Q_OBJECT

public:
    ReviewPlot();

    /// Sets everything that is shown: the traces, and the events and time windows that are marked over them.
    void setScene(ReviewScene scene);
    void setPlayhead(MediaTime time);
    /// Shows `span` seconds of the clip, starting at `from`.
    void showSeconds(double from, double span);

    [[nodiscard]] const ReviewScene& scene() const { return scene_; }
    [[nodiscard]] Interval secondsInView() const;
    [[nodiscard]] double xOf(MediaTime time) const;

signals:
    void seekRequested(frisson::MediaTime time);
    /// The plot was redrawn, and has these margins in pixels beside its time axis.
    void redrawn(int leftMargin, int rightMargin);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Zooms the time axis, keeping the time `about` in place.
    void zoom(double about, double factor);
    void seekTo(MediaTime time);
    [[nodiscard]] MediaTime duration() const { return scene_.review ? scene_.review->duration : MediaTime(); }

    QCustomPlot* plot_;
    ReviewScene scene_;
    MediaTime playhead_{};
};

} // namespace frisson::ui
