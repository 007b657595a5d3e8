#pragma once

#include "core/base/database.h"
#include "core/base/error.h"
#include "core/sound/library/library_sound.h"

/// Helpers that the source files of LibraryStore share.
namespace frisson {

/// Reads a sound's fingerprint (the hash of its samples) from a column.
[[nodiscard]] inline Fingerprint fingerprintAt(const Statement& row, int column) {
    return Fingerprint{static_cast<std::uint64_t>(row.integer(column))};
}

/// Returns false for NaN and for a number so large that the database must be damaged.
[[nodiscard]] inline bool isPlausible(double measure) {
    return std::abs(measure) < 1e6;
}

/// Returns a value's raw bytes.
template <class Value>
    requires std::is_trivially_copyable_v<Value>
[[nodiscard]] Bytes blobOf(const Value& value) {
    return std::as_bytes(std::span(&value, 1));
}

/// Copies a blob into `value`. Returns false if the sizes differ.
template <class Value>
    requires std::is_trivially_copyable_v<Value>
[[nodiscard]] bool readBlob(const Statement& row, int column, Value& value) {
    const Bytes stored = row.bytes(column);
    if (stored.size() != sizeof value) {
        return false;
    }
    std::ranges::copy(stored, std::as_writable_bytes(std::span(&value, 1)).begin());
    return true;
}

/// Reads affect scores and their weight. Returns false if they are damaged.
[[nodiscard]] inline bool readAffect(const Statement& row, int column, AffectEvidence& affect) {
    return readBlob(row, column, affect) && std::ranges::all_of(affect.scores, isPlausible) &&
           isPlausible(affect.weight) && affect.weight >= 0;
}

/// Converts a long recording's moments to and from their stored bytes. unpackMoments() returns null if those
/// are damaged.
[[nodiscard]] std::vector<std::byte> packMoments(const Moments& moments);
[[nodiscard]] std::shared_ptr<const Moments> unpackMoments(Bytes bytes);

/// Throws an Error which says that the database is damaged, and why.
[[noreturn]] inline void failDamaged(const Database& database, const std::string& cause) {
    throw Error(database.file(), tr("is damaged: %1").with(cause));
}

/// Returns the enum value with this stored name. Throws Error for an unknown name.
template <class Value, std::size_t Count>
[[nodiscard]] Value storedValue(const Database& database, const NameTable<Value, Count>& names,
                                std::string_view name) {
    const auto value = valueNamed(names, name);
    if (!value) {
        failDamaged(database, tr("%1 is not one of %2").with(excerpt(name), listNames(names)));
    }
    return *value;
}

} // namespace frisson
