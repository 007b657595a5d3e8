#include "app/studio/levels/level_exports.h"

#include "app/studio/common/actions.h"
#include "app/studio/documents/level_document.h"
#include "core/manor/export/exporter.h"
#include "core/manor/export/godot_project.h"
#include "core/manor/problems.h"
#include "widgets/common/convert.h"

#include <QMenu>
#include <QSettings>

namespace frisson::studio {
namespace {

constexpr const char* engineExportsKey = "levels/engineExports";

bool isForEngine(const std::filesystem::path& file) {
    using enum ExportFormat;
    return std::ranges::count(std::array{Tmx, Glb, Ldtk, QuakeMap, Godot},
                              exportFormatOf(file).value_or(Png)) > 0;
}

} // namespace

LevelExports::LevelExports(LevelDocument& document, ui::BackgroundJob& job, QWidget* dialogParent,
                           std::function<QString()> suggestedName)
    : document_(document), job_(job), dialogParent_(dialogParent), suggestedName_(std::move(suggestedName)) {
    connect(&document_, &LevelDocument::saved, this, [this] {
        if (const auto known = engineExports_.find(&document_.shown()); known != engineExports_.end()) {
            rememberEngineExport(std::filesystem::path(known->second));
        }
        if (onEverySave_ != nullptr && onEverySave_->isChecked()) {
            exportAgain();
        }
    });
}

void LevelExports::fillMenu(QMenu& menu) {
    const auto add = [&](QMenu& to, const ActionSpec& look, auto slot) {
        QAction* action = makeAction(this, look, slot);
        to.addAction(action);
        connect(&job_, &ui::BackgroundJob::busyChanged, action, &QAction::setDisabled);
    };
    const auto addSetting = [&](QMenu& to, const char* name, const QString& text) {
        const QString key = QStringLiteral("levels/") + name;
        QAction* action = to.addAction(text);
        action->setObjectName(name);
        action->setCheckable(true);
        action->setChecked(QSettings().value(key).toBool());
        connect(action, &QAction::toggled, this, [key](bool isOn) { QSettings().setValue(key, isOn); });
        return action;
    };
    add(menu, {"exportPicture", tr("Export &Picture…"), Qt::CTRL | Qt::Key_E}, [this] {
        askAndExport(tr("Export Picture"), {{tr("PNG pictures"), {"png"}}, {tr("SVG drawings"), {"svg"}}});
    });
    add(menu, {"exportWalk", tr("Export &Walk as Sound…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E},
        [this] { askAndExport(tr("Export Walk"), {{tr("WAV sounds"), {"wav"}}}); });
    add(menu, {"exportWorkstation", tr("Export for an Au&dio Workstation…"), Qt::CTRL | Qt::ALT | Qt::Key_E},
        [this] {
            askAndExport(tr("Export for an Audio Workstation"),
                         {{tr("Reaper projects"), {"rpp"}}, {tr("The mix and its stems"), {"wav"}}},
                         WalkStems::With);
        });
    QMenu& engines = *menu.addMenu(tr("Export for a &Game Engine"));
    add(engines, {"exportGodot", tr("&Godot Project…")}, [this] { askForGodotProject(); });
    add(engines, {"exportEngine", tr("&Model or Map…"), Qt::CTRL | Qt::Key_G}, [this] {
        askAndExport(tr("Export for a Game Engine"),
                     {{tr("glTF models for Godot, Unity and Unreal"), {"glb"}},
                      {tr("Tiled maps"), {"tmx"}},
                      {tr("LDtk projects"), {"ldtk"}},
                      {tr("TrenchBroom maps"), {"map"}}});
    });
    add(engines, {"exportAgain", tr("Export &Again"), Qt::Key_F12}, [this] {
        if (!exportAgain()) {
            askForGodotProject();
        }
    });
    engines.addSeparator();
    onEverySave_ = addSetting(engines, "exportOnSave", tr("Export on Every &Save"));
    blockout_ = addSetting(engines, "exportBlockout", tr("Plain &Blockout"));
}

void LevelExports::askAndExport(const QString& title, const std::vector<FileKind>& kinds, WalkStems stems) {
    if (const auto file = askFileToSave(dialogParent_, title, kinds, suggestedName_())) {
        start(*file, stems, Replacing::Confirmed);
    }
}

void LevelExports::askForGodotProject() {
    if (const auto folder = askFolder(dialogParent_, tr("Choose a Godot Project, or an Empty Folder"))) {
        start(*folder / godotProjectName, WalkStems::Without, Replacing::Unasked);
    }
}

bool LevelExports::exportAgain() {
    const auto known = engineExports_.find(&document_.shown());
    const std::filesystem::path file =
        known != engineExports_.end()
            ? known->second
            : ui::toPath(
                  QSettings().value(engineExportsKey).toMap().value(ui::toQt(document_.file())).toString());
    if (!file.empty()) {
        start(file, WalkStems::Without, Replacing::Unasked);
    }
    return !file.empty();
}

void LevelExports::rememberEngineExport(const std::filesystem::path& file) {
    Document* const shown = &document_.shown();
    if (engineExports_.insert_or_assign(shown, file).second) {
        connect(shown, &QObject::destroyed, this, [this, shown] { engineExports_.erase(shown); });
    }
    if (!document_.file().empty()) {
        QSettings settings;
        QVariantMap all = settings.value(engineExportsKey).toMap();
        all.insert(ui::toQt(document_.file()), ui::toQt(file));
        settings.setValue(engineExportsKey, all);
    }
}

void LevelExports::start(const std::filesystem::path& file, WalkStems stems, Replacing replacing) {
    if (isForEngine(file)) {
        rememberEngineExport(file);
    }
    const ModelStyle style = blockout_->isChecked() ? ModelStyle::Blockout : ModelStyle::Furnished;
    job_.start(
        [=, this, level = document_.level()](const Progress& progress, const auto& deliver) {
            Warnings warnings;
            if (const auto problems = static_cast<int>(diagnose(level).size()); problems > 0) {
                warnings.push_back(
                    tr("the map was exported with %n problem(s), listed below it.", nullptr, problems)
                        .toStdString());
            }
            const WriteGuard guard =
                guardExport(replacing == Replacing::Confirmed ? file : std::filesystem::path());
            if (exportFormatOf(file) == ExportFormat::Wav) {
                exportWalk(level, file, stems, warnings, progress);
            } else {
                exportLevel(level, file, warnings, progress, style);
            }
            deliver([this, file, warnings] {
                emit done(tr("Exported %1").arg(ui::toQt(file)));
                emit warned(warnings);
            });
        },
        ui::BackgroundJob::Earlier::Finish);
}

} // namespace frisson::studio
