#pragma once

#include "app/studio/common/audition.h"
#include "core/sound/library/library_sound.h"

#include <QFrame>

class QComboBox;
class QLabel;
class QMenu;

namespace frisson::ui {
class Waveform;
} // namespace frisson::ui

namespace frisson::studio {

class LibrarySession;

/// The playback bar under the workspace, with the current sound, its controls and the choice of device.
class Transport : public QFrame {
    Q_OBJECT

public:
    /// `audition` is the player that the bar controls.
    Transport(const LibrarySession& library, Audition& audition);

    void fillMenu(QMenu& menu) const;

    /// Sets the current sound. Playback stops, unless it is the same file.
    void hold(const std::optional<LibrarySound>& sound);
    void play(const LibrarySound& sound);
    /// Starts or stops playback.
    void toggle();
    /// Seeks by `steps` tenths of the sound's length.
    void nudge(int steps);
    [[nodiscard]] const std::optional<LibrarySound>& sound() const { return sound_; }

    /// Applies the effects at once. `gain` should preserve the sound's original loudness.
    void setEffects(const EffectChain& effects, float gain);

    /// Pass true while another page plays its own sounds. Only the choice of device is then shown.
    void setUsedByOtherPage(bool isUsed);

private:
    void playFrom(Seconds time);
    [[nodiscard]] Player::PlaybackMode playbackMode() const;
    void showPlaying();
    void showDevices();

    const LibrarySession& library_;
    Audition& audition_;
    std::optional<LibrarySound> sound_;
    EffectChain effects_;
    float effectsGain_ = 1;
    bool usedByOtherPage_ = false;
    QAction* playAction_;
    QAction* loopAction_;
    /// While checked, every sound plays at -23 LUFS.
    QAction* matchLoudnessAction_;
    QWidget* controls_;
    QLabel* name_;
    QLabel* time_;
    ui::Waveform* waveform_;
    QComboBox* device_;
};

} // namespace frisson::studio
