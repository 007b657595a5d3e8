#include "core/base/files.h"
#include "core/base/parallel.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>

namespace frisson::test {

using testing::HasSubstr;

TEST(SafeFile, LeavesTheOldFileUntilItIsCommitted) {
    TempFolder folder;
    const auto file = folder.write("level.json", "old");
    {
        SafeFile abandoned(file);
        abandoned.write("half");
        EXPECT_EQ(contentsOf(file), "old");
    }
    EXPECT_EQ(contentsOf(file), "old");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
    saveFile(file, "new");
    EXPECT_EQ(contentsOf(file), "new");
}

TEST(SafeFile, SurvivesAWriteThatFails) {
    TempFolder folder;
    const auto file = folder.write("level.json", "old");
    rlimit before{};
    ::getrlimit(RLIMIT_FSIZE, &before);
    const rlimit tiny{8, before.rlim_max};
    std::ignore = std::signal(SIGXFSZ, SIG_IGN);
    ::setrlimit(RLIMIT_FSIZE, &tiny);
    const std::string message = errorOf([&] { saveFile(file, "more than eight bytes"); });
    ::setrlimit(RLIMIT_FSIZE, &before);
    EXPECT_THAT(message, HasSubstr("level.json: cannot be written"));
    EXPECT_EQ(contentsOf(file), "old");
}

TEST(SafeFile, LeavesTheOldFileWholeIfTheProgramIsKilled) {
    TempFolder folder;
    const std::filesystem::path file = folder.write("level.json", "old");
    const pid_t child = ::fork();
    if (child == 0) {
        SafeFile saving(file);
        saving.write(std::string(mebibyte, 'x'));
        std::ignore = std::raise(SIGKILL);
    }
    int status = 0;
    ASSERT_EQ(::waitpid(child, &status, 0), child);
    EXPECT_EQ(status, SIGKILL);
    EXPECT_EQ(contentsOf(file), "old");
}

TEST(SafeFile, KeepsLinksAndPermissions) {
    TempFolder folder;
    const auto real = folder.write("real", "old");
    const auto privately = std::filesystem::perms::owner_read | std::filesystem::perms::owner_write;
    std::filesystem::permissions(real, privately);
    std::filesystem::create_symlink(real, folder / "link");
    saveFile(folder / "link", "new");
    EXPECT_TRUE(std::filesystem::is_symlink(folder / "link"));
    EXPECT_EQ(contentsOf(real), "new");
    EXPECT_EQ(std::filesystem::status(real).permissions(), privately);
}

TEST(ReadFile, NamesTheFileAndTheCause) {
    TempFolder folder;
    const auto read = [](const std::filesystem::path& file) {
        return errorOf([&] { std::ignore = readFile(file, mebibyte); });
    };
    EXPECT_THAT(read(folder / "absent"), HasSubstr("absent: cannot be read: No such file"));
    EXPECT_THAT(read(folder.path()), HasSubstr("Is a directory"));
    EXPECT_THAT(read(folder.write("big", std::string(mebibyte + 1, 'x'))), HasSubstr("limit of 1 MiB"));
}

TEST(Progress, MapsAPartOntoTheWhole) {
    double seen = -1;
    Progress({}, [&](double share) { seen = share; }).part(0.5, 1).part(0, 0.5).report(0.5);
    EXPECT_EQ(seen, 0.625);
}

TEST(ParallelFor, VisitsEachIndexOnceAndStopsWhenCancelled) {
    std::vector<int> visits(1000);
    parallelFor(1000, [&](int index) { ++visits[index]; });
    EXPECT_THAT(visits, testing::Each(1));

    std::stop_source stop;
    std::atomic<int> ran = 0;
    const auto cancelAtOnce = [&](int) {
        ++ran;
        stop.request_stop();
    };
    EXPECT_THROW(parallelFor(100000, cancelAtOnce, Progress(stop.get_token())), Cancelled);
    EXPECT_LT(ran, 2000);
}

} // namespace frisson::test
