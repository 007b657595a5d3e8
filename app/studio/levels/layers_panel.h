#pragma once

#include "app/studio/levels/layer_commands.h"
#include "app/studio/levels/mix_forecaster.h"
#include "widgets/common/controls.h"

class QStackedWidget;

namespace frisson::ui {
class SourceMarks;
class WalkTimeline;
} // namespace frisson::ui

namespace frisson::studio {

class LayerInspector;
class ManorPanel;
class RoomSoundsPage;

/// Shows and edits the layers of a level's sound: as a timeline of the walk, or as a list for one room. While
/// it is shown, the map marks the sources.
class LayersPanel : public ui::Panel {
    Q_OBJECT
public:
    /// `show` is the checkable action by which the workspace shows and hides the panel.
    LayersPanel(LevelDocument& document, SoundSource& sounds, ManorPanel& manor, LayerCommands& commands,
                QAction& show);

    /// Shows the list of the selected room's sounds in place of the timeline.
    void showRoomPage() { showPage(1); }

signals:
    void failed(const QString& cause);
    void warned(const frisson::Warnings& warnings);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void makeTools(QAction& show);
    void connectMap();
    void connectListening();
    /// Shows the timeline for 0, and the room's list for 1.
    void showPage(int page);
    void showLevel();
    void showWalk();
    void showPrediction();

    LevelDocument& document_;
    ManorPanel& manor_;
    LayerCommands& commands_;
    MixForecaster forecaster_;
    ui::WalkTimeline* timeline_;
    RoomSoundsPage* roomPage_;
    LayerInspector* inspector_;
    QStackedWidget* pages_;
    QComboBox* rooms_;
    /// Owned by the map.
    ui::SourceMarks* marks_;
    std::array<QAction*, 2> tabs_{};
};

} // namespace frisson::studio
