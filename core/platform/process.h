#pragma once

#include <functional>
#include <string>

namespace frisson::platform {

[[nodiscard]] int processId();
[[nodiscard]] bool stderrIsTerminal();
[[nodiscard]] std::string hostName();
/// Returns an IPv4 address at which other machines may reach this one, or an empty string if it has none.
[[nodiscard]] std::string networkAddress();
/// Lets the process have as many files and connections open as the system allows it.
void raiseOpenFileLimit();
/// Returns that many bytes from the system's generator of secrets.
[[nodiscard]] std::string secretBytes(std::size_t count);

/// Lowers the priority of the calling thread, and of every thread that it starts, below that of the window
/// and of audio.
void lowerThreadPriority();

/// Handles the first Ctrl+C or SIGTERM. `atOnce` runs in the signal handler, so it may only set atomic flags.
/// `afterwards` then runs on a thread of its own. Call this once.
void onInterrupt(void (*atOnce)(), std::function<void()> afterwards);

/// Discards all that the process writes to stderr for as long as it lives.
class SilencedStderr {
public:
    SilencedStderr();
    ~SilencedStderr();
    SilencedStderr(const SilencedStderr&) = delete;
    SilencedStderr& operator=(const SilencedStderr&) = delete;

private:
    /// A duplicate of the original descriptor, or -1.
    int original_;
};

} // namespace frisson::platform
