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
    /// Plays from a time in the recording, or from the selection's beginning if that time is outside it.
    void playFrom(Seconds time);
    /// Returns the time in the recording that is being heard. Empty while nothing plays.
    [[nodiscard]] std::optional<Seconds> playhead() const;

    /// Returns the current sound, as the library has it.
    [[nodiscard]] const std::optional<LibrarySound>& held() const { return sound_; }
    /// Returns the whole file that the current sound is, or is a region of.
    [[nodiscard]] const std::optional<LibrarySound>& recording() const { return recording_; }
    /// Returns what plays, and what is treated or pinned: the current sound, with the path and the length of
    /// the selection.
    [[nodiscard]] const std::optional<LibrarySound>& sound() const { return selected_; }
    /// Sets the part of the recording that plays, or all of it. Playback goes on without a break.
    void setSelection(const std::optional<Region>& selection);

    /// Applies the effects at once. `gain` should preserve the sound's original loudness.
    void setEffects(const EffectChain& effects, float gain);

    /// Pass true while another page plays its own sounds. Only the choice of device is then shown.
    void setUsedByOtherPage(bool isUsed);

signals:
    /// The current sound has been set, perhaps to the same one. A slot may call setSelection().
    void soundSet();
    /// playhead() may have changed.
    void moved();

private:
    void playFromBeginning();
    [[nodiscard]] Player::PlaybackMode playbackMode() const;
    void showPlaying();
    void showDevices();

    const LibrarySession& library_;
    Audition& audition_;
    std::optional<LibrarySound> sound_;
    std::optional<LibrarySound> recording_;
    std::optional<Region> selection_;
    /// The result of sound().
    std::optional<LibrarySound> selected_;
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
