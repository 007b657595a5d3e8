#pragma once

#include "core/manor/soundscape.h"
#include "widgets/background_job.h"

#include <QElapsedTimer>
#include <QTimer>

namespace frisson::studio {

/// Plays a manor's walk, or one of its rooms. With no sound device the walk goes on in silence.
class Listener : public QObject {
    Q_OBJECT
public:
    Listener();
    ~Listener() override;

    /// Stops, unless the manor sounds the same as before.
    void setLevel(const Level& level);
    void playWalk() { play(noRoom); }
    void playRoom(RoomIndex room) { play(room); }
    void stop();

    /// From the asking, so also while sounds are being prepared.
    [[nodiscard]] bool isPlaying() const { return playing_; }
    /// noRoom during a walk.
    [[nodiscard]] RoomIndex heldRoom() const { return playing_ ? room_ : noRoom; }
    [[nodiscard]] ui::BackgroundJob& job() { return preparer_; }

signals:
    void playingChanged();
    void walked(const frisson::WalkMoment& moment);
    /// Empty when there is sound.
    void silenceChanged(const QString& cause);
    void warned(const frisson::Warnings& warnings);

private:
    class Rig;

    void play(RoomIndex room);
    void begin(std::shared_ptr<Soundscape> soundscape, const QString& silence);
    void tick();

    std::shared_ptr<const Level> level_;
    std::shared_ptr<Soundscape> soundscape_;
    bool playing_ = false;
    bool audible_ = false;
    RoomIndex room_ = noRoom;
    /// How far the device had come when it last moved, and the time since. Sound arrives in blocks.
    Seconds heard_{};
    Seconds shown_{};
    QElapsedTimer sinceHeard_;
    QTimer ticker_;
    QTimer idle_;
    /// Only the preparer's thread touches it.
    std::unique_ptr<Rig> rig_;
    ui::BackgroundJob preparer_;
    ui::BackgroundJob prober_;
};

} // namespace frisson::studio
