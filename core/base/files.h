#pragma once

#include "core/platform/file_system.h"

#include <cstddef>
#include <filesystem>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace frisson {

constexpr std::size_t mebibyte = std::size_t{1} << 20U;

/// Returns the whole file. Throws Error if it cannot be read or holds more than `limit` bytes.
[[nodiscard]] std::string readFile(const std::filesystem::path& file, std::size_t limit);

/// A temporary file that atomically replaces `target` on commit(). Until then the old file is intact, and
/// without a commit() nothing is left behind. Under a WriteGuard, which stops exports from overwriting the
/// user's work, it counts as an output, and its folder is created if needed. Throws Error.
class SafeFile {
public:
    explicit SafeFile(const std::filesystem::path& target);
    ~SafeFile();
    SafeFile(const SafeFile&) = delete;
    SafeFile& operator=(const SafeFile&) = delete;

    void write(std::string_view bytes);
    /// Returns the open temporary file, for libraries that write to one.
    [[nodiscard]] const platform::WritableFile& file() const { return file_; }
    /// Returns the temporary file's path, for libraries that open a file by name.
    [[nodiscard]] const std::filesystem::path& temporary() const { return temporary_; }
    void commit();

private:
    void throwIfFailed(std::error_code failure) const;

    /// The path that error messages name.
    std::filesystem::path shownName_;
    /// The file to replace, with links resolved.
    std::filesystem::path target_;
    std::filesystem::path temporary_;
    platform::WritableFile file_;
};

/// Writes the whole file atomically, through a SafeFile.
void saveFile(const std::filesystem::path& target, std::string_view bytes);

/// Defers the SafeFile commits that this thread makes during `work` until it ends. If `work` throws, no file
/// is replaced.
void saveTogether(const std::function<void()>& work);
/// Deletes the half-written temporary files of all threads. Call it before exiting without unwinding.
void abandonUnfinishedFiles();
/// Throws Error if this thread's WriteGuard forbids replacing the file. Call it before writing a file in
/// place.
void checkReplaceable(const std::filesystem::path& file);

/// Creates the folder and its parents. Throws Error.
void createFolder(const std::filesystem::path& folder);

/// Deletes the named files in order, and then the folder if it is empty. Throws Error.
void removeOwnFiles(const std::filesystem::path& folder, std::span<const std::string_view> names);

/// Returns the folder's direct entries, sorted by name, or none if it cannot be read.
[[nodiscard]] std::vector<std::filesystem::path> entriesOf(const std::filesystem::path& folder);

/// Returns the absolute path, with links and ".." resolved as far as it exists. Never throws for a missing
/// file.
[[nodiscard]] std::filesystem::path resolvedPath(const std::filesystem::path& path);

} // namespace frisson
