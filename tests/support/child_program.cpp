#include "tests/support/child_program.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <utility>

namespace frisson::test {

ChildProgram::ChildProgram(std::vector<std::string> command, const std::filesystem::path& output) {
    std::vector<char*> words(command.size() + 1);
    std::ranges::transform(command, words.begin(), [](std::string& word) { return word.data(); });
    posix_spawn_file_actions_t actions{};
    posix_spawn_file_actions_init(&actions);
    if (!output.empty()) {
        posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, output.c_str(), O_WRONLY | O_CREAT, 0600);
    }
    const int failure = posix_spawnp(&process_, words.front(), &actions, nullptr, words.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (failure != 0) {
        throw std::system_error(failure, std::generic_category(), command.front());
    }
}

ChildProgram::~ChildProgram() {
    if (process_ > 0) {
        ::kill(process_, SIGTERM);
        ::waitpid(process_, nullptr, 0);
    }
}

bool ChildProgram::succeeds() {
    int status = 0;
    return process_ > 0 && ::waitpid(std::exchange(process_, 0), &status, 0) > 0 && status == 0;
}

} // namespace frisson::test
