#pragma once

#include "app/studio/levels/playtester.h"
#include "core/drawing/drawing.h"
#include "widgets/common/controls.h"
#include "widgets/levels/frame_plot.h"

class QMenu;
class QStackedWidget;
class QTableWidget;

namespace frisson::ui {
class RoutePlot;
} // namespace frisson::ui

namespace frisson::studio {

/// Shows the results of a run (a recorded playthrough) or of a trial (many playthroughs by bots), as text and
/// a plot. It replaces the gallery of suggested levels while it has something to show.
class PlaytestPanel : public ui::Panel {
    Q_OBJECT
public:
    PlaytestPanel(Playtester& playtester, const LevelDocument& document);

    void fillMenu(QMenu& menu) const;
    [[nodiscard]] QAction* playAction() const { return playAction_; }

signals:
    /// The user wants to play from the room that is chosen on the map.
    void playFromHereRequested();
    /// Reports whether there is anything to show, and the overlays for the map and the frame (target tension
    /// curve).
    void findingsChanged(bool any, const frisson::Drawing& onMap, const frisson::ui::FrameEvidence& onFrame);

private:
    /// What is drawn on the map: the player's route, a heat map of time spent, or nothing.
    enum class Overlay { Route, Heat, None };

    void makeActions();
    void showFindings();
    void listResults();
    void showRun(const Playtester::ShownRun& run);
    void showTrial(const BotTrial& trial);
    void showVideoProgress(std::optional<int> percent);

    Playtester& playtester_;
    const LevelDocument& document_;
    /// Chooses the run or the trial that is shown.
    QComboBox* resultChooser_;
    QLabel* summary_;
    /// The time spent on each storey. It is shown only for a level with several storeys.
    QLabel* storeyTimes_;
    QLabel* mapLegend_;
    /// `plot_` shows a run's tension over time, and `table_` a trial's statistics. `pages_` shows one of
    /// them.
    ui::RoutePlot* plot_;
    QTableWidget* table_;
    QStackedWidget* pages_;
    ui::Choice<Overlay>* overlay_;
    /// The user's choice. A trial shows Heat in place of Route.
    Overlay chosenOverlay_ = Overlay::Route;
    /// The buttons that act on a run. They are hidden unless a run is shown.
    QWidget* runButtons_;
    QAction* playAction_ = nullptr;
    /// Lets the user rate the run's video continuously.
    QAction* annotateAction_ = nullptr;
    QAction* openFolder_ = nullptr;
    QAction* deleteAction_ = nullptr;
    QAction* closeAction_ = nullptr;
    /// The menu's actions for the play settings, testing with bots and showing the level's runs.
    QList<QAction*> otherActions_;
};

} // namespace frisson::studio
