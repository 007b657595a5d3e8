#pragma once

#include "core/base/colour.h"
#include "core/physiology/channel_envelope.h"
#include "core/physiology/clock_map.h"

#include <QWidget>

namespace frisson::ui {

/// One row of a ChannelPlot. Its times are on its own clock.
struct PlotLane {
    QString name;
    Colour colour;
    /// A sensor's samples, with their minima and maxima for quick plotting. Null for a lane of markers alone.
    std::shared_ptr<const ChannelEnvelope> signal = {};
    /// Labelled events, sorted by time.
    std::vector<Marker> markers = {};
    /// The sorted times to mark as doubtful, such as those of heart beats that may be artefacts.
    std::vector<Seconds> flags = {};
    /// Converts its times to the plot's.
    ClockMap clock = {};
    bool isHighlighted = false;
};

/// Plots channels (sensors' signals) of any length in lanes over one time axis. The wheel zooms, and the
/// arrow keys pan or seek.
class ChannelPlot : public QWidget {
    Q_OBJECT

public:
    ChannelPlot();

    void setLanes(std::vector<PlotLane> lanes);
    /// Sets the time that can be scrolled through, and shows all of it if it is another. The axis counts from
    /// its start.
    void setWhole(TimeSpan whole);
    /// Sets the span of time that is visible.
    void setView(TimeSpan view);
    /// With a playhead, a click and the arrow keys ask to seek.
    void setPlayhead(Seconds time);
    /// Lines the lanes up with a plot above, which has the time axis.
    void followPlot(int leftMargin, int rightMargin);
    /// Undoes followPlot().
    void showOwnAxis();

    [[nodiscard]] const std::vector<PlotLane>& lanes() const { return lanes_; }
    [[nodiscard]] TimeSpan view() const { return view_; }
    [[nodiscard]] double xOf(Seconds time) const;

signals:
    /// The user has zoomed or panned.
    void viewMoved(frisson::TimeSpan view);
    void seekRequested(frisson::Seconds time);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The margins while the plot shows its own time axis.
    static constexpr QMargins ownMargins{52, 2, 14, 20};

    [[nodiscard]] QRect area() const { return rect().marginsRemoved(margins_); }
    [[nodiscard]] Seconds timeAt(double x) const;
    /// Sets the view, and emits viewMoved().
    void moveView(TimeSpan view);
    void zoomAbout(Seconds time, double factor);
    void paintSignal(QPainter& painter, const PlotLane& lane, const QRectF& box) const;
    void paintMarkers(QPainter& painter, const PlotLane& lane, const QRectF& box) const;
    void paintAxis(QPainter& painter) const;

    std::vector<PlotLane> lanes_;
    TimeSpan whole_{Seconds(0), Seconds(1)};
    TimeSpan view_ = whole_;
    /// Empty until setPlayhead() is called.
    std::optional<Seconds> playhead_;
    QMargins margins_ = ownMargins;
    /// The time under the pointer when a drag began.
    Seconds grabbed_{};
};

} // namespace frisson::ui
