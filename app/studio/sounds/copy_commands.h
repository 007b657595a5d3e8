#pragma once

#include "core/base/error.h"
#include "widgets/common/background_job.h"

class QAction;
class QUndoStack;
class QWidget;

namespace frisson::ui {
class SoundTable;
} // namespace frisson::ui

namespace frisson::studio {

class CorrectionCommands;
class LibrarySession;

/// The commands that take the table's selected sounds to other programs: describing them, saving copies, and
/// showing their folder.
class CopyCommands : public QObject {
    Q_OBJECT

public:
    CopyCommands(LibrarySession& library, ui::SoundTable& table, CorrectionCommands& corrections,
                 QUndoStack& history);

    /// They are enabled while a sound is selected.
    [[nodiscard]] const QList<QAction*>& actions() const { return actions_; }
    [[nodiscard]] ui::BackgroundJob& job() { return worker_; }

signals:
    /// Requests that the table be shown, as a command was used from another page.
    void wanted();
    void done(const QString& message);
    void warned(const frisson::Warnings& warnings);

private:
    void describe();
    void saveCopies();
    void showInFolder();

    LibrarySession& library_;
    ui::SoundTable& table_;
    /// Stores descriptions and categories, with undo.
    CorrectionCommands& corrections_;
    QUndoStack& history_;
    QList<QAction*> actions_;
    ui::BackgroundJob worker_;
};

} // namespace frisson::studio
