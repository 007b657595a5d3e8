#pragma once

#include "core/sound/library/moments.h"
#include "core/sound/library/search.h"

namespace frisson {

/// Says which moment of a long recording a search has matched.
class MomentSearch {
public:
    /// This takes some milliseconds, so keep the object for all the sounds of one search.
    explicit MomentSearch(const Search& search);

    /// Returns the run of events or segments that fits the search best. Empty for a short sound, if no
    /// moment fits, and if the recording fits throughout.
    [[nodiscard]] std::optional<Moment> matchIn(const LibrarySound& sound) const;

private:
    /// How much each of the sound classifier's classes counts. Empty if the search refers to none.
    std::vector<float> classWeights_;
};

/// Returns how well the best moment fits a description that gives each class this weight, from 0 to about 1.
[[nodiscard]] float fitOfMoments(const Moments& moments, const std::vector<float>& classWeights);

} // namespace frisson
