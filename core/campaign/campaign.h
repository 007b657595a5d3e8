#pragma once

#include "core/manor/level.h"
#include "core/stats/interval.h"

/// Manors in order, with an arc of tension over them, which docs/campaigns.md describes.
namespace frisson {

constexpr int fewestChapters = 2;
constexpr int mostChapters = 30;

/// One level of a campaign.
struct Chapter {
    std::string name;
    Level level;
    /// Its point on the arc: the mean that its frame should have.
    double tension = 0;

    bool operator==(const Chapter&) const = default;
};

struct CampaignAdaptation {
    bool isOn = true;
    /// The share of the way from what the last run showed to the arc.
    double step = 0.5;
    /// How far from the arc a frame's mean may go, and what it stays within in any case.
    double reach = 0.5;
    Interval bounds{0.2, 2.5};

    bool operator==(const CampaignAdaptation&) const = default;
    [[nodiscard]] double bounded(double tension, double goal) const;
};

struct Campaign {
    std::vector<Chapter> chapters;
    CampaignAdaptation adaptation = {};

    bool operator==(const Campaign&) const = default;
    [[nodiscard]] Frame arc() const;
};

/// At the mean of its own frame. Throws Error for a level that cannot be played.
[[nodiscard]] Chapter chapterOf(Level level, std::string name);

/// The same shape, scaled until it has that mean, to two decimals and within 0 to 3.
[[nodiscard]] Frame frameWithMean(const Frame& frame, double mean);

/// The same house, with the monsters and lights of its path placed anew for a frame of that mean. Locked
/// rooms keep theirs. At its own mean it is left as it is.
[[nodiscard]] Level levelWithMean(const Level& level, double mean);

} // namespace frisson
