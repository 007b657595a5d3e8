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

TEST_F(CommandLine, TheDesktopKnowsItsFilesByTheirContent) {
    const auto typeOf = [this](const std::filesystem::path& file) {
        const std::string script = Text("set -e; export PATH=/usr/bin:/bin XDG_DATA_DIRS=$PWD; [ -d mime ] "
                                        "|| { mkdir -p mime/packages;"
                                        "cp '%1' /usr/share/mime/packages/freedesktop.org.xml mime/packages; "
                                        "update-mime-database mime; };"
                                        "gio info -a standard::content-type '%2'")
                                       .with(projectFile("packaging/org.frisson.Studio.xml"), file);
        return run({"-c", script}, "/bin/bash").out;
    };
    for (const std::string name :
         {"level-v2.json", "map-v1.json", "map-player-v1.json", "tile-track-v1.json"}) {
        EXPECT_THAT(typeOf(projectFile("tests/samples") / name), HasSubstr(": application/x-frisson+json"))
            << name;
    }
    EXPECT_THAT(typeOf(projectFile("tests/samples/study-v3.sqlite")),
                HasSubstr(": application/x-frisson-study"));
    EXPECT_THAT(typeOf(folder.write("other.json", R"({"format": "other"})")),
                HasSubstr(": application/json"));
}

TEST_F(CommandLine, InstalledItRunsAndTheExampleBuildsAgainstIt) {
    const std::string script =
        Text("set -e; cmake --install '%1' --prefix \"$PWD/usr\"; usr/bin/frisson generate --frame zigzag "
             "--out out;"
             "cmake -S usr/share/doc/libfrisson-dev/examples/manor -B example -G Ninja "
             "\"-DCMAKE_PREFIX_PATH=$PWD/usr\" '-DCMAKE_CXX_COMPILER=%2' '-DCMAKE_CXX_FLAGS=%3';"
             "cmake --build example; example/manor")
            .with(std::filesystem::path(FRISSON_PROGRAM).parent_path().parent_path(),
                  FRISSON_CONSUMER_COMPILER, FRISSON_CONSUMER_FLAGS);
    const Outcome outcome = run({"-c", "export PATH=/usr/bin:/bin; " + script}, "/bin/bash");
    ASSERT_EQ(outcome.exitCode, 0) << outcome.out << outcome.err;
    EXPECT_THAT(contentsOf(folder / "manor.json"), HasSubstr("starter/"));
    EXPECT_GT(std::filesystem::file_size(folder / "walk.wav"), 1'000'000U);
}

} // namespace
} // namespace frisson::test
