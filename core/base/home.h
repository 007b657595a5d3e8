#pragma once

#include <filesystem>

namespace frisson {

/// The folder of the user's library: FRISSON_HOME, or "frisson" in the desktop's data folder. It may not
/// exist.
[[nodiscard]] std::filesystem::path homeFolder();

/// For what can be fetched or made again: "frisson" in the desktop's cache folder. It may not exist.
[[nodiscard]] std::filesystem::path cacheFolder();

/// Empty if the variable is not set.
[[nodiscard]] std::string environmentValue(const char* name);

/// Who is logged in, or "me".
[[nodiscard]] std::string loginName();

} // namespace frisson
