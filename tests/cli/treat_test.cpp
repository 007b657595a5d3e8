#include "core/sound/io/audio_file.h"
#include "tests/cli/command_line.h"
#include "tests/support/signals.h"

namespace frisson::test {

using testing::HasSubstr;

TEST_F(CommandLine, CutsAndReversesExactlyTheSourcesSamples) {
    for (const std::string codec : {"pcm_s16le", "pcm_s24le", "pcm_s32le", "pcm_f32le"}) {
        const auto ffmpeg = [this](std::vector<std::string> arguments) {
            arguments.insert(arguments.begin(), {"ffmpeg", "-v", "error", "-y"});
            return run(arguments, "/usr/bin/env");
        };
        if (ffmpeg({"-f", "lavfi", "-i", "aevalsrc=random(0)-0.5|sin(999*t)|t/2:s=44100:d=1", "-c:a", codec,
                    "-write_bext", "1", "-metadata", "time_reference=1000", "in.wav"})
                .exitCode == 127) {
            GTEST_SKIP() << "ffmpeg is not installed";
        }
        const auto samplesOf = [&](const char* file, const std::string& filter) {
            return ffmpeg({"-i", file, "-af", filter, "-f", "f64le", "-"}).out;
        };
        const std::string cut = "atrim=start_sample=11025:end_sample=22050";
        succeed({"sounds", "treat", "in.wav", "--start", "0.25", "--end", "0.5", "--out", "cut.wav"});
        succeed({"sounds", "treat", "in.wav", "--start", "0.25", "--end", "0.5", "--effects", "reverse",
                 "--out", "back.wav"});
        EXPECT_EQ(samplesOf("cut.wav", "anull").size(), 11025U * 3 * 8);
        EXPECT_TRUE(samplesOf("cut.wav", "anull") == samplesOf("in.wav", cut)) << codec;
        EXPECT_TRUE(samplesOf("back.wav", "anull") == samplesOf("in.wav", cut + ",areverse")) << codec;
        EXPECT_EQ(SoundReader(folder / "back.wav").codec(), codec);
    }
    succeed({"sounds", "treat", "in.wav", "--start", "0.25", "--preset", "ghost", "--out", "ghost.wav"});
    for (const char* name : {"cut.wav", "back.wav", "ghost.wav"}) {
        const SoundReader copy(folder / name);
        EXPECT_THAT(copy.tags(), testing::Contains(testing::Pair("time_reference", "12025"))) << name;
        EXPECT_EQ(copy.properties().rate, 44100);
        EXPECT_EQ(copy.properties().channels, 3);
    }
    EXPECT_EQ(run({"sounds", "treat", "in.wav", "--start", "0.5", "--end", "0.5", "--out", "x.wav"}).exitCode,
              2);
    EXPECT_THAT(run({"sounds", "treat", "in.wav", "--start", "2", "--out", "x.wav"}).err,
                HasSubstr("in.wav: ends before 2 s"));
}

TEST_F(CommandLine, TreatsManySoundsWithAPresetAndReplacesNone) {
    writeTone(folder / "in/a/door.wav", 400, 0.5);
    writeTone(folder / "in/b/door.wav", 800, 0.5);
    folder.write("in/broken.wav", "no sound");
    folder.write("out/door slow.wav", "mine");
    succeed({"sounds", "presets", "--save", "slow", "--effects", "varispeed speed=0.5"});
    EXPECT_THAT(run({"sounds", "presets", "--save", "slow", "--effects", "echo"}).err, HasSubstr("--force"));
    EXPECT_THAT(succeed({"sounds", "presets"}), HasSubstr("\nslow,varispeed speed=0.5,"));

    const Outcome outcome = run({"sounds", "treat", "in", "--preset", "slow", "--out-dir", "out"});
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_THAT(outcome.err, HasSubstr("broken.wav: "));
    EXPECT_EQ(outcome.out, "file,treated\nin/a/door.wav,out/door slow 2.wav\nin/b/door.wav,out/door slow "
                           "3.wav\nin/broken.wav,\n");
    EXPECT_EQ(contentsOf(folder / "out/door slow.wav"), "mine");
    EXPECT_GT(amplitudeAt(readWholeWav(folder / "out/door slow 2.wav"), 200, 0.1, 0.3), 0.15);
    EXPECT_GT(amplitudeAt(readWholeWav(folder / "out/door slow 3.wav"), 400, 0.1, 0.3), 0.15);

    succeed({"sounds", "presets", "--remove", "slow"});
    EXPECT_THAT(run({"sounds", "treat", "in", "--preset", "slow", "--out-dir", "out"}).err,
                HasSubstr("no preset"));
    EXPECT_EQ(run({"sounds", "treat", "in/a/door.wav", "in/b/door.wav", "--out", "x.wav"}).exitCode, 2);
    EXPECT_THAT(run({"sounds", "treat", "in/a/door.wav", "--effects",
                     "convolution file='out/door slow 2.wav'", "--out", "out/door slow 2.wav"})
                    .err,
                HasSubstr("is also an input"));
}

} // namespace frisson::test
