#pragma once

#include "core/base/progress.h"
#include "core/manor/brief.h"

#include <memory>

namespace frisson {

/// A diverse selection of good buildings, without monsters or lights.
struct Shortlist;
/// A finished search that builds on a designer's map, or that adds keys or side paths (branches with target
/// curves of their own).
class GrowthSearch;
/// A finished search for houses with storeys, or for a designer's wishes (requests for particular rooms or a
/// house size).
class HouseSearch;

/// Generates manors (haunted-house levels), without sound, from briefs (search parameters). Use each instance
/// from one thread at a time.
///
/// It caches the buildings of its last search, so a brief that differs only in the values of its frame
/// (target tension curve) is answered quickly and with the same outlines. The cache only saves time: a new
/// instance returns the same levels.
class Generator {
public:
    /// Returns exactly `brief.count` levels, best first. `preview` receives interim levels meanwhile. Throws
    /// Error for an invalid brief, and Cancelled.
    [[nodiscard]] std::vector<Level> generate(const Brief& brief, const Progress& progress = {},
                                              const Preview& preview = {});

    /// Returns every house that the last generate() kept and picked its results from, fittest first. The
    /// tile-by-tile genetic algorithm (Engine::Classic) keeps none.
    [[nodiscard]] std::vector<Level> archive(const Progress& progress = {}) const;

private:
    /// The brief of the last search, if it finished.
    std::optional<Brief> brief_;
    /// The cached buildings of the last search from scratch.
    std::shared_ptr<const Shortlist> shortlist_;
    /// The last search that built on a designer's map, or that needed keys or side paths.
    std::shared_ptr<const GrowthSearch> growthSearch_;
    /// The last search that had wishes or storeys.
    std::shared_ptr<const HouseSearch> houseSearch_;
};

} // namespace frisson
