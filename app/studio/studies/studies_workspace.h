#pragma once

#include "app/studio/common/page.h"
#include "app/studio/documents/study_session.h"
#include "app/studio/studies/lsl_service.h"
#include "app/studio/studies/wristband_service.h"
#include "app/studio/workspace/tabbed_workspace.h"
#include "core/study/analysis/study_analysis.h"
#include "core/study/templates.h"

class QLabel;
class QToolButton;

namespace frisson::ui {
class EmptyState;
} // namespace frisson::ui

namespace frisson::studio {

class KnobService;
class LevelDocument;
class OwnGamePage;
class ProtocolPage;
class ResultsPage;
class ParticipantsPage;
class SensorsPage;

/// The Studies workspace: arranging a study, running it, and reading its results.
class StudiesWorkspace : public TabbedWorkspace {
    Q_OBJECT

public:
    /// `knobs` gives the rating devices, and `levels` the level that is open in the editor. Both must outlive
    /// the workspace.
    StudiesWorkspace(KnobService& knobs, const LevelDocument& levels);
    ~StudiesWorkspace() override;

    /// Describes the workspace to the main window: its button, its files and its keys.
    [[nodiscard]] static WorkspaceType type();

    /// Returns whether the page that is shown can use these paths.
    [[nodiscard]] bool takes(const std::vector<std::filesystem::path>& paths) const;

    /// Returns whether these are to be imported as participants' screen recordings, logs and sensor files
    /// from an external game (their "own game").
    [[nodiscard]] bool takesAsOwnGame(const std::vector<std::filesystem::path>& paths) const;

    void fillMenus(const Menus& menus) override;
    void fillStatusBar(QStatusBar& bar) override;
    void openPaths(const std::vector<std::filesystem::path>& paths) override;
    void takeFocus() override;
    [[nodiscard]] bool mayClose() override;

    void openStudy(const std::filesystem::path& folder);
    /// Creates a study in which participants rate clips.
    void newVideoStudy();

    [[nodiscard]] StudySession& session() { return session_; }
    /// Returns the interface to the skin conductance wristband.
    [[nodiscard]] WristbandService& wristband() { return wristband_; }
    /// Returns the interface to Lab Streaming Layer.
    [[nodiscard]] LslService& lsl() { return lsl_; }
    [[nodiscard]] OwnGamePage& ownGamePage() const { return *ownGame_; }
    [[nodiscard]] SensorsPage& sensorsPage() const { return *sensors_; }
    [[nodiscard]] ResultsPage& resultsPage() const { return *results_; }

signals:
    /// Requests that the study be opened in Annotate, to review its traces (continuous ratings over time).
    void annotateRequested(const std::filesystem::path& folder);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void fillHeader();
    void makeStartActions();
    void showEmptyState();
    void connectParts();
    void showStudyName();
    [[nodiscard]] bool hasStudy() const { return isOpen_; }
    void fillStudiesMenu(QMenu& menu);
    void newStudy(StudyTemplate from, const QString& name);
    /// Starts a new study with the protocol (steps and design) of the open one.
    void reuseProtocol();
    void exportTables();
    void openExample();
    /// Runs `make` off the UI thread, and then opens the study in `folder`.
    void makeStudy(const std::filesystem::path& folder, const std::function<void(const Progress&)>& make);
    void showPage(Page* page);

    const LevelDocument& levels_;
    StudySession session_;
    WristbandService wristband_;
    LslService lsl_;
    AnalysisSettings settings_;
    ProtocolPage* protocol_;
    ParticipantsPage* participantsPage_;
    OwnGamePage* ownGame_;
    SensorsPage* sensors_;
    ResultsPage* results_;
    ui::EmptyState* noStudy_;
    Page* currentPage_;
    /// Warns that the study's participants are simulated.
    QLabel* simulatedWarning_ = nullptr;
    /// Opens the menu that creates, opens or switches to a study.
    QToolButton* studyButton_ = nullptr;

    /// The actions that create or open a study.
    QList<QAction*> startActions_;
    bool isOpen_ = false;
    bool wasShown_ = false;
    ui::BackgroundJob makeStudyJob_;
};

} // namespace frisson::studio
