#pragma once

#include "app/studio/play/play_session.h"

#include <QSet>

namespace frisson::studio {

/// The window in which a manor (a generated level) is played. It shows a PlaySession and passes it mouse and
/// key input.
class PlayWindow : public QWidget {
    Q_OBJECT
public:
    PlayWindow(RunSetup setup, const std::filesystem::path& folder, QWidget* parent);

    /// Shows the window, and starts the run (a recorded playthrough).
    void open();
    /// Starts the run embedded in the parent widget, for a study participant, who cannot change any setting.
    void startWithinParent();

    [[nodiscard]] PlaySession& session() { return session_; }
    /// Returns the latest picture and game state.
    [[nodiscard]] const PlayFrame& frame() const { return frame_; }
    [[nodiscard]] bool isPaused() const { return phase_ == Phase::Paused; }

signals:
    /// The window has closed, and can be deleted. `played` says whether a run was recorded.
    void done(bool played);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    /// Quitting: the user has asked to close, and the run's files are still being completed. Over: the run
    /// has ended or failed, and the window may close.
    enum class Phase { Loading, Playing, Paused, Quitting, Over };

    [[nodiscard]] QWidget* makePauseCard();
    [[nodiscard]] QRect pictureArea() const;
    void setPhase(Phase phase);
    void offerTopDownView(const QString& cause);
    void sendHeldKeys();

    PlaySettings settings_;
    PlaySession session_;
    PlayFrame frame_;
    Phase phase_ = Phase::Loading;
    bool played_ = false;
    /// The menu that is shown over the picture while the game is paused.
    QWidget* pauseCard_;
    QSet<int> heldKeys_;
    /// Empty until the mouse has moved since play began or resumed.
    std::optional<QPointF> lastMousePosition_;
};

} // namespace frisson::studio
