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
class SessionFilesDialog : public QDialog {
    Q_OBJECT

public:
    SessionFilesDialog(std::vector<SessionFile> files, Study study, QWidget* parent);

    [[nodiscard]] const std::vector<SessionFile>& files() const { return files_; }
    [[nodiscard]] FlashSearch flashSearch() const;
    [[nodiscard]] static QString nameOf(RecordingKind kind);

private:
    [[nodiscard]] std::vector<SessionFile*> chosen();
    [[nodiscard]] QString describeOwner(ParticipantNumber number) const;
    void showFiles();
    /// Shows the owner and the condition of the selected files.
    void showChosen();
    void assignChosen();

    std::vector<SessionFile> files_;
    Study study_;
    ui::RowTable* table_;
    QComboBox* owner_;
    QLineEdit* condition_;
    QCheckBox* hasFlashes_;
    QLabel* explanation_;
    QLabel* summary_;
    QPushButton* add_ = nullptr;
};

} // namespace frisson::studio
