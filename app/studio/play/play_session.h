#pragma once

#include "app/studio/play/play_settings.h"
#include "core/base/error.h"
#include "core/play/input_collector.h"
#include "widgets/common/background_job.h"

#include <QImage>

namespace frisson::studio {

/// What a window shows of a game at one moment.
struct PlayFrame {
    QImage picture;
    GameState state;
    /// The door, gate or ladder that the player would use now, if any.
    std::optional<int> door;
    /// The number of buffer underruns of the sound device so far.
    int underruns = 0;
    /// Whether "use" would hide the player.
    bool canHide = false;
};

/// Plays one run (a recorded playthrough of a level) in real time on its own thread, which steps the game,
/// drives its sound, draws and records it.
class PlaySession : public QObject {
    Q_OBJECT
public:
    PlaySession(RunSetup setup, std::filesystem::path folder, const PlaySettings& settings);
    ~PlaySession() override;

    /// Starts the run, and creates its folder once loading is done. It may be called again after
    /// viewRefused(). The viewpoint is first-person or from above.
    void start(Viewpoint viewpoint);
    void setPaused(bool paused);
    /// Ends the run, even while it is paused.
    void quit();
    void setSettings(const PlaySettings& settings);
    /// Sets the preferred picture height. Pictures are smaller if drawing is slow.
    void setWantedHeight(int pixels);

    /// Returns the collector to which the window passes the player's input.
    [[nodiscard]] InputCollector& hands() { return input_; }
    [[nodiscard]] const RunSetup& setup() const { return setup_; }
    [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }

signals:
    /// The run has begun. `relay` passes the player's input to the video renderer. It is null unless the
    /// video is to be made during play.
    void began(std::shared_ptr<frisson::InputRelay> relay, frisson::Viewpoint viewpoint);
    /// The requested viewpoint cannot be rendered.
    void viewRefused(const QString& cause);
    void frameReady(const frisson::studio::PlayFrame& frame);
    /// The gamepad's pause button was pressed.
    void pauseToggled();
    /// The run has ended, and its files are complete.
    void ended();
    void failed(const QString& cause);
    void warned(const frisson::Warnings& warnings);

private:
    /// The game loop, which runs on the game's thread.
    class Loop;

    /// The settings that the window passes to the game's thread.
    struct LoopSettings {
        PlaySettings settings;
        /// The preferred picture height, in pixels.
        int height = 720;
        bool paused = false;
    };

    [[nodiscard]] LoopSettings loopSettings();

    RunSetup setup_;
    std::filesystem::path folder_;
    InputCollector input_;
    std::mutex mutex_;
    LoopSettings loopSettings_;
    /// The number of frames sent but not yet received. Frames are dropped while the window lags.
    std::atomic<int> framesInFlight_ = 0;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
