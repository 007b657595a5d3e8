#include "core/manor/storage/house_fields.h"

#include "core/base/encoding.h"
#include "core/base/files.h"

namespace frisson {
namespace {

/// Reads each entry of a list of at most `most`.
template <class Read>
auto readEach(const JsonField& list, int most, Read read) {
    if (list.size() > most) {
        list.fail(tr("holds more than the limit of %1 entries").with(most));
    }
    std::vector<decltype(read(list))> entries;
    entries.reserve(list.size());
    for (int index = 0; index < list.size(); ++index) {
        entries.push_back(read(list.at(index)));
    }
    return entries;
}

template <class Value, std::size_t Count>
std::optional<Value> namedIfPresent(const JsonField& object, const std::string& key,
                                    const NameTable<Value, Count>& names) {
    return object.has(key) ? std::optional(object[key].named(names)) : std::nullopt;
}

RoomWish readRoomWish(const JsonField& field) {
    return {.step = field.has("step") ? std::optional(field["step"].integer(0, maxLevelRooms)) : std::nullopt,
            .name = field.has("name") ? field["name"].text() : "",
            .kind = field.has("kind") ? readKindName(field["kind"]) : KindName(),
            .size = namedIfPresent(field, "size", roomSizeNames),
            .storey = field.has("storey") ? std::optional(readStorey(field["storey"])) : std::nullopt,
            .key = namedIfPresent(field, "key", keyNames),
            .lock = namedIfPresent(field, "lock", keyNames),
            .beat = namedIfPresent(field, "beat", storyBeatNames)};
}

RoomKind readRoomKind(const JsonField& field) {
    RoomKind kind{readKindName(field["name"])};
    if (kind.name.empty()) {
        field["name"].fail(tr("a kind of room needs a name of its own"));
    }
    kind.size = namedIfPresent(field, "size", roomSizeNames).value_or(kind.size);
    kind.proportions = namedIfPresent(field, "shape", proportionsNames).value_or(kind.proportions);
    kind.floor = namedIfPresent(field, "floor", usualFloorNames).value_or(kind.floor);
    kind.finish = namedIfPresent(field, "finish", finishNames).value_or(kind.finish);
    kind.repeats = field.has("repeats") && field["repeats"].flag();
    if (field.has("neighbours")) {
        kind.neighbours = readEach(field["neighbours"], 2 * maxOwnKinds, readKindName);
    }
    if (field.has("furniture")) {
        kind.furniture = readEach(field["furniture"], furnitureNames.size(),
                                  [](const JsonField& name) { return name.named(furnitureNames); });
    }
    return kind;
}

} // namespace

Storey readStorey(const JsonField& field) {
    return Storey{field.integer(static_cast<int>(Storey::Cellar), static_cast<int>(topStorey))};
}

KindName readKindName(const JsonField& field) {
    return {field.text() == plainRoomKind ? "" : field.text()};
}

Wishes readWishes(const JsonField& field) {
    Wishes wishes;
    if (field.has("rooms")) {
        wishes.rooms = readEach(field["rooms"], maxRoomWishes, readRoomWish);
    }
    wishes.storeys = field.has("storeys") ? field["storeys"].integer(1, maxStoreys) : 1;
    wishes.cellar = field.has("cellar") && field["cellar"].flag();
    if (field.has("max_rooms")) {
        wishes.maxRooms = field["max_rooms"].integer(2, maxLevelRooms);
    }
    return wishes;
}

std::vector<RoomKind> readRoomKinds(const JsonField& list) {
    std::vector<RoomKind> kinds = readEach(list, maxOwnKinds, readRoomKind);
    for (int index = 0; index < std::ssize(kinds); ++index) {
        if (std::ranges::count(kinds, kinds[index].name, &RoomKind::name) > 1) {
            list.at(index).fail(tr("two kinds of room are called %1").with(excerpt(kinds[index].name.text)));
        }
    }
    return kinds;
}

std::vector<Underlay> readUnderlays(const JsonField& list, const std::filesystem::path& folder) {
    constexpr double farthest = 10 * longestPlotSide;
    return readEach(list, maxStoreys + 1, [&](const JsonField& field) {
        return Underlay{
            (folder / field["file"].text()).lexically_normal(),
            readStorey(field["storey"]),
            {field["x"].numberWithin(-farthest, farthest), field["y"].numberWithin(-farthest, farthest)},
            field["width"].numberWithin(0.1, farthest)};
    });
}

std::string formatRoomWish(const RoomWish& wish) {
    auto json = nlohmann::ordered_json::object();
    if (wish.step) {
        json["step"] = *wish.step;
    }
    if (!wish.name.empty()) {
        json["name"] = wish.name;
    }
    if (!wish.kind.empty()) {
        json["kind"] = wish.kind.text;
    }
    if (wish.size) {
        json["size"] = nameOf(roomSizeNames, *wish.size);
    }
    if (wish.storey) {
        json["storey"] = static_cast<int>(*wish.storey);
    }
    if (wish.key) {
        json["key"] = letterOf(*wish.key);
    }
    if (wish.lock) {
        json["lock"] = letterOf(*wish.lock);
    }
    if (wish.beat) {
        json["beat"] = nameOf(storyBeatNames, *wish.beat);
    }
    return formatJson(json);
}

std::string formatRoomKind(const RoomKind& kind) {
    nlohmann::ordered_json json{{"name", kind.name.text},
                                {"size", nameOf(roomSizeNames, kind.size)},
                                {"shape", nameOf(proportionsNames, kind.proportions)},
                                {"floor", nameOf(usualFloorNames, kind.floor)},
                                {"finish", nameOf(finishNames, kind.finish)},
                                {"repeats", kind.repeats},
                                {"neighbours", nlohmann::ordered_json::array()},
                                {"furniture", nlohmann::ordered_json::array()}};
    for (const KindName& neighbour : kind.neighbours) {
        json["neighbours"].push_back(neighbour.text);
    }
    for (const FurnitureKind piece : kind.furniture) {
        json["furniture"].push_back(nameOf(furnitureNames, piece));
    }
    return formatJson(json);
}

std::string formatUnderlay(const Underlay& underlay, const std::filesystem::path& levelFile) {
    const std::string path =
        underlay.file.lexically_proximate(resolvedPath(levelFile).parent_path()).generic_string();
    if (!isUtf8(path)) {
        throw Error(levelFile, tr("cannot hold the picture %1, whose path is not UTF-8").with(underlay.file));
    }
    return formatJson(nlohmann::ordered_json{{"file", path},
                                             {"storey", static_cast<int>(underlay.storey)},
                                             {"x", underlay.origin.x},
                                             {"y", underlay.origin.y},
                                             {"width", underlay.width}});
}

} // namespace frisson
