#pragma once

#include "app/studio/game_window.h"
#include "core/maps/shooter_scene.h"

namespace frisson::studio {

/// A person plays one map, by keys and the mouse, by keys alone, or by a gamepad.
class ShooterWindow : public GameWindow {
    Q_OBJECT
public:
    ShooterWindow(const maps::Site& site, QWidget* parent);

    [[nodiscard]] const maps::Shooter& game() const { return game_; }

protected:
    void step() override;
    [[nodiscard]] bool isOver() const override { return game_.state().result.has_value(); }
    [[nodiscard]] Drawing picture(Point extent, double /*share*/) const override {
        return scene_.draw(extent);
    }
    [[nodiscard]] QString banner() const override;
    void hush() override { trigger_ = false; }

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    maps::Shooter game_;
    maps::ShooterScene scene_;
    /// From the player to the mouse.
    Point aim_;
    bool trigger_ = false;
    /// Since the last step, so that the shortest click counts.
    bool clicked_ = false;
};

} // namespace frisson::studio
