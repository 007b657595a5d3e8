#pragma once

#include "app/studio/common/file_dialogs.h"
#include "core/manor/export/walk_export.h"
#include "widgets/common/background_job.h"

#include <map>

class QAction;
class QMenu;

namespace frisson::studio {

class LevelDocument;

/// The File menu's exports of the shown level. It remembers where each level last went for a game engine.
class LevelExports : public QObject {
    Q_OBJECT
public:
    /// `job` runs the exports. `suggestedName` gives a name for a new file, without an extension.
    LevelExports(LevelDocument& document, ui::BackgroundJob& job, QWidget* dialogParent,
                 std::function<QString()> suggestedName);

    void fillMenu(QMenu& menu);

signals:
    void done(const QString& message);
    void warned(const frisson::Warnings& warnings);

private:
    /// Whether a file dialog has asked about replacing the file.
    enum class Replacing { Confirmed, Unasked };

    void askAndExport(const QString& title, const std::vector<FileKind>& kinds,
                      WalkStems stems = WalkStems::Without);
    void askForGodotProject();
    /// Repeats the level's last export for a game engine. Returns false if it has none.
    bool exportAgain();
    void start(const std::filesystem::path& file, WalkStems stems, Replacing replacing);
    void rememberEngineExport(const std::filesystem::path& file);

    LevelDocument& document_;
    ui::BackgroundJob& job_;
    QWidget* dialogParent_;
    std::function<QString()> suggestedName_;
    /// The last export for a game engine of each open level. Those of saved levels are also in the settings.
    std::map<const QObject*, std::filesystem::path> engineExports_;
    QAction* onEverySave_ = nullptr;
    QAction* blockout_ = nullptr;
};

} // namespace frisson::studio
