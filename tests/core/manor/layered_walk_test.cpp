#include "core/manor/walkthrough/soundscape.h"
#include "core/play/bot_trial.h"
#include "core/play/game_sound.h"
#include "core/play/run_folder.h"
#include "core/sound/dsp/loudness.h"
#include "core/sound/io/audio_file.h"
#include "tests/support/files.h"
#include "tests/support/guided_player.h"
#include "tests/support/levels.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

#include <complex>
#include <map>
#include <numbers>
#include <set>

namespace frisson::test {
namespace {

constexpr double videoFrame = 1.0 / 60;

/// Returns the times at which a tone begins, to 2 ms. The faint splatter of other tones' edges does not
/// count.
std::vector<double> toneOnsets(const Audio& audio, double hertz) {
    constexpr double window = 0.01;
    constexpr double hop = 0.002;
    std::vector<double> amplitudes;
    for (int step = 0; step * hop + window < durationOf(std::ssize(audio)).count(); ++step) {
        amplitudes.push_back(amplitudeAt(audio, hertz, step * hop, step * hop + window));
    }
    const double threshold = std::max(0.012, std::ranges::max(amplitudes) / 8);
    std::vector<double> onsets;
    double lastHeard = -1;
    for (int step = 0; step < std::ssize(amplitudes); ++step) {
        if (const double time = step * hop + window; amplitudes[step] > threshold) {
            if (time - std::exchange(lastHeard, time) > 0.05) {
                onsets.push_back(time);
            }
        }
    }
    return onsets;
}

/// Returns the pitches of the tones in the order in which they begin.
std::vector<int> pitchesInOrder(const Audio& audio, std::initializer_list<int> pitches) {
    std::multimap<double, int> heard;
    for (const int pitch : pitches) {
        for (const double onset : toneOnsets(audio, pitch)) {
            heard.emplace(onset, pitch);
        }
    }
    std::vector<int> order;
    std::ranges::transform(heard, std::back_inserter(order), [](const auto& entry) { return entry.second; });
    return order;
}

struct EarComparison {
    double leftOverRightDecibels = 0;
    /// From the peak of the cross-correlation.
    double leftEarlierMilliseconds = 0;
};

EarComparison compareEars(const Audio& audio, double from, double to) {
    double left = 0;
    double right = 0;
    std::array<double, 121> correlation{};
    for (int at = samplesIn(Seconds(from)); at < samplesIn(Seconds(to)); ++at) {
        left += audio[at].left * audio[at].left;
        right += audio[at].right * audio[at].right;
        for (int lag = -60; lag <= 60; ++lag) {
            correlation[lag + 60] += audio[at].left * audio[at + lag].right;
        }
    }
    return {10 * std::log10(left / right),
            static_cast<double>(std::ranges::max_element(correlation) - correlation.begin() - 60) / 48};
}

double decibelsBetween(const Audio& audio, double from, double to) {
    double power = 0;
    for (int at = samplesIn(Seconds(from)); at < samplesIn(Seconds(to)); ++at) {
        power += audio[at].left * audio[at].left / (to - from) / sampleRate;
    }
    return 10 * std::log10(power);
}

/// Provides a row of three rooms of 6 x 6 m, which the walk crosses eastwards in 4 s each.
class LayeredWalk : public testing::Test {
protected:
    SoundRef saved(const std::string& name, const Audio& audio) {
        saveWav(audio, folder / (name + ".wav"));
        return folder / (name + ".wav");
    }

    /// Returns a file with a short tone after a silence, as libraries have them.
    LayerSound beep(int hertz) {
        Audio audio = tone(hertz, 0.1, 0.02F);
        for (int at = 0; at < 480; ++at) {
            const float fade = static_cast<float>(at) / 480;
            audio[at] = audio[at] * fade;
            audio[audio.size() - 1 - at] = audio[audio.size() - 1 - at] * fade;
        }
        audio.insert(audio.begin(), sampleRate / 4, {});
        return {saved(std::to_string(hertz), audio)};
    }

    RoomLayers& layers(int room) { return level.rooms[room].layers; }

    Audio walk(LayerSet chosen = allLayers) {
        Audio audio;
        renderWalk(level, loadLevelSounds(level, warnings), chosen, [&](const WalkBlock& block) {
            audio.insert(audio.end(), block.mix.begin(), block.mix.end());
        });
        return audio;
    }

    Audio room(RoomIndex index, double seconds) {
        Soundscape soundscape(level, loadLevelSounds(level, warnings));
        Audio audio(samplesIn(Seconds(seconds)));
        soundscape.playRoom(index);
        soundscape.render(audio);
        return audio;
    }

    /// Renders these inputs as a run's video does, without the game's own noises, and notes the events'
    /// times.
    Audio game(const RecordedRun& run) {
        Game game = startGame(run.setup);
        SoundDirector director(run.setup);
        GameSound sound(director.loadVoices(warnings, {}), Feeding::ByCaller);
        constexpr std::size_t tickSamples = sampleRate / ticksPerSecond;
        Audio audio(run.inputs.size() * tickSamples);
        for (std::size_t tick = 0; tick < run.inputs.size(); ++tick) {
            MixState mix = director.follow(game);
            for (const MixState::Shot& shot : std::exchange(mix.shots, {})) {
                noisesPlayed.insert(shot.clip);
            }
            for (const GameEvent& event : game.gameEvents()) {
                eventTimes[event.kind].push_back(Seconds(game.state().time).count());
            }
            sound.post(mix);
            sound.feed();
            sound.render(std::span(audio).subspan(tick * tickSamples, tickSamples));
            game.step(run.inputs[tick]);
        }
        return audio;
    }

    /// Has a bot play, and reads its run back from disk.
    RecordedRun recordedRun() {
        const RunSetup setup{level};
        Game played = startGame(setup);
        RunRecorder recorder(folder / "run", setup, played);
        playAsBot(played, BotStyle::Rush, Seed{1},
                  [&](const Controls& controls) { recorder.record(controls); });
        recorder.finish();
        return readRun(folder / "run");
    }

    /// Gives the middle room a stinger for each trigger, and the first room one for entering.
    void addStingers() {
        level.rule.elements = {{"hit", ElementIcon::Bolt, 0.5, EventKind::Stinger, Trigger::Inside}};
        level.rooms[1].contents.elements.set(0);
        level.rooms[1].contents.monster = true;
        level.rooms[1].keys = only(KeyId::A);
        level.doors[1].key = KeyId::A;
        layers(0).stingers = {{beep(1000)}, {beep(11000), StingerTrigger::Key}};
        layers(1).stingers = {{beep(3000)},
                              {beep(5000), StingerTrigger::Key},
                              {beep(7000), StingerTrigger::Monster},
                              {beep(9000), StingerTrigger::Element, "hit"}};
    }

    static auto onceAt(double time) {
        return testing::ElementsAre(testing::AllOf(testing::Ge(time), testing::Le(time + videoFrame)));
    }

    TempFolder folder;
    Level level = rowLevel({{}, {}, {}});
    Warnings warnings;
    std::map<GameEventKind, std::vector<double>> eventTimes;
    std::set<const Audio*> noisesPlayed;
};

TEST_F(LayeredWalk, EachStingerSoundsOnceWithinAFrameOfItsEvent) {
    addStingers();
    const Audio audio = walk();
    // The middle room is crossed from 4 to 8 s, and its key and the point 3 m inside are halfway.
    EXPECT_THAT(toneOnsets(audio, 1000), onceAt(0));
    EXPECT_THAT(toneOnsets(audio, 3000), onceAt(4));
    EXPECT_THAT(toneOnsets(audio, 7000), onceAt(5));
    EXPECT_THAT(toneOnsets(audio, 5000), onceAt(6));
    EXPECT_THAT(toneOnsets(audio, 9000), onceAt(6));
    EXPECT_THAT(toneOnsets(audio, 11000), testing::IsEmpty()) << "the first room has no key";
    EXPECT_THAT(warnings, testing::IsEmpty());
}

TEST_F(LayeredWalk, InARecordedRunEachStingerSoundsOnceAndReplacesTheBuiltInHit) {
    addStingers();
    // The player takes the key, waits to be seen, and then goes through the first two rooms again.
    const RunSetup setup{level};
    GuidedPlayer guide(level);
    RunRecorder recorder(folder / "run", setup, guide.game);
    guide.watch = [&](const Controls& controls) { recorder.record(controls); };
    guide.goTo({9, 3});
    guide.goTo({11, 3});
    while (guide.count(GameEventKind::MonsterSight) == 0 && guide.state().time < std::chrono::minutes(1)) {
        guide.step({});
    }
    guide.goTo({3, 3}, true);
    guide.goTo({9, 3}, true);
    recorder.finish();
    RecordedRun run = readRun(folder / "run");
    const Audio audio = game(run);
    using enum GameEventKind;
    ASSERT_GE(eventTimes[RoomChange].size(), 4);
    for (const GameEventKind kind : {KeyTaken, MonsterSight, Stinger}) {
        ASSERT_FALSE(eventTimes[kind].empty()) << static_cast<int>(kind);
    }
    EXPECT_THAT(toneOnsets(audio, 1000), onceAt(0));
    EXPECT_THAT(toneOnsets(audio, 3000), onceAt(eventTimes[RoomChange].at(1)));
    EXPECT_THAT(toneOnsets(audio, 5000), onceAt(eventTimes[KeyTaken].at(0)));
    EXPECT_THAT(toneOnsets(audio, 7000), onceAt(eventTimes[MonsterSight].at(0)));
    EXPECT_THAT(toneOnsets(audio, 9000), onceAt(eventTimes[Stinger].at(0)));

    const auto hasPlayedHit = [&] {
        return std::ranges::any_of(std::array{0U, 1U, 2U, 3U, 4U, 5U}, [&](unsigned variant) {
            return noisesPlayed.contains(&noiseVariant(Noise::Stinger, variant));
        });
    };
    EXPECT_FALSE(hasPlayedHit());
    run.setup.level.rooms[1].layers.stingers.pop_back();
    std::ignore = game(run);
    EXPECT_TRUE(hasPlayedHit());
}

TEST_F(LayeredWalk, ASourceToTheLeftIsLouderAndEarlierInTheLeftEar) {
    // The walker passes it at 6 s, facing east, so north is to the left.
    layers(1).sources = {{{saved("hiss", whiteNoise(2))}, {1.5, 0.2}}};
    const EarComparison left = compareEars(walk(), 5.9, 6.1);
    EXPECT_GT(left.leftOverRightDecibels, 6);
    EXPECT_NEAR(left.leftEarlierMilliseconds, 0.66, 0.15) << "Woodworth's formula for a head of 8.75 cm";
    layers(1).sources[0].offset.y = 2.8;
    const EarComparison right = compareEars(walk(), 5.9, 6.1);
    EXPECT_LT(right.leftOverRightDecibels, -6);
    EXPECT_NEAR(right.leftEarlierMilliseconds, -0.66, 0.15);
    EXPECT_THAT(warnings, testing::IsEmpty());
}

TEST_F(LayeredWalk, InAGameASourceChangesSideAsThePlayerTurnsWithoutAClick) {
    layers(0).sources = {{{saved("hiss", whiteNoise(2))}, {1.5, 0.2}}};
    RecordedRun run{{level}, std::vector<Controls>(ticksPerSecond)};
    run.inputs[30].turn = Controls::turnSteps / 2;
    const Audio audio = game(run);
    EXPECT_GT(compareEars(audio, 0.3, 0.5).leftOverRightDecibels, 6);
    EXPECT_GT(compareEars(audio, 0.3, 0.5).leftEarlierMilliseconds, 0.5);
    EXPECT_LT(compareEars(audio, 0.7, 0.9).leftOverRightDecibels, -6);
    EXPECT_LT(compareEars(audio, 0.7, 0.9).leftEarlierMilliseconds, -0.5);

    // A click would show in the second difference, which is tiny for a low tone.
    run.setup.level.rooms[0].layers.sources[0].sound = saved("hum", tone(200, 4));
    const Audio hum = game(run);
    for (std::size_t at = sampleRate / 4; at < hum.size(); ++at) {
        ASSERT_LT((hum[at] + hum[at - 1] * -2 + hum[at - 2]).peak(), 0.001F) << at;
    }
    EXPECT_GT(peakOf(hum), 0.03);
}

TEST_F(LayeredWalk, AWallQuietensAndMufflesASource) {
    Audio chord = tone(200, 4);
    std::ranges::transform(chord, tone(4000, 4), chord.begin(), std::plus{});
    level = gridLevel(2, 1, {{0, 1}});
    // Both are due north of the middle of the room, at 2.8 and 3.2 m.
    layers(0).sources = {{{saved("chord", chord)}, {1.5, 0.1}}};
    const Audio inside = room(0, 2);
    layers(0).sources[0].offset.y = -0.1;
    const Audio behind = room(0, 2);
    const auto ratio = [&](double hertz) {
        return amplitudeAt(behind, hertz, 1, 2) / amplitudeAt(inside, hertz, 1, 2);
    };
    EXPECT_NEAR(ratio(200), 0.35 * 2.8 / 3.2, 0.03);
    EXPECT_LT(ratio(4000), ratio(200) / 10);
}

TEST_F(LayeredWalk, NoDetailPlaysTwiceRunningInTheWalkOrInARun) {
    level = rowLevel(std::vector<Contents>(5));
    const std::array sounds{beep(1000), beep(3000), beep(6000)};
    const LayerSound missing{folder / "missing.wav"};
    layers(0).details = {sounds[0]};
    layers(1).details = {sounds[0], missing};
    layers(2).details = {sounds[0], sounds[1], sounds[1]};
    layers(3).details = {sounds[1], sounds[2], sounds[0]};
    layers(4).details = {sounds[2], sounds[1]};
    for (Room& any : level.rooms) {
        any.layers.detailsPerMinute = 60;
    }
    const std::vector<int> walked = pitchesInOrder(walk(), {1000, 3000, 6000});
    EXPECT_THAT(warnings, testing::ElementsAre(testing::HasSubstr("missing.wav")));
    EXPECT_NEAR(std::ssize(walked), 12, 4) << "one in the first two rooms, and then one a second";
    EXPECT_EQ(std::ranges::adjacent_find(walked), walked.end());

    std::vector<int> scheduled;
    for (const WalkClip& clip : scheduleWalk(level, loadLevelSounds(level, warnings)).clips) {
        scheduled.push_back(std::stoi(shortName(clip.sound)));
        EXPECT_EQ(planOf(level).at(tileAt(clip.place.value_or(Point{-1, -1}))), clip.room);
    }
    EXPECT_EQ(scheduled, walked);

    const std::vector<int> played = pitchesInOrder(game(recordedRun()), {1000, 3000, 6000});
    EXPECT_GE(played.size(), 3);
    EXPECT_EQ(std::ranges::adjacent_find(played), played.end());
}

TEST_F(LayeredWalk, TheStemsAddUpToTheMixWhileTheLimiterActs) {
    addStingers();
    for (Room& any : level.rooms) {
        any.sound = saved("bed", tone(100, 2));
        any.layers.bedGainDecibels = 12;
        any.layers.details = {beep(400), beep(600)};
        any.layers.detailsPerMinute = 60;
        any.layers.sources = {{{saved("hiss", whiteNoise(2)), 12}, {1, 1}}};
        any.layers.reverb = 1;
    }
    float worst = 0;
    std::array<float, 4> peaks{};
    Audio mix;
    renderWalk(level, loadLevelSounds(level, warnings), allLayers, [&](const WalkBlock& block) {
        mix.insert(mix.end(), block.mix.begin(), block.mix.end());
        for (std::size_t at = 0; at < block.mix.size(); ++at) {
            StereoSample rest = block.mix[at];
            for (std::size_t stem = 0; stem < peaks.size(); ++stem) {
                rest = rest + block.stems[stem][at] * -1;
                peaks[stem] = std::max(peaks[stem], block.stems[stem][at].peak());
            }
            worst = std::max(worst, rest.peak());
        }
    });
    EXPECT_LT(worst, 3e-7);
    EXPECT_THAT(peaks, testing::Each(testing::Gt(0.02)));
    EXPECT_NEAR(peakOf(mix), Limiter::ceiling, 0.01);

    // Listening gives the same samples in any block size.
    Soundscape soundscape(level, loadLevelSounds(level, warnings));
    soundscape.playWalk();
    Audio heard(mix.size());
    for (std::size_t first = 0; first < heard.size(); first += 333) {
        soundscape.render(std::span(heard).subspan(first, std::min<std::size_t>(333, heard.size() - first)));
    }
    EXPECT_TRUE(heard == mix);
}

TEST_F(LayeredWalk, ABedHasItsGainAndALayerCanBeSoloedOrMuted) {
    level.rooms[1].sound = saved("bed", tone(1000, 4, 0.1F));
    layers(1).bedGainDecibels = -6;
    layers(1).stingers = {{beep(3000)}};
    const Audio solo = walk(audibleLayers(onlyLayer(SoundLayer::Bed), onlyLayer(SoundLayer::Bed)));
    EXPECT_NEAR(amplitudeAt(solo, 1000, 5, 6), 0.05, 0.001);
    EXPECT_THAT(toneOnsets(solo, 3000), testing::IsEmpty());
    const Audio muted = walk(audibleLayers({}, onlyLayer(SoundLayer::Bed)));
    EXPECT_EQ(amplitudeAt(muted, 1000, 5, 6), 0);
    EXPECT_THAT(toneOnsets(muted, 3000), onceAt(4));
}

TEST_F(LayeredWalk, AReverbDecaysAsSabineSays) {
    level.ownKinds = {{.name = {"vault"}, .finish = Finish::Stone}};
    level.rooms[1].kind = {"vault"};
    Audio thud = whiteNoise(0.05);
    for (std::size_t at = 1; at < thud.size(); ++at) {
        thud[at] = thud[at - 1] * 0.9F + thud[at] * 0.1F;
    }
    // Each room has 108 m3 and 144 m2 of surface. A door absorbs half of its 3.68 m2.
    for (const auto& [index, absorption] : {std::pair{0, 0.12 * 144 + 1.84}, {1, 0.05 * 144 + 3.68}}) {
        layers(index).stingers = {{saved("thud", thud)}};
        EXPECT_EQ(room(index, 0.2).back().peak(), 0) << "dry";
        layers(index).reverb = 1;
        const Audio audio = room(index, 1.2);
        const double perSecond = (decibelsBetween(audio, 0.3, 0.6) - decibelsBetween(audio, 0.9, 1.2)) / 0.6;
        EXPECT_NEAR(60 / perSecond / (0.161 * 108 / absorption), 1, 0.1);
    }
}

TEST_F(LayeredWalk, SoundsOfAnyLevelAreMatchedToTheLoudnessOfTheirLayer) {
    for (const float amplitude : {0.005F, 0.9F}) {
        const SoundRef sound = saved(std::to_string(amplitude), tone(1000, 3, amplitude));
        const auto prepared = prepareSounds(
            {{sound, SoundUse::Detail}, {sound, SoundUse::Source}, {sound, SoundUse::Stinger}}, warnings);
        // A tone of 1 kHz in both channels has as many LUFS as dBFS.
        const auto decibels = [&](int use) {
            return 20 * std::log10(amplitudeAt(prepared[use]->audio, 1000, 1, 2));
        };
        EXPECT_NEAR(decibels(0), -22, 0.5);
        EXPECT_NEAR(decibels(1), -25, 0.7);
        EXPECT_NEAR(decibels(2), -14, 0.5);
    }
}

TEST_F(LayeredWalk, AWholeBedIsStreamedSeamlesslyAndItsLoudestHalfMinuteIsNot) {
    Audio rain = tone(200, 5.0012, 0.04F);
    const Audio chainsaw = tone(300, 30);
    for (int at = 0; at < 480; ++at) {
        rain[rain.size() - 1 - at] = rain[rain.size() - 1 - at] * (static_cast<float>(at) / 480);
    }
    rain.insert(rain.end(), chainsaw.begin(), chainsaw.end() - 40); // It ends on a crest.
    level.rooms[0].sound = saved("long", rain);
    EXPECT_LT(amplitudeAt(room(0, 2), 200, 1, 2), 1e-3);

    layers(0).bedExtent = BedExtent::Whole;
    const LevelSounds sounds = loadLevelSounds(level, warnings);
    EXPECT_LT(sounds.rooms[0].bed->audio.size(), 3 * sampleRate);
    Audio loop;
    readPreparedSound(*sounds.rooms[0].bed,
                      [&](auto block) { loop.insert(loop.end(), block.begin(), block.end()); });
    ASSERT_EQ(loop.size(), rain.size() - sampleRate / 2);
    EXPECT_NEAR(amplitudeAt(loop, 300, 10, 11) / amplitudeAt(loop, 200, 1, 2), 5, 0.01);

    Soundscape soundscape(level, sounds, Feeding::ByCaller);
    soundscape.playRoom(0);
    Audio heard(samplesIn(Seconds(38)));
    for (std::size_t first = 0; first < heard.size(); first += sampleRate) {
        soundscape.feed();
        soundscape.render(std::span(heard).subspan(first, sampleRate));
    }
    EXPECT_EQ(soundscape.streamUnderruns(), 0);
    const double steepest = 0.2 * 2 * std::numbers::pi * 300 / sampleRate;
    for (std::size_t at = sampleRate / 10; at < heard.size(); ++at) {
        ASSERT_EQ(heard[at], loop[(at - Limiter::delaySamples) % loop.size()]) << at;
        ASSERT_LT(std::abs(heard[at].left - heard[at - 1].left), 1.1 * steepest) << at;
    }
}

TEST_F(LayeredWalk, AStreamedFileThatVanishesIsNamedAndFallsSilent) {
    level.rooms[0].sound = saved("long", tone(200, 31));
    layers(0).bedExtent = BedExtent::Whole;
    const LevelSounds sounds = loadLevelSounds(level, warnings);
    std::filesystem::remove(folder / "long.wav");
    EXPECT_THAT([&] { renderWalk(level, sounds, allLayers, [](const WalkBlock&) {}); },
                testing::ThrowsMessage<Error>(testing::HasSubstr("long.wav")));
    Soundscape soundscape(level, sounds);
    soundscape.playRoom(0);
    Audio heard(samplesIn(Seconds(4)));
    soundscape.render(heard);
    EXPECT_EQ(heard.back().peak(), 0);
    EXPECT_GT(soundscape.streamUnderruns(), 0);
}

TEST_F(LayeredWalk, TheMeasuredHeadTellsFrontFromBackAndADamagedSetIsRefused) {
    const auto treble = [](const EarFilters& filters) {
        std::complex<double> sum;
        for (int tap = 0; tap < EarFilters::taps; ++tap) {
            sum += std::polar<double>(1, 2 * std::numbers::pi * 4000 * tap / sampleRate) *
                   double{filters.responses[0][tap]};
        }
        return 20 * std::log10(std::abs(sum));
    };
    const auto head = packagedHrtf(warnings);
    EXPECT_GT(treble(head->at(0, 0)), treble(head->at(std::numbers::pi_v<float>, 0)) + 3)
        << "the pinna's shadow";
    EXPECT_NEAR(Hrtf().at(-std::numbers::pi_v<float> / 2, 0).rightDelay, 0.656 * 48, 0.5);
    EXPECT_THAT([&] { const Hrtf damaged(folder.write("head.sofa", "not a head")); },
                testing::ThrowsMessage<Error>(testing::HasSubstr("head.sofa")));
}

} // namespace
} // namespace frisson::test
