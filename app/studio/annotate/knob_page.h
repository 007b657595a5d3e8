#pragma once

#include "app/studio/common/page.h"
#include "core/device/knobs/tuning.h"

#include <QElapsedTimer>
#include <QTimer>

class QCheckBox;
class QLabel;
class QListWidget;
class QPlainTextEdit;
class QPushButton;
class QSlider;

namespace frisson::ui {
class LiveTrace;
class ScreenKnob;
} // namespace frisson::ui

namespace frisson::studio {

class KnobService;

/// The page that chooses the knob (an input device for continuous rating), shows its signal, and learns which
/// signals mean left and right.
class KnobPage : public Page {
    Q_OBJECT

public:
    explicit KnobPage(KnobService& knobs);

    void takeFocus() override;

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    /// The direction of turning that is being learnt.
    enum class LearnStep { None, Left, Right };

    [[nodiscard]] QWidget* makeDevicesPanel();
    [[nodiscard]] QWidget* makeSignalPanel();
    void showDevices();
    /// Shows the knob's direction and sensitivity settings.
    void showTuning();
    void restartLivePlot();
    /// handleKnobSignal() takes raw device input, and handleDialInput() the same input after tuning.
    void handleKnobSignal(const KnobSignal& signal);
    void handleDialInput(const DialInput& gesture);
    /// Shows the rating's latest values on the live plot and the on-screen knob.
    void draw(const std::optional<PerAxis<double>>& values);
    void setLearnStep(LearnStep step, const QString& words);
    /// Goes on from learning left to learning right, or after that stores what was learnt.
    void endTurn();

    KnobService& knobs_;
    QListWidget* devices_ = nullptr;
    /// Shown if a device may not be read, with the shell commands that grant access through a udev rule.
    QWidget* permissionPanel_ = nullptr;
    QLabel* permissionError_ = nullptr;
    QPlainTextEdit* udevCommands_ = nullptr;
    QWidget* tuningPanel_ = nullptr;
    /// Tells the user which way to turn, and then what was learnt.
    QLabel* prompt_ = nullptr;
    QLabel* lastSignalLabel_ = nullptr;
    QPushButton* learnButton_ = nullptr;
    QCheckBox* reversed_ = nullptr;
    QSlider* sensitivity_ = nullptr;
    ui::LiveTrace* livePlot_ = nullptr;
    ui::ScreenKnob* knob_ = nullptr;

    /// Converts device input to values on a rating scale.
    Dial dial_{{}};
    /// The time since the live plot was restarted.
    QElapsedTimer sinceStart_;
    QTimer ticker_;
    LearnStep learnStep_ = LearnStep::None;
    /// The raw input received while the user turned left, and while they turned right.
    KnobSignals leftSignals_;
    KnobSignals rightSignals_;
    /// Times out when the user has stopped turning.
    QTimer idleTimer_;
};

} // namespace frisson::studio
