#pragma once

#include "core/sound/library/library_sound.h"

namespace frisson {

/// A region of a recording that the library keeps as a sound of its own.
struct NamedRegion {
    /// The fingerprint of its sound. Unlike a file's, it is not a hash of the samples, so tags and answers
    /// stay with the region when its points are adjusted.
    Fingerprint id{};
    Region region;
    std::string name;

    bool operator==(const NamedRegion&) const = default;
};

/// Returns a random id.
[[nodiscard]] Fingerprint newRegionId();

/// Returns the region that a library sound is. Empty for a whole file.
[[nodiscard]] std::optional<NamedRegion> namedRegionOf(const LibrarySound& sound);

} // namespace frisson
