#include "core/manor/export/exporter.h"

#include "core/base/files.h"
#include "core/drawing/png.h"
#include "core/drawing/svg.h"
#include "core/manor/export/glb.h"
#include "core/manor/export/godot_project.h"
#include "core/manor/export/ldtk.h"
#include "core/manor/export/quake_map.h"
#include "core/manor/export/reaper.h"
#include "core/manor/export/tileset.h"
#include "core/manor/export/tmx.h"
#include "core/manor/export/walk_export.h"
#include "core/manor/picture/sheet.h"

namespace frisson {
namespace {

void exportForEngine(const Level& level, const std::filesystem::path& file, ExportFormat format,
                     ModelStyle style, Warnings& warnings, const Progress& progress) {
    if (level.rooms.empty()) {
        throw Error(file, tr("the level has no rooms to export"));
    }
    const Furnished house(level);
    if (format != ExportFormat::Tmx && house.survey.outline().area > maxModelTiles) {
        throw Error(file, tr("a model can have up to %1 tiles of floor").with(maxModelTiles));
    }
    SafeFile main(file); // Opened first, so that nothing is written if this fails.
    const ExportedSounds sounds =
        saveLevelSounds(level, file, companionName(file, ".sounds"), warnings, progress);
    if (format == ExportFormat::Tmx) {
        const std::string image = companionName(file, ".tiles.png");
        main.write(encodeTmx(level, house, sounds, image, file));
        saveFile(file.parent_path() / image, encodePng(Tileset().draw(), PngBackground::Clear));
    } else if (format == ExportFormat::Ldtk) {
        main.write(encodeLdtk(level, house));
    } else if (format == ExportFormat::QuakeMap) {
        main.write(encodeQuakeMap(level, house));
    } else {
        main.write(encodeGlb(level, house, style, &sounds));
    }
    saveFile(file.parent_path() / companionName(file, ".cues.json"), formatCueSheet(level, house, sounds));
    main.commit();
}

} // namespace

std::optional<ExportFormat> exportFormatOf(const std::filesystem::path& file) {
    return valueNamed(exportFormatNames, file.extension().string());
}

void exportLevel(const Level& level, const std::filesystem::path& file, Warnings& warnings,
                 const Progress& progress, ModelStyle style) {
    const auto format = exportFormatOf(file);
    if (!format) {
        throw Error(file, tr("the extension must be one of %1").with(listNames(exportFormatNames)));
    }
    switch (*format) {
    case ExportFormat::Svg:
        saveFile(file, encodeSvg(drawSheet(level)));
        break;
    case ExportFormat::Png:
        saveFile(file, encodePng(drawSheet(level)));
        break;
    case ExportFormat::Wav:
        exportWalk(level, file, WalkStems::Without, warnings, progress);
        break;
    case ExportFormat::Rpp:
        exportReaperProject(level, file, warnings, progress);
        break;
    case ExportFormat::Tmx:
    case ExportFormat::Glb:
    case ExportFormat::Ldtk:
    case ExportFormat::QuakeMap:
        saveTogether([&] { exportForEngine(level, file, *format, style, warnings, progress); });
        break;
    case ExportFormat::Godot: {
        // Godot knows a project only by one name, so any other names a folder for it.
        const std::filesystem::path folder =
            file.filename() == godotProjectName ? file.parent_path() : file.parent_path() / file.stem();
        createFolder(folder.empty() ? "." : folder);
        saveTogether([&] {
            exportForEngine(level, folder / godotModelName, ExportFormat::Glb, style, warnings, progress);
            saveGodotProject(folder, warnings);
        });
        break;
    }
    }
}

} // namespace frisson
