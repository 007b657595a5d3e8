#pragma once

#include "core/device/session_import.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;

namespace frisson::ui {
class RowTable;
} // namespace frisson::ui

namespace frisson::studio {

/// Shows whose each dropped file seems to be, and lets the researcher correct that before anything is stored.
/// A session file is a participant's screen recording, game log or sensor data, and its owner is that
/// participant.
class SessionFilesDialog : public QDialog {
    Q_OBJECT

public:
    SessionFilesDialog(std::vector<SessionFile> files, Study study, QWidget* parent);

    [[nodiscard]] const std::vector<SessionFile>& files() const { return files_; }
    /// Returns whether to search the videos for white flashes, with which a game marks moments for alignment.
    [[nodiscard]] FlashSearch flashSearch() const;
    [[nodiscard]] static QString nameOf(RecordingKind kind);

private:
    [[nodiscard]] std::vector<SessionFile*> chosen();
    [[nodiscard]] QString describeOwner(ParticipantNumber number) const;
    void showFiles();
    /// Shows the owner and the condition of the selected files.
    void showChosen();
    /// Gives the selected files the owner that is chosen in `owner_`.
    void assignChosen();

    std::vector<SessionFile> files_;
    Study study_;
    ui::RowTable* table_;
    QComboBox* owner_;
    /// The experimental condition of the selected videos.
    QLineEdit* condition_;
    QCheckBox* hasFlashes_;
    /// Says why the selected file was matched as it was.
    QLabel* explanation_;
    /// Says how many files will be added, and how many left out.
    QLabel* summary_;
    QPushButton* add_ = nullptr;
};

} // namespace frisson::studio
