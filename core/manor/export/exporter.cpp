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
#include "core/sound/io/wav_writer.h"

namespace frisson {
namespace {

void exportWalk(Level level, const std::filesystem::path& file, Warnings& warnings,
                const Progress& progress) {
    for (RoomIndex room = 0; room < std::ssize(level.rooms); ++room) {
        std::optional<SoundRef>& sound = level.rooms[room].sound;
        const auto* own = sound ? std::get_if<std::filesystem::path>(&*sound) : nullptr;
        if (std::error_code absent; own != nullptr && std::filesystem::equivalent(*own, file, absent)) {
            throw Error(file, tr("is one of the level's own sounds, and is left as it is"));
        }
    }
    level = withOnlyWalkSounds(std::move(level));
    const LevelSounds sounds = loadLevelSounds(level, warnings, progress.part(0, 0.7));
    if (Walk(level).duration() > std::chrono::hours(6)) { // WAV is limited to 4 GiB.
        throw Error(file, tr("cannot be written: a WAV file holds at most six hours"));
    }
    if (sounds.isSilent()) {
        warnings.push_back(tr("no room on the path has a sound, so the walk is silent"));
    }
    WavWriter writer(file, sampleRate, WavDepth::Bits16);
    renderWalk(
        level, sounds, allLayers, [&](const WalkBlock& block) { writer.write(block.mix); },
        progress.part(0.7, 1));
    writer.commit();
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
