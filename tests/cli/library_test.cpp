#include "core/base/table_reader.h"
#include "core/sound/dsp/loudness.h"
#include "tests/cli/command_line.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace frisson::test {

using testing::HasSubstr;

TEST_F(CommandLine, KeepsALibraryThatImportedAnswersTeach) {
    writeTone(folder / "s/low.wav", 100, 0.3);
    writeTone(folder / "s/high.wav", 3000, 0.3);
    folder.write("s/broken.wav", "RIFF");
    const Outcome added = run({"library", "add", "s"});
    EXPECT_EQ(added.out, "read,moved,unchanged,removed,broken,updated\n2,0,0,0,1,0\n");
    EXPECT_THAT(added.err, HasSubstr("broken.wav: cannot be read"));
    std::filesystem::remove(folder / "s/broken.wav");

    const auto top = [&](const std::vector<std::string>& command, int column) {
        return std::filesystem::path(parseTable(succeed(command), "stdout").rows.at(1).cells[column])
            .stem()
            .string();
    };
    const std::string guessed = top({"library", "list"}, 1);
    const std::string other = guessed == "low" ? "high" : "low";
    std::string answers = "rater,dimension,sound_a,sound_b,answer\n";
    for (int answer = 0; answer < 8; ++answer) {
        answers.append(answer < 7 ? "one" : "two")
            .append(",tension,")
            .append(other)
            .append(",")
            .append(guessed)
            .append(",a\n");
    }
    folder.write("answers.csv", answers);
    EXPECT_EQ(succeed({"library", "import", "answers.csv"}), "file,new_answers\nanswers.csv,8\n");
    folder.write("exported.csv", succeed({"library", "export", "--rater", "one"}));
    EXPECT_THAT(succeed({"library", "import", "exported.csv", "answers.csv"}),
                HasSubstr("exported.csv,0\nanswers.csv,0\n"));
    EXPECT_THAT(succeed({"library", "agreement"}), HasSubstr("\ntension,one,two,1,1,"));
    EXPECT_EQ(nlohmann::json::parse(
                  succeed({"sounds", "evaluate", "s", "--pairs", "exported.csv", "--split", "pairs"}))
                  .at("baseline"),
              1);

    std::filesystem::rename(folder / "s" / (other + ".wav"), folder / "s/renamed.wav");
    EXPECT_THAT(succeed({"library", "rescan"}), HasSubstr("\n0,1,1,0,0,1\n"));
    EXPECT_EQ(top({"library", "list"}, 1), "renamed");
    EXPECT_EQ(top({"sounds", "order", "s", "--pairs", "exported.csv"}, 0), "renamed") << "by its fingerprint";
    EXPECT_EQ(top({"library", "list", "--search", guessed}, 1), guessed);
    EXPECT_EQ(top({"sounds", "rank", "s", "--taught"}, 0), "renamed");
    EXPECT_EQ(top({"sounds", "rank", "s"}, 0), guessed);

    EXPECT_THAT(run({"library", "list", "--rater", "nobody"}).err, HasSubstr("no answer by \"nobody\""));
    EXPECT_EQ(run({"library", "add", "s", "absent"}).exitCode, 1);
    EXPECT_EQ(run({"library", "remove", "absent"}).exitCode, 1);
    succeed({"library", "remove", "s"});
    EXPECT_EQ(parseTable(succeed({"library", "list"}), "stdout").rows.size(), 1U);
}

TEST_F(CommandLine, TreatsASoundByAChainOrTowardsAFeeling) {
    writeTone(folder / "in.wav", 440, 1);
    succeed({"sounds", "treat", "in.wav", "--effects", "pitch-shift semitones=12", "--out", "up.wav"});
    EXPECT_GT(amplitudeAt(readWholeWav(folder / "up.wav"), 880, 0.4, 0.5), 0.1);
    EXPECT_THAT(run({"sounds", "treat", "in.wav", "--effects", "echo", "--out", "in.wav"}).err,
                HasSubstr("in.wav: is also an input"));
    EXPECT_EQ(run({"sounds", "treat", "in.wav", "--effects", "wah", "--out", "x.wav"}).exitCode, 2);
    EXPECT_EQ(run({"sounds", "treat", "in.wav"}).exitCode, 2);
    EXPECT_THAT(run({"sounds", "treat", "in.wav", "--effects", "echo", "--out", "x.flac"}).err,
                HasSubstr("must end in .wav"));

    const std::string offers =
        succeed({"sounds", "treat", "in.wav", "--more", "arousal", "--out", "more.wav", "--threads", "1"});
    EXPECT_EQ(offers, succeed({"sounds", "treat", "in.wav", "--more", "arousal"}));
    std::filesystem::remove(folder / "up.wav");
    EXPECT_THAT(succeed({"sounds", "rank", ".", "--by", "arousal"}), HasSubstr("uncertainty\nmore.wav,"));
    EXPECT_NEAR(integratedLoudness(readWholeWav(folder / "more.wav")).value_or(0),
                integratedLoudness(tone(440, 1)).value_or(9), 1);
}

TEST_F(CommandLine, TwoProgramsFillOneLibraryAtOnce) {
    succeed({"sounds", "starter", "--out", "loops"});
    const Outcome both = run({"-c", R"(mkdir more && mv loops/s* more && export FRISSON_HOME=home || exit 1
        "$0" library add loops & "$0" library add more && wait $! && "$0" library list >list.csv)",
                              FRISSON_PROGRAM},
                             "/bin/bash");
    ASSERT_EQ(both.exitCode, 0) << both.err;
    EXPECT_EQ(std::ranges::count(contentsOf(folder / "list.csv"), '\n'), 1 + 52 + 39 + 12 + 10);
}

} // namespace frisson::test
