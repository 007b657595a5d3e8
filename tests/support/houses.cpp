#include "tests/support/houses.h"

#include "core/manor/stairs.h"
#include "core/manor/tension_map.h"

namespace frisson::test {

Level threeStoreyHouse() {
    constexpr Storey upstairs{1};
    const StoreyLayout layout{{14, 10}, {Storey::Cellar, upstairs}};
    Level level;
    level.rule = ruleOf(RulePalette::Horror);
    level.storeys = layout.range;
    level.tiles = {layout.gridSize(), RoomId::Outside};
    const auto add = [&](const char* kind, Storey storey, Rect area, std::optional<EventKind> event = {}) {
        Room room;
        room.id = RoomId{static_cast<int>(level.rooms.size())};
        room.kind = {kind};
        if (event) {
            const auto& all = level.rule.elements;
            room.contents.elements.set(std::ranges::find(all, event, &Element::behaviour) - all.begin());
        }
        area.forEachTile([&](Tile tile) { level.tiles[layout.inGrid(tile, storey)] = room.id; });
        level.rooms.push_back(room);
    };
    add("foyer", Storey::Ground, {0, 4, 6, 6});
    add("library", Storey::Ground, {0, 0, 6, 4}, EventKind::StepsOverhead);
    add("dining room", Storey::Ground, {6, 6, 8, 4}, EventKind::FailingLight);
    add("kitchen", Storey::Ground, {6, 0, 4, 6}, EventKind::Chase);
    add("chapel", Storey::Ground, {10, 0, 4, 6}, EventKind::SafeRoom);
    add("landing", upstairs, {0, 4, 6, 6}, EventKind::Whisper);
    add("bedroom", upstairs, {0, 0, 6, 4}, EventKind::SlammingDoor);
    add("gallery", upstairs, {6, 6, 8, 4}, EventKind::Figure);
    add("attic", upstairs, {6, 0, 4, 6});
    add("cellar", Storey::Cellar, {6, 0, 4, 6}, EventKind::Chase);
    add("crypt", Storey::Cellar, {10, 0, 4, 6}, EventKind::Chase);
    add("wine cellar", Storey::Cellar, {6, 6, 4, 4}, EventKind::Stinger);
    level.rooms[0].contents.light = level.rooms[1].contents.light = level.rooms[4].contents.light = true;
    level.rooms[4].doubleHeight = true;
    level.rooms[6].keys = only(KeyId::A);
    level.rooms[8].contents.monster = true;
    const auto door = [&](Storey storey, Tile from, Tile way) {
        level.doors.push_back({layout.inGrid(from, storey), layout.inGrid(from + way, storey)});
    };
    door(Storey::Ground, {3, 4}, north);
    door(Storey::Ground, {5, 7}, east);
    door(Storey::Ground, {8, 6}, north);
    door(Storey::Ground, {11, 6}, north);
    door(upstairs, {3, 4}, north);
    door(upstairs, {5, 7}, east);
    door(upstairs, {8, 6}, north);
    door(Storey::Cellar, {9, 4}, east);
    door(Storey::Cellar, {8, 5}, south);
    const auto stairs = [&](Storey storey, Tile top, Tile ascent, std::optional<KeyId> key) {
        const Tile below = layout.inGrid(top, storey);
        level.doors.push_back({below, below + layout.up(), {}, key, DoorKind::Stairs, ascent});
    };
    stairs(Storey::Ground, {0, 6}, north, std::nullopt);
    stairs(Storey::Cellar, {6, 3}, south, KeyId::A);
    level.objective = RoomId{10};
    level.keysWanted = 1;
    level.frame = traceTension(level).curve();
    return level;
}

Brief hauntedBrief() {
    return {.frame = {0, 0.2, 0.4, 0.6, 0.9, 1.3, 1.8, 0.4, 1.2, 2, 2.8},
            .rule = ruleOf(RulePalette::Horror),
            .seed = Seed{1},
            .wishes = {.rooms = {{.step = 0, .kind = {"foyer"}},
                                 {.step = 1, .kind = {"dining room"}},
                                 {.step = 5, .kind = {"library"}, .key = KeyId::A},
                                 {.step = 7, .kind = {"chapel"}, .beat = StoryBeat::SafeRoom},
                                 {.step = 9, .kind = {"cellar"}, .lock = KeyId::A},
                                 {.step = 10, .beat = StoryBeat::Chase}},
                       .storeys = 2,
                       .maxRooms = 18}};
}

Brief mixedHouseBrief(int number, int count) {
    const int floors = 1 + number % 5;
    const bool cellar = floors == 5 || (floors > 1 && number % 2 == 0);
    const int steps = 10 + number % 7;
    Brief brief{.frame = stretched(presetFrame(framePresetNames[(number + number / 5) % 5].value), steps),
                .rule = ruleOf(RulePalette::Horror),
                .seed = Seed{static_cast<std::uint64_t>(number)},
                .count = count,
                .keys = 1 + number % 3,
                .wishes = {.storeys = floors - (cellar ? 1 : 0), .cellar = cellar, .maxRooms = 30}};
    for (int step = steps - 3; step < steps && number % 2 == 1; ++step) {
        brief.wishes.rooms.push_back({.step = step, .beat = StoryBeat::Chase});
    }
    return brief;
}

} // namespace frisson::test
