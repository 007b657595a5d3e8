#pragma once

#include <string_view>

namespace frisson {

/// As "major.minor.patch".
[[nodiscard]] std::string_view version();

} // namespace frisson
