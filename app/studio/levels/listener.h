#pragma once

#include "core/manor/walkthrough/soundscape.h"
#include "widgets/common/background_job.h"
#include "widgets/common/play_clock.h"

#include <QTimer>

namespace frisson::studio {

/// Plays the sound of a walk through a manor (a generated level), or of one room. With no sound device, the
/// walk runs silently.
class Listener : public QObject {
    Q_OBJECT
public:
    Listener();
    ~Listener() override;

    /// Sets the level. Another house stops playback. If only its sounds differ, playback goes on with them.
    void setLevel(const Level& level);
    void playWalk(Seconds from = {}) { play(noRoom, from); }
    void playRoom(RoomIndex room) { play(room, {}); }
    void stop();
    /// Solos and mutes layers at once, and in all later playback.
    void setAudibleLayers(LayerSet layers);
    [[nodiscard]] LayerSet audibleLayers() const { return audibleLayers_; }
    /// Returns how far the walk has got.
    [[nodiscard]] Seconds position() const { return shownPosition_; }
    /// Returns what is playing, or null.
    [[nodiscard]] const Soundscape* soundscape() const { return soundscape_.get(); }

    /// Returns true from the moment playback is requested, including while sounds are loading.
    [[nodiscard]] bool isPlaying() const { return playing_; }
    /// Returns the single room being played, or noRoom during a walk or when stopped.
    [[nodiscard]] RoomIndex heldRoom() const { return playing_ ? room_ : noRoom; }
    [[nodiscard]] ui::BackgroundJob& job() { return preparer_; }

signals:
    void playingChanged();
    /// Reports where the walk has got to, during playback.
    void walked(const frisson::WalkMoment& moment);
    /// Reports why playback is silent. `cause` is empty when there is sound.
    void silenceChanged(const QString& cause);
    void warned(const frisson::Warnings& warnings);

private:
    class PlaybackCache;

    /// Plays one room, or the walk if `room` is noRoom.
    void play(RoomIndex room, Seconds from);
    /// Loads the level's sounds in the background, and then plays them from `shownPosition_`.
    void prepare();
    /// Starts playback once the sounds are loaded. `silence` says why nothing can be heard, or is empty.
    void begin(std::shared_ptr<Soundscape> soundscape, const QString& silence);
    void tick();

    std::shared_ptr<const Level> level_;
    /// The mixer that plays the rooms' sounds.
    std::shared_ptr<Soundscape> soundscape_;
    bool playing_ = false;
    /// Whether a sound device is playing, so that the position follows it and not the clock.
    bool audible_ = false;
    RoomIndex room_ = noRoom;
    LayerSet audibleLayers_ = allLayers;
    /// The device's last reported position. It advances in blocks, so `shownPosition_` is interpolated from
    /// it with `devicePositionTime_`.
    Seconds devicePosition_{};
    Seconds shownPosition_{};
    /// When `devicePosition_` last changed, on the playback clock.
    Seconds devicePositionTime_{};
    ui::Ticker ticker_{std::chrono::milliseconds(16)};
    /// Waits for a run of edits to pause before their sounds are loaded.
    QTimer reloadTimer_;
    /// Closes the sound device a second after playback stops.
    QTimer idleTimer_;
    /// Used only on the preparer's thread.
    std::unique_ptr<PlaybackCache> playbackCache_;
    /// Loads the sounds for playback.
    ui::BackgroundJob preparer_;
    /// Checks whether there is a sound device.
    ui::BackgroundJob deviceProber_;
};

} // namespace frisson::studio
