#include "core/base/table_reader.h"
#include "core/device/gamepad.h"
#include "core/device/view/game_view.h"
#include "core/manor/level_file.h"
#include "core/manor/sonify.h"
#include "core/play/bot_trial.h"
#include "core/play/game_sound.h"
#include "core/play/saved_runs.h"
#include "tests/support/files.h"
#include "tests/support/levels.h"
#include "tests/support/rigs.h"

#include <SDL.h>
#include <gmock/gmock.h>

#include <numeric>
#include <set>

namespace frisson::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

void recordBotRun(const std::filesystem::path& folder, const RunSetup& setup) {
    Game game = startGame(setup);
    RunRecorder recorder(folder, setup, game);
    playAsBot(game, BotStyle::Explore, Seed{1}, [&](const Controls& controls) { recorder.record(controls); });
    recorder.finish();
}

RunSetup exampleRun() {
    return prepareRun(readLevel(projectFile("resources/examples/two-peaks.json")), starterPalette(),
                      {.seed = Seed{7}});
}

/// Returns the power in each channel when the mixer plays a steady tone with this placing.
std::pair<double, double> powerHeard(const Mixer::Spatialisation& placing, double hertz) {
    Audio tone(sampleRate / 4);
    for (std::size_t at = 0; at < tone.size(); ++at) {
        tone[at].left = tone[at].right =
            0.3F *
            static_cast<float>(std::sin(2 * std::numbers::pi * hertz * static_cast<double>(at) / sampleRate));
    }
    Mixer mixer(MixerSounds{});
    mixer.place(0, placing);
    mixer.fire(0, tone);
    Audio heard(tone.size());
    mixer.render(heard);
    std::pair<double, double> power;
    for (const StereoSample sample : heard) {
        power = {power.first + sample.left * sample.left, power.second + sample.right * sample.right};
    }
    return power;
}

double meanBrightness(const Pixels& picture) {
    double sum = 0;
    for (const std::uint32_t pixel : picture.values()) {
        sum += rgb(pixel).green;
    }
    return sum / picture.size().area();
}

} // namespace

TEST(RunFolder, TheLogHasStatesEveryFiveTicksAndEveryEventOfTheThesis) {
    TempFolder folder;
    recordBotRun(folder.path(), exampleRun());
    const Table log = readTable(folder / "log.csv", 100'000'000);
    std::set<std::string> events;
    int states = 0;
    for (const TableRow& row : std::span(log.rows).subspan(1)) {
        events.insert(row.cells[2]);
        EXPECT_NEAR(log.number(row, 0) * 60, log.number(row, 1), 0.01);
        if (row.cells[2] == "player_state") {
            ASSERT_EQ(log.number(row, 1), 5 * ++states);
        }
    }
    EXPECT_THAT(events,
                testing::IsSupersetOf({"player_state", "monster_state", "level_start", "level_complete",
                                       "input", "room_change", "tile_change", "damage", "death",
                                       "monster_patrol", "monster_sight", "monster_behaviour", "patrol_growl",
                                       "chase_growl", "player_start", "player_end"}));
    const RunSummary story = summariseReplay(readRun(folder.path()));
    EXPECT_EQ(story.length.count(), log.number(log.rows.back(), 1));
    EXPECT_EQ(std::ssize(story.deaths), log.number(log.rows.back(), 11));
    EXPECT_EQ(std::accumulate(story.heat.values().begin(), story.heat.values().end(), 0),
              story.length.count());
}

TEST(RunFolder, OneThatWasCutOffInMidLineIsReadUpToThereAndADamagedOneIsNamed) {
    TempFolder folder;
    recordBotRun(folder.path(), exampleRun());
    const std::string inputs = contentsOf(folder / "inputs.csv");
    const std::size_t cut = inputs.find("\n600,");
    folder.write("inputs.csv", inputs.substr(0, inputs.find('\n', cut + 1) + 3));
    const RunSummary story = summariseReplay(readRun(folder.path()));
    EXPECT_EQ(story.length, Ticks(600));
    EXPECT_EQ(story.ending, std::nullopt);

    folder.write("inputs.csv", inputs.substr(0, cut) + "\n600,101,0,0,0,0,0,0\n");
    EXPECT_THAT(errorOf([&] { std::ignore = readRun(folder.path()); }),
                HasSubstr("column 2 must be a whole number from -100 to 100"));
    folder.write("inputs.csv", inputs.substr(0, cut) + "\n3,0,0,0,0,0,0,0\n");
    EXPECT_THAT(errorOf([&] { std::ignore = readRun(folder.path()); }), HasSubstr("inputs.csv: line"));
}

TEST(RunFolder, AFullDiskIsReportedAndVersionOneOpens) {
    TempFolder folder;
    GrowingFile file(folder / "log.csv");
    std::string error;
    {
        const FullDisk full;
        error = errorOf([&] {
            file.append("a,b\n");
            file.finish();
        });
    }
    EXPECT_THAT(error, HasSubstr("log.csv: cannot be written"));

    const RecordedRun sample = readRun(projectFile("tests/samples/run-v1"));
    EXPECT_EQ(sample.setup.options, (PlayOptions{Seed{9}, Ticks(14400), SoundCondition::Ranked, true}));
    EXPECT_THAT(sample.setup.ladder,
                ElementsAre(SoundRef(StarterName{"hearth"}), SoundRef(StarterName{"low-drone"})));
    EXPECT_EQ(summariseReplay(sample).ending, Ending::Completed);
}

TEST(RunFolder, TheShelfFindsRunsOfOneHouseAndDeletesOnlyARunsOwnFiles) {
    TempFolder shelf;
    const Level level = rowLevel({{}, {}});
    recordBotRun(shelf / "a", {level});
    recordBotRun(shelf / "b", {rowLevel({{}, {.light = true}})});
    shelf.write("c/run.json", "{");
    shelf.write("a/notes.txt", "mine");
    EXPECT_EQ(runsOf(level, shelf.path()).size(), 1U);
    removeRun(shelf / "a");
    EXPECT_TRUE(runsOf(level, shelf.path()).empty());
    EXPECT_EQ(contentsOf(shelf / "a/notes.txt"), "mine");
}

TEST(Felt, IsTheMeanOfTheTraceInEachRoomOnTheFramesOwnRange) {
    Level level = rowLevel({{}, {}, {}, {}});
    level.frame = {1, 3, 2, 2};
    RunSummary story;
    story.length = std::chrono::seconds(8);
    story.visits = {{0, Ticks(0), 0, 0}, {1, Ticks(120), 0, 1}, {0, Ticks(240), 0, 0}, {2, Ticks(360), 0, 2}};
    const Trace trace{{.participant = {}, .session = {}, .video = {}, .reached = mediaTimeAt(8)},
                      {{mediaTimeAt(0), {-10}}, {mediaTimeAt(2), {30}}, {mediaTimeAt(4), {10}}}};
    // The range -10 to 30 maps to 1 to 3. The first room has 2 s at 1 and 2 s at 2.
    EXPECT_THAT(ratingsAlongPath(trace, story, level, Seconds(0)),
                ElementsAre(testing::DoubleNear(1.5, 1e-6), testing::DoubleNear(3, 1e-6),
                            testing::DoubleNear(2, 1e-6), testing::IsNan()));
}

TEST(GameSounds, TheThreeConditionsAndTheLiveLadder) {
    Level level = exampleRun().level;
    level.rooms[0].pinned = true;
    const auto soundsOf = [&](const PlayOptions& options) {
        std::vector<std::optional<SoundRef>> sounds;
        std::ranges::transform(prepareRun(level, starterPalette(), options).level.rooms,
                               std::back_inserter(sounds), &Room::sound);
        return sounds;
    };
    EXPECT_EQ(soundsOf({}).front(), level.rooms[0].sound);
    EXPECT_THAT(soundsOf({.condition = SoundCondition::GameOnly}), testing::Each(std::nullopt));
    EXPECT_THAT(soundsOf({.condition = SoundCondition::Random}), testing::Not(Contains(std::nullopt)));
    EXPECT_NE(soundsOf({.condition = SoundCondition::Random}),
              soundsOf({.seed = Seed{2}, .condition = SoundCondition::Random}));

    const auto score = [](const SoundRef& sound) {
        return std::ranges::find(starterPalette(), sound, &RatedSound::sound)
            ->affect[Dimension::Tension]
            .score;
    };
    const std::vector<SoundRef> ladder = prepareRun(level, starterPalette(), {.live = true}).ladder;
    EXPECT_EQ(ladder.size(), 13U);
    EXPECT_TRUE(std::ranges::is_sorted(ladder, {}, score));
}

TEST(GameSounds, LiveARoomEnteredAgainSoundsTenser) {
    const RunSetup setup =
        prepareRun(readLevel(projectFile("tests/samples/level-v2.json")), starterPalette(), {.live = true});
    Game game(std::make_shared<Arena>(setup.level), Seed{1});
    SoundDirector director(setup);
    std::set<int> voicesInTheHall{director.follow(game).loops[0].voice};
    playAsBot(game, BotStyle::Rush, Seed{1}, [&](const Controls&) {
        const int voice = director.follow(game).loops[0].voice;
        if (game.state().player.room == 0) {
            voicesInTheHall.insert(voice);
        }
    });
    // The hall's tension is 0.25 and then 1.5, and the sounds' tensions are 0.25 apart.
    EXPECT_THAT(voicesInTheHall, testing::IsSupersetOf({1, 6}));
}

TEST(GameSounds, TheNextRoomBleedsThroughItsDoorAndMoreOnceThatIsOpen) {
    const RunSetup setup{sonify(rowLevel({{}, {}, {}}), starterPalette())};
    Game game(std::make_shared<Arena>(setup.level), Seed{1});
    SoundDirector director(setup);
    const auto bleedAfter = [&](const Controls& controls) {
        for (int tick = 0; tick < 2 * ticksPerSecond; ++tick) {
            game.step(controls);
        }
        const MixState& mix = director.follow(game);
        EXPECT_NEAR(std::hypot(mix.loops[0].gain, mix.loops[1].gain), 1, 1e-5);
        return mix.loops[1].gain;
    };
    const float far = bleedAfter({});
    const float shut = bleedAfter({.forward = 100});
    EXPECT_GT(far, 0);
    EXPECT_GT(shut, 3 * far);
    EXPECT_GT(bleedAfter({.use = true}), 2 * shut);
}

TEST(GameSounds, AMonsterNextDoorIsHeardOnItsSideAndMuffled) {
    const RunSetup setup{gridLevel(4, 2, {{0, 1}, {0, 2}, {1, 3}})};
    Level level = setup.level;
    level.rooms[2].contents.monster = true; // This room is south, so on the right when facing east.
    Game game(std::make_shared<Arena>(level), Seed{1});
    game.step({.turn = static_cast<std::int16_t>(-game.state().player.heading / (2 * std::numbers::pi) *
                                                 Controls::turnSteps)});
    SoundDirector director(setup);
    while (director.follow(game).shots[0].clip == nullptr) {
        game.step({});
    }
    const Mixer::Spatialisation placing = director.follow(game).shots[0].placing;
    const auto [left, right] = powerHeard(placing, 100);
    EXPECT_GT(right, 4 * left);
    EXPECT_LT(powerHeard(placing, 4000).second, right / 100);
    EXPECT_NEAR(powerHeard({1, 1, 1}, 4000).second / powerHeard({1, 1, 1}, 100).second, 1, 0.01);
}

TEST(FirstPersonView, ALitRoomIsBrighterAndTheSettingsDoWhatTheySay) {
    const auto pictureOf = [](bool light, const ViewSettings& settings, Ticks time) {
        const Game game(std::make_shared<Arena>(rowLevel({{.light = light}, {}})), Seed{1});
        GameState state = game.state();
        state.time = time;
        Pixels picture({160, 90}, 0);
        makeGameView(game.arena(), Viewpoint::FirstPerson)->draw(state, settings, picture);
        return picture.cut({0, 0, 100, 90}, 0); // Crops out the lantern, which sways.
    };
    const Pixels lit = pictureOf(true, {}, {});
    const double dark = meanBrightness(pictureOf(false, {}, {}));
    EXPECT_GT(dark, 5) << "the lamp shows something";
    EXPECT_GT(meanBrightness(lit), 1.4 * dark);
    EXPECT_NEAR(meanBrightness(pictureOf(false, {.brightness = 2}, {})) / dark, 2, 0.2);
    EXPECT_FALSE(pictureOf(true, {.fieldOfView = 70}, {}) == lit);
    EXPECT_FALSE(pictureOf(true, {}, Ticks(9)) == lit);
    EXPECT_TRUE(pictureOf(true, {.flicker = false}, Ticks(9)) == pictureOf(true, {.flicker = false}, {}));
}

TEST(Gamepad, ReadsSdlsVirtualControllerAndRestsWithoutOne) {
    Gamepad gamepad;
    const int place = SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX,
                                                SDL_CONTROLLER_BUTTON_MAX, 0);
    SDL_Joystick* pad = SDL_JoystickOpen(place);
    std::ignore = gamepad.poll();
    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_LEFTY, -32767);
    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_RIGHTX, 3000);
    SDL_JoystickSetVirtualButton(pad, SDL_CONTROLLER_BUTTON_A, 1);
    const GamepadState held = gamepad.poll();
    EXPECT_NEAR(held.leftStick.y, -1, 1e-3);
    EXPECT_EQ(held.rightStick, Point()) << "within the dead zone";
    EXPECT_TRUE(held.use && !held.run);
    SDL_JoystickClose(pad);
    SDL_JoystickDetachVirtual(place);
    EXPECT_EQ(gamepad.poll().leftStick, Point());
}

} // namespace frisson::test
