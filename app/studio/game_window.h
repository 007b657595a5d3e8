#pragma once

#include "core/base/clock.h"
#include "core/device/gamepad.h"
#include "core/manor/picture/drawing.h"

#include <QElapsedTimer>
#include <QSet>
#include <QTimer>
#include <QWidget>

namespace frisson::studio {

/// The window of a game that is seen from above: its clock, keys, gamepad and pause. Its steps are so short
/// that it runs on the UI thread.
class GameWindow : public QWidget {
    Q_OBJECT
public:
    /// Shows itself, and starts.
    void open();
    /// Starts as a part of its parent, for a participant.
    void startWithinParent();
    [[nodiscard]] bool isPaused() const { return pauseCard_->isVisible(); }

signals:
    void closed();

protected:
    /// `leave` is the text of the button that ends the game.
    GameWindow(Seconds stepLength, const QString& leave, QWidget* parent);

    virtual void step() = 0;
    [[nodiscard]] virtual bool isOver() const = 0;
    /// In pixels, a share of the way from the step before to the last.
    [[nodiscard]] virtual Drawing picture(Point extent, double share) const = 0;
    /// To be shown over the picture, or empty.
    [[nodiscard]] virtual QString banner() const = 0;
    /// At a pause, and at the end.
    virtual void hush() {}

    /// 1 if the key is down, or was for however short a time since the last step, and else 0.
    [[nodiscard]] double pressed(Qt::Key key) const {
        return held_.contains(key) || tapped_.contains(key) ? 1 : 0;
    }
    [[nodiscard]] const GamepadState& pad() const { return pad_; }

    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QWidget* makePauseCard(const QString& leave);
    void advance();
    void setPaused(bool paused);

    Seconds stepLength_;
    QWidget* pauseCard_;
    Gamepad gamepad_;
    GamepadState pad_;
    QSet<int> held_;
    QSet<int> tapped_;
    QTimer frames_;
    QElapsedTimer clock_;
    /// The time that has passed since the last step, in steps.
    double due_ = 0;
};

} // namespace frisson::studio
