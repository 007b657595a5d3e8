#pragma once

#include "app/studio/common/page.h"
#include "app/studio/documents/study_session.h"
#include "core/study/analysis/study_analysis.h"

class QComboBox;

class QLabel;
class QPushButton;
class QStackedLayout;

namespace frisson::ui {
class DrawingView;
class HeadlineCards;
class EmptyState;
} // namespace frisson::ui

namespace frisson::studio {

class ComparisonPanel;
class ResultTables;

/// The page that shows the study's results, and saves the report.
class ResultsPage : public Page {
    Q_OBJECT

public:
    /// `settings` must outlive the page.
    ResultsPage(StudySession& session, const AnalysisSettings& settings);

    /// Analyses again, if anything that the analysis depends on has changed.
    void refresh();
    void saveReport();
    void takeFocus() override;

    /// Returns the analysis of the study's current state, or null while there is none.
    [[nodiscard]] const StudyAnalysis* analysis() const { return analysis_.get(); }
    [[nodiscard]] ui::BackgroundJob& job() { return job_; }

signals:
    /// The user wants to edit the analysis settings.
    void settingsRequested();
    /// The user wants to review the participants' continuous ratings.
    void reviewRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] QWidget* makeSummary();
    /// Creates the panel with the two pictures of a level: `ratingByRoomChart_` and `heatMap_`.
    [[nodiscard]] QWidget* makePictures();
    /// Returns whether `requested_` matches the study and the settings as they are now.
    [[nodiscard]] bool isCurrent() const;
    void showPlaceholder(const QString& title, const QString& words, bool offersRetry = false);
    void showAnalysis();

    /// Shows the comparison of conditions or, for null, the level's pictures or the cooperation chart.
    void showBesideTable(const FactorComparison* comparison);
    void showPictures();

    StudySession& session_;
    const AnalysisSettings& settings_;
    /// The inputs of the running or most recent analysis.
    std::optional<std::pair<Study, AnalysisSettings>> requested_;
    std::shared_ptr<const StudyAnalysis> analysis_;
    std::filesystem::path savedReport_;
    QStackedLayout* stack_;
    ui::EmptyState* placeholder_;
    QPushButton* retry_;
    /// Says how many people took part, and how much of their data was usable.
    QLabel* participationLabel_ = nullptr;
    /// The main results, one on each card.
    ui::HeadlineCards* cards_ = nullptr;
    /// The cooperation scores in the sharing game.
    ui::DrawingView* cooperationChart_ = nullptr;
    /// The signals around the selected event.
    ui::DrawingView* eventChart_ = nullptr;
    QWidget* reviewButton_ = nullptr;
    QWidget* saveButton_ = nullptr;
    QWidget* openReportButton_ = nullptr;
    ResultTables* tables_;
    ComparisonPanel* comparison_ = nullptr;
    QWidget* pictures_ = nullptr;
    QComboBox* levelChoice_ = nullptr;
    /// Shows the players' ratings in each room of the level.
    ui::DrawingView* ratingByRoomChart_ = nullptr;
    /// Shows where in the level the players spent their time, and where they died.
    ui::DrawingView* heatMap_ = nullptr;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
