#include "core/sound/library/named_region.h"

#include "core/base/random.h"

namespace frisson {

Fingerprint newRegionId() {
    return Fingerprint{unseededBits()};
}

std::optional<NamedRegion> namedRegionOf(const LibrarySound& sound) {
    const std::optional<Region> region = regionAt(sound.path);
    return region ? std::optional(NamedRegion{sound.fingerprint, *region, std::string(sound.name())})
                  : std::nullopt;
}

} // namespace frisson
