#pragma once

#include "app/studio/video/clip_player.h"
#include "core/study/trace_writer.h"
#include "core/trace/dial.h"
#include "widgets/common/inbox.h"

#include <QWidget>

class QLabel;
class QProgressBar;

namespace frisson::ui {
class LiveTrace;
class ScreenKnob;
} // namespace frisson::ui

namespace frisson::studio {

class KnobService;

/// The widget in which one clip is rated. It shows the picture and the live trace (the continuous rating over
/// time), and handles all input.
class RatingStage : public QWidget {
    Q_OBJECT

public:
    enum class State {
        /// No clip is open.
        Empty,
        Opening,
        Paused,
        Playing,
        /// The device was unplugged. Playback resumes when it is back.
        Unplugged,
        /// The clip has ended, and the last ratings are being stored.
        Ending,
        /// The clip has ended, and all ratings are stored.
        Done,
        /// The clip cannot be played.
        Broken
    };

    /// `knobs` delivers the input of rating devices, such as a rotary knob.
    explicit RatingStage(KnobService& knobs);
    ~RatingStage() override;

    /// Opens the trace's clip. Rating resumes from the point that the trace has reached.
    void begin(const Study& study, const StoredTrace& trace, std::vector<Rating> soFar);
    /// Returns whether rating may end. It asks the user first if ratings would be lost.
    [[nodiscard]] bool mayEnd();
    /// Stores the remaining ratings, and closes the clip.
    void end();
    void pause();
    /// Blocks until all ratings are stored, or storing has failed.
    void flush() { writer_->flush(); }
    /// Sets the progress text next to the dimension's name, such as "Video 2 of 6".
    void setProgressText(const QString& text);

    [[nodiscard]] State state() const { return state_; }
    [[nodiscard]] bool hasRatings() const { return lastRating_.has_value(); }
    /// Returns whether some ratings are only in memory because writing to the disk has failed.
    [[nodiscard]] bool hasUnstoredRatings() const { return !storageFailure_.isEmpty(); }
    [[nodiscard]] ui::ClipScreen& screen() const { return *screen_; }
    [[nodiscard]] ui::LiveTrace& liveTrace() const { return *liveTrace_; }

signals:
    void stateChanged();
    void rated(const frisson::Rating& rating);
    /// The trace is finished and fully stored.
    void finished();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    bool event(QEvent* event) override;

private:
    void layOut();
    void connectPlayer();
    void connectKnobs(KnobService& knobs);
    void openClip();
    void play();
    void togglePlaying();
    /// Handles a turn or a stick movement from any rating device.
    void handleDialInput(const DialInput& gesture);
    /// Adds a rating with one value for each axis of the scale. It does nothing if `values` is empty.
    void record(const std::optional<PerAxis<double>>& values);
    void tick(Seconds passed);
    void handleStatus(const TraceWriter::Status& status);
    void setState(State state, const QString& cause = {});
    /// Updates the message over the picture, such as "Paused".
    void showBanner();

    ui::ClipScreen* screen_;
    ui::LiveTrace* liveTrace_;
    ui::ScreenKnob* knob_;
    QLabel* dimensionName_;
    QLabel* dimensionDefinition_;
    QLabel* progressLabel_;
    QProgressBar* playbackProgress_;
    ClipPlayer player_;

    State state_ = State::Empty;
    /// Why the state is Unplugged or Broken.
    QString cause_;
    QString storageFailure_;
    /// The clip's entry in the study.
    Stimulus stimulus_;
    std::filesystem::path clipFile_;
    StoredTrace trace_;
    /// Converts device input to values on the rating scale.
    Dial dial_{{}};
    /// Empty until the trace has a rating.
    std::optional<Rating> lastRating_;
    /// The gamepad stick's position on each axis, tracked even while nothing is recorded.
    PerAxis<std::optional<double>> stick_;
    ui::Ticker ticker_{std::chrono::milliseconds(16)};
    /// Identifies the current `writer_`, so that late reports from an earlier one are ignored.
    int writerSerial_ = 0;
    /// Passes the writer's reports to the UI thread.
    ui::Inbox inbox_;
    std::unique_ptr<TraceWriter> writer_;
};

} // namespace frisson::studio
