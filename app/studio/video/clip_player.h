#pragma once

#include "core/device/media_probe.h"
#include "core/study/protocol.h"
#include "widgets/common/background_job.h"
#include "widgets/common/play_clock.h"

namespace frisson {
class AudioOutput;
class ClipSound;
} // namespace frisson

namespace frisson::ui {
class ClipScreen;
}

namespace frisson::studio {

class FrameSource;

/// Plays a stimulus (a video or sound to rate) on a ClipScreen, and passes on each frame's own time in the
/// clip. The picture follows the sound, or the playback clock where nothing is heard.
class ClipPlayer : public QObject {
    Q_OBJECT

public:
    explicit ClipPlayer(ui::ClipScreen& screen);
    ~ClipPlayer() override;

    /// Starts loading the clip, and emits ready() or failed() later.
    void open(const Stimulus& stimulus, const std::filesystem::path& file);
    void close();

    /// play(), pause() and seek() do nothing until the clip is ready.
    void play();
    void pause();
    void seek(MediaTime time);

    [[nodiscard]] bool isReady() const { return isReady_; }
    [[nodiscard]] bool isPlaying() const { return ticker_.isActive(); }
    [[nodiscard]] MediaTime duration() const { return clip_.info.duration; }
    /// Returns whether the clip has sound but there is no device to play it.
    [[nodiscard]] bool lacksSoundDevice() const { return isAudible() && !clip_.sound; }

signals:
    void ready();
    /// Playback has ended. `reached` is less than the duration if the file is truncated.
    void ended(frisson::MediaTime reached);
    /// `message` names the file and the cause.
    void failed(const QString& message);

private:
    struct LoadedClip {
        MediaInfo info;
        /// Less than the stated duration if the file is truncated.
        MediaTime playableLength{};
        /// Null for a clip without a picture. Only the thread of `decodeJob_` calls it.
        std::shared_ptr<FrameSource> frames = {};
        /// Null if nothing is heard.
        std::shared_ptr<ClipSound> sound = {};
        /// The output latency of the sound device.
        MediaTime soundLatency{};
    };

    /// Returns whether the clip has a sound track that should be played.
    [[nodiscard]] bool isAudible() const;
    void tick(Seconds passed);
    /// Returns how far to advance to keep up with the sound. `passed` is the time since the last tick.
    [[nodiscard]] MediaTime followSound(MediaTime passed);
    void showPosition();
    /// Called once the screen has its frame for `position`. Emits ready() or ended() when they are due.
    void handleShown(MediaTime position);
    void fail(const QString& message);

    ui::ClipScreen& screen_;
    Stimulus stimulus_;
    LoadedClip clip_;
    bool isReady_ = false;
    MediaTime position_{};
    /// The position for which the screen last got its frame. Empty until it has one after a seek.
    std::optional<MediaTime> shownPosition_;
    /// The sound's position when it last advanced, and the time that has passed since.
    std::optional<MediaTime> lastSoundTime_;
    MediaTime sinceSoundMoved_{};
    ui::Ticker ticker_{std::chrono::milliseconds(8)};
    /// Only the thread of `loadJob_` uses it, as opening and closing a device can be slow.
    std::unique_ptr<AudioOutput> output_;
    ui::BackgroundJob loadJob_;
    ui::BackgroundJob decodeJob_;
};

} // namespace frisson::studio
