#pragma once

#include "tests/support/child_program.h"
#include "tests/support/files.h"

#include <memory>

namespace frisson::test {

/// Keeps Lab Streaming Layer on loopback and in a session of its own, for this process and its children.
/// Returns whether liblsl is installed.
[[nodiscard]] bool useLslOnLoopback();

/// Starts lsl_peer.py with these arguments.
[[nodiscard]] std::unique_ptr<ChildProgram> startLslPeer(std::vector<std::string> arguments,
                                                         const std::filesystem::path& output = {});

} // namespace frisson::test
