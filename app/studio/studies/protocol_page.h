#pragma once

#include "app/studio/common/page.h"
#include "app/studio/documents/study_session.h"
#include "app/studio/studies/protocol_draft.h"
#include "core/manor/level.h"
#include "widgets/common/controls.h"

class QLineEdit;
class QListWidget;
class QPlainTextEdit;

namespace frisson::studio {

class ClipsPanel;
class LevelDocument;
class StepEditor;

/// The page that arranges a study's steps.
class ProtocolPage : public Page {
    Q_OBJECT

public:
    /// `levels` holds the level that is open in the editor, which a step can use.
    ProtocolPage(StudySession& session, const LevelDocument& levels);

    /// Returns whether the files are a level, a video or sounds for the selected step, or clips for the
    /// design.
    [[nodiscard]] bool takes(const std::vector<std::filesystem::path>& files) const;
    /// Checks the files, and copies them into the study.
    void useFiles(const std::vector<std::filesystem::path>& files);
    /// Stores what has just been typed.
    void commit() { draft_.commit(); }
    void takeFocus() override;

private:
    [[nodiscard]] QWidget* makeStepsPanel();
    [[nodiscard]] QWidget* makeStudyPanel();
    [[nodiscard]] std::size_t selectedIndex() const;
    /// Returns null if the protocol has no steps.
    [[nodiscard]] const Step* selectedStep() const;
    void addStep(std::string_view kindName);
    void duplicateStep();
    /// Gives the selected attention check a generated clip of that kind: a brightness or a pitch to follow.
    void useCheck(StimulusKind kind);
    void moveStep(int by);
    void removeStep();
    void chooseFiles();
    void useForSelectedStep(const std::vector<std::filesystem::path>& files);
    [[nodiscard]] bool selectedStepTakes(const std::vector<std::filesystem::path>& files) const;
    /// Gives the selected step the level that `get` returns.
    void useLevel(const std::function<Level()>& get, const std::string& name);
    /// Runs `copy` off the UI thread. The function that it returns is applied to the step that is selected
    /// now, even if that step is moved meanwhile.
    void
    copyIn(const std::function<std::function<void(Step&)>(StudyStore&, Warnings&, const Progress&)>& copy);
    void showDraft();
    /// Updates each step's line in the list, `orderNote_` and `faultsLabel_`.
    void showSummaries();

    StudySession& session_;
    const LevelDocument& levels_;
    /// The protocol (the study's steps and design) as it is being edited.
    ProtocolDraft draft_;
    ClipsPanel* clips_;
    StepEditor* editor_;
    QListWidget* steps_ = nullptr;
    QAction* removeAction_ = nullptr;
    QLineEdit* title_ = nullptr;
    /// The text of the last page that a participant sees.
    QPlainTextEdit* closingText_ = nullptr;
    /// How the clips and the counterbalanced steps are ordered for each participant.
    ui::Choice<StimulusOrder>* orderChoice_ = nullptr;
    /// Describes the orders that participants will get.
    QLabel* orderNote_ = nullptr;
    /// Lists what is wrong with the protocol.
    QLabel* faultsLabel_ = nullptr;
};

} // namespace frisson::studio
