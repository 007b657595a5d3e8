#include "core/base/table_reader.h"
#include "tests/cli/command_line.h"
#include "tests/support/signals.h"

namespace frisson::test {

TEST_F(CommandLine, CollectsAShortlistThatAnEmptyLibraryRanksAlike) {
    for (const int hertz : {100, 400, 1600, 3200}) {
        writeTone(folder / "s/keep" / (std::to_string(hertz) + ".wav"), hertz, 0.2);
    }
    writeTone(folder / "s/other.wav", 120, 0.2);
    succeed({"library", "add", "s"});
    const auto order = [&](const std::string& words) {
        std::vector<std::string> names;
        const Table table = parseTable(succeed({"library", "list", "--search", words}), "stdout");
        names.reserve(table.rows.size());
        for (const TableRow& row : table.rows) {
            names.push_back(std::filesystem::path(row.cells[1]).filename());
        }
        return names;
    };
    const std::vector<std::string> guessed = order("keep");
    // Every answer is about a sound that stays behind.
    for (int repeat = 0; repeat < 3; ++repeat) {
        succeed({"library", "answer", guessed.back(), "other.wav"});
        succeed({"library", "answer", "other.wav", guessed[1]});
    }
    const std::vector<std::string> taught = order("keep");
    ASSERT_NE(taught, guessed);
    const std::vector<std::string> collect{"library", "collect", "--out", "out", "--search", "keep"};
    EXPECT_THAT(succeed(collect), testing::StartsWith("file,source\n100.wav,s/keep/100.wav\n"));

    folder.write("out/400.wav", "my own work");
    EXPECT_THAT(run(collect).err, testing::HasSubstr("--force"));
    succeed({"library", "collect", "--out", "out", "--search", "keep", "--force"});
    EXPECT_EQ(run({"library", "collect", "--out", "none", "--search", "zebra"}).exitCode, 1);

    environment["FRISSON_HOME"] = folder / "colleague";
    succeed({"library", "add", "out"});
    EXPECT_EQ(order(""), taught);
    EXPECT_EQ(parseTable(succeed({"library", "export"}), "stdout").rows.size(), 7U);
}

TEST_F(CommandLine, SearchGivesTheWholeLengthIfNoMomentMatches) {
    writeTone(folder / "s/hum.wav", 100, 31, {.rate = 8000, .channels = 1});
    const Table table = parseTable(succeed({"sounds", "search", "s", "hum"}), "stdout");
    EXPECT_THAT(table.rows.at(0).cells, testing::ElementsAre("file", "score", "start", "end"));
    EXPECT_THAT(table.rows.at(1).cells, testing::ElementsAre("hum.wav", testing::_, "0", "31"));
}

} // namespace frisson::test
