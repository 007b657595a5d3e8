#pragma once

#include "core/manor/mix_tension.h"
#include "core/manor/sound_slots.h"

#include <QWidget>

class QCustomPlot;
class QToolButton;

namespace frisson::ui {

/// One stay in a room, as the timeline shows it.
struct TimelineRoom {
    RoomIndex room = noRoom;
    Seconds start{};
    Seconds end{};
    QString name;
    /// The tension that the designer's curve asks for. NaN beyond the end of the curve.
    double asked = 0;
};

/// One playing of a sound, as the timeline shows it.
struct TimelineClip {
    SoundSlot slot;
    Seconds start{};
    Seconds end{};
    QString name;
    /// The tension of the sound, on the scale of rooms.
    double tension = 0;
};

/// Shows a walk through a level against time: its rooms, the tension that was asked for beside the predicted
/// one, and a lane of clips for each layer of sound, with solo and mute buttons.
class WalkTimeline : public QWidget {
    Q_OBJECT
public:
    explicit WalkTimeline(QWidget* parent = nullptr);

    /// Keeps the zoom unless the walk's length changes.
    void setWalk(std::vector<TimelineRoom> rooms, std::vector<TimelineClip> clips);
    /// While `isPending`, it is drawn faintly, as a newer one is being worked out.
    void setPrediction(const std::vector<MixTension>& prediction, bool isPending);
    /// Outlines every clip of that sound.
    void setSelection(std::optional<SoundSlot> slot);
    /// Empty hides the playhead. A zoomed view follows it.
    void setPlayhead(std::optional<Seconds> time);

    /// Returns the layers that the solo and mute buttons leave audible.
    [[nodiscard]] AudibleLayers audibleLayers() const;
    /// Turns every solo and mute off.
    void hearAllLayers();

    [[nodiscard]] bool isPending() const { return isPending_; }
    /// Returns the predicted tension that is drawn nearest to that time, or nothing where there is none.
    [[nodiscard]] std::optional<double> predictedAt(Seconds time) const;
    [[nodiscard]] const std::vector<TimelineClip>& clips() const { return clips_; }
    [[nodiscard]] QRectF areaOfClip(int clip) const;
    /// Returns the horizontal position of a time, in the widget's pixels.
    [[nodiscard]] double pixelOf(Seconds time) const;

signals:
    void slotSelected(frisson::SoundSlot slot);
    void listenRequested(frisson::Seconds from);
    void menuRequested(QPoint globalPixel);
    void audibleLayersChanged();
    /// Emitted with the room under the pointer, or with noRoom.
    void roomPointed(frisson::RoomIndex room);

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct LaneButtons {
        QToolButton* solo = nullptr;
        QToolButton* mute = nullptr;
    };

    void makeGraphs();
    void makeLaneButtons();
    /// Returns the part of the widget in which a layer's clips lie.
    [[nodiscard]] QRectF areaOfLane(SoundLayer layer) const;
    [[nodiscard]] double laneHeight() const;
    [[nodiscard]] Seconds timeAt(double pixel) const;
    [[nodiscard]] Seconds duration() const { return rooms_.empty() ? Seconds(1) : rooms_.back().end; }
    [[nodiscard]] const TimelineRoom* roomAt(double pixel) const;
    [[nodiscard]] std::optional<int> clipAt(QPointF pixel) const;
    /// Returns the clip that an arrow key goes to: `along` clips later, or `down` lanes lower.
    [[nodiscard]] std::optional<int> neighbour(int along, int down) const;
    void choose(int clip);
    /// Shows that stretch of the walk, moved and cut to lie within it.
    void showSpan(Seconds start, Seconds length);
    void paintLabels(QPainter& painter) const;
    void paintRooms(QPainter& painter) const;
    void paintClips(QPainter& painter) const;
    void replot();

    QCustomPlot* plot_;
    QWidget* playhead_;
    std::array<LaneButtons, soundLayerNames.size()> buttons_;
    /// The width of the labels and buttons on the left, in pixels.
    int gutter_ = 0;
    std::vector<TimelineRoom> rooms_;
    /// Sorted by start.
    std::vector<TimelineClip> clips_;
    /// Clips that overlap share their lane's height. Each clip is in row `first` of `second` rows.
    std::vector<std::pair<int, int>> rows_;
    std::optional<SoundSlot> selection_;
    /// The clip that was last clicked or reached by key.
    std::optional<int> current_;
    bool isPending_ = true;
    Seconds shownStart_{};
    Seconds shownLength_{1};
};

} // namespace frisson::ui
