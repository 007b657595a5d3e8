#pragma once

#include "app/studio/common/game_window.h"
#include "core/racing/engine_sound.h"
#include "core/racing/picture/race_scene.h"
#include "core/racing/race_folder.h"
#include "widgets/common/background_job.h"

namespace frisson::studio {

/// The window in which a person drives one race, with keys or a gamepad. The race is recorded as it runs.
class RaceWindow : public GameWindow {
    Q_OBJECT
public:
    /// Throws Error if the folder cannot be written.
    RaceWindow(const racing::RaceSetup& setup, const std::filesystem::path& folder, QWidget* parent);

    [[nodiscard]] const racing::Race& race() const { return race_; }

signals:
    /// The race has ended. Its files are complete if `failure` is empty.
    void done(const QString& failure);

protected:
    /// Advances the simulation by one tick.
    void step() override;
    [[nodiscard]] bool isOver() const override { return race_.isOver() || !failure_.isEmpty(); }
    /// `extent` is the picture's size, and `share` is the fraction of a tick to interpolate by.
    [[nodiscard]] Drawing picture(Point extent, double share) const override {
        return scene_.draw(extent, share);
    }
    /// Returns the message to show over the picture.
    [[nodiscard]] QString banner() const override;
    /// Lets the engine's sound idle.
    void goIdle() override { engineSound_->goIdle(); }
    void closeEvent(QCloseEvent* event) override;

private:
    /// The track as the game uses it: a closed road with a wall on each side.
    racing::Circuit circuit_;
    racing::Race race_;
    racing::RaceScene scene_;
    racing::RaceRecorder recorder_;
    QString failure_;
    std::shared_ptr<racing::EngineSound> engineSound_ = std::make_shared<racing::EngineSound>();
    /// Opens and holds the sound device in the background, as opening it is slow.
    ui::BackgroundJob audioDeviceJob_;
};

} // namespace frisson::studio
