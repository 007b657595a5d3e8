#pragma once

#include "core/racing/drivers/driver_model.h"
#include "widgets/common/play_clock.h"

#include <QWidget>

namespace frisson::ui {

/// Replays a player's test drive and the ghost car of a model that imitates them, over the line that each
/// took on its first lap.
class GhostView : public QWidget {
    Q_OBJECT
public:
    GhostView();

    /// A drive holds the car's state after each simulation step on the test track. Either drive may be empty.
    /// The replay continues from its current time.
    void setDrives(racing::TestDrive player, racing::TestDrive ghost);
    [[nodiscard]] const racing::TestDrive& ghost() const { return drives_[1]; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    /// A click or the space bar pauses or resumes the replay.
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void setPlaying(bool playing);

    /// The player's drive, and then the ghost's.
    std::array<racing::TestDrive, 2> drives_;
    /// A cached image of the road and the driving lines. It is null until it is next needed.
    QImage roadImage_;
    Ticker animationTicker_{std::chrono::milliseconds(33)};
    /// The replay's position, in simulation steps.
    double replayPosition_ = 0;
    bool isPaused_ = false;
};

} // namespace frisson::ui
