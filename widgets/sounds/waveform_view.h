#pragma once

#include "core/sound/library/library_sound.h"
#include "widgets/common/gesture.h"
#include "widgets/sounds/waveform_loader.h"
#include "widgets/sounds/waveform_scene.h"

#include <QImage>
#include <QWidget>

namespace frisson::ui {

/// A recording's waveform and spectrogram, which can be zoomed and scrolled, and in which a part is selected.
/// It only requests changes to the selection: its owner answers with setSelection().
class WaveformView : public QWidget {
    Q_OBJECT

public:
    WaveformView();

    /// Shows the whole of a file. Its overview is drawn at once, and refined in the background.
    void setRecording(const LibrarySound& sound, WaveformOverview overview);
    /// Shows a hint in place of a recording.
    void clear(const QString& hint);
    void setSelection(const std::optional<Region>& selection);
    void setMoments(std::vector<WaveformMarker> markers, std::vector<WaveformTension> tension);
    /// Empty hides it. The view turns the page when the playhead leaves it.
    void setPlayhead(std::optional<Seconds> playhead);
    void setMode(WaveformMode mode);

    /// Zooms in by a factor above 1, around the cursor or the selection if that is in view.
    void zoomBy(double factor);
    void showRange(Seconds from, Seconds to);
    /// Scrolls to put a time at the left edge.
    void scrollTo(Seconds time);
    /// Scrolls as little as it takes to show a time.
    void reveal(Seconds time);

    [[nodiscard]] const WaveformScene& scene() const { return scene_; }
    [[nodiscard]] const WaveformLoader& loader() const { return loader_; }
    /// Returns the selection, or the whole recording if there is none.
    [[nodiscard]] Region selectionOrAll() const;

signals:
    /// The changes of one drag have the same gesture.
    void selectionRequested(const std::optional<frisson::Region>& selection, frisson::ui::Gesture gesture);
    void markerClicked(const frisson::ui::WaveformMarker& marker);
    void playRequested(frisson::Seconds from);
    void playToggled();
    /// The user has begun to drag the selection out.
    void draggedOut();
    /// The view was zoomed or scrolled.
    void windowChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// What the mouse does while its button is down.
    struct Stroke {
        enum class Kind { Select, Fade, Scroll, DragOut };

        Kind kind = Kind::Select;
        QPointF from;
        /// The time that stays in place: the selection's other end, or what is under the pointer when
        /// scrolling.
        Seconds anchor{};
        /// The selection at the press, whose fades and direction are kept.
        Region region = {};
        std::optional<RegionPart> handle = {};
        Gesture gesture = newGesture();
        bool hasMoved = false;
    };

    /// Keeps the window within the recording and the limits of zoom.
    void setWindow(double firstFrame, double framesPerPixel);
    void zoomAround(double x, double factor);
    /// Has the backdrop drawn again, and the tiles in view read.
    void redraw();
    [[nodiscard]] Stroke strokeFrom(const QMouseEvent& press) const;
    void continueStroke(const Stroke& stroke, double x);
    [[nodiscard]] bool isInSelection(double x) const;
    [[nodiscard]] QString toolTipAt(QPointF place) const;
    void showPointerFor(QPointF place);

    WaveformScene scene_;
    std::filesystem::path file_;
    /// Null when it must be drawn again.
    QImage backdrop_;
    std::optional<Stroke> stroke_;
    WaveformLoader loader_;
};

} // namespace frisson::ui
