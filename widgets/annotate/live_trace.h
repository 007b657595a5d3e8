#pragma once

#include "core/trace/trace.h"

#include <QWidget>

class QCustomPlot;

namespace frisson::ui {

/// Plots a trace (one person's continuous rating of a clip) while it is being rated, from the start of the
/// clip and without numbers.
class LiveTrace : public QWidget {
    Q_OBJECT

public:
    LiveTrace();

    /// Starts the plot. `soFar` holds the earlier ratings, if the trace is resumed.
    void begin(const Scale& scale, MediaTime duration, const std::vector<Rating>& soFar, MediaTime now);
    void add(const Rating& rating);
    /// Advances the time, and eases the view towards a range that holds the whole trace. `now` is the clip's
    /// time, and `passed` the real time since the last call.
    void advance(MediaTime now, Seconds passed);

    /// Converts a pixel's y to a position on the scale, from -1 at the bottom to 1 at the top.
    [[nodiscard]] double normalisedValueAt(double y) const;
    /// Returns the range of values in view.
    [[nodiscard]] Interval view() const { return view_; }

signals:
    /// Emitted when every rating added so far has been painted.
    void drawn();

private:
    void appendToGraphs(const Rating& rating);
    void redraw();
    /// Paints over the graphs, such as the scale's guide lines and labels.
    void paintOver(QPainter& painter) const;
    /// Returns the range of values towards which the view eases.
    [[nodiscard]] Interval wantedView() const;

    QCustomPlot* plot_;
    Scale scale_;
    MediaTime duration_{};
    MediaTime now_{};
    /// The clip time at the last redraw.
    MediaTime drawnUntil_{};
    /// Empty before the first rating.
    std::optional<Rating> lastRating_;
    /// The lowest and highest value rated so far.
    Interval ratedRange_;
    Interval view_;
};

} // namespace frisson::ui
