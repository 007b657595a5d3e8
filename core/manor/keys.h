#pragma once

#include "core/base/names.h"

#include <bitset>
#include <string>

namespace frisson {

/// A key opens every door that has its letter, and is not used up.
enum class KeyId { A, B, C, D, E, F, G, H };
constexpr int maxKeys = 8;

inline constexpr NameTable<KeyId, maxKeys> keyNames{{{"a", KeyId::A},
                                                     {"b", KeyId::B},
                                                     {"c", KeyId::C},
                                                     {"d", KeyId::D},
                                                     {"e", KeyId::E},
                                                     {"f", KeyId::F},
                                                     {"g", KeyId::G},
                                                     {"h", KeyId::H}}};

/// Returns the capital letter that users see.
[[nodiscard]] inline std::string letterOf(KeyId key) {
    return {static_cast<char>('A' + static_cast<int>(key))};
}

using KeySet = std::bitset<maxKeys>;

/// Returns the set that contains just this key.
[[nodiscard]] inline KeySet only(KeyId key) {
    return KeySet().set(static_cast<std::size_t>(key));
}

[[nodiscard]] inline bool holds(KeySet keys, KeyId key) {
    return (keys & only(key)).any();
}

} // namespace frisson
