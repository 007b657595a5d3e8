#pragma once

#include "app/studio/maps/map_session.h"
#include "core/maps/map_evaluation.h"
#include "widgets/common/controls.h"

namespace frisson::ui {
class ClassifierPlot;
class ContentHeatMapPlot;
class RowTable;
} // namespace frisson::ui

namespace frisson::studio {

/// Shows the evaluation of the player model, which predicts the shooter maps that a player likes (Raffe et
/// al.), for one player, all players or simulated ones.
class MapEvaluationPage : public QWidget {
    Q_OBJECT
public:
    explicit MapEvaluationPage(MapSession& session);

    [[nodiscard]] ui::BackgroundJob& job() { return job_; }
    /// Returns whether there are results. It is false while they are being computed, and after a failure.
    [[nodiscard]] bool hasFigures() const { return hasFigures_; }
    /// Writes the results to a file. Throws Error.
    void saveFigures(const std::filesystem::path& file) const;

signals:
    /// The results (the figures) have changed.
    void figuresChanged();
    void warned(const frisson::Warnings& warnings);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Whose maps are evaluated: the current player's, all players' or those of simulated players.
    enum class EvaluatedPlayers { Player, Everyone, Simulated };
    /// How accuracy is scored. Accuracy predicts each optimised map (one whose content was chosen to suit the
    /// player) from the maps before it. LeaveOneOut predicts each map from all the others.
    enum class Measure { Accuracy, LeaveOneOut };

    void refresh();
    void showFigures();

    MapSession& session_;
    ui::Choice<EvaluatedPlayers>* evaluatedPlayers_;
    ui::Choice<Measure>* measure_;
    QLabel* summaryLabel_;
    /// Counts how many maps got each rating.
    ui::RowTable* ratingsTable_;
    /// Plots the model's accuracy against the number of maps played.
    ui::ClassifierPlot* classifierPlot_;
    /// Shows the accuracy of always predicting "like".
    QLabel* baselineLabel_;
    /// How many maps had each share of enemies and pickups: first the optimised maps, then the random ones.
    std::array<ui::ContentHeatMapPlot*, 2> heatMaps_;
    maps::MapEvaluation evaluation_;
    bool hasFigures_ = false;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
