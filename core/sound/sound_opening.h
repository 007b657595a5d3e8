#pragma once

#include <mutex>

namespace frisson {

/// To be held while libsndfile opens a file, as that writes its global error and log. An open file needs
/// none.
[[nodiscard]] inline std::unique_lock<std::mutex> soundOpeningTurn() {
    static std::mutex one;
    return std::unique_lock(one);
}

} // namespace frisson
