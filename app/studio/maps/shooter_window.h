#pragma once

#include "app/studio/common/game_window.h"
#include "core/maps/shooter_scene.h"

namespace frisson::studio {

/// The window in which a person plays one map of the top-down shooter, with keys and mouse, keys alone or a
/// gamepad.
class ShooterWindow : public GameWindow {
    Q_OBJECT
public:
    /// `site` is the map, built as tiles with its enemies and pickups.
    ShooterWindow(const maps::BuiltMap& site, QWidget* parent);

    [[nodiscard]] const maps::Shooter& game() const { return game_; }

protected:
    void step() override;
    [[nodiscard]] bool isOver() const override { return game_.state().result.has_value(); }
    [[nodiscard]] Drawing picture(Point extent, double /*share*/) const override {
        return scene_.draw(extent);
    }
    [[nodiscard]] QString banner() const override;
    void goIdle() override { triggerHeld_ = false; }

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    maps::Shooter game_;
    maps::ShooterScene scene_;
    /// The vector from the player to the mouse pointer.
    Point aim_;
    bool triggerHeld_ = false;
    /// Whether there was a click since the last step, so that even the shortest one counts.
    bool clicked_ = false;
};

} // namespace frisson::studio
