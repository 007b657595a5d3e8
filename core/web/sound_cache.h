#pragma once

#include "core/study/materials.h"
#include "core/web/http.h"

namespace frisson::web {

/// Converts for browsers the sounds that listeners compare in pairs, and keeps them in a temporary folder
/// while it exists.
class SoundCache {
public:
    /// Throws Error.
    SoundCache();
    ~SoundCache();
    SoundCache(const SoundCache&) = delete;
    SoundCache& operator=(const SoundCache&) = delete;

    /// Returns one of a pair's two sounds, with its effects. It is slow the first time. Throws Error. `side`
    /// is 0 or 1.
    [[nodiscard]] Response soundOf(const SoundPair& pair, std::size_t side) const;

private:
    std::filesystem::path folder_;
};

} // namespace frisson::web
