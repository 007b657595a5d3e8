#pragma once

#include "app/studio/video/clip_player.h"
#include "core/study/study.h"
#include "widgets/annotate/channel_plot.h"
#include "widgets/common/controls.h"

class QDoubleSpinBox;

namespace frisson::studio {

/// Shows a screen recording above its participant's logs and signals, on the video's clock, with the tools
/// that move the selected file.
class AlignmentPanel : public ui::Panel {
    Q_OBJECT

public:
    AlignmentPanel();

    /// Shows the recording with the participant's video that it is, or is nearest to.
    void showRecording(const Study& study, RecordingId selected);
    [[nodiscard]] ui::ChannelPlot& plot() const { return *plot_; }
    [[nodiscard]] ui::ClipScreen& screen() const { return *screen_; }
    [[nodiscard]] ui::BackgroundJob& job() { return job_; }

signals:
    void edited(const frisson::StoredRecording& recording, const QString& undoText);
    void markerAlignmentRequested();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] QLayout* makeTransport();
    [[nodiscard]] QLayout* makeTools();
    [[nodiscard]] QDoubleSpinBox* makeNumberField(const char* name, double limit, int decimals);
    /// Returns the video that is shown, or null.
    [[nodiscard]] const StoredRecording* video() const;
    /// Returns the recording's clock. One that is not aligned is shown as if it began with the video.
    [[nodiscard]] ClockMap shownClockOf(const StoredRecording& recording) const;
    void listVideos();
    void openClip();
    void loadSignals();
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
    ui::Caption* state_;
    QAction* play_ = nullptr;
    QAction* byClock_ = nullptr;
    QAction* byMarkers_ = nullptr;
    QAction* byFrame_ = nullptr;
    QAction* withVideo_ = nullptr;
    QDoubleSpinBox* start_ = nullptr;
    QDoubleSpinBox* drift_ = nullptr;
    ClipPlayer player_;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
