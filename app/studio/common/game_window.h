#pragma once

#include "core/base/clock.h"
#include "core/device/gamepad.h"
#include "core/drawing/drawing.h"
#include "widgets/common/play_clock.h"

#include <QSet>
#include <QWidget>

namespace frisson::studio {

/// Base window for top-down games, with the clock, keyboard, gamepad and pause. Game steps are so short that
/// they run on the UI thread.
class GameWindow : public QWidget {
    Q_OBJECT
public:
    /// Shows the window and starts the game.
    void open();
    /// Starts the game embedded in the parent widget, for a study participant.
    void startWithinParent();
    [[nodiscard]] bool isPaused() const { return pauseCard_->isVisible(); }

signals:
    void closed();

protected:
    /// `quitText` is the text of the button that ends the game.
    GameWindow(Seconds stepLength, const QString& quitText, QWidget* parent);

    virtual void step() = 0;
    [[nodiscard]] virtual bool isOver() const = 0;
    /// Returns the picture, whose size in pixels is `extent`. `share`, from 0 to 1, interpolates from the
    /// previous step to the latest.
    [[nodiscard]] virtual Drawing picture(Point extent, double share) const = 0;
    /// Returns the text to show over the picture, or an empty string.
    [[nodiscard]] virtual QString banner() const = 0;
    /// Called on pause and when the game ends, to stop ongoing sound or held input.
    virtual void goIdle() {}

    /// Returns 1 if the key is down or was pressed since the last step, however briefly, and otherwise 0.
    [[nodiscard]] double pressed(Qt::Key key) const {
        return heldKeys_.contains(key) || tappedKeys_.contains(key) ? 1 : 0;
    }
    [[nodiscard]] const GamepadState& pad() const { return padState_; }

    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QWidget* makePauseCard(const QString& quitText);
    void advance(Seconds elapsed);
    void setPaused(bool paused);

    Seconds stepLength_;
    /// The menu that is shown over the picture while the game is paused.
    QWidget* pauseCard_;
    Gamepad gamepad_;
    GamepadState padState_;
    QSet<int> heldKeys_;
    /// The keys pressed since the last step, even if they were released again.
    QSet<int> tappedKeys_;
    ui::Ticker frameTicker_{std::chrono::milliseconds(16)};
    /// The time that has passed since the last step, in steps.
    double pendingSteps_ = 0;
};

} // namespace frisson::studio
