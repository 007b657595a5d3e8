#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/json.h"
#include "core/device/run_film.h"
#include "core/manor/brief.h"
#include "core/manor/level_file.h"
#include "core/play/bot_trial.h"
#include "core/play/engine_run.h"
#include "core/play/saved_runs.h"

namespace frisson::cli {
namespace {

struct PlayArguments {
    std::string level;
    std::string folder;
    /// A run that was recorded in Godot.
    std::string log;
    bool bot = false;
    BotStyle style = BotStyle::Rush;
    PlayOptions options;
    double timeLimit = 0;
    bool video = false;
    FilmOptions film;
    bool viewGiven = false;
    int bots = 100;
};

/// Builds the arena, and adds the file's name to any Error.
std::shared_ptr<const Arena> arenaOf(const Level& level, const std::filesystem::path& file) {
    try {
        return std::make_shared<Arena>(level);
    } catch (const Error& cause) {
        throw Error(file, cause.what());
    }
}

double toMilliseconds(double seconds) {
    return std::round(seconds * 1000) / 1000;
}

/// Records a run. `decide` plays the game, and records each step by calling the function it is given.
void playInto(const PlayArguments& arguments, const RunSetup& setup,
              const std::function<void(Game&, const std::function<void(const Controls&)>&)>& decide) {
    const std::filesystem::path folder = arguments.folder;
    Game game(arenaOf(setup.level, arguments.level), setup.options.seed, setup.options.timeLimit,
              setup.options.start);
    RecordedRun run{setup, {}};
    // A run replayed into its own folder is only read, because an interrupted rewrite would lose it.
    std::optional<RunRecorder> recorder;
    std::error_code unknown;
    const bool inPlace = std::filesystem::equivalent(folder, arguments.level, unknown);
    if (!inPlace) {
        checkFolderForRun(folder, setup.started);
        recorder.emplace(folder, setup, game);
    }
    int hits = 0;
    const Progress playing = progressOf(tr("Playing"));
    decide(game, [&](const Controls& controls) {
        playing.throwIfCancelled();
        if (recorder) {
            recorder->record(controls);
        }
        run.inputs.push_back(controls);
        hits +=
            static_cast<int>(std::ranges::count(game.gameEvents(), GameEventKind::Damage, &GameEvent::kind));
    });
    if (recorder) {
        recorder->finish();
    }
    WarningPrinter warnings;
    if (!game.state().ending) {
        warnings.list.push_back(
            tr("%1: the inputs stop at %2 s, before the run's end")
                .with(arguments.level, toMilliseconds(Seconds(game.state().time).count())));
    }
    if (arguments.video) {
        filmRun(run, folder / runVideoName, arguments.film, warnings.list, progressOf(tr("Filming")));
    } else if (!inPlace && std::filesystem::exists(folder / runVideoName, unknown)) {
        warnings.list.push_back(tr("%1 is left from an earlier run").with(folder / runVideoName));
    }
    const GameState& state = game.state();
    printResult(formatJson(nlohmann::ordered_json{{"completed", state.ending == Ending::Completed},
                                                  {"duration_s", toMilliseconds(Seconds(state.time).count())},
                                                  {"hits", hits},
                                                  {"deaths", state.player.deaths}},
                           2));
}

void runPlay(PlayArguments arguments) {
    if (arguments.options.live && arguments.options.condition != SoundCondition::Ranked) {
        throw CLI::ValidationError("--live", tr("needs ranked sounds"));
    }
    const Level level = readLevel(arguments.level);
    arguments.options.timeLimit = arguments.timeLimit > 0
                                      ? std::chrono::round<Ticks>(Seconds(arguments.timeLimit))
                                      : botTimeLimit(level);
    RunSetup setup = prepareRun(level, starterPalette(), arguments.options);
    setup.viewpoint = arguments.film.viewpoint;
    setup.player = "bot: " + nameOf(botStyleNames, arguments.style);
    playInto(arguments, setup, [&](Game& game, const auto& record) {
        playAsBot(game, arguments.style, arguments.options.seed, record);
    });
}

void runReplay(PlayArguments arguments) {
    const RecordedRun run = readRun(arguments.level);
    if (!arguments.viewGiven) {
        arguments.film.viewpoint = run.setup.viewpoint;
    }
    playInto(arguments, run.setup, [&](Game& game, const auto& record) {
        for (std::size_t tick = 0; tick < run.inputs.size() && !game.state().ending; ++tick) {
            game.step(run.inputs[tick]);
            record(run.inputs[tick]);
        }
    });
}

nlohmann::ordered_json tallyJson(const BotTally& tally) {
    return {{"bots", tally.bots},
            {"finished", tally.finished},
            {"median_s", toMilliseconds(tally.seconds.middle)},
            {"mean_deaths", toMilliseconds(tally.meanDeaths)}};
}

void describeEngineRun(const PlayArguments& arguments) {
    const Level level = readLevel(arguments.level);
    const RunSummary run = readEngineRun(arguments.log, level);
    nlohmann::ordered_json result{{"completed", run.ending == Ending::Completed},
                                  {"duration_s", toMilliseconds(Seconds(run.length).count())},
                                  {"deaths", run.deaths.size()}};
    for (const RoomVisit& visit : run.visits) {
        result["visits"].push_back({{"room", static_cast<int>(level.rooms[visit.room].id)},
                                    {"time_s", toMilliseconds(Seconds(visit.from).count())},
                                    {"tension", visit.tension}});
    }
    printResult(formatJson(result, 2));
}

void runPlaytest(const PlayArguments& arguments) {
    const Level level = arenaOf(readLevel(arguments.level), arguments.level)->level();
    const BotTrial trial =
        testWithBots(level, arguments.bots, arguments.options.seed, progressOf(tr("Playing")));
    nlohmann::ordered_json result = tallyJson(trial.all);
    for (std::size_t style = 0; style < trial.byStyle.size(); ++style) {
        result["styles"][std::string(botStyleNames[style].name)] = tallyJson(trial.byStyle[style]);
    }
    for (const Percentiles& spread : trial.tensionAtStep) {
        result["tension_met"]["low"].push_back(spread.low);
        result["tension_met"]["median"].push_back(spread.middle);
        result["tension_met"]["high"].push_back(spread.high);
    }
    printResult(formatJson(result, 2));
}

void addRunOutput(CLI::App& command, PlayArguments& arguments) {
    addPath(command, "--out", arguments.folder, "DIR", tr("The folder for log.csv and the rest"))->required();
    CLI::Option* const video =
        command.add_flag("--video", arguments.video, tr("Also write video.mp4, which needs no display"));
    const auto parseSize = [](const std::string& text) {
        const auto size = parsePlotSize(text);
        return size && size->width % 2 + size->height % 2 == 0 && std::min(size->width, size->height) >= 64 &&
                       std::max(size->width, size->height) <= 3840
                   ? size
                   : std::nullopt;
    };
    addParsed(command, "--video-size", arguments.film.size, parseSize,
              tr("even sides from 64 to 3840, such as 1280x720"),
              tr("In pixels (default 640x360, or 1280x720 on a graphics card)"))
        ->type_name("WxH")
        ->needs(video);
    addChoice(command, "--view", arguments.film.viewpoint, viewpointNames,
              tr("What the video shows (default first-person, or as the run was played)"))
        ->needs(video);
    addThreads(command);
}

} // namespace

void addPlayCommands(CLI::App& app) {
    const auto arguments = std::make_shared<PlayArguments>();
    CLI::App& play = *app.add_subcommand("play", tr("Have a bot play a level, and write its log"));
    addPath(play, "level", arguments->level, "LEVEL", tr("A level file"))->required();
    play.add_flag("--bot", arguments->bot, tr("A simulated player. To play yourself, use the studio."))
        ->required();
    addRunOutput(play, *arguments);
    addSeed(play, arguments->options.seed);
    addChoice(play, "--style", arguments->style, botStyleNames, tr("How it plays (default rush)"));
    addChoice(play, "--sounds", arguments->options.condition, soundConditionNames,
              tr("What the rooms play (default ranked)"));
    play.add_flag("--live", arguments->options.live, tr("Pick sounds by the tension of the route walked"));
    addNumber(play, "--time-limit", arguments->timeLimit, 1, Seconds(longestRun).count(),
              tr("In seconds (default 120, and 30 for each room)"));
    play.callback([arguments] { runPlay(*arguments); });

    CLI::App& replay =
        *app.add_subcommand("replay", tr("Play a recorded run again, for its log or its video"));
    addPath(replay, "run", arguments->level, "RUN", tr("The folder of a run"))->required();
    addRunOutput(replay, *arguments);
    replay.callback([arguments, &replay] {
        arguments->viewGiven = replay.count("--view") > 0;
        runReplay(*arguments);
    });

    CLI::App& playtest = *app.add_subcommand("playtest", tr("Test a level with many bots"));
    addPath(playtest, "level", arguments->level, "LEVEL", tr("A level file"))->required();
    addWholeNumber(playtest, "--bots", arguments->bots, 1, 10000, tr("How many (default 100)"));
    addSeed(playtest, arguments->options.seed);
    addThreads(playtest);
    addPath(playtest, "--log", arguments->log, "CSV", tr("Describe this run from Godot instead"))
        ->excludes("--bots");
    playtest.callback(
        [arguments] { (arguments->log.empty() ? runPlaytest : describeEngineRun)(*arguments); });
}

} // namespace frisson::cli
