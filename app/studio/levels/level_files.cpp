#include "app/studio/levels/level_files.h"

#include "app/studio/common/actions.h"
#include "app/studio/documents/level_document.h"
#include "app/studio/levels/import_dialog.h"
#include "core/frame/frame_file.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/manor/storage/missing_sounds.h"
#include "core/manor/tension_map.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"

#include <QMenu>

namespace frisson::studio {
namespace {

DocumentKind levelKind() {
    FileKind openable{LevelFiles::tr("Levels, and maps of Tiled and LDtk"), {"json"}};
    for (const std::string_view extension : tilemap::mapExtensions) {
        openable.extensions.append(ui::toQt(std::string(extension)));
    }
    return {"Level",
            "levels/recent",
            {LevelFiles::tr("Frisson levels"), {"json"}},
            LevelFiles::tr("Open Level"),
            LevelFiles::tr("Save Level"),
            LevelFiles::tr("manor"),
            openable};
}

FileKind frameKind() {
    return {LevelFiles::tr("Frames"), {"csv", "tsv", "txt"}};
}

} // namespace

LevelFiles::LevelFiles(LevelDocument& document, QWidget* dialogParent)
    : DocumentFiles(
          levelKind(), [&document]() -> Document& { return document.shown(); },
          [this](const std::filesystem::path& file) {
              if (tilemap::hasMapExtension(file)) {
                  importMap(file);
                  return;
              }
              document_.open(file);
              emit opened();
          },
          dialogParent),
      document_(document),
      locateAction_(makeAction(this,
                               {"locateSounds", tr("&Locate Missing Sounds…"), {}, nullptr, tr("Locate…")},
                               [this] { locateSounds(); })),
      exports_(document, exporter_, dialogParent, [this] { return suggestedName(); }) {
    exports_.setParent(this);
    connect(&exports_, &LevelExports::done, this, &LevelFiles::done);
    connect(&exports_, &LevelExports::warned, this, &LevelFiles::warned);
    connect(&document_, &LevelDocument::saved, this, &LevelFiles::warnIfFrameNotMatched);
    connect(&mapReader_, &ui::BackgroundJob::failed, this, [this](const QString& cause) {
        ui::showFailure(dialogParent_, tr("The map was not opened."), cause);
    });
    connect(&exporter_, &ui::BackgroundJob::failed, this, [this](const QString& cause) {
        ui::showFailure(dialogParent_, tr("The export failed."), cause);
    });
}

void LevelFiles::fillMenu(QMenu& menu) {
    const auto add = [&](const ActionSpec& look, auto slot) {
        QAction* action = makeAction(this, look, slot);
        menu.addAction(action);
        return action;
    };
    add({"new", tr("&New"), QKeySequence::New}, [this] {
        document_.startEmpty();
        emit startedEmpty();
    });
    add({"newFromExample", tr("New from &Example"), Qt::CTRL | Qt::SHIFT | Qt::Key_N},
        [this] { document_.startFromExample(); });
    addActionsTo(menu);
    add({"closeLevel", tr("&Close"), Qt::CTRL | Qt::Key_W}, [this] { closeLevel(); });
    menu.addSeparator();
    menu.addAction(locateAction_);
    connect(&menu, &QMenu::aboutToShow, this,
            [this] { locateAction_->setEnabled(!missingSoundsOf(document_.level()).empty()); });
    connect(&menu, &QMenu::aboutToHide, this, [this] { locateAction_->setEnabled(true); });
    add({"importFrame", tr("&Import Frame…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O}, [this] {
        if (const auto file = askFileToOpen(dialogParent_, tr("Import Frame"), frameKind())) {
            importFrame(*file);
        }
    });
    add({"exportFrame", tr("Export &Frame…"), Qt::CTRL | Qt::SHIFT | Qt::Key_F}, [this] { exportFrame(); });
    exports_.fillMenu(menu);
}

void LevelFiles::importFrame(const std::filesystem::path& file) {
    ui::attempt(dialogParent_, tr("The frame was not imported."),
                [&] { document_.editFrame(readFrame(file), tr("Import Frame")); });
}

void LevelFiles::importMap(const std::filesystem::path& file) {
    mapReader_.start([this, file](const Progress&, const auto& deliver) {
        const auto map = std::make_shared<const tilemap::TileMap>(tilemap::readTileMap(file));
        if (map->exported) {
            deliver(
                [this, level = *map->exported, warnings = map->warnings] { openImported(level, warnings); });
            return;
        }
        deliver([this, map, guess = guessChoices(*map)] {
            auto* dialog = new ImportDialog(map, guess, dialogParent_);
            dialog->setAttribute(Qt::WA_DeleteOnClose);
            // The dialog has shown the warnings.
            connect(dialog, &QDialog::accepted, this,
                    [this, dialog] { openImported(dialog->imported()->level, {}); });
            dialog->open();
        });
    });
}

void LevelFiles::openImported(Level level, const Warnings& warnings) {
    document_.openCopy(std::move(level));
    document_.markHandmade();
    document_.history().resetClean();
    emit opened();
    if (!warnings.empty()) {
        emit warned(warnings);
    }
}

void LevelFiles::closeLevel() {
    if (mayDiscard()) {
        document_.closeShown();
    }
}

bool LevelFiles::mayClose() {
    bool may = true;
    for (int index = 0; may && index < document_.count(); ++index) {
        if (document_.at(index).isModified()) {
            document_.show(index);
            may = mayDiscard();
        }
    }
    return may;
}

void LevelFiles::warnIfFrameNotMatched() {
    const Level& level = document_.level();
    const bool follows = level.rooms.empty() || followsItsFrame(level);
    const QString mismatch =
        tr("the saved manor does not follow its curve. Pick a suggestion and save again if it should.");
    emit warned(follows ? Warnings() : Warnings{mismatch.toStdString()});
}

void LevelFiles::locateSounds() {
    const auto folder = askFolder(dialogParent_, tr("Where Are the Sounds?"));
    if (!folder) {
        return;
    }
    exporter_.start(
        [this, place = *folder, missing = missingSoundsOf(document_.level())](const Progress& progress,
                                                                              const auto& deliver) {
            deliver([this, found = frisson::locateSounds(missing, place, progress)] {
                Level level = document_.level();
                relinkSounds(level, [&](const std::filesystem::path& file) {
                    return found.contains(file) ? found.at(file) : file;
                });
                document_.edit(std::move(level), tr("Find Moved Sounds"));
                emit done(tr("Sounds found: %1.").arg(found.size()));
                emit soundsLocated();
            });
        },
        ui::BackgroundJob::Earlier::Finish);
}

void LevelFiles::exportFrame() {
    if (const auto file = askFileToSave(dialogParent_, tr("Export Frame"), {frameKind()}, suggestedName())) {
        ui::attempt(dialogParent_, tr("The export failed."), [&] {
            saveFrame(document_.activeFrame(), *file);
            emit done(tr("Exported %1").arg(ui::toQt(*file)));
        });
    }
}

} // namespace frisson::studio
