#pragma once

#include "app/studio/common/audition.h"
#include "core/sound/sound_ref.h"

#include <QTemporaryDir>

namespace frisson::studio {

/// Plays one sound once, as it is: a file, a region or a built-in sound. It holds the sound device only while
/// it plays.
class SoundPreview : public QObject {
    Q_OBJECT
public:
    SoundPreview();

    void play(const SoundRef& sound);
    void stop();
    [[nodiscard]] bool isPlaying() const { return playing_; }

signals:
    void playingChanged(bool playing);
    void failed(const QString& cause);

private:
    bool playing_ = false;
    /// Holds built-in sounds as files, for the player. It is made when the first is played.
    std::unique_ptr<QTemporaryDir> starters_;
    /// Made on first use, as it has threads of its own.
    std::unique_ptr<Audition> audition_;
    ui::BackgroundJob synthesiser_;
};

} // namespace frisson::studio
