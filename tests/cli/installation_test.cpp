#include "tests/cli/command_line.h"

namespace frisson::test {
namespace {

using testing::HasSubstr;

TEST_F(CommandLine, BashCompletesCommandsOptionsAndChoices) {
    folder.write("completion", succeed({"describe", "bash"}));
    const auto offered = [this](const std::string& typed) {
        return run({"-c", "source completion; COMP_WORDS=(frisson " + typed +
                              "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _frisson; echo ${COMPREPLY[*]}"},
                   "/bin/bash")
            .out;
    };
    EXPECT_EQ(offered("gen"), "generate\n");
    EXPECT_EQ(offered("sharing ''"), "simulate results\n");
    EXPECT_EQ(offered("sharing simulate --seed 2 --pl"), "--players\n");
    EXPECT_EQ(offered("generate --engine ''"), "quality classic\n");
    EXPECT_EQ(offered("export ''"), "\n") << "so that Bash offers files";
}

TEST_F(CommandLine, TheManualPageHasEachCommandWithItsOptions) {
    EXPECT_THAT(succeed({"describe", "man"}), testing::AllOf(HasSubstr(R"(.SS \&frisson sharing simulate)"),
                                                             HasSubstr(R"(\-\-players N)")));
}

TEST_F(CommandLine, InstalledItRunsAndTheExampleBuildsAgainstIt) {
    const std::string script =
        Text("set -e; cmake --install '%1' --prefix \"$PWD/usr\"; usr/bin/frisson generate --frame zigzag "
             "--out out;"
             "cmake -S usr/share/doc/libfrisson-dev/examples/manor -B example -G Ninja "
             "\"-DCMAKE_PREFIX_PATH=$PWD/usr\" '-DCMAKE_CXX_FLAGS=%2';"
             "cmake --build example; example/manor")
            .with(std::filesystem::path(FRISSON_PROGRAM).parent_path().parent_path(), FRISSON_CONSUMER_FLAGS);
    const Outcome outcome = run({"-c", "export PATH=/usr/bin:/bin; " + script}, "/bin/bash");
    ASSERT_EQ(outcome.exitCode, 0) << outcome.out << outcome.err;
    EXPECT_THAT(contentsOf(folder / "manor.json"), HasSubstr("starter/"));
    EXPECT_GT(std::filesystem::file_size(folder / "walk.wav"), 1'000'000U);
}

} // namespace
} // namespace frisson::test
