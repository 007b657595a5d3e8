#pragma once

#include "app/studio/video/clip_player.h"
#include "widgets/annotate/review_scene.h"
#include "widgets/common/controls.h"

class QLineEdit;
class QMenu;
class QUndoStack;

namespace frisson::ui {
class ChannelPlot;
struct PlotLane;
class ReviewPlot;
} // namespace frisson::ui

namespace frisson::studio {

class StudySession;

/// Shows the clip above a plot of its traces (continuous ratings over time) and event markers.
class TimelinePanel : public ui::Panel {
    Q_OBJECT

public:
    TimelinePanel(StudySession& session, QUndoStack& history);

    /// Shows a stimulus (a clip's entry in the study), or nothing.
    void showStimulus(std::optional<StimulusId> id);
    /// Shows `scene` (the plot's content), after filling in its events.
    void setScene(ui::ReviewScene scene);
    /// Shows physiology under the traces, on the clip's clock.
    void setLanes(std::vector<ui::PlotLane> lanes);
    /// Makes this file the clip of the stimulus that is shown.
    void attach(const std::filesystem::path& file);
    void chooseClip();
    void addEvents(const std::vector<Event>& events, const QString& undoText);
    void addActionsTo(QMenu& menu) const;

    /// Returns whether the shown stimulus has no clip that can be opened.
    [[nodiscard]] bool lacksClip() const { return lacksClip_; }
    [[nodiscard]] ui::ReviewPlot& plot() const { return *plot_; }
    /// Returns the plot of physiology, which has a lane (a horizontal strip) for each signal.
    [[nodiscard]] ui::ChannelPlot& lanes() const { return *lanes_; }
    [[nodiscard]] ui::ClipScreen& screen() const { return *screen_; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// Creates the row of playback controls.
    [[nodiscard]] QHBoxLayout* makeTransport();
    void openClip();
    void showMissingClip(const QString& cause);
    void togglePlaying();
    void seek(MediaTime time);
    void showTime(MediaTime time);
    void setEvents(const std::vector<Event>& events, const QString& undoText);
    /// Returns the events that can be edited, which those of a game's log cannot.
    [[nodiscard]] std::vector<Event> events() const;

    StudySession& session_;
    QUndoStack& history_;
    ui::ClipScreen* screen_;
    ui::ReviewPlot* plot_;
    ui::ChannelPlot* lanes_;
    ClipPlayer player_;
    std::optional<Stimulus> stimulus_;
    std::filesystem::path clipFile_;
    bool lacksClip_ = false;
    MediaTime time_{};
    /// Limits the rate of seeks, as dragging requests more than a decoder can follow.
    QTimer seekThrottle_;
    QAction* playAction_ = nullptr;
    QAction* addMarkerAction_ = nullptr;
    QAction* removeMarkerAction_ = nullptr;
    QAction* locateClipAction_ = nullptr;
    QWidget* locateClipButton_ = nullptr;
    QLabel* timeLabel_ = nullptr;
    QLineEdit* markerName_ = nullptr;
};

} // namespace frisson::studio
