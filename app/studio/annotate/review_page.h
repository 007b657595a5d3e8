#pragma once

#include "app/studio/annotate/findings_panel.h"
#include "app/studio/common/page.h"
#include "core/study/analysis/trial_signals.h"
#include "core/study/study_import.h"
#include "widgets/common/background_job.h"

class QComboBox;
class QStackedLayout;

namespace frisson::ui {
class EmptyState;
}

namespace frisson::studio {

class ProcessingBar;
class TimelinePanel;

/// The page that reviews the traces of one clip and dimension, and imports and exports a study's tables. A
/// trace is one person's continuous rating over time. A Subject is a clip and a dimension, such as tension.
class ReviewPage : public Page {
    Q_OBJECT

public:
    explicit ReviewPage(StudySession& session);
    ~ReviewPage() override;

    void showSubject(const Subject& subject);
    /// Imports traces, and tables of events for the clip that is shown.
    void importFiles(const std::vector<std::filesystem::path>& files);
    void chooseFilesToImport();
    void exportTables();
    void fillMenu(QMenu& menu);
    void takeFocus() override;

    /// Returns the traces that are shown, with their statistics.
    [[nodiscard]] const ReviewResults& findings() const { return findings_; }
    [[nodiscard]] TimelinePanel& timeline() const { return *timeline_; }
    [[nodiscard]] ui::BackgroundJob& job() { return job_; }

signals:
    void imported();
    void failed(const QString& cause);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// All the inputs from which ReviewResults are computed.
    struct Request {
        std::filesystem::path folder;
        Subject subject;
        std::vector<StoredTrace> traces;
        /// How the ratings are resampled, normalised and shifted in time.
        Processing processing;
        /// The ground-truth curve to compare the traces with, or null.
        std::shared_ptr<const Trace> curve;
        /// The participants whom the study excludes, with the reasons.
        std::map<std::string, std::string> setAside;
        /// The study's sensor recordings, game logs and screen recordings.
        std::vector<StoredRecording> recordings;

        bool operator==(const Request&) const = default;
    };

    void showImport(const ImportReport& report);
    void listSubjects();
    void refresh();
    void setFindings(ReviewResults findings);
    /// Updates the timeline's plot, and marks these time windows on it.
    void showScene(std::vector<Window> windows = {});
    /// Shows the mean skin conductance and heart rate of the selected traces' participants. With no
    /// selection, it uses all traces that are not excluded.
    void showPhysiology();
    /// Asks for a file with a ground-truth curve, to correlate the traces with.
    void compareWithCurve();
    /// Opens the dialog that splits the traces into time windows.
    void cutIntoWindows();
    void savePlot();

    StudySession& session_;
    std::vector<Subject> subjects_;
    /// The subject that is shown, if any.
    std::optional<Subject> subject_;
    std::map<StimulusId, std::shared_ptr<const Trace>> truthCurves_;
    std::optional<Request> lastRequest_;
    ReviewResults findings_;
    /// The participants' physiological signals during the clip.
    std::vector<TrialSignals> physiology_;
    QStackedLayout* stack_;
    ui::EmptyState* emptyState_;
    QComboBox* subjectChooser_;
    ProcessingBar* processing_;
    TimelinePanel* timeline_;
    FindingsPanel* findingsPanel_;
    /// The actions for compareWithCurve(), cutIntoWindows() and savePlot().
    QList<QAction*> toolActions_;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
