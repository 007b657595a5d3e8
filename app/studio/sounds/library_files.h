#pragma once

#include "core/base/error.h"
#include "core/sound/library/browse.h"
#include "widgets/common/background_job.h"

class QUndoStack;
class QWidget;

namespace frisson::studio {

class LibrarySession;

/// Imports and exports the sound library's files, with the dialogs for that.
class LibraryFiles : public QObject {
    Q_OBJECT

public:
    /// Importing answers (comparisons of pairs of sounds) adds an undo step to `history`.
    LibraryFiles(LibrarySession& library, QUndoStack& history, QWidget* dialogParent);

    void addFolder();
    /// Exports the sounds that `query` (the list's filters and sort order) selects, with their scores.
    void exportRanking(const Query& query);
    /// Exports the answers of all raters.
    void exportAnswers();
    void importAnswers();
    void importAnswers(const std::vector<std::filesystem::path>& files);

    [[nodiscard]] ui::BackgroundJob& job() { return worker_; }

signals:
    void done(const QString& message);
    void warned(const frisson::Warnings& warnings);
    void imported();

private:
    /// Asks for a file name and writes the table. `contents` runs in the background.
    void exportTable(const QString& title, const QString& name, const std::function<std::string()>& contents);

    LibrarySession& library_;
    QUndoStack& history_;
    QWidget* dialogParent_;
    ui::BackgroundJob worker_;
};

} // namespace frisson::studio
