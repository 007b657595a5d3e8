#pragma once

#include "app/studio/documents/document_files.h"
#include "app/studio/levels/level_exports.h"
#include "core/base/error.h"
#include "core/manor/level.h"
#include "widgets/common/background_job.h"

class QAction;

namespace frisson::studio {

class LevelDocument;

/// The File menu of the Levels workspace. It adds closing, importing and exporting to opening and saving.
class LevelFiles : public DocumentFiles {
    Q_OBJECT
public:
    LevelFiles(LevelDocument& document, QWidget* dialogParent);

    void fillMenu(QMenu& menu);
    /// Imports a frame (target tension curve) into the shown level.
    void importFrame(const std::filesystem::path& file);
    /// Returns the action that asks for a folder and searches it for the level's missing sounds.
    [[nodiscard]] QAction* locateAction() const { return locateAction_; }
    /// Closes the shown level.
    void closeLevel();
    /// Offers to save each open level that has unsaved changes. Returns false if the user cancels.
    [[nodiscard]] bool mayClose();

    /// Returns the job that exports the level.
    [[nodiscard]] ui::BackgroundJob& job() { return exporter_; }
    /// Returns the job that reads a Tiled or LDtk map for import.
    [[nodiscard]] ui::BackgroundJob& mapReader() { return mapReader_; }

signals:
    /// A level was opened or imported.
    void opened();
    /// The search of locateAction() has finished.
    void soundsLocated();
    /// The user has started a new, empty level.
    void startedEmpty();
    void warned(const frisson::Warnings& warnings);

private:
    /// Warns if the tensions of the saved level's rooms do not follow its frame.
    void warnIfFrameNotMatched();
    /// Opens a map of Tiled or LDtk as a new level. Unless Frisson exported it, the user is asked about it
    /// first.
    void importMap(const std::filesystem::path& file);
    void openImported(Level level, const Warnings& warnings);
    void exportFrame();
    void locateSounds();

    LevelDocument& document_;
    QAction* locateAction_;
    ui::BackgroundJob exporter_;
    ui::BackgroundJob mapReader_;
    LevelExports exports_;
};

} // namespace frisson::studio
