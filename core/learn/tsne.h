#pragma once

#include <array>
#include <functional>
#include <vector>

namespace frisson {

/// x and y.
using PlanePoint = std::array<float, 2>;

/// Places up to a few hundred objects in a plane, so that near ones stay together: exact t-SNE (van der
/// Maaten and Hinton, 2008). The points have a mean of 0 and a standard deviation of 1.
[[nodiscard]] std::vector<PlanePoint> layOutByTsne(int objectCount,
                                                   const std::function<float(int, int)>& squaredDistance);

} // namespace frisson
