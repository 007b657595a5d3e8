#pragma once

#include "core/base/error.h"
#include "core/base/names.h"

#include <nlohmann/json.hpp>

#include <cstdint>
#include <optional>
#include <string_view>

// Slow to compile: include it from source files only.

namespace frisson {

/// Throws Error with the line and the cause, also for deep nesting and for a key that stands twice.
[[nodiscard]] nlohmann::json parseJson(std::string_view bytes, const std::filesystem::path& source);

/// On one line, or with an indent, and then ending in a line feed. Bytes that are not UTF-8, as a file's name
/// may hold, are replaced, where dump() would throw.
template <class Json>
[[nodiscard]] std::string formatJson(const Json& value, std::optional<int> indent = std::nullopt) {
    return value.dump(indent.value_or(-1), ' ', false, Json::error_handler_t::replace) + (indent ? "\n" : "");
}

/// The "format" field of a small JSON file, or empty for any other file. Never throws.
[[nodiscard]] std::string formatNamedIn(const std::filesystem::path& file);

/// A value in a user's JSON file that knows its place there, such as `rooms[2].id`. Each reading throws
/// Error, with the file and that place, if the value is of another kind. The document must outlive it.
class JsonField {
public:
    JsonField(const nlohmann::json& value, const std::filesystem::path& source, std::string place = {})
        : value_(&value), source_(&source), place_(std::move(place)) {}

    /// A null counts as absent.
    [[nodiscard]] bool has(const std::string& key) const;
    [[nodiscard]] JsonField operator[](const std::string& key) const;
    [[nodiscard]] JsonField at(int index) const;
    /// Of a list.
    [[nodiscard]] int size() const;

    [[nodiscard]] bool flag() const;
    [[nodiscard]] double number() const;
    [[nodiscard]] double numberWithin(double least, double most) const;
    [[nodiscard]] int integer(int least, int most) const;
    /// Any whole number from 0 to 2^64 - 1.
    [[nodiscard]] std::uint64_t bits() const;
    [[nodiscard]] std::string text() const;
    template <class Value, std::size_t Count>
    [[nodiscard]] Value named(const NameTable<Value, Count>& names) const {
        const auto found = valueNamed(names, text());
        if (!found) {
            fail(tr("must be one of %1").with(listNames(names)));
        }
        return *found;
    }
    [[nodiscard]] std::vector<double> numbers() const;
    [[nodiscard]] const nlohmann::json& value() const { return *value_; }

    [[noreturn]] void fail(const std::string& cause) const;
    /// Checks the "format" and "version" fields, and refuses a file of a version after `newest`.
    void checkFormat(std::string_view format, int newest) const;

private:
    const nlohmann::json* value_;
    const std::filesystem::path* source_;
    std::string place_;
};

} // namespace frisson
