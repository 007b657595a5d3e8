#pragma once

#include "app/studio/common/page.h"
#include "app/studio/documents/study_session.h"
#include "core/study/own_game/file_matching.h"

class QLineEdit;
class QStackedLayout;

namespace frisson::ui {
class RowTable;
} // namespace frisson::ui

namespace frisson::studio {

class AlignmentPanel;

/// The page for each participant's own screen recordings, event logs and sensors' files, from any game. A
/// recording is any one of these files.
class OwnGamePage : public Page {
    Q_OBJECT

public:
    explicit OwnGamePage(StudySession& session);

    /// Matches the files to participants, shows that for checking, and adds them.
    void addFiles(const std::vector<std::filesystem::path>& paths);
    void chooseFolder();
    void takeFocus() override;

    /// Returns the panel that lines the files up in time with the video.
    [[nodiscard]] AlignmentPanel& panel() const { return *panel_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] QWidget* makeListPanel();
    void checkAndImport(std::vector<SessionFile> files);
    void refresh();
    void showChosen();
    /// Stores the edited recording as an undo step.
    void change(const StoredRecording& recording, const QString& undoText);
    /// Aligns the selected file by matching its markers (timestamped events) to those of the other files.
    void alignChosenByMarkers();
    void deleteChosen();

    StudySession& session_;
    RecordingId chosen_{};
    QStackedLayout* stack_;
    ui::RowTable* list_ = nullptr;
    /// The experimental condition of the selected screen recording.
    QLineEdit* condition_ = nullptr;
    AlignmentPanel* panel_;
};

} // namespace frisson::studio
