#pragma once

#include "core/study/learning/rule_fit.h"
#include "core/study/learning/trace_model.h"
#include "widgets/common/background_job.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QPushButton;

namespace frisson::ui {
class RowTable;
} // namespace frisson::ui

namespace frisson::studio {

class LevelDocument;
class TraceForecaster;

/// Fits the tension rule (the formula for each room's tension) and a model of traces to annotated runs, shows
/// how reliable each is, and applies either. A run is a recorded playthrough, and its trace is the player's
/// continuous rating over time.
class LearningDialog : public QDialog {
    Q_OBJECT
public:
    /// `forecaster` receives the model of traces if the user applies it.
    LearningDialog(LevelDocument& document, TraceForecaster& forecaster, QWidget* parent);

private:
    /// A TracedRun is a run together with its trace.
    using Runs = std::shared_ptr<const std::vector<TracedRun>>;

    void layOut();
    void read(const std::filesystem::path& study);
    void learn();
    /// Clears the results, and shows `words` as the reason.
    void showStatus(const QString& words);
    void showResults(int runs);

    LevelDocument& document_;
    /// Chooses the study that the runs come from.
    QComboBox* source_;
    /// Chooses whose runs to fit: everyone's, or one player's.
    QComboBox* player_;
    QLabel* status_;
    ui::RowTable* coefficientTable_;
    ui::RowTable* accuracyTable_;
    QPushButton* useRule_;
    QPushButton* useModel_;
    Runs runs_;
    /// A warning about the data, shown with the results.
    QString caveat_;
    RuleFit ruleFit_;
    TraceModel traceModel_;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
