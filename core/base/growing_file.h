#pragma once

#include <condition_variable>
#include <filesystem>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

namespace frisson {

/// A file that is added to on a thread of its own, ten times a second, so that a crash loses next to nothing
/// and a slow disk holds nobody up.
class GrowingFile {
public:
    /// Starts it empty. Throws Error.
    explicit GrowingFile(std::filesystem::path file);
    ~GrowingFile();
    GrowingFile(const GrowingFile&) = delete;
    GrowingFile& operator=(const GrowingFile&) = delete;

    /// Whole lines. Throws Error once the disk has refused something.
    void append(std::string_view lines);
    /// Waits until all is on the disk. Throws Error.
    void finish();

private:
    void writeUntil(const std::stop_token& stop);
    void throwIfFailed() const;

    std::filesystem::path file_;
    int descriptor_;
    std::mutex mutex_;
    std::condition_variable_any stopping_;
    std::string waiting_;
    /// The errno of the first write that failed.
    int failure_ = 0;
    std::jthread thread_;
};

/// The text of such a file, without the half line that a crash can leave. Throws Error.
[[nodiscard]] std::string readWholeLines(const std::filesystem::path& file);

} // namespace frisson
