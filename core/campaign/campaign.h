#pragma once

#include "core/manor/level.h"
#include "core/stats/interval.h"

/// A campaign is a sequence of manors (haunted-house levels), called chapters. Its arc is the target mean
/// tension of each. A level's frame is its target tension curve: a value from 0 to 3 for each room on the
/// path from the start to the objective. See docs/guides/campaigns.md.
namespace frisson {

constexpr int minChapters = 2;
constexpr int maxChapters = 30;

/// One level of a campaign.
struct Chapter {
    std::string name;
    Level level;
    /// The chapter's point on the arc: the target mean of its frame.
    double tension = 0;

    bool operator==(const Chapter&) const = default;
};

/// How the mean tension of the next chapter adapts to the player's last run (playthrough of a level).
struct CampaignAdaptation {
    bool isOn = true;
    /// How far to correct, as a fraction of the distance from the last run's measured tension to the arc.
    double step = 0.5;
    /// Maximum distance of a frame's mean from the arc.
    double reach = 0.5;
    /// Absolute limits of a frame's mean. They take priority over `reach`.
    Interval bounds{0.2, 2.5};

    bool operator==(const CampaignAdaptation&) const = default;
    /// Clamps `tension` to within `reach` of `goal`, and then to `bounds`.
    [[nodiscard]] double bounded(double tension, double goal) const;
};

struct Campaign {
    std::vector<Chapter> chapters;
    CampaignAdaptation adaptation = {};

    bool operator==(const Campaign&) const = default;
    /// Returns the target tension of each chapter.
    [[nodiscard]] Frame arc() const;
};

/// Returns a chapter whose target tension is the mean of the level's frame. Throws Error for an unplayable
/// level.
[[nodiscard]] Chapter chapterOf(Level level, std::string name);

/// Returns the frame scaled to the given mean, with values rounded to two decimals and kept within 0 to 3.
[[nodiscard]] Frame frameWithMean(const Frame& frame, double mean);

/// Returns the level with the monsters and lights on its path placed again for a frame of the given mean.
/// Rooms that the designer has locked against changes keep theirs. A level whose frame already has that mean
/// is returned unchanged.
[[nodiscard]] Level levelWithMean(const Level& level, double mean);

} // namespace frisson
