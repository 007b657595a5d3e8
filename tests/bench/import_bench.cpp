#include "core/manor/import/importer.h"
#include "tests/bench/measures.h"
#include "tests/support/files.h"

#include <benchmark/benchmark.h>

namespace frisson::bench {
namespace {

/// Returns a Tiled map of square rooms, with a gap in the middle of every wall, in one unnamed layer.
std::string mapOfSquareRooms(int side) {
    constexpr int pitch = 15;
    std::string tiles;
    Rect{0, 0, side, side}.forEachTile([&](Tile tile) {
        const bool rim = tile.x == 0 || tile.y == 0 || tile.x == side - 1 || tile.y == side - 1;
        const bool wall = (tile.x % pitch == 0 && tile.y % pitch != pitch / 2) ||
                          (tile.y % pitch == 0 && tile.x % pitch != pitch / 2);
        tiles += rim || wall ? "2," : "1,";
    });
    return Text(R"(<map width="%1" height="%1" tilewidth="8" tileheight="8"><tileset firstgid="1"/>)"
                R"(<layer><data encoding="csv">%2</data></layer></map>)")
        .with(side, tiles);
}

void mapImport(benchmark::State& state) {
    test::TempFolder folder;
    const std::filesystem::path file =
        folder.write("m.tmx", mapOfSquareRooms(static_cast<int>(state.range())));
    while (state.KeepRunning()) {
        const Stopwatch stopwatch;
        const tilemap::TileMap map = tilemap::readTileMap(file);
        const tilemap::Choices choices = guessChoices(map);
        state.counters["read_ms"] = stopwatch.milliseconds();
        state.counters["rooms"] = static_cast<double>(importLevel(map, choices).level.rooms.size());
    }
}

BENCHMARK(mapImport)->ArgName("side")->Arg(91)->Arg(991)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace frisson::bench
