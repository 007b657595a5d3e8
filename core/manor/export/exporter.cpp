#include "core/manor/export/exporter.h"

#include "core/base/files.h"
#include "core/drawing/png.h"
#include "core/drawing/svg.h"
#include "core/manor/export/glb.h"
#include "core/manor/export/tileset.h"
#include "core/manor/export/tmx.h"
#include "core/manor/picture/sheet.h"
#include "core/manor/room_numbers.h"
#include "core/manor/walkthrough/soundscape.h"
#include "core/sound/io/audio_file.h"

namespace frisson {
namespace {

void exportWalk(Level level, const std::filesystem::path& file, Warnings& warnings,
                const Progress& progress) {
    const TensionMap map = traceTension(level);
    for (RoomIndex room = 0; room < std::ssize(level.rooms); ++room) {
        std::optional<SoundRef>& sound = level.rooms[room].sound;
        const auto* own = sound ? std::get_if<std::filesystem::path>(&*sound) : nullptr;
        if (std::error_code absent; own != nullptr && std::filesystem::equivalent(*own, file, absent)) {
            throw Error(file, tr("is one of the level's own sounds, and is left as it is"));
        }
        if (!map.stepOf(room) && level.storeys.count() == 1) {
            sound.reset(); // With no floor to carry it, it would be loaded but never heard.
        }
    }
    std::vector<Loop> loops = loadRoomLoops(level, warnings, progress.part(0, 0.7));
    const bool silent = std::ranges::count(loops, nullptr) == std::ssize(loops);
    Soundscape soundscape(level, std::move(loops));
    if (silent) {
        warnings.push_back(tr("no room on the path has a sound, so the walk is silent"));
    }
    soundscape.playWalk();
    saveWav(soundscape, std::llround(soundscape.walk().duration().count() * sampleRate), file,
            progress.part(0.7, 1));
}

void exportForEngine(const Level& level, const std::filesystem::path& file, ExportFormat format,
                     Warnings& warnings, const Progress& progress) {
    if (level.rooms.empty()) {
        throw Error(file, tr("the level has no rooms to export"));
    }
    const Furnished house(level);
    if (format == ExportFormat::Glb && house.survey.outline().area > maxModelTiles) {
        throw Error(file, tr("a model can have up to %1 tiles of floor").with(maxModelTiles));
    }
    SafeFile main(file); // Opened first, so that nothing is written if this fails.
    const RoomCues cues = saveRoomSounds(level, file, warnings, progress);
    if (format == ExportFormat::Tmx) {
        const std::string image = companionName(file, ".tiles.png");
        main.write(encodeTmx(level, house, cues, image, file));
        saveFile(file.parent_path() / image, encodePng(Tileset().draw(), PngBackground::Clear));
    } else {
        main.write(encodeGlb(level, house, cues, roomNumbers(house.map)));
    }
    saveFile(file.parent_path() / companionName(file, ".cues.json"), formatCueSheet(level, house, cues));
    main.commit();
}

} // namespace

std::optional<ExportFormat> exportFormatOf(const std::filesystem::path& file) {
    return valueNamed(exportFormatNames, file.extension().string());
}

void exportLevel(const Level& level, const std::filesystem::path& file, Warnings& warnings,
                 const Progress& progress) {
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
        exportWalk(level, file, warnings, progress);
        break;
    case ExportFormat::Tmx:
    case ExportFormat::Glb:
        saveTogether([&] { exportForEngine(level, file, *format, warnings, progress); });
        break;
    }
}

} // namespace frisson
