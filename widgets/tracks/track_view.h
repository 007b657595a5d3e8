#pragma once

#include "core/racing/picture/track_drawing.h"
#include "widgets/frame_editor.h"
#include "widgets/tracks/track_gallery.h"

namespace frisson::ui {

/// Shows the chosen track, and lets the user select a control point or a piece, and drag or pin a point. It
/// only asks for edits; setTrack() is what changes it.
class TrackView : public QWidget {
    Q_OBJECT
public:
    TrackView();

    void setTrack(const racing::Track& track, const racing::Forecast* forecast = nullptr);
    /// In place of the track, until it is given null.
    void preview(const TrackCard* card);
    /// Rings the place at that share of the lap.
    void pointAtLap(std::optional<double> share);

    /// A control point, or one of the designed pieces.
    [[nodiscard]] std::optional<int> selected() const { return selected_; }
    void select(std::optional<int> index);
    void togglePin();
    [[nodiscard]] QPointF pixelOf(Point place) const;

signals:
    void splineEdited(const frisson::racing::SplineTrack& track, const QString& undoText,
                      frisson::ui::Gesture gesture);
    void selectionChanged();
    /// Why a move was not made. Empty when that no longer holds.
    void refused(const QString& cause);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Picture {
        Drawing road;
        racing::Extent extent;
    };

    [[nodiscard]] const racing::SplineTrack* spline() const {
        return std::get_if<racing::SplineTrack>(&track_.layout);
    }
    [[nodiscard]] int selectableCount() const;
    [[nodiscard]] QTransform transformFor(const racing::Extent& extent) const;
    [[nodiscard]] std::optional<int> selectableAt(QPointF pixel) const;
    /// Or says why not.
    void movePoint(int index, Point place);
    void paintControlPoints(QPainter& painter, const racing::SplineTrack& track) const;

    racing::Track track_;
    std::optional<racing::Circuit> circuit_;
    Picture own_;
    std::optional<Picture> previewed_;
    std::optional<int> selected_;
    std::optional<double> pointedShare_;
    /// From the mouse to the point that it drags. The picture keeps its scale meanwhile.
    std::optional<QPointF> grip_;
    /// Where the drag would leave the road, if that is not sound.
    std::optional<std::pair<racing::SplineTrack, racing::Flaw>> unsound_;
    Gesture gesture_ = newGesture();
};

} // namespace frisson::ui
