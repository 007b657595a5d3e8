#pragma once

#include "app/studio/game_window.h"
#include "core/sharing/sharing_files.h"
#include "core/sharing/sharing_play.h"

namespace frisson::studio {

/// A person plays the sharing game, by mouse, keys or gamepad.
class SharingWindow : public GameWindow {
    Q_OBJECT
public:
    /// The logs go into `folder`. None are kept if it is empty.
    SharingWindow(sharing::SharingPlay play, std::filesystem::path folder, QWidget* parent);

    [[nodiscard]] const sharing::SharingPlay& play() const { return play_; }
    [[nodiscard]] QPointF pixelOf(Tile cell) const;

signals:
    /// The session has another round, and should be stored.
    void roundPlayed();
    /// A log cannot be written. The game goes on.
    void warned(const QString& cause);

protected:
    void step() override;
    [[nodiscard]] bool isOver() const override { return play_.phase() == sharing::Phase::Over; }
    [[nodiscard]] Drawing picture(Point extent, double share) const override;
    [[nodiscard]] QString banner() const override { return {}; }
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void record();

    sharing::SharingPlay play_;
    std::filesystem::path folder_;
    std::optional<sharing::RoundRecorder> recorder_;
    /// Where the mouse has sent the player, in cells.
    std::optional<Point> goal_;
    bool clicked_ = false;
};

} // namespace frisson::studio
