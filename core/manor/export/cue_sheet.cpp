#include "core/manor/export/cue_sheet.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/manor/room_numbers.h"
#include "core/manor/walkthrough/level_sounds.h"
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

/// Converts a place on the grid to metres on the plot, `storeys` above the floor that it is on.
nlohmann::ordered_json inMetres(const StoreyLayout& layout, Point inGrid, double storeys = 0) {
    const Point place = layout.onPlot(inGrid) * metresPerTile;
    const double height =
        std::round((layout.storeyOf(tileAt(inGrid)) - Storey::Ground + storeys) * storeyHeight * 1e6) / 1e6;
    return {place.x, height == 0 ? nlohmann::ordered_json(0) : nlohmann::ordered_json(height), place.y};
}

nlohmann::ordered_json doorsOf(const Level& level, RoomId room) {
    const StoreyLayout layout = level.layout();
    auto doors = nlohmann::ordered_json::array();
    for (const Door& door : level.doors) {
        for (const auto& [here, there] : {std::pair{door.a, door.b}, {door.b, door.a}}) {
            if (level.tiles[here] != room) {
                continue;
            }
            const std::optional<KeyId> key = door.key;
            doors.push_back({{"to", static_cast<int>(level.tiles[there])},
                             {"position", inMetres(layout, door.centre(), door.joinsStoreys() ? 0.5 : 0)},
                             {"tiles", {{here.x, layout.onPlot(here).y}, {there.x, layout.onPlot(there).y}}},
                             {"key", key ? nlohmann::ordered_json(letterOf(*key)) : nullptr}});
            if (door.joinsStoreys()) {
                doors.back()[door.kind == DoorKind::Stairs ? "stairs" : "ladder"] =
                    here == door.a ? "up" : "down";
            }
        }
    }
    return doors;
}

nlohmann::ordered_json cuedEventsOf(const Level& level, const Furnished& house, RoomIndex room) {
    auto events = nlohmann::ordered_json::array();
    for (const PlacedObject& thing : house.things) {
        if (thing.room != room || thing.kind != PlacedObjectKind::Element) {
            continue;
        }
        if (const Element& element = level.rule.elements[thing.element]; element.behaviour) {
            events.push_back({{"name", element.name},
                              {"behaviour", nameOf(eventKindNames, *element.behaviour)},
                              {"trigger", nameOf(triggerNames, element.trigger)},
                              {"effect", element.effect},
                              {"position", inMetres(level.layout(), centreOf(thing.tile))}});
        }
    }
    return events;
}

} // namespace

std::string companionName(const std::filesystem::path& exported, std::string_view ending) {
    return printable(exported.stem().string()).append(ending);
}

RoomCues saveRoomSounds(const Level& level, const std::filesystem::path& exported, Warnings& warnings,
                        const Progress& progress) {
    constexpr double fullLevel = 0.89; // 1 dB of headroom, so that an engine can resample.
    std::vector<SharedSound> loops;
    std::ranges::transform(loadLevelSounds(level, warnings, progress.part(0, 0.7)).rooms,
                           std::back_inserter(loops), &PreparedRoom::bed);
    const std::string folder = companionName(exported, ".sounds");
    RoomCues cues(loops.size());
    std::map<SharedSound, RoomCue> saved;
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
            Audio audio;
            readPreparedSound(*loops[room],
                              [&](auto block) { audio.insert(audio.end(), block.begin(), block.end()); });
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
    const StoreyLayout layout = level.layout();
    const bool hasStoreys = level.storeys.count() > 1;
    const std::vector<std::string> numbers = roomNumbers(house.map);
    std::string sheet = R"({"format": "frisson-cues", "version": 1, )" +
                        Text(R"("metres_per_tile": %1, "blend_metres": %2, )")
                            .with(metresPerTile, blendTiles * metresPerTile) +
                        (hasStoreys ? Text(R"("metres_per_storey": %1, )").with(storeyHeight) : "") +
                        R"("rooms": [)";
    for (RoomIndex index = 0; index < std::ssize(level.rooms); ++index) {
        const Room& room = level.rooms[index];
        const auto& cue = cues[index];
        const Point middle = middleOfRoom(house, index);
        nlohmann::ordered_json entry{{"room", static_cast<int>(room.id)},
                                     {"number", numbers[index]},
                                     {"name", room.name},
                                     {"sound", cue ? nlohmann::ordered_json(cue->file) : nullptr},
                                     {"tension", house.map.tension[index]},
                                     {"gain", cue ? cue->gain : 0},
                                     {"position", inMetres(layout, middle)},
                                     {"doors", doorsOf(level, room.id)}};
        if (hasStoreys) {
            entry["storey"] = static_cast<int>(layout.storeyOf(tileAt(middle)));
        }
        if (!room.kind.empty()) {
            entry["kind"] = room.kind.text;
        }
        if (level.rule.hasEvents()) {
            entry["events"] = cuedEventsOf(level, house, index);
        }
        sheet += (index == 0 ? "\n  " : ",\n  ") + formatJson(entry);
    }
    return sheet + "\n]}\n";
}

Point middleOfRoom(const Furnished& house, RoomIndex room) {
    return centreOf(tilesFromMiddle(house.floor, room, house.survey.room(room).bounds).front());
}

} // namespace frisson
