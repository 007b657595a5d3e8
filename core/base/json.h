#pragma once

#include "core/base/error.h"
#include "core/base/names.h"

#include <nlohmann/json.hpp>

#include <cstdint>
#include <optional>
#include <string_view>

// This header is slow to compile, so include it from source files only.

namespace frisson {

/// Parses JSON. Throws Error with the line and the cause, also for deep nesting and for a duplicate key.
[[nodiscard]] nlohmann::json parseJson(std::string_view bytes, const std::filesystem::path& source);

/// Formats JSON on one line or, with `indent`, indented and ending in a line feed. Invalid UTF-8, which a
/// file name may hold, is replaced, whereas dump() would throw.
template <class Json>
[[nodiscard]] std::string formatJson(const Json& value, std::optional<int> indent = std::nullopt) {
    return value.dump(indent.value_or(-1), ' ', false, Json::error_handler_t::replace) + (indent ? "\n" : "");
}

/// Returns the "format" field of a small JSON file, or an empty string for any other file. Never throws.
[[nodiscard]] std::string formatNamedIn(const std::filesystem::path& file);

/// A value in a user's JSON file, with its path in the document, such as `rooms[2].id`. Each accessor throws
/// Error, with the file and that path, if the value has the wrong type. The document must outlive it.
class JsonField {
public:
    JsonField(const nlohmann::json& value, const std::filesystem::path& source, std::string jsonPath = {})
        : value_(&value), source_(&source), jsonPath_(std::move(jsonPath)) {}

    /// Returns whether the object has this key. A null value counts as absent.
    [[nodiscard]] bool has(const std::string& key) const;
    [[nodiscard]] JsonField operator[](const std::string& key) const;
    [[nodiscard]] JsonField at(int index) const;
    /// Returns the length of an array.
    [[nodiscard]] int size() const;

    /// Reads a boolean.
    [[nodiscard]] bool flag() const;
    [[nodiscard]] double number() const;
    [[nodiscard]] double numberWithin(double minimum, double maximum) const;
    [[nodiscard]] int integer(int minimum, int maximum) const;
    /// Reads an unsigned integer from 0 to 2^64 - 1.
    [[nodiscard]] std::uint64_t bits() const;
    [[nodiscard]] std::string text() const;
    /// Reads a string, and returns the value that has this name in `names`.
    template <class Value, std::size_t Count>
    [[nodiscard]] Value named(const NameTable<Value, Count>& names) const {
        const auto found = valueNamed(names, text());
        if (!found) {
            fail(tr("must be one of %1").with(listNames(names)));
        }
        return *found;
    }
    [[nodiscard]] std::vector<double> numbers() const;
    /// Returns the underlying JSON value, unchecked.
    [[nodiscard]] const nlohmann::json& value() const { return *value_; }

    /// Throws Error with the file, this value's path and the cause.
    [[noreturn]] void fail(const std::string& cause) const;
    /// Checks the "format" and "version" fields, and refuses a file of a version after `newest`.
    void checkFormat(std::string_view format, int newest) const;

private:
    const nlohmann::json* value_;
    const std::filesystem::path* source_;
    std::string jsonPath_;
};

} // namespace frisson
