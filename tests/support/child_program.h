#pragma once

#include <sys/types.h>

#include <filesystem>
#include <string>
#include <vector>

namespace frisson::test {

/// Runs beside the test, and is ended with this. Not a QProcess, whose start breaks the thread sanitizer.
class ChildProgram {
public:
    /// The program is looked for in PATH. What it prints goes to `output`, if that is given.
    explicit ChildProgram(std::vector<std::string> command, const std::filesystem::path& output = {});
    ChildProgram(const ChildProgram&) = delete;
    ChildProgram& operator=(const ChildProgram&) = delete;
    ~ChildProgram();

    /// Waits for its end.
    [[nodiscard]] bool succeeds();

private:
    pid_t process_ = 0;
};

} // namespace frisson::test
