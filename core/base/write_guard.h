#pragma once

#include <cstdint>
#include <filesystem>
#include <mutex>
#include <optional>
#include <set>
#include <string>
#include <utility>

namespace frisson {

/// Stops a command or an export from overwriting the user's work. While a guard exists, every file that its
/// thread saves is an output, and an output may replace only an unchanged earlier output. Parallel loops
/// inherit the guard. Documents and databases are saved without one.
class WriteGuard {
public:
    /// Sets the current thread's guard, or none for null, for the lifetime of the scope.
    class Scope {
    public:
        explicit Scope(WriteGuard* guard);
        ~Scope();
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;

    private:
        /// The guard to restore when the scope ends.
        WriteGuard* outer_;
    };

    /// `advice` is appended to each error message. `confirmed` is a file that the user has agreed to replace.
    explicit WriteGuard(std::string advice, const std::filesystem::path& confirmed = {});

    /// Returns this thread's guard, or null if it has none.
    [[nodiscard]] static WriteGuard* current();
    /// Records a file as an input, which is then never replaced. Every reader of a user's file calls it.
    static void noteInput(const std::filesystem::path& file);

    /// Allows any file to be replaced.
    void force() { isForced_ = true; }
    [[nodiscard]] bool isForced() const { return isForced_; }

    /// Throws Error if `target` is an input or has the name of a database file.
    void checkName(const std::filesystem::path& target) const;
    /// Like checkName(), and also throws Error if replacing `target` would lose data. `replacement` is the
    /// new file: nothing is lost if the two have the same content.
    void check(const std::filesystem::path& target,
               const std::optional<std::filesystem::path>& replacement = std::nullopt) const;
    /// Returns whether the file can be replaced or deleted without losing data.
    [[nodiscard]] bool isSafeToReplace(const std::filesystem::path& file) const;
    /// Records that the file, as it is now, is an output.
    static void mark(const std::filesystem::path& file) noexcept;

private:
    /// A file's device and inode numbers.
    using FileId = std::pair<std::uint64_t, std::uint64_t>;

    [[nodiscard]] bool isInput(const std::filesystem::path& file) const;

    /// What the user can do about a refusal. It ends each error message.
    std::string advice_;
    /// The file that the user has agreed to replace, or empty.
    std::filesystem::path confirmed_;
    bool isForced_ = false;
    mutable std::mutex mutex_;
    std::set<FileId> inputs_;
    /// Makes this the guard of the thread that created it.
    Scope scope_{this};
};

} // namespace frisson
