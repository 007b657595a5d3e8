#pragma once

#include "app/studio/common/game_window.h"
#include "core/sharing/sharing_files.h"
#include "core/sharing/sharing_play.h"

namespace frisson::studio {

/// The window in which a person plays the game that teaches fair sharing, with the mouse, keys or a gamepad.
class SharingWindow : public GameWindow {
    Q_OBJECT
public:
    /// `play` is the game in progress, which runs a player's session (their rounds). The logs are written to
    /// `folder`. An empty path means no logs.
    SharingWindow(sharing::SharingPlay play, std::filesystem::path folder, QWidget* parent);

    [[nodiscard]] const sharing::SharingPlay& play() const { return play_; }
    [[nodiscard]] QPointF pixelOf(Tile cell) const;

signals:
    /// The session has another round, and should be stored.
    void roundPlayed();
    /// A log cannot be written. The game continues.
    void warned(const QString& cause);

protected:
    void step() override;
    [[nodiscard]] bool isOver() const override { return play_.phase() == sharing::Phase::Over; }
    [[nodiscard]] Drawing picture(Point extent, double share) const override;
    [[nodiscard]] QString banner() const override { return {}; }
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    /// Logs the current game step, and starts or closes the round's log when that is due.
    void record();

    sharing::SharingPlay play_;
    std::filesystem::path folder_;
    /// Writes the current round's log. Empty while no round is being logged.
    std::optional<sharing::RoundRecorder> recorder_;
    /// The target that the mouse has set for the player, in cells.
    std::optional<Point> moveTarget_;
    /// Whether there was a click since the last step.
    bool clicked_ = false;
};

} // namespace frisson::studio
