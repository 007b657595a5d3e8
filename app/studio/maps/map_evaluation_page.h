#pragma once

#include "app/studio/maps/map_session.h"
#include "core/maps/map_evaluation.h"
#include "widgets/controls.h"

namespace frisson::ui {
class ClassifierPlot;
class FullnessPlot;
class RowTable;
} // namespace frisson::ui

namespace frisson::studio {

/// The paper's evaluation, of one player, of all, or of simulated ones.
class MapEvaluationPage : public QWidget {
    Q_OBJECT
public:
    explicit MapEvaluationPage(MapSession& session);

    [[nodiscard]] ui::BackgroundJob& job() { return job_; }
    /// False while they are being worked out, and if that failed.
    [[nodiscard]] bool hasFigures() const { return hasFigures_; }
    /// Throws Error.
    void saveFigures(const std::filesystem::path& file) const;

signals:
    void figuresChanged();
    void warned(const frisson::Warnings& warnings);

protected:
    void showEvent(QShowEvent* event) override;

private:
    enum class Whose { Player, Everyone, Simulated };
    enum class Measure { Accuracy, LeaveOneOut };

    void refresh();
    void showFigures();

    MapSession& session_;
    ui::Choice<Whose>* whose_;
    ui::Choice<Measure>* measure_;
    QLabel* verdict_;
    ui::RowTable* ratings_;
    ui::ClassifierPlot* curves_;
    QLabel* baseline_;
    std::array<ui::FullnessPlot*, 2> heat_;
    maps::MapEvaluation evaluation_;
    bool hasFigures_ = false;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
