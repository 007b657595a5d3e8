#pragma once

#include "app/studio/sharing/classroom.h"
#include "widgets/common/background_job.h"
#include "widgets/common/controls.h"

namespace frisson::ui {
class DrawingView;
class HeadlineCards;
class ReportTableView;
} // namespace frisson::ui

namespace frisson::studio {

/// Shows predicted against actual cooperation (the sharing game's score for fairness), for one player, the
/// class or a simulated class.
class SharingResultsPage : public QWidget {
    Q_OBJECT
public:
    explicit SharingResultsPage(Classroom& classroom);

    [[nodiscard]] ui::BackgroundJob& job() { return job_; }
    [[nodiscard]] QAction* exportAction() const { return exportAction_; }

signals:
    void done(const QString& message);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// Whose results are shown: the open class of students, or bots that play its design (settings and
    /// levels).
    enum class Source { Class, Simulated };

    void refresh();
    /// A session is the rounds that one player has played.
    void setSessions(std::vector<sharing::Session> sessions);
    void showFigures();
    void exportTables();

    Classroom& classroom_;
    ui::Choice<Source>* source_;
    QComboBox* playerChooser_;
    /// Explains the score, or says that the results are simulated, missing or being computed.
    QLabel* note_;
    /// Summarises the results, with a question and its answer on each card.
    ui::HeadlineCards* cards_;
    ui::DrawingView* chart_;
    ui::ReportTableView* table_;
    QAction* exportAction_;
    std::vector<sharing::Session> sessions_;
    /// The last simulation's sessions, with the design that was simulated.
    std::optional<std::pair<sharing::Design, std::vector<sharing::Session>>> simulated_;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
