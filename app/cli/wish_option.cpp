#include "app/cli/wish_option.h"

#include "core/base/encoding.h"

#include <sstream>

namespace frisson::cli {
namespace {

/// Returns false if the field is unknown or cannot have that value.
bool setWishField(RoomWish& wish, const std::string& field, const std::string& value) {
    const std::string word = asciiLowerCase(value);
    const auto set = [](auto& target, const auto& parsed) { return (target = parsed).has_value(); };
    if (field == "name" || field == "kind") {
        (field == "name" ? wish.name : wish.kind.text) = value;
        return !value.empty();
    }
    if (field == "at") {
        const auto room = parseWholeNumber(value, 1, maxFrameRooms);
        return set(wish.step, room ? std::optional(*room - 1) : std::nullopt);
    }
    if (field == "storey") {
        const auto number =
            parseWholeNumber(value, static_cast<int>(Storey::Cellar), static_cast<int>(topStorey));
        return set(wish.storey, number ? std::optional(Storey{*number}) : std::nullopt);
    }
    return (field == "size" && set(wish.size, valueNamed(roomSizeNames, word))) ||
           (field == "key" && set(wish.key, valueNamed(keyNames, word))) ||
           (field == "lock" && set(wish.lock, valueNamed(keyNames, word))) ||
           (field == "beat" && set(wish.beat, valueNamed(storyBeatNames, word)));
}

RoomWish parseRoomWish(const std::string& text) {
    RoomWish wish;
    std::istringstream parts(text);
    for (std::string part; std::getline(parts, part, ',');) {
        const std::size_t equals = part.find('=');
        if (equals == std::string::npos || !isUtf8(part) ||
            !setWishField(wish, std::string(trimmed(part.substr(0, equals))),
                          std::string(trimmed(part.substr(equals + 1))))) {
            throw CLI::ValidationError(
                "--room",
                tr("expected at=ROOM, name=TEXT, kind=KIND, size=small|medium|large, storey=-1..3, key=A..H, "
                   "lock=A..H or beat=chase|safe-room, not %1")
                    .with(excerpt(part)));
        }
    }
    return wish;
}

} // namespace

void addWishOptions(CLI::App& command, Wishes& wishes) {
    addWholeNumber(command, "--storeys", wishes.storeys, 1, maxStoreys,
                   tr("The storeys above ground (default 1)"));
    command.add_flag("--cellar", wishes.cellar, tr("Add a cellar"));
    const auto limit = [](const std::string& text) {
        return parseWholeNumber(text, minFrameRooms, maxLevelRooms);
    };
    addParsed(command, "--max-rooms", wishes.maxRooms, limit,
              tr("a whole number from %1 to %2").with(minFrameRooms, maxLevelRooms),
              tr("The most rooms that the whole house may have"))
        ->type_name("N");
    const auto addRooms = [&wishes](const std::vector<std::string>& texts) {
        std::ranges::transform(texts, std::back_inserter(wishes.rooms), parseRoomWish);
    };
    command
        .add_option_function<std::vector<std::string>>(
            "--room", addRooms, tr("A room that the house must have, such as at=3,kind=library,key=A"))
        ->type_name("FIELD=VALUE,…")
        ->allow_extra_args(false);
}

void checkWishedKinds(const Brief& brief) {
    const auto isInherited = [&](const RoomWish& wish) {
        return brief.from && std::ranges::count(brief.from->wishes.rooms, wish) > 0;
    };
    for (const RoomWish& wish : brief.wishes.rooms) {
        if (!wish.kind.empty() && findKind(wish.kind, brief.ownKinds) == nullptr && !isInherited(wish)) {
            std::string names;
            for (const RoomKind& kind : allKinds(brief.ownKinds)) {
                names += (names.empty() ? "" : ", ") + kind.name.text;
            }
            throw CLI::ValidationError(
                "--room",
                tr("no kind of room is called %1; there are: %2").with(excerpt(wish.kind.text), names));
        }
    }
}

} // namespace frisson::cli
