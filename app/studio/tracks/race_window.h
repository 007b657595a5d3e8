#pragma once

#include "core/device/audio_output.h"
#include "core/device/gamepad.h"
#include "core/racing/engine_sound.h"
#include "core/racing/picture/race_scene.h"
#include "core/racing/race_folder.h"
#include "widgets/background_job.h"

#include <QElapsedTimer>
#include <QSet>
#include <QTimer>
#include <QWidget>

namespace frisson::studio {

/// A person drives one race, by keys or a gamepad, and it is recorded as it goes. A step is so short that the
/// game runs on the UI thread.
class RaceWindow : public QWidget {
    Q_OBJECT
public:
    /// Throws Error if the folder cannot be written.
    RaceWindow(const racing::RaceSetup& setup, const std::filesystem::path& folder, QWidget* parent);

    void open();
    [[nodiscard]] const racing::Race& race() const { return race_; }
    [[nodiscard]] bool isPaused() const { return pauseCard_->isVisible(); }

signals:
    /// Its files are whole, unless there is a failure to tell of.
    void done(const QString& failure);

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QWidget* makePauseCard();
    void advance();
    void setPaused(bool paused);
    [[nodiscard]] racing::Command takeCommand();

    racing::Circuit circuit_;
    racing::Race race_;
    racing::RaceScene scene_;
    racing::RaceRecorder recorder_;
    QWidget* pauseCard_;
    Gamepad gamepad_;
    GamepadState pad_;
    QSet<int> held_;
    /// Since the last step, so that the shortest tap counts.
    QSet<int> tapped_;
    QTimer frames_;
    QElapsedTimer clock_;
    /// The time that has passed since the last step, in steps.
    double due_ = 0;
    QString failure_;
    std::shared_ptr<racing::EngineSound> engine_ = std::make_shared<racing::EngineSound>();
    /// Holds the sound device, which is slow to open.
    ui::BackgroundJob speaker_;
};

} // namespace frisson::studio
