#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/manor/level_file.h"
#include "core/manor/stairs.h"
#include "core/manor/storage/house_fields.h"
#include "core/manor/storage/layer_fields.h"
#include "core/manor/tension_map.h"

#include <span>

namespace frisson {
namespace {

using Members = std::vector<std::string>;

std::string joined(const Members& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts) {
        text.append(text.empty() ? "" : separator).append(part);
    }
    return text;
}

/// Returns the shortest text that parses back to the same number.
std::string jsonOf(double number) {
    const std::string digits = nlohmann::json(number == 0 ? 0.0 : number).dump(); // "-0" reads back as 0.
    return digits.ends_with(".0") ? digits.substr(0, digits.size() - 2) : digits;
}

std::string jsonOf(RoomId id) {
    return std::to_string(static_cast<int>(id));
}

template <class Values>
std::string commaSeparated(const Values& values, std::string_view separator = ", ") {
    Members parts;
    for (const auto& value : values) {
        parts.push_back(jsonOf(value));
    }
    return joined(parts, separator);
}

std::string member(const std::string& key, const std::string& json) {
    return nlohmann::json(key).dump() + ": " + json;
}

std::string flagMember(const std::string& key, bool flag) {
    return member(key, flag ? "true" : "false");
}

/// Appends the foreign fields. A name that is in `ours` gets the suffix "_other", so that the field is
/// neither lost nor misread.
Members withForeign(Members members, const ForeignFields& foreign, const Members& ours = {}) {
    if (!foreign.json.empty()) {
        const auto fields = nlohmann::json::parse(foreign.json);
        for (const auto& [key, value] : fields.items()) {
            std::string name = key;
            while (std::ranges::count(ours, name) > 0 || (name != key && fields.contains(name))) {
                name += "_other";
            }
            members.push_back(member(name, value.dump()));
        }
    }
    return members;
}

std::string jsonText(const std::string& text) {
    return formatJson(nlohmann::json(text));
}

std::string listOnOneLine(const Members& entries) {
    return "[" + joined(entries, ", ") + "]";
}

std::string objectOnOneLine(const Members& members) {
    return "{" + joined(members, ", ") + "}";
}

std::string listOfLines(const Members& lines) {
    return lines.empty() ? "[]" : "[\n    " + joined(lines, ",\n    ") + "\n  ]";
}

std::string soundJson(const std::optional<SoundRef>& sound, const std::filesystem::path& file) {
    return sound ? jsonText(formatSoundRef(withoutRegion(*sound), file)) : "null";
}

/// Returns whether the level uses a feature that a version 1 reader would ignore, and so misread the level.
bool needsSecondVersion(const Level& level) {
    return level.rooms.empty() || !level.rule.elements.empty() || !level.sideFrames.empty() ||
           level.keysWanted > 0 || keysNeeded(level).any() ||
           std::ranges::any_of(level.rooms, [](const Room& room) { return room.keys.any(); });
}

bool needsThirdVersion(const Level& level) {
    return level.storeys.count() > 1 || level.rule.hasEvents() || !level.wishes.empty() ||
           !level.ownKinds.empty() || !level.underlays.empty() ||
           std::ranges::any_of(level.rooms,
                               [](const Room& room) { return !room.kind.empty() || room.doubleHeight; });
}

template <class Entries, class Format>
Members linesOf(const Entries& entries, Format format) {
    Members lines;
    std::ranges::transform(entries, std::back_inserter(lines), format);
    return lines;
}

class LevelWriter {
public:
    LevelWriter(const Level& level, const std::filesystem::path& file)
        : level_(level), file_(file), layout_(level.layout()), map_(traceTension(level)),
          third_(needsThirdVersion(level)), second_(third_ || needsSecondVersion(level)) {}

    [[nodiscard]] std::string write() const {
        const auto end = [&](RoomId id) { return level_.rooms.empty() ? "null" : jsonOf(id); };
        Members members{member("format", R"("frisson-level")"),
                        member("version", std::to_string(1 + (second_ ? 1 : 0) + (third_ ? 1 : 0))),
                        member("seed", std::to_string(static_cast<std::uint64_t>(level_.seed))),
                        member("frame", "[" + commaSeparated(level_.frame) + "]"),
                        member("rule", rule()),
                        member("width", std::to_string(layout_.plot.width)),
                        member("height", std::to_string(layout_.plot.height)),
                        third_ ? member("storeys", storeys()) : member("tiles", tilesOn(Storey::Ground)),
                        member("rooms", listOfLines(rooms())),
                        member("doors", listOfLines(doors())),
                        member("start", end(level_.start)),
                        member("objective", end(level_.objective)),
                        member("critical_path", ids(map_.path))};
        if (second_) {
            members.push_back(member("curve", "[" + commaSeparated(map_.curve()) + "]"));
            members.push_back(member("keys_wanted", std::to_string(level_.keysWanted)));
            members.push_back(member("side_frames", listOfLines(sideFrames())));
        }
        if (third_) {
            members.push_back(member("stairs", listOfLines(stairs())));
            members.push_back(member("wishes", wishes()));
            members.push_back(member("kinds", listOfLines(linesOf(level_.ownKinds, formatRoomKind))));
            members.push_back(
                member("underlays", listOfLines(linesOf(level_.underlays, [&](const Underlay& picture) {
                           return formatUnderlay(picture, file_);
                       }))));
        }
        if (level_.origin != Tile{}) {
            members.push_back(member("engine_origin", listOnOneLine({std::to_string(level_.origin.x),
                                                                     std::to_string(level_.origin.y)})));
        }
        members = withForeign(members, level_.foreign,
                              added({"curve", "keys_wanted", "side_frames"},
                                    {"storeys", "stairs", "wishes", "kinds", "underlays"}));
        return "{\n  " + joined(members, ",\n  ") + "\n}\n";
    }

private:
    /// Returns the names that the version being written has added since the first.
    [[nodiscard]] Members added(Members inSecondVersion, const Members& inThirdVersion = {}) const {
        if (third_) {
            inSecondVersion.insert(inSecondVersion.end(), inThirdVersion.begin(), inThirdVersion.end());
        }
        return second_ ? std::move(inSecondVersion) : Members();
    }

    [[nodiscard]] std::string tilesOn(Storey storey) const {
        const Rect area = layout_.areaOf(storey);
        const auto width = static_cast<std::size_t>(area.width);
        Members rows;
        for (int row = area.y; row < area.bottom(); ++row) {
            rows.push_back(commaSeparated(std::span(level_.tiles.values()).subspan(row * width, width), ","));
        }
        return listOfLines(rows);
    }

    [[nodiscard]] std::string storeys() const {
        return listOnOneLine(linesOf(level_.storeys.all(), [&](Storey storey) {
            return objectOnOneLine({member("number", std::to_string(static_cast<int>(storey))),
                                    member("tiles", tilesOn(storey))});
        }));
    }

    [[nodiscard]] std::string wishes() const {
        const Wishes& wishes = level_.wishes;
        return objectOnOneLine(
            {member("storeys", std::to_string(wishes.storeys)), flagMember("cellar", wishes.cellar),
             member("max_rooms", wishes.maxRooms ? std::to_string(*wishes.maxRooms) : "null"),
             member("rooms", listOfLines(linesOf(wishes.rooms, formatRoomWish)))});
    }

    [[nodiscard]] std::string tile(Tile inGrid) const {
        Members numbers{std::to_string(inGrid.x), std::to_string(layout_.onPlot(inGrid).y)};
        if (third_) {
            numbers.push_back(std::to_string(static_cast<int>(layout_.storeyOf(inGrid))));
        }
        return listOnOneLine(numbers);
    }

    [[nodiscard]] std::string ids(const std::vector<RoomIndex>& rooms) const {
        std::vector<RoomId> list(rooms.size());
        std::ranges::transform(rooms, list.begin(), [&](RoomIndex room) { return level_.rooms[room].id; });
        return "[" + commaSeparated(list) + "]";
    }

    [[nodiscard]] std::string rule() const {
        const TensionRule& rule = level_.rule;
        Members fields{member("monster", jsonOf(rule.monster)), member("decay", jsonOf(rule.decay)),
                       member("light", jsonOf(rule.light))};
        Members elements;
        for (const Element& element : rule.elements) {
            Members own{member("name", jsonText(element.name)),
                        member("icon", jsonText(nameOf(elementIconNames, element.icon))),
                        member("effect", jsonOf(element.effect))};
            if (element.behaviour) {
                own.push_back(member("behaviour", jsonText(nameOf(eventKindNames, *element.behaviour))));
                own.push_back(member("trigger", jsonText(nameOf(triggerNames, element.trigger))));
            }
            elements.push_back(objectOnOneLine(own));
        }
        if (!elements.empty()) {
            fields.push_back(member("elements", listOfLines(elements)));
        }
        return objectOnOneLine(withForeign(fields, level_.foreignInRule, added({"elements"})));
    }

    void addThings(const Room& room, Members& fields) const {
        Members keys;
        for (const auto& [name, key] : keyNames) {
            if (holds(room.keys, key)) {
                keys.push_back(jsonText(letterOf(key)));
            }
        }
        Members elements;
        for (std::size_t element = 0; element < level_.rule.elements.size(); ++element) {
            if (room.contents.elements[element]) {
                elements.push_back(jsonText(level_.rule.elements[element].name));
            }
        }
        for (const auto& [name, list] : {std::pair{"keys", &keys}, {"elements", &elements}}) {
            if (!list->empty()) {
                fields.push_back(member(name, listOnOneLine(*list)));
            }
        }
    }

    [[nodiscard]] Members rooms() const {
        Members lines;
        for (const Room& room : level_.rooms) {
            Members fields{member("id", jsonOf(room.id)),
                           flagMember("monster", room.contents.monster),
                           flagMember("light", room.contents.light),
                           member("tension", jsonOf(map_.tension[lines.size()])),
                           flagMember("locked", room.locked),
                           member("sound", soundJson(room.sound, file_))};
            Members ours = added({"keys", "elements"}, {"kind", "double_height"});
            if (third_) {
                fields.push_back(member(
                    "kind", jsonText(room.kind.empty() ? std::string(plainRoomKind) : room.kind.text)));
            }
            if (room.doubleHeight) {
                fields.push_back(flagMember("double_height", true));
            }
            if (room.pinned) {
                fields.push_back(flagMember("sound_pinned", true));
            }
            if (!room.name.empty()) {
                fields.push_back(member("name", jsonText(room.name)));
                ours.emplace_back("name");
            }
            addThings(room, fields);
            if (const std::string layers = formatSoundscapeField(room, file_); !layers.empty()) {
                fields.push_back(member(soundscapeKey, layers));
                ours.emplace_back(soundscapeKey);
            }
            lines.push_back(objectOnOneLine(withForeign(fields, room.foreign, ours)));
        }
        return lines;
    }

    [[nodiscard]] Members doorFields(const Door& door) const {
        Members fields{member("a", tile(door.a)), member("b", tile(door.b))};
        if (door.key) {
            fields.push_back(member("key", jsonText(letterOf(*door.key))));
        }
        return fields;
    }

    [[nodiscard]] Members doors() const {
        Members lines;
        for (const Door& door : level_.doors) {
            if (!door.joinsStoreys()) {
                lines.push_back(objectOnOneLine(withForeign(doorFields(door), door.foreign, added({"key"}))));
            }
        }
        return lines;
    }

    [[nodiscard]] Members stairs() const {
        Members lines;
        for (const Door& door : level_.doors) {
            if (door.joinsStoreys()) {
                Members fields = doorFields(door);
                fields.push_back(door.kind == DoorKind::Ladder
                                     ? flagMember("ladder", true)
                                     : member("direction", jsonText(nameOf(directionNames, door.ascent))));
                lines.push_back(objectOnOneLine(withForeign(fields, door.foreign)));
            }
        }
        return lines;
    }

    [[nodiscard]] Members sideFrames() const {
        Members lines;
        for (const SideFrame& side : level_.sideFrames) {
            const SidePath& path = map_.sidePaths[lines.size()];
            lines.push_back(objectOnOneLine({member("step", std::to_string(side.step)),
                                             member("frame", "[" + commaSeparated(side.frame) + "]"),
                                             member("path", ids(path.rooms)),
                                             member("curve", "[" + commaSeparated(path.curve) + "]")}));
        }
        return lines;
    }

    const Level& level_;
    const std::filesystem::path& file_;
    StoreyLayout layout_;
    TensionMap map_;
    /// Whether the file has the fields of that version.
    bool third_;
    bool second_;
};

} // namespace

std::string formatLevel(const Level& level, const std::filesystem::path& file) {
    return LevelWriter(level, file).write();
}

void saveLevel(const Level& level, const std::filesystem::path& file) {
    saveFile(file, formatLevel(level, file));
}

std::string formatSoundRef(const SoundRef& sound, const std::filesystem::path& file) {
    if (const auto* starter = std::get_if<StarterName>(&sound)) {
        return std::string(starterPrefix) + starter->name;
    }
    const auto& path = std::get<std::filesystem::path>(sound);
    const std::string text = path.lexically_proximate(resolvedPath(file).parent_path()).generic_string();
    if (!isUtf8(text)) {
        throw Error(file, tr("cannot hold the sound %1, whose path is not UTF-8").with(path));
    }
    // A user's own folder may be called "starter".
    return text.starts_with(starterPrefix) ? "./" + text : text;
}

} // namespace frisson
