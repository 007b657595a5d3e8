#pragma once

#include "core/platform/file_system.h"

#include <condition_variable>
#include <filesystem>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

namespace frisson {

/// An append-only file that its own thread writes ten times a second, so that a crash loses almost nothing
/// and a slow disk does not block the caller.
class GrowingFile {
public:
    /// Creates the file, or truncates it. Throws Error.
    explicit GrowingFile(std::filesystem::path file);
    ~GrowingFile();
    GrowingFile(const GrowingFile&) = delete;
    GrowingFile& operator=(const GrowingFile&) = delete;

    /// Queues complete lines for writing. Throws Error once a write has failed.
    void append(std::string_view lines);
    /// Waits until everything is on the disk. Throws Error.
    void finish();

private:
    /// The thread's loop, which writes the queued text until it is asked to stop.
    void writeUntil(const std::stop_token& stop);
    void throwIfFailed() const;

    std::filesystem::path file_;
    platform::WritableFile output_;
    std::mutex mutex_;
    std::condition_variable_any stopCondition_;
    std::string queuedText_;
    /// The first failure to write.
    std::error_code failure_;
    std::jthread thread_;
};

/// Reads the text of a GrowingFile, without the partial last line that a crash can leave. Throws Error.
[[nodiscard]] std::string readCompleteLines(const std::filesystem::path& file);

} // namespace frisson
