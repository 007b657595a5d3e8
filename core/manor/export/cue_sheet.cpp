#include "core/manor/export/cue_sheet.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/manor/walkthrough/soundscape.h"
#include "core/sound/dsp/loudness.h"
#include "core/sound/io/audio_file.h"

#include <map>
#include <set>

namespace frisson {
namespace {

/// Returns the sound's name in lower-case ASCII, which every engine and file system accepts.
std::string plainFileName(const SoundRef& sound) {
    constexpr std::size_t longest = 60;
    std::string plain;
    for (const char letter : asciiLowerCase(shortName(sound))) {
        if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9')) {
            plain += letter;
        } else if (!plain.empty() && !plain.ends_with('-')) {
            plain += '-';
        }
    }
    plain.resize(std::min(plain.find_last_not_of('-') + 1, longest));
    return plain.empty() ? "sound" : plain;
}

bool isOwnSound(const Level& level, const std::filesystem::path& file) {
    return std::ranges::any_of(level.rooms, [&](const Room& room) {
        const auto* own = room.sound ? std::get_if<std::filesystem::path>(&*room.sound) : nullptr;
        std::error_code absent;
        return own != nullptr && std::filesystem::equivalent(*own, file, absent);
    });
}

nlohmann::ordered_json inMetres(Point place) {
    return {place.x * metresPerTile, 0, place.y * metresPerTile};
}

nlohmann::ordered_json doorsOf(const Level& level, RoomId room) {
    auto doors = nlohmann::ordered_json::array();
    for (const Door& door : level.doors) {
        for (const auto& [here, there] : {std::pair{door.a, door.b}, {door.b, door.a}}) {
            if (level.tiles[here] == room) {
                const std::optional<KeyId> key = door.key;
                doors.push_back({{"to", static_cast<int>(level.tiles[there])},
                                 {"position", inMetres(door.centre())},
                                 {"tiles", {{here.x, here.y}, {there.x, there.y}}},
                                 {"key", key ? nlohmann::ordered_json(letterOf(*key)) : nullptr}});
            }
        }
    }
    return doors;
}

} // namespace

std::string companionName(const std::filesystem::path& exported, std::string_view ending) {
    return printable(exported.stem().string()).append(ending);
}

RoomCues saveRoomSounds(const Level& level, const std::filesystem::path& exported, Warnings& warnings,
                        const Progress& progress) {
    constexpr double fullLevel = 0.89; // 1 dB of headroom, so that an engine can resample.
    const std::vector<Loop> loops = loadRoomLoops(level, warnings, progress.part(0, 0.7));
    const std::string folder = companionName(exported, ".sounds");
    RoomCues cues(loops.size());
    std::map<Loop, RoomCue> saved;
    std::set<std::string> names;
    for (std::size_t room = 0; room < loops.size(); ++room) {
        progress.report(0.7 + 0.3 * static_cast<double>(room) / static_cast<double>(loops.size()));
        const auto& sound = level.rooms[room].sound;
        if (!loops[room] || !sound) {
            continue;
        }
        if (!saved.contains(loops[room])) {
            const std::string stem = folder + "/" + plainFileName(*sound);
            RoomCue cue{stem + ".wav"};
            for (int number = 2;
                 !names.insert(cue.file).second || isOwnSound(level, exported.parent_path() / cue.file);
                 ++number) {
                cue.file = stem + "-" + std::to_string(number) + ".wav";
            }
            Audio audio = *loops[room];
            cue.gain = std::clamp(std::round(peakOf(audio) / fullLevel * 1e4) / 1e4, 1e-3, 1 / fullLevel);
            amplify(audio, static_cast<float>(1 / cue.gain));
            createFolder(exported.parent_path() / folder);
            saveWav(audio, exported.parent_path() / cue.file);
            saved[loops[room]] = cue;
        }
        cues[room] = saved[loops[room]];
    }
    return cues;
}

std::string formatCueSheet(const Level& level, const Furnished& house, const RoomCues& cues) {
    // The distance across a door over which the studio's walk crossfades two rooms.
    constexpr double blendTiles = 1.6;
    std::string sheet = R"({"format": "frisson-cues", "version": 1, )" +
                        std::string(Text(R"("metres_per_tile": %1, "blend_metres": %2, "rooms": [)")
                                        .with(metresPerTile, blendTiles * metresPerTile));
    for (RoomIndex index = 0; index < std::ssize(level.rooms); ++index) {
        const Room& room = level.rooms[index];
        const auto& cue = cues[index];
        const nlohmann::ordered_json entry{{"room", static_cast<int>(room.id)},
                                           {"name", room.name},
                                           {"sound", cue ? nlohmann::ordered_json(cue->file) : nullptr},
                                           {"tension", house.map.tension[index]},
                                           {"gain", cue ? cue->gain : 0},
                                           {"position", inMetres(middleOfRoom(house, index))},
                                           {"doors", doorsOf(level, room.id)}};
        sheet += (index == 0 ? "\n  " : ",\n  ") + formatJson(entry);
    }
    return sheet + "\n]}\n";
}

Point middleOfRoom(const Furnished& house, RoomIndex room) {
    return centreOf(tilesFromMiddle(house.floor, room, house.survey.room(room).bounds).front());
}

} // namespace frisson
