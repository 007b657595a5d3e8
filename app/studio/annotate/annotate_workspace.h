#pragma once

#include "app/studio/common/page.h"
#include "app/studio/documents/study_session.h"
#include "app/studio/knobs/knob_service.h"
#include "app/studio/workspace/tabbed_workspace.h"

class QToolButton;

namespace frisson::studio {

class KnobPage;
class RatePage;
class ReviewPage;

/// The Annotate workspace: continuous rating of a clip, setup of the knob (a rotary input device), and review
/// of the traces. A trace is one person's rating of a clip over time.
class AnnotateWorkspace : public TabbedWorkspace {
    Q_OBJECT

public:
    AnnotateWorkspace();
    ~AnnotateWorkspace() override;

    /// Describes the workspace to the main window: its button, its files and its keys.
    [[nodiscard]] static WorkspaceType type();

    void fillMenus(const Menus& menus) override;
    void fillStatusBar(QStatusBar& bar) override;
    void openPaths(const std::vector<std::filesystem::path>& paths) override;
    void takeFocus() override;
    [[nodiscard]] bool mayClose() override;

    void openStudy(const std::filesystem::path& folder);
    /// Starts rating the video of a run (a recorded playthrough).
    void annotateRun(const std::filesystem::path& video, const std::vector<Event>& events);

    [[nodiscard]] StudySession& session() { return session_; }
    [[nodiscard]] KnobService& knobs() { return knobs_; }
    [[nodiscard]] RatePage& ratePage() const { return *ratePage_; }
    [[nodiscard]] ReviewPage& reviewPage() const { return *reviewPage_; }

signals:
    /// These request the Studies workspace, where studies are set up and run.
    void studyRequested(const std::filesystem::path& folder);
    void newStudyRequested();

private:
    void fillHeader();
    void connectParts();
    void fillStudiesMenu(QMenu& menu);
    /// Rates the first clip, or gives it to the review page if that is shown and its clip is missing.
    void openClips(const std::vector<std::filesystem::path>& clips);
    void showPage(Page* page);

    KnobService knobs_;
    StudySession session_;
    RatePage* ratePage_;
    ReviewPage* reviewPage_;
    KnobPage* knobPage_;
    Page* currentPage_;
    QToolButton* studyButton_ = nullptr;
    QAction* newStudyAction_;
    /// Opens a study.
    QAction* openAction_;
};

} // namespace frisson::studio
