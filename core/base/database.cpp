#include "core/base/database.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/platform/file_system.h"

#include <sqlite3.h>

#include <array>
#include <fstream>

namespace frisson {
namespace {

std::string addressOf(const std::filesystem::path& absolute) {
    std::string address =
        absolute.has_root_name() ? "file:///" : "file://"; // A drive letter needs a slash before it.
    for (const unsigned char letter : absolute.generic_string()) {
        constexpr std::string_view digits = "0123456789ABCDEF";
        address.append(letter == '/' ? std::string("/")
                                     : std::string{'%', digits[letter / 16], digits[letter % 16]});
    }
    // Even a reader creates files next to the database. In a read-only folder, such as a backup, the database
    // is therefore opened as immutable.
    const auto isThere = [](const std::string& file) { return platform::statusOf(file).has_value(); };
    const bool isFrozen = platform::checkAccess(absolute.parent_path(), platform::Access::Write) &&
                          isThere(absolute) && !isThere(absolute.string() + "-wal");
    return isFrozen ? address.append("?immutable=1") : address;
}

/// Removes a write-ahead log next to a database that uses a rollback journal. Such a database was copied over
/// the log's owner, and SQLite would replay the log into it.
void removeForeignLog(const std::filesystem::path& file) {
    constexpr std::size_t writeVersionOffset = 18; // It is 1 with a rollback journal.
    std::array<char, writeVersionOffset + 1> header{};
    std::error_code failure;
    if (std::filesystem::exists(file.string() + "-wal", failure) &&
        std::ifstream(file, std::ios::binary).read(header.data(), header.size()) && header.back() == 1) {
        std::filesystem::remove(file.string() + "-wal", failure);
        std::filesystem::remove(file.string() + "-shm", failure);
    }
}

} // namespace

Statement::Statement(const Database& database, std::string_view sql)
    : database_(&database), statement_(nullptr, &sqlite3_finalize) {
    sqlite3_stmt* prepared = nullptr;
    if (sqlite3_prepare_v2(database.connection_.get(), sql.data(), static_cast<int>(sql.size()), &prepared,
                           nullptr) != SQLITE_OK) {
        database.fail();
    }
    statement_.reset(prepared);
}

bool Statement::step() {
    const int outcome = sqlite3_step(statement_.get());
    if (outcome != SQLITE_ROW && outcome != SQLITE_DONE) {
        database_->fail();
    }
    return outcome == SQLITE_ROW;
}

std::int64_t Statement::integer(int column) const {
    return sqlite3_column_int64(statement_.get(), column);
}

double Statement::number(int column) const {
    return sqlite3_column_double(statement_.get(), column);
}

std::optional<double> Statement::numberIfAny(int column) const {
    return sqlite3_column_type(statement_.get(), column) == SQLITE_NULL ? std::nullopt
                                                                        : std::optional(number(column));
}

std::string_view Statement::text(int column) const {
    const Bytes stored = bytes(column);
    return {reinterpret_cast<const char*>(stored.data()), stored.size()};
}

Bytes Statement::bytes(int column) const {
    const void* const start = sqlite3_column_blob(statement_.get(), column);
    return {static_cast<const std::byte*>(start),
            static_cast<std::size_t>(sqlite3_column_bytes(statement_.get(), column))};
}

void Statement::restart() {
    sqlite3_reset(statement_.get());
}

void Statement::bindInteger(int position, std::int64_t value) {
    sqlite3_bind_int64(statement_.get(), position, value);
}

void Statement::bind(int position, std::optional<double> value) {
    if (value) {
        sqlite3_bind_double(statement_.get(), position, *value);
    } else {
        sqlite3_bind_null(statement_.get(), position);
    }
}

void Statement::bind(int position, std::string_view value) {
    // With a null pointer, SQLite would store NULL.
    if (sqlite3_bind_text64(statement_.get(), position, value.empty() ? "" : value.data(), value.size(),
                            SQLITE_TRANSIENT, SQLITE_UTF8) != SQLITE_OK) {
        database_->fail();
    }
}

void Statement::bind(int position, Bytes value) {
    if (sqlite3_bind_blob64(statement_.get(), position, value.data(), value.size(), SQLITE_TRANSIENT) !=
        SQLITE_OK) {
        database_->fail();
    }
}

Database::Database(std::filesystem::path file, const DatabaseFormat& format, Access access)
    : file_(std::move(file)), connection_(nullptr, &sqlite3_close_v2) {
    constexpr int busyTimeoutMilliseconds = 10000;
    const std::filesystem::path absolute = resolvedPath(file_);
    createFolder(absolute.parent_path());
    if (format.journal == Journal::Rollback) {
        removeForeignLog(absolute);
    }
    std::error_code unknown;
    const bool hasOldLog =
        format.journal == Journal::Rollback && std::filesystem::exists(absolute.string() + "-wal", unknown);
    sqlite3* opened = nullptr;
    const int outcome = sqlite3_open_v2(
        addressOf(absolute).c_str(), &opened,
        SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_NOMUTEX | SQLITE_OPEN_URI, nullptr);
    connection_.reset(opened);
    if (outcome != SQLITE_OK) {
        fail();
    }
    sqlite3_busy_timeout(opened, busyTimeoutMilliseconds);
    if (hasOldLog) {
        checkWalMatchesDatabase();
    }
    execute("PRAGMA synchronous = FULL; PRAGMA trusted_schema = OFF; PRAGMA secure_delete = ON");
    const bool isOld = versionIn(format) < std::ssize(format.steps);
    // An old file that cannot be written, such as a backup, is migrated in a copy.
    const bool isCopy = access == Access::Snapshot || (isOld && sqlite3_db_readonly(opened, "main") == 1);
    if (isCopy) {
        switchToPrivateCopy();
    }
    if (isOld) {
        transact([&] {
            // Read the version again, as another program may have migrated the file first.
            for (std::int64_t version = versionIn(format); version < std::ssize(format.steps); ++version) {
                execute(std::string(format.steps[version]));
                if (format.finishMigration != nullptr) {
                    format.finishMigration(*this, version + 1);
                }
            }
            execute(Text("PRAGMA application_id = %1; PRAGMA user_version = %2")
                        .with(format.application, format.steps.size()));
        });
    }
    if (isCopy) {
        execute("PRAGMA query_only = ON"); // A change would be lost with the copy.
        return;
    }
    // The journal mode cannot change while another program has the file open. With cache spilling off, a long
    // transaction blocks readers only while it commits.
    sqlite3_exec(opened,
                 format.journal == Journal::WriteAhead
                     ? "PRAGMA journal_mode = WAL"
                     : "PRAGMA cache_spill = OFF; PRAGMA journal_mode = DELETE",
                 nullptr, nullptr, nullptr);
}

void Database::checkWalMatchesDatabase() {
    // Closing would write the log into the file.
    sqlite3_db_config(connection_.get(), SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, nullptr);
    bool fits = false;
    const auto take = [](void* result, int /*columns*/, char** values, char** /*names*/) {
        *static_cast<bool*>(result) = std::string_view(values[0]) == "ok";
        return 0;
    };
    const int outcome = sqlite3_exec(connection_.get(), "PRAGMA integrity_check(1)", take, &fits, nullptr);
    if (outcome == SQLITE_CORRUPT || (outcome == SQLITE_OK && !fits)) {
        throw Error(file_, tr("does not fit %1-wal, which another copy has left beside it. Move that away")
                               .with(file_.filename()));
    }
    sqlite3_db_config(connection_.get(), SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 0, nullptr);
}

void Database::purge() {
    execute("VACUUM");
    Statement checkpoint = prepare("PRAGMA wal_checkpoint(TRUNCATE)");
    if (checkpoint.step() && checkpoint.integer(0) != 0) {
        throw Error(file_, tr("is held by another program"));
    }
}

void Database::switchToPrivateCopy() {
    sqlite3* opened = nullptr;
    sqlite3_open("", &opened); // A temporary database: in memory, or in an unnamed file if it is large.
    decltype(connection_) copy(opened, &sqlite3_close_v2);
    sqlite3_backup* const backup = sqlite3_backup_init(opened, "main", connection_.get(), "main");
    const int outcome = sqlite3_backup_step(backup, -1);
    sqlite3_backup_finish(backup);
    connection_ = std::move(copy);
    if (outcome != SQLITE_DONE) {
        throw Error(file_, tr("cannot be read: %1").with(sqlite3_errstr(outcome)));
    }
    execute("PRAGMA trusted_schema = OFF");
}

void Database::transact(const std::function<void()>& work) {
    const bool isNested = sqlite3_get_autocommit(connection_.get()) == 0;
    execute(isNested ? "SAVEPOINT nested" : "BEGIN IMMEDIATE");
    try {
        work();
        execute(isNested ? "RELEASE nested" : "COMMIT");
    } catch (...) {
        sqlite3_exec(connection_.get(), isNested ? "ROLLBACK TO nested; RELEASE nested" : "ROLLBACK", nullptr,
                     nullptr, nullptr);
        throw;
    }
}

void Database::execute(const std::string& script) {
    if (sqlite3_exec(connection_.get(), script.c_str(), nullptr, nullptr, nullptr) != SQLITE_OK) {
        fail();
    }
}

std::int64_t Database::versionIn(const DatabaseFormat& format) const {
    Statement header = prepare("SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema) "
                               "FROM pragma_application_id, pragma_user_version");
    header.step();
    const std::int64_t version = header.integer(1);
    const bool isBlank = header.integer(0) == 0 && version == 0 && header.integer(2) == 0;
    if (!isBlank && (header.integer(0) != format.application || version < 1)) {
        throw Error(file_, tr("is a database of another kind"));
    }
    if (version > std::ssize(format.steps)) {
        throw Error(file_, tr("is of version %1, from a newer Frisson. This one reads up to version %2")
                               .with(version, format.steps.size()));
    }
    return version;
}

void Database::fail() const {
    const char* const cause = sqlite3_errmsg(connection_.get());
    switch (sqlite3_errcode(connection_.get())) {
    case SQLITE_BUSY:
        throw Error(file_, tr("is held by another program"));
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
    case SQLITE_ERROR:
        throw Error(file_, tr("is damaged: %1").with(cause));
    default:
        throw Error(file_, tr("cannot be read or written: %1").with(cause));
    }
}

} // namespace frisson
