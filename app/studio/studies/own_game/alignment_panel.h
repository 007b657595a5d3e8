#pragma once

#include "app/studio/video/clip_player.h"
#include "core/study/study.h"
#include "widgets/annotate/channel_plot.h"
#include "widgets/common/controls.h"

class QDoubleSpinBox;

namespace frisson::studio {

/// Shows a screen recording above its participant's logs and signals, on the video's clock, with the tools
/// that shift the selected file in time. A recording is any such file: a video, a game's log or a sensor's
/// data. Its markers are its timestamped events.
class AlignmentPanel : public ui::Panel {
    Q_OBJECT

public:
    AlignmentPanel();

    /// Selects a recording, and shows it with the participant's video that overlaps it in time, or else their
    /// first. A selected video is itself the one shown.
    void showRecording(const Study& study, RecordingId selected);
    [[nodiscard]] ui::ChannelPlot& plot() const { return *plot_; }
    [[nodiscard]] ui::ClipScreen& screen() const { return *screen_; }
    /// Returns the job that loads the sensors' signals.
    [[nodiscard]] ui::BackgroundJob& job() { return job_; }

signals:
    void edited(const frisson::StoredRecording& recording, const QString& undoText);
    /// The user wants the selected file aligned by matching its markers to those of the other files.
    void markerAlignmentRequested();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// Creates the row of playback controls.
    [[nodiscard]] QLayout* makeTransport();
    [[nodiscard]] QLayout* makeTools();
    [[nodiscard]] QDoubleSpinBox* makeNumberField(const char* name, double limit, int decimals) const;
    /// Returns the video that is shown, or null.
    [[nodiscard]] const StoredRecording* video() const;
    /// Returns the mapping from the recording's times to the study's. A recording that is not aligned is
    /// shown as if it began with the video.
    [[nodiscard]] ClockMap shownClockOf(const StoredRecording& recording) const;
    void listVideos();
    void openClip();
    void loadSignals();
    /// Updates the plot, whose lanes (horizontal strips) show the logs and the signals.
    void showLanes();
    void showAlignment();
    void seek(Seconds time);
    void showTime(Seconds time);
    /// Moves the selected file to the start and the drift in the fields.
    void applyFields();
    /// Asks which marker the frame on screen shows, and moves the selected file to fit.
    void matchFrame();

    std::filesystem::path studyFolder_;
    StoredRecording selected_;
    /// All of the participant's recordings, and the clips of their videos.
    std::vector<StoredRecording> recordings_;
    std::map<RecordingId, Stimulus> clips_;
    /// The video file that the player has open.
    std::filesystem::path openFile_;
    /// One signal of each sensor, or null while it loads.
    std::map<RecordingId, std::shared_ptr<const ChannelEnvelope>> signals_;
    /// The frames that have been matched since the file was selected, or was last moved in another way.
    std::vector<SyncPoint> matchedFrames_;
    Seconds time_{};
    ui::ClipScreen* screen_;
    ui::ChannelPlot* plot_;
    QComboBox* videoChoice_;
    QLabel* timeLabel_;
    /// Says how the selected file is aligned, or what is wrong.
    ui::Caption* state_;
    QAction* play_ = nullptr;
    /// Aligns the selected file by its own timestamps.
    QAction* byClock_ = nullptr;
    /// Emits markerAlignmentRequested().
    QAction* byMarkers_ = nullptr;
    /// Calls matchFrame().
    QAction* byFrame_ = nullptr;
    /// Confirms that a file which is not aligned yet begins with the video.
    QAction* withVideo_ = nullptr;
    /// The time in the video at which the selected file begins, in seconds.
    QDoubleSpinBox* start_ = nullptr;
    /// The difference in rate between the selected file's clock and the video's, in parts per million.
    QDoubleSpinBox* drift_ = nullptr;
    ClipPlayer player_;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
