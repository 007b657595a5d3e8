#include "core/play/engine_run.h"

#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/table_reader.h"
#include "core/recording/engine_run_mark.h"

#include <fstream>

namespace frisson {
namespace {

/// Turns a player's positions into visits, a route and a heat map.
class EngineRunFollower {
public:
    explicit EngineRunFollower(const Level& level)
        : level_(level), plan_(planOf(level)), map_(traceTension(level)) {
        run_.heat = {level.tiles.size(), 0};
    }

    /// The position is in metres from the level's origin, with y up.
    void moveTo(Ticks time, double x, double y, double z) {
        // A longer gap between two rows is a pause.
        constexpr Ticks longestStay = std::chrono::seconds(1);
        constexpr double farthest = 1e7;
        const auto stay = static_cast<int>(std::min(time - run_.length, longestStay).count());
        run_.length = time;
        const StoreyLayout layout = level_.layout();
        const Point onPlot = Point{std::clamp(x, -farthest, farthest), std::clamp(z, -farthest, farthest)} *
                                 (1 / metresPerTile) +
                             cornerOf(level_.origin);
        const Storey storey =
            Storey::Ground + static_cast<int>(std::lround(std::clamp(y, -farthest, farthest) / storeyHeight));
        const Point place = onPlot + cornerOf(layout.originOf(storey));
        const bool isOnPlot =
            level_.storeys.contains(storey) && layout.areaOf(storey).contains(tileAt(place));
        const RoomIndex room = isOnPlot ? plan_.at(tileAt(place)) : noRoom;
        ++(room == noRoom ? rowsOutside_ : rowsInside_);
        if (room == noRoom) {
            return;
        }
        run_.heat[tileAt(place)] += stay;
        const bool isJoined = !hasRestarted_ && layout.storeyOf(tileAt(place_)) == storey;
        // As in the game, standing in a doorway is not many visits.
        const bool hasLeft = hasRestarted_ || (room != run_.visits.back().room &&
                                               (!isJoined || !isNear(place, run_.visits.back().room)));
        if (hasLeft) {
            const double tension =
                level_.rule.next(hasRestarted_ ? 0 : run_.visits.back().tension, level_.rooms[room].contents);
            const auto step = hasRestarted_ ? map_.stepOf(room) : stepOfVisit(room, run_.visits, map_.path);
            run_.visits.push_back({room, time, tension, step});
            run_.route.push_back({{isJoined ? run_.route.back().line.back() : place}, tension});
        }
        if ((run_.route.back().line.back() - place).length() > 0.25) {
            run_.route.back().line.push_back(place);
        }
        place_ = place;
        hasRestarted_ = false;
    }

    void addEvent(const std::string& name) {
        run_.events.push_back({std::chrono::round<MediaTime>(run_.length), name});
        if (name == "death" && rowsInside_ > 0) {
            run_.deaths.push_back(place_);
            hasRestarted_ = true;
        } else if (name == "hit") {
            ++run_.hits;
        } else if (name == "objective") {
            run_.ending = Ending::Completed;
        } else if (name.starts_with("event ")) {
            run_.roomEventTimes.push_back(run_.length);
        }
    }

    [[nodiscard]] bool isInLevel() const { return rowsInside_ > rowsOutside_; }
    [[nodiscard]] const RunSummary& run() const { return run_; }

private:
    [[nodiscard]] bool isNear(Point place, RoomIndex room) const {
        return std::ranges::any_of(
            fourDirections, [&](Tile way) { return plan_.at(tileAt(place + cornerOf(way) * 0.15)) == room; });
    }

    const Level& level_;
    FloorPlan plan_;
    TensionMap map_;
    RunSummary run_;
    /// The latest position inside a room, in tiles of the level's grid.
    Point place_;
    bool hasRestarted_ = true;
    std::int64_t rowsInside_ = 0;
    std::int64_t rowsOutside_ = 0;
};

} // namespace

bool isEngineRun(const std::filesystem::path& file) {
    std::string start(256, '\0');
    if (std::error_code unknown; isTableFile(file) && std::filesystem::is_regular_file(file, unknown)) {
        std::ifstream(file, std::ios::binary).read(start.data(), std::ssize(start));
    }
    std::erase(start, '\0'); // A spreadsheet may have saved it as UTF-16.
    return start.find(engineRunMark) != std::string::npos;
}

RunSummary parseEngineRun(std::string_view bytes, const std::filesystem::path& file, const Level& level) {
    const std::string text = decodeText(bytes, file);
    TableScanner scanner(text, file);
    const Table& table = scanner.table();
    const TableRow header = scanner.next().value_or(TableRow{});
    const auto columnOf = [&](const char* name) {
        if (const std::optional<int> column = header.find(name)) {
            return *column;
        }
        throw Error(file, tr("has no column %1").with(name));
    };
    const std::array columns{columnOf("time"), columnOf("event"), columnOf("x"), columnOf("y"),
                             columnOf("z")};
    EngineRunFollower follower(level);
    std::optional<double> began;
    while (const std::optional<TableRow> row = scanner.next()) {
        // A game that crashed may have written half of its last row.
        if (began && std::ssize(row->cells) <= std::ranges::max(columns) && scanner.shareRead() >= 1) {
            break;
        }
        const double clock = table.number(*row, columns[0]);
        const std::string event = columns[1] < std::ssize(row->cells) ? row->cells[columns[1]] : "";
        if (!began && event != std::string(engineRunMark) + "1") {
            throw Error(file, row->line, tr("this is not version 1 of a recorded run"));
        }
        // In seconds this would be after the year 5000.
        if (clock > 1e11) {
            throw Error(file, row->line, tr("the time must be in seconds"));
        }
        const Seconds time(clock - began.value_or(clock));
        if (time > longestRun || time < Seconds(follower.run().length) - Seconds(1)) {
            throw Error(file, row->line, tr("the time goes back, or is over 12 hours from the start"));
        }
        follower.moveTo(std::max(std::chrono::round<Ticks>(time), follower.run().length),
                        table.number(*row, columns[2]), table.number(*row, columns[3]),
                        table.number(*row, columns[4]));
        if (began && !event.empty()) {
            follower.addEvent(event);
        }
        began = began.value_or(clock);
    }
    if (!follower.isInLevel()) {
        throw Error(file,
                    tr("most of this run lies outside the rooms. Open the level that was played first"));
    }
    RunSummary run = follower.run();
    run.ending = run.ending.value_or(Ending::Quit);
    return run;
}

RunSummary readEngineRun(const std::filesystem::path& file, const Level& level) {
    return parseEngineRun(readFile(file, 64 * mebibyte), file, level);
}

} // namespace frisson
