#pragma once

#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace frisson::test {

struct Outcome {
    /// 128 and more for a signal.
    int exitCode = 0;
    std::string out;
    std::string err;
};

/// Runs the real program in an empty folder, with no display.
class CommandLine : public testing::Test {
protected:
    Outcome run(std::vector<std::string> arguments, const char* program = FRISSON_PROGRAM);
    /// Fails the test unless it exits with 0 and nothing on stderr but the lack of models. Gives its stdout.
    std::string succeed(const std::vector<std::string>& arguments);

    TempFolder folder;
    /// Beside HOME. The folder of models is empty, so that nothing is downloaded.
    std::map<std::string, std::string> environment{{"FRISSON_MODELS", folder / ".models"}};

private:
    TempFolder streams_;
};

} // namespace frisson::test
