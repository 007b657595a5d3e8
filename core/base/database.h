#pragma once

#include <concepts>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string_view>

struct sqlite3;
struct sqlite3_stmt;

namespace frisson {

class Database;

using Bytes = std::span<const std::byte>;

/// A prepared SQL statement. Values are always bound as parameters, never pasted into the SQL. Throws Error.
class Statement {
public:
    Statement(const Database& database, std::string_view sql);

    /// Resets the statement and binds these parameters.
    template <class... Values>
    Statement& with(const Values&... values) {
        restart();
        int position = 0;
        (bind(++position, values), ...);
        return *this;
    }

    /// Advances to the next row. Returns false if there is none.
    bool step();

    /// Read a column of the current row, counted from 0. A returned view is valid until the next step().
    [[nodiscard]] std::int64_t integer(int column) const;
    [[nodiscard]] double number(int column) const;
    /// Empty if the value is NULL.
    [[nodiscard]] std::optional<double> numberIfAny(int column) const;
    [[nodiscard]] std::string_view text(int column) const;
    [[nodiscard]] Bytes bytes(int column) const;

private:
    /// Resets the statement, so that it can run again.
    void restart();
    void bindInteger(int position, std::int64_t value);
    void bind(int position, std::optional<double> value);
    void bind(int position, std::string_view value);
    void bind(int position, Bytes value);

    template <class Value>
        requires std::integral<Value> || std::is_enum_v<Value>
    void bind(int position, Value value) {
        bindInteger(position, static_cast<std::int64_t>(value));
    }

    const Database* database_;
    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> statement_;
};

/// SQLite's journal mode.
enum class Journal {
    /// Committed data is all in the one file, so the file can be copied or kept on a network drive.
    Rollback,
    /// Readers and the writer never block each other. Use it only for a file that stays on one machine.
    WriteAhead
};

/// Describes one kind of database file: its identity, its schema and its journal mode.
struct DatabaseFormat {
    /// SQLite's application_id.
    std::int32_t application = 0;
    /// The SQL migrations from each version to the next. The first turns an empty file into version 1.
    std::span<const std::string_view> steps;
    Journal journal = Journal::Rollback;
    /// Does what SQL cannot, directly after the migration to each version.
    void (*finishMigration)(Database& database, std::int64_t version) = nullptr;
};

/// One connection to an SQLite file, for one thread at a time. Others may have the file open too. What has
/// been committed survives a crash or a power cut. Every failure is an Error that names the file.
class Database {
public:
    enum class Access {
        /// Works on the file itself.
        Shared,
        /// Works on a read-only private copy of the file as it is now. The file is neither changed nor
        /// locked.
        Snapshot
    };

    /// Creates the file, or migrates it to the current version. A file of another kind or of a newer version
    /// is refused and left untouched.
    Database(std::filesystem::path file, const DatabaseFormat& format, Access access = Access::Shared);

    [[nodiscard]] const std::filesystem::path& file() const { return file_; }
    [[nodiscard]] Statement prepare(std::string_view sql) const { return {*this, sql}; }

    /// Runs one statement with these parameters.
    template <class... Values>
    void run(std::string_view sql, const Values&... values) {
        prepare(sql).with(values...).step();
    }

    /// Runs `work` in a transaction, which is rolled back if it throws. Other writers are locked out
    /// meanwhile, so read whatever a change depends on inside `work`. One inside another is committed with
    /// the outer one.
    void transact(const std::function<void()>& work);
    /// Erases all remains of deleted rows from the file and its log. Throws Error if a reader prevents that.
    void purge();

private:
    friend class Statement;

    /// Copies the database to a temporary one, and connects to that instead.
    void switchToPrivateCopy();
    /// Checks that the write-ahead log (WAL) belongs to this file.
    void checkWalMatchesDatabase();
    /// Runs any number of SQL statements, without parameters.
    void execute(const std::string& script);
    /// Returns the file's schema version.
    [[nodiscard]] std::int64_t versionIn(const DatabaseFormat& format) const;
    /// Throws Error for the connection's last SQLite failure.
    [[noreturn]] void fail() const;

    std::filesystem::path file_;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> connection_;
};

} // namespace frisson
