#pragma once

#include "core/stats/cluster_test.h"
#include "core/trace/comparison/comparison.h"

/// Helpers shared by the tests of a comparison. Use them only in core/trace/comparison.
namespace frisson {

/// What one participant gave for one clip in a condition: a trace (rating over time), or a single value.
struct Observation {
    std::string participant;
    std::string clip;
    Series values;
};

/// The observations of two conditions, neither of which is empty.
using ObservationPair = std::array<std::span<const Observation>, 2>;

/// Returns the mean at each of `length` times. It is missing where no series has a value.
[[nodiscard]] Series pointwiseMean(std::span<const Series* const> series, std::size_t length);

/// Returns the mean series in both conditions of each participant, or of each clip, in the order of their
/// names. `unit` selects which of the two.
[[nodiscard]] std::vector<UnitSeries> meansBy(std::string Observation::* unit, ObservationPair observations,
                                              std::size_t length);

/// Works out how participants and clips are shared between the two conditions.
[[nodiscard]] ObservedDesign designOf(ObservationPair observations);

} // namespace frisson
