#include "core/manor/tension_scale.h"

#include "core/frame/frame.h"
#include "core/manor/sonification/layer_pools.h"

#include <numeric>

namespace frisson {
namespace {

std::vector<double> sortedBedScores(const SoundPalette& palette) {
    std::vector<double> scores;
    for (const PooledSound& bed : poolOf(palette, SoundLayer::Bed, Dimension::Tension)) {
        scores.push_back(bed.score);
    }
    std::ranges::sort(scores);
    return scores;
}

} // namespace

std::vector<double> withGapsCapped(const std::vector<double>& scores) {
    constexpr double widestInUsualGaps = 6;
    std::vector<double> gaps(scores.size());
    std::adjacent_difference(scores.begin(), scores.end(), gaps.begin());
    gaps.front() = 0;
    std::vector<double> sorted = gaps;
    std::ranges::sort(sorted);
    std::erase(sorted, 0.0);
    const double widest = sorted.empty() ? 0 : widestInUsualGaps * sorted[sorted.size() / 2];
    double height = 0;
    for (double& gap : gaps) {
        gap = height += std::min(gap, widest);
    }
    return gaps;
}

TensionScale::TensionScale(const SoundPalette& palette) : scores_(sortedBedScores(palette)) {
    constexpr double narrowestSpan = 0.1;
    if (scores_.empty() || scores_.back() - scores_.front() < narrowestSpan) {
        scores_ = sortedBedScores(starterPalette());
    }
    tensions_ = withGapsCapped(scores_);
    const double factor = maxFrameTension / tensions_.back();
    for (double& tension : tensions_) {
        tension *= factor;
    }
}

double TensionScale::tensionOf(double score) const {
    const auto above = std::ranges::upper_bound(scores_, score) - scores_.begin();
    if (above == 0 || above == std::ssize(scores_)) {
        const auto end = std::max<std::ptrdiff_t>(0, above - 1);
        return tensions_[end] + (score - scores_[end]) * slope();
    }
    return std::lerp(tensions_[above - 1], tensions_[above],
                     (score - scores_[above - 1]) / (scores_[above] - scores_[above - 1]));
}

} // namespace frisson
