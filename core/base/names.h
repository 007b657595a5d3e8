#pragma once

#include "core/base/text.h"

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace frisson {

/// A value and its spelling in files and on the command line. The name is never translated.
template <class Value>
struct Named {
    std::string_view name;
    Value value;
};

template <class Value, std::size_t Count>
using NameTable = std::array<Named<Value>, Count>;

/// Returns the value with this name, in any letter case. Empty if the table has no such name.
template <class Value, std::size_t Count>
[[nodiscard]] std::optional<Value> valueNamed(const NameTable<Value, Count>& table, std::string_view name) {
    const std::string lower = asciiLowerCase(name);
    for (const auto& entry : table) {
        if (entry.name == lower) {
            return entry.value;
        }
    }
    return std::nullopt;
}

/// Returns the value's name, or an empty string if it is not in the table.
template <class Value, std::size_t Count>
[[nodiscard]] std::string nameOf(const NameTable<Value, Count>& table, Value value) {
    for (const auto& entry : table) {
        if (entry.value == value) {
            return std::string(entry.name);
        }
    }
    return {};
}

template <class Value, std::size_t Count>
[[nodiscard]] std::string listNames(const NameTable<Value, Count>& table, std::string_view separator = ", ") {
    std::string list;
    for (const auto& entry : table) {
        list.append(list.empty() ? "" : separator).append(entry.name);
    }
    return list;
}

} // namespace frisson
