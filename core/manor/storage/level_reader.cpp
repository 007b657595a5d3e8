#include "core/base/files.h"
#include "core/base/json.h"
#include "core/manor/level_file.h"
#include "core/manor/stairs.h"
#include "core/manor/storage/house_fields.h"
#include "core/manor/storage/layer_fields.h"

#include <algorithm>
#include <limits>
#include <map>

namespace frisson {
namespace {

constexpr int largestId = std::numeric_limits<int>::max();
constexpr int maxDoors = 20000;

/// The format version. The fields that a later version added are treated as another program's.
enum class LevelFormatEdition { First = 1, Second, Third };

using FieldNames = std::vector<std::string_view>;

FieldNames knownIn(LevelFormatEdition edition, FieldNames first, const FieldNames& second,
                   const FieldNames& third = {}) {
    if (edition >= LevelFormatEdition::Second) {
        first.insert(first.end(), second.begin(), second.end());
    }
    if (edition >= LevelFormatEdition::Third) {
        first.insert(first.end(), third.begin(), third.end());
    }
    return first;
}

ForeignFields foreignFields(const JsonField& object, const FieldNames& known) {
    nlohmann::json foreign = nlohmann::json::object();
    for (const auto& [key, value] : object.value().items()) {
        if (std::ranges::count(known, key) == 0) {
            foreign[key] = value;
        }
    }
    return {foreign.empty() ? "" : foreign.dump()};
}

int sizeWithin(const JsonField& list, int most) {
    if (list.size() > most) {
        list.fail(tr("holds more than the limit of %1 entries").with(most));
    }
    return list.size();
}

Frame readFrameField(const JsonField& field) {
    Frame frame = field.numbers();
    try {
        checkFrame(frame);
    } catch (const Error& cause) {
        field.fail(cause.what());
    }
    return frame;
}

std::vector<Element> readElements(const JsonField& list, LevelFormatEdition edition) {
    std::vector<Element> elements;
    for (int index = 0; index < sizeWithin(list, maxElements); ++index) {
        const JsonField field = list.at(index);
        elements.push_back({field["name"].text(),
                            field.has("icon") ? field["icon"].named(elementIconNames) : ElementIcon::Skull,
                            field["effect"].number()});
        if (edition >= LevelFormatEdition::Third && field.has("behaviour")) {
            elements.back().behaviour = field["behaviour"].named(eventKindNames);
            elements.back().trigger =
                field.has("trigger") ? field["trigger"].named(triggerNames) : Trigger::Threshold;
        }
        try {
            checkElements(elements);
        } catch (const Error& cause) {
            field.fail(cause.what());
        }
    }
    return elements;
}

std::vector<SideFrame> readSideFrames(const JsonField& list) {
    std::vector<SideFrame> sides(sizeWithin(list, maxSideFrames));
    for (int index = 0; index < std::ssize(sides); ++index) {
        sides[index] = {list.at(index)["step"].integer(0, maxLevelRooms),
                        readFrameField(list.at(index)["frame"])};
    }
    return sides;
}

void readThings(const JsonField& field, const std::vector<Element>& elements, Room& room) {
    for (int index = 0; field.has("keys") && index < field["keys"].size(); ++index) {
        room.keys |= only(field["keys"].at(index).named(keyNames));
    }
    for (int index = 0; field.has("elements") && index < field["elements"].size(); ++index) {
        const JsonField name = field["elements"].at(index);
        const auto element = std::ranges::find(elements, name.text(), &Element::name);
        if (element == elements.end()) {
            name.fail(tr("the rule has no element called %1").with(excerpt(name.text())));
        }
        room.contents.elements.set(element - elements.begin());
    }
}

TensionRule readRule(const JsonField& field) {
    constexpr double largest = 100;
    TensionRule rule;
    for (const auto& [key, number] :
         {std::pair{"monster", &rule.monster}, {"decay", &rule.decay}, {"light", &rule.light}}) {
        *number = field.has(key) ? field[key].number() : *number;
        if (*number < 0 || *number > largest) {
            field[key].fail(tr("must be a number from 0 to %1").with(largest));
        }
    }
    return rule;
}

Room readRoom(const JsonField& field, const std::filesystem::path& folder, const TensionRule& rule,
              LevelFormatEdition edition) {
    Room room{RoomId{field["id"].integer(0, largestId)}};
    room.contents.monster = field["monster"].flag();
    room.contents.light = field["light"].flag();
    room.locked = field.has("locked") && field["locked"].flag();
    if (field.has("sound")) {
        room.sound = readSoundField(field["sound"], folder);
    }
    room.pinned = field.has("sound_pinned") && field["sound_pinned"].flag();
    FieldNames known =
        knownIn(edition, {"id", "monster", "light", "tension", "locked", "sound", "sound_pinned"},
                {"keys", "elements"}, {"kind", "double_height"});
    // Another program may have written a "name" that is not a string.
    if (field.has("name") && field["name"].value().is_string() && !field["name"].text().empty()) {
        room.name = field["name"].text();
        known.emplace_back("name");
    }
    if (field.has(soundscapeKey) && isSoundscapeField(field[soundscapeKey].value())) {
        readSoundscapeField(field[soundscapeKey], folder, room);
        known.emplace_back(soundscapeKey);
    }
    if (edition >= LevelFormatEdition::Second) {
        readThings(field, rule.elements, room);
    }
    if (edition >= LevelFormatEdition::Third) {
        room.kind = field.has("kind") ? readKindName(field["kind"]) : KindName();
        room.doubleHeight = field.has("double_height") && field["double_height"].flag();
    }
    room.foreign = foreignFields(field, known);
    return room;
}

StoreyRange readStoreyRange(const JsonField& list) {
    if (list.size() == 0) {
        list.fail(tr("must hold the ground floor, which has the number 0"));
    }
    const Storey lowest = readStorey(list.at(0)["number"]);
    for (int index = 1; index < list.size(); ++index) {
        if (readStorey(list.at(index)["number"]) != lowest + index) {
            list.at(index).fail(tr("the storeys must be in order, lowest first, with none left out"));
        }
    }
    const StoreyRange range{lowest, lowest + (list.size() - 1)};
    if (!range.contains(Storey::Ground)) {
        list.fail(tr("must hold the ground floor, which has the number 0"));
    }
    return range;
}

/// The storey that each room was found on.
using RoomStoreys = std::map<RoomId, std::optional<Storey>>;

void readStoreyTiles(const JsonField& tiles, Storey storey, RoomStoreys& found, Level& level) {
    const Rect area = level.layout().areaOf(storey);
    if (tiles.size() != area.area()) {
        tiles.fail(tr("holds %1 entries, where width times height is %2").with(tiles.size(), area.area()));
    }
    int index = 0;
    area.forEachTile([&](Tile tile) {
        const JsonField field = tiles.at(index++);
        const RoomId id = level.tiles[tile] = RoomId{field.integer(-1, largestId)};
        if (id == RoomId::Outside) {
            return;
        }
        const auto room = found.find(id);
        if (room == found.end()) {
            field.fail(tr("no room has the id %1").with(field.number()));
        }
        if (std::exchange(room->second, storey).value_or(storey) != storey) {
            field.fail(tr("the room with id %1 is on two storeys").with(field.number()));
        }
    });
}

void readRoomsAndTiles(const JsonField& root, const std::filesystem::path& folder, LevelFormatEdition edition,
                       Level& level) {
    RoomStoreys found;
    const JsonField rooms = root["rooms"];
    for (int index = 0; index < sizeWithin(rooms, maxLevelRooms); ++index) {
        const RoomId id = level.rooms.emplace_back(readRoom(rooms.at(index), folder, level.rule, edition)).id;
        if (!found.emplace(id, std::nullopt).second) {
            rooms.at(index).fail(tr("a second room has the id %1").with(static_cast<int>(id)));
        }
    }
    const Size plot{root["width"].integer(1, longestPlotSide), root["height"].integer(1, longestPlotSide)};
    const bool third = edition >= LevelFormatEdition::Third;
    level.storeys = third ? readStoreyRange(root["storeys"]) : StoreyRange();
    level.tiles = {StoreyLayout{plot, level.storeys}.gridSize(), RoomId::Outside};
    for (const Storey storey : level.storeys.all()) {
        readStoreyTiles((third ? root["storeys"].at(storey - level.storeys.lowest) : root)["tiles"], storey,
                        found, level);
    }
    for (int index = 0; index < rooms.size(); ++index) {
        if (!found[level.rooms[index].id]) {
            rooms.at(index).fail(tr("the room has no tiles"));
        }
    }
}

Tile readTile(const JsonField& field, const StoreyLayout& layout, LevelFormatEdition edition) {
    const bool third = edition >= LevelFormatEdition::Third;
    if (field.size() != (third ? 3 : 2)) {
        field.fail(third ? tr("must be a tile, as [x, y, storey]") : tr("must be a tile, as [x, y]"));
    }
    const Storey storey{third ? field.at(2).integer(static_cast<int>(layout.range.lowest),
                                                    static_cast<int>(layout.range.highest))
                              : 0};
    return layout.inGrid(
        {field.at(0).integer(0, layout.plot.width - 1), field.at(1).integer(0, layout.plot.height - 1)},
        storey);
}

/// Reads what doors and stairs have in common.
Door readDoorEnds(const JsonField& field, const Level& level, LevelFormatEdition edition,
                  const FieldNames& known) {
    Door door{readTile(field["a"], level.layout(), edition), readTile(field["b"], level.layout(), edition),
              foreignFields(field, knownIn(edition, known, {"key"}))};
    if (edition >= LevelFormatEdition::Second && field.has("key")) {
        door.key = field["key"].named(keyNames);
    }
    return door;
}

Door readDoor(const JsonField& field, const Level& level, LevelFormatEdition edition) {
    const Grid<RoomId>& tiles = level.tiles;
    Door door = readDoorEnds(field, level, edition, {"a", "b"});
    if (std::ranges::count(fourDirections, door.b - door.a) == 0 || tiles[door.a] == tiles[door.b] ||
        tiles[door.a] == RoomId::Outside || tiles[door.b] == RoomId::Outside) {
        field.fail(tr("the door is not in a wall between two rooms"));
    }
    return door;
}

/// Another program may give only the two tiles. The flight is then fitted in, or becomes a ladder.
Door readStairs(const JsonField& field, const Level& level) {
    const StoreyLayout layout = level.layout();
    Door stairs = readDoorEnds(field, level, LevelFormatEdition::Third, {"a", "b", "direction", "ladder"});
    if (stairs.a.y > stairs.b.y) {
        std::swap(stairs.a, stairs.b);
    }
    if (layout.storeyOf(stairs.b) - layout.storeyOf(stairs.a) != 1 ||
        level.tiles[stairs.a] == RoomId::Outside || level.tiles[stairs.b] == RoomId::Outside) {
        field.fail(tr("the stairs do not join two rooms on neighbouring storeys"));
    }
    stairs.kind = field.has("direction") ? DoorKind::Stairs : DoorKind::Ladder;
    if (field.has("direction")) {
        stairs.ascent = field["direction"].named(directionNames);
    } else if (!field.has("ladder") || !field["ladder"].flag()) {
        if (auto flight = bestStairs(level, level.tiles[stairs.a], level.tiles[stairs.b],
                                     centreOf(layout.onPlot(stairs.a)))) {
            stairs = {flight->a, flight->b, stairs.foreign, stairs.key, flight->kind, flight->ascent};
        }
    }
    if (!stairsLieInRooms(level, stairs)) {
        field.fail(tr("the stairs do not line up, or do not lie within their two rooms"));
    }
    return stairs;
}

void readThirdEdition(const JsonField& root, const std::filesystem::path& folder, Level& level) {
    for (int index = 0; root.has("stairs") && index < sizeWithin(root["stairs"], maxStairs); ++index) {
        level.doors.push_back(readStairs(root["stairs"].at(index), level));
    }
    if (root.has("wishes")) {
        level.wishes = readWishes(root["wishes"]);
    }
    if (root.has("kinds")) {
        level.ownKinds = readRoomKinds(root["kinds"]);
    }
    if (root.has("underlays")) {
        level.underlays = readUnderlays(root["underlays"], folder);
    }
}

RoomId readRoomId(const JsonField& field, const Level& level) {
    const RoomId id{field.integer(0, largestId)};
    if (indexOf(level, id) == noRoom) {
        field.fail(tr("no room has the id %1").with(static_cast<int>(id)));
    }
    return id;
}

} // namespace

Level parseLevel(std::string_view bytes, const std::filesystem::path& file) {
    const nlohmann::json document = parseJson(bytes, file);
    const JsonField root(document, file);
    root.checkFormat("frisson-level", levelFormatVersion);
    const LevelFormatEdition edition{root["version"].integer(1, levelFormatVersion)};
    const bool second = edition >= LevelFormatEdition::Second;
    Level level;
    level.seed = root.has("seed") ? Seed{root["seed"].bits()} : Seed{};
    level.frame = readFrameField(root["frame"]);
    if (root.has("rule")) {
        level.rule = readRule(root["rule"]);
        level.foreignInRule =
            foreignFields(root["rule"], knownIn(edition, {"monster", "decay", "light"}, {"elements"}));
        if (second && root["rule"].has("elements")) {
            level.rule.elements = readElements(root["rule"]["elements"], edition);
        }
    }
    readRoomsAndTiles(root, resolvedPath(file).parent_path(), edition, level);
    const JsonField doors = root["doors"];
    for (int index = 0; index < sizeWithin(doors, maxDoors); ++index) {
        level.doors.push_back(readDoor(doors.at(index), level, edition));
    }
    if (edition >= LevelFormatEdition::Third) {
        readThirdEdition(root, resolvedPath(file).parent_path(), level);
    }
    const bool bare = second && level.rooms.empty();
    level.start = bare ? RoomId::Outside : readRoomId(root["start"], level);
    level.objective = bare ? RoomId::Outside : readRoomId(root["objective"], level);
    if (second && root.has("side_frames")) {
        level.sideFrames = readSideFrames(root["side_frames"]);
    }
    level.keysWanted = second && root.has("keys_wanted") ? root["keys_wanted"].integer(0, maxKeys) : 0;
    if (root.has("engine_origin")) {
        constexpr int farthest = 1'000'000;
        const JsonField origin = root["engine_origin"];
        level.origin = {origin.at(0).integer(-farthest, farthest), origin.at(1).integer(-farthest, farthest)};
    }
    level.foreign = foreignFields(
        root, knownIn(edition,
                      {"format", "version", "seed", "frame", "rule", "width", "height", "tiles", "rooms",
                       "doors", "start", "objective", "critical_path", "engine_origin"},
                      {"side_frames", "keys_wanted", "curve"},
                      {"storeys", "stairs", "wishes", "kinds", "underlays"}));
    return level;
}

Level readLevel(const std::filesystem::path& file) {
    return parseLevel(readFile(file, 16 * mebibyte), file);
}

SoundRef parseSoundRef(const std::string& text, const std::filesystem::path& file) {
    return soundRefIn(text, resolvedPath(file).parent_path());
}

} // namespace frisson
