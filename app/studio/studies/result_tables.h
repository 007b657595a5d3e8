#pragma once

#include "core/study/analysis/study_analysis.h"
#include "widgets/common/controls.h"

namespace frisson::ui {
class RowTable;
} // namespace frisson::ui

namespace frisson::studio {

/// Shows the tables of a study's report, one at a time.
class ResultTables : public ui::Panel {
    Q_OBJECT

public:
    ResultTables();

    void showAnalysis(std::shared_ptr<const StudyAnalysis> analysis);

signals:
    /// Another table is shown. `comparison` is null unless it compares conditions.
    void subjectChanged(const frisson::FactorComparison* comparison);
    /// The table of events is shown, with this one selected.
    void eventChosen(const std::string& event);

private:
    enum class TableKind : int {
        /// How ratings, skin conductance and the level's tension correlate over playthroughs.
        Correlations,
        /// What the analysis left out.
        Omissions,
        /// The length, completion and deaths of playthroughs, with a row for each group of them.
        PlayTimes,
        /// A row for each participant, with their progress and physiological baselines.
        People,
        /// The questionnaire's answers.
        Background,
        /// Inter-rater agreement on videos.
        Agreement,
        /// The ranking of the sounds, from pairwise answers.
        SoundOrder,
        /// How audio effects changed the ratings of sounds.
        Effects,
        /// The sharing game's scores: as means, and then for each round.
        SharingMeans,
        SharingRounds,
        /// Playthroughs of sequences of levels.
        Campaigns,
        /// What ratings and physiology did around events.
        Events,
        /// The first comparison of experimental conditions. Further ones take the values that follow.
        Comparisons
    };

    void showTable();
    [[nodiscard]] ui::RowTable* correlationRows() const;

    std::shared_ptr<const StudyAnalysis> analysis_;
    ui::Choice<TableKind>* tableChoice_;
    /// Holds the filters of the correlations: which two signals, which kind of time window, how far apart two
    /// compared windows may be, and which condition.
    QWidget* filters_;
    ui::Choice<SignalPair>* signalPair_;
    ui::Choice<WindowKind>* windowKind_;
    ui::Choice<PairReach>* pairReach_;
    QComboBox* condition_;
    ui::RowTable* table_ = nullptr;
    /// Explains the significance test, under the table of correlations.
    QLabel* note_;
};

} // namespace frisson::studio
