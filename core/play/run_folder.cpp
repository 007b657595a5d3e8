#include "core/play/run_folder.h"

#include "core/base/files.h"
#include "core/base/home.h"
#include "core/base/json.h"
#include "core/base/table_reader.h"
#include "core/manor/key_walk.h"
#include "core/manor/level_file.h"
#include "core/play/play_log.h"

namespace frisson {
namespace {

constexpr const char* playedLevelName = "played-level.json";
constexpr const char* logName = "log.csv";
constexpr const char* clockName = "clock.csv";
constexpr std::string_view inputsHeader = "tick,forward,rightward,turn,tilt,run,use,quit\n";

std::string setupJson(const RunSetup& setup, const std::filesystem::path& file) {
    const PlayOptions& options = setup.options;
    nlohmann::ordered_json json{{"format", "frisson-run"},
                                {"version", options.start == StartOptions() ? 1 : 2},
                                {"seed", static_cast<std::uint64_t>(options.seed)},
                                {"sounds", nameOf(soundConditionNames, options.condition)},
                                {"live", options.live},
                                {"view", nameOf(viewpointNames, setup.viewpoint)},
                                {"player", printable(setup.player)}};
    if (options.start != StartOptions()) {
        json["facing"] = nameOf(startFacingNames, options.start.facing);
    }
    if (options.start.room) {
        json["start_room"] = static_cast<int>(*options.start.room);
    }
    if (options.timeLimit) {
        json["time_limit_ticks"] = options.timeLimit->count();
    }
    if (setup.started) {
        json["started"] = isoText(*setup.started);
    }
    for (const SoundRef& sound : setup.ladder) {
        json["ladder"].push_back(formatSoundRef(sound, file));
    }
    return formatJson(json, 2);
}

/// Writes the files that precede the first tick, and returns the path of the inputs.
std::filesystem::path prepareRunFolder(const std::filesystem::path& folder, const RunSetup& setup) {
    std::filesystem::path inputs = prepareRecording(folder, {logName, clockName}, [&] {
        saveLevel(setup.level, folder / playedLevelName);
        saveFile(folder / runFileName, setupJson(setup, folder / runFileName));
    });
    std::error_code absent;
    std::filesystem::remove(folder / clockName, absent);
    return inputs;
}

Controls readControls(const Table& table, const TableRow& row) {
    const auto cell = [&](int column, int most, int least) {
        const double value = table.number(row, column);
        if (value < least || value > most || value != std::floor(value)) {
            throw Error(table.source, row.line,
                        tr("column %1 must be a whole number from %2 to %3").with(column + 1, least, most));
        }
        return static_cast<int>(value);
    };
    const auto push = [&](int column) {
        return static_cast<std::int8_t>(cell(column, Controls::fullAxis, -Controls::fullAxis));
    };
    const auto angle = [&](int column) {
        return static_cast<std::int16_t>(cell(column, Controls::turnSteps / 2, -Controls::turnSteps / 2));
    };
    return {push(1), push(2), angle(3), angle(4), cell(5, 1, 0) == 1, cell(6, 1, 0) == 1, cell(7, 1, 0) == 1};
}

std::vector<Controls> readInputs(const std::filesystem::path& file) {
    const std::string text = readCompleteLines(file);
    std::vector<Controls> inputs;
    TableScanner scanner(text, file);
    readInputsHeader(scanner, inputsHeader);
    while (const auto row = scanner.next()) {
        const double tick = scanner.table().number(*row, 0);
        if (tick <= static_cast<double>(inputs.size()) || tick > longestRun.count() ||
            tick != std::floor(tick)) {
            throw Error(file, row->line,
                        tr("ticks must be whole numbers that rise, from 1 to %1").with(longestRun.count()));
        }
        inputs.resize(static_cast<std::size_t>(tick) - 1, inputs.empty() ? Controls() : inputs.back());
        inputs.push_back(readControls(scanner.table(), *row));
    }
    return inputs;
}

} // namespace

std::filesystem::path defaultRunsFolder() {
    return homeFolder() / "runs";
}

bool isRunFolder(const std::filesystem::path& folder) {
    return isRecording(folder, runFileName);
}

Game startGame(const RunSetup& setup) {
    return {std::make_shared<Arena>(setup.level), setup.options.seed, setup.options.timeLimit,
            setup.options.start};
}

RunRecorder::RunRecorder(const std::filesystem::path& folder, const RunSetup& setup, const Game& game)
    : setup_(setup), game_(game), inputs_(prepareRunFolder(folder, setup)), log_(folder / logName),
      folder_(folder) {
    inputs_.append(inputsHeader);
    log_.append(playLogHeader(setup.level));
    recordRows();
}

void RunRecorder::record(const Controls& controls) {
    const GameState& state = game_.state();
    // Unchanged controls are also written at intervals, to record how far the run has got.
    if (std::exchange(lastControls_, controls) != controls ||
        state.time % (3 * stateLogInterval) == Ticks(0) || state.ending) {
        rowBuffer_ = std::to_string(state.time.count());
        for (const int cell :
             std::initializer_list<int>{controls.forward, controls.rightward, controls.turn, controls.tilt,
                                        controls.run ? 1 : 0, controls.use ? 1 : 0, controls.quit ? 1 : 0}) {
            rowBuffer_.append(",").append(std::to_string(cell));
        }
        inputs_.append(rowBuffer_ + "\n");
    }
    recordRows();
}

void RunRecorder::noteWallTime(WallTime time) {
    if (!clockFile_) {
        clockFile_.emplace(folder_ / clockName).append("tick,wall_time\n");
    }
    if (clock_.note(game_.state().time, time)) {
        clockFile_->append(Text("%1,%2\n").with(game_.state().time.count(), isoText(time)));
    }
}

void RunRecorder::finish() {
    if (clockFile_) {
        clockFile_->finish();
    }
    inputs_.finish();
    log_.finish();
}

void RunRecorder::recordRows() {
    rowBuffer_.clear();
    appendLogRows(rowBuffer_, game_, setup_);
    if (!rowBuffer_.empty()) {
        log_.append(rowBuffer_);
    }
}

RunSetup readRunSetup(const std::filesystem::path& folder) {
    const std::filesystem::path file = folder / runFileName;
    const nlohmann::json document = parseJson(readFile(file, mebibyte), file);
    const JsonField root(document, file);
    root.checkFormat("frisson-run", 2);
    RunSetup setup{readLevel(folder / playedLevelName)};
    setup.options.seed = Seed{root["seed"].bits()};
    setup.options.condition = root["sounds"].named(soundConditionNames);
    setup.options.live = root["live"].flag();
    if (root.has("time_limit_ticks")) {
        setup.options.timeLimit = Ticks(root["time_limit_ticks"].integer(1, longestRun.count()));
    }
    if (root.has("facing")) {
        setup.options.start.facing = root["facing"].named(startFacingNames);
    }
    if (root.has("start_room")) {
        const RoomId room{root["start_room"].integer(0, std::numeric_limits<int>::max())};
        if (std::ranges::count(reachableWithKeys(setup.level, {}).rooms, indexOf(setup.level, room)) == 0) {
            root["start_room"].fail(tr("must be the id of a room that the player can reach"));
        }
        setup.options.start.room = room;
    }
    setup.viewpoint = root.has("view") ? root["view"].named(viewpointNames) : Viewpoint::FirstPerson;
    setup.player = root.has("player") ? root["player"].text() : "";
    setup.started = readStartTime(root);
    for (int rung = 0; root.has("ladder") && rung < root["ladder"].size(); ++rung) {
        setup.ladder.push_back(parseSoundRef(root["ladder"].at(rung).text(), file));
    }
    return setup;
}

RecordedRun readRun(const std::filesystem::path& folder) {
    RunSetup setup = readRunSetup(folder);
    return {std::move(setup), readInputs(folder / recordedInputsName)};
}

RunClock readRunClock(const std::filesystem::path& folder) {
    const std::filesystem::path file = folder / clockName;
    RunClock clock;
    if (std::error_code unknown; !std::filesystem::exists(file, unknown)) {
        return clock;
    }
    const std::string text = readCompleteLines(file);
    TableScanner scanner(text, file);
    std::ignore = scanner.next();
    while (const auto row = scanner.next()) {
        const double tick = scanner.table().number(*row, 0);
        const auto wall = parseIsoTime(row->cells.back());
        if (!wall || tick < 0 || tick > longestRun.count()) {
            throw Error(file, row->line, tr("a row must be a tick and a time in UTC"));
        }
        clock.note(Ticks(static_cast<int>(tick)), *wall);
    }
    return clock;
}

void removeRun(const std::filesystem::path& folder) {
    removeOwnFiles(folder, runFileNames);
}

} // namespace frisson
