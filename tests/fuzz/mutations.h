#pragma once

#include "core/base/random.h"

#include <filesystem>
#include <optional>
#include <string>

namespace frisson::fuzz {

/// The same JSON or CSV with one value made extreme, taken from elsewhere in it, repeated or left out. Empty
/// for another kind of file, and for broken JSON.
[[nodiscard]] std::optional<std::string> withAValueChanged(std::string_view text,
                                                           const std::filesystem::path& file, Random& random);

} // namespace frisson::fuzz
