#pragma once

#include "core/racing/picture/track_drawing.h"
#include "widgets/common/gesture.h"
#include "widgets/tracks/track_gallery.h"

namespace frisson::ui {

/// Shows the chosen race track, which is a spline through control points or a chain of tile pieces. The user
/// can select a point or a piece, and drag or pin a point. It only requests edits; setTrack() is what changes
/// it.
class TrackView : public QWidget {
    Q_OBJECT
public:
    TrackView();

    /// `forecast` is the predicted arousal along the lap, which colours the road.
    void setTrack(const racing::Track& track, const racing::Forecast* forecast = nullptr);
    /// Shows a suggestion instead of the track. Null ends the preview.
    void preview(const TrackCard* card);
    /// Draws a ring at that fraction of the lap. Empty removes it.
    void pointAtLap(std::optional<double> share);

    /// Returns the index of the selected control point or piece, if any. The pieces that were added
    /// automatically to close the lap cannot be selected.
    [[nodiscard]] std::optional<int> selected() const { return selected_; }
    void select(std::optional<int> index);
    /// Pins or unpins the selected control point. The search for new tracks leaves a pinned point in place.
    void togglePin();
    [[nodiscard]] QPointF pixelOf(Point place) const;

signals:
    void splineEdited(const frisson::racing::SplineTrack& track, const QString& undoText,
                      frisson::ui::Gesture gesture);
    void selectionChanged();
    /// Emitted with the reason why a move was refused, and with an empty string once that no longer applies.
    void refused(const QString& cause);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// A drawn track, with its bounding box in metres.
    struct Picture {
        Drawing road;
        racing::Extent extent;
    };

    /// Returns null for a track of tiles.
    [[nodiscard]] const racing::SplineTrack* spline() const {
        return std::get_if<racing::SplineTrack>(&track_.layout);
    }
    /// Returns the number of control points or pieces that can be selected.
    [[nodiscard]] int selectableCount() const;
    [[nodiscard]] QTransform transformFor(const racing::Extent& extent) const;
    /// Returns the index of the control point or piece at the pixel, or nothing if there is none.
    [[nodiscard]] std::optional<int> selectableAt(QPointF pixel) const;
    /// Requests the move, or emits refused() if the track would be invalid.
    void movePoint(int index, Point place);
    void paintControlPoints(QPainter& painter, const racing::SplineTrack& track) const;

    racing::Track track_;
    /// The track as a closed road with walls. Empty until a track is set.
    std::optional<racing::Circuit> circuit_;
    Picture trackPicture_;
    std::optional<Picture> previewPicture_;
    std::optional<int> selected_;
    std::optional<double> markedLapFraction_;
    /// The offset from the mouse to the dragged point, or empty if there is no drag. The picture keeps its
    /// scale during the drag.
    std::optional<QPointF> dragOffset_;
    /// The track that the drag would produce and its flaw, if that track is invalid.
    std::optional<std::pair<racing::SplineTrack, racing::Flaw>> invalidDrag_;
    /// Groups the edits of one drag into one undo step.
    Gesture gesture_ = newGesture();
};

} // namespace frisson::ui
