#include "core/campaign/campaign.h"

#include "core/base/error.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/manor/sonify.h"
#include "core/manor/tension_map.h"
#include "core/stats/series.h"

#include <numeric>

namespace frisson {
namespace {

double inHundredths(double tension) {
    return std::round(100 * tension) / 100;
}

/// Updates the sounds of changed rooms if the level uses only starter sounds. The user's own sounds stay in
/// their rooms, because the level does not store their ranking.
Level withSoundsUpdated(Level level, const Level& before) {
    const bool hasOnlyStarters = std::ranges::all_of(before.rooms, [](const Room& room) {
        bool isStarter = room.pinned || (room.sound && std::holds_alternative<StarterName>(*room.sound));
        forEachLayerSound(room.layers, [&](const LayerSound& entry) {
            isStarter = isStarter && (entry.pinned || std::holds_alternative<StarterName>(entry.sound));
        });
        return room.locked || isStarter;
    });
    return hasOnlyStarters ? sonifyChanges(std::move(level), before, starterPalette()) : level;
}

} // namespace

double CampaignAdaptation::bounded(double tension, double goal) const {
    return std::clamp(std::clamp(tension, goal - reach, goal + reach), bounds.low, bounds.high);
}

Frame Campaign::arc() const {
    Frame tensions(chapters.size());
    std::ranges::transform(chapters, tensions.begin(), &Chapter::tension);
    return tensions;
}

Chapter chapterOf(Level level, std::string name) {
    checkPlayable(level, name);
    const double tension = inHundredths(summarise(level.frame).mean);
    return {std::move(name), std::move(level), tension};
}

Frame frameWithMean(const Frame& frame, double mean) {
    const auto scaled = [&](double factor) {
        Frame result = frame;
        for (double& tension : result) {
            // A small offset is added too, or a frame of zeros could never rise.
            tension = std::min(maxFrameTension, tension * factor + 0.1 * std::max(0.0, factor - 1));
        }
        return result;
    };
    Interval factors{0, 32};
    for (int halvings = 0; halvings < 40; ++halvings) {
        const double middle = std::midpoint(factors.low, factors.high);
        if (summarise(scaled(middle)).mean < mean) {
            factors.low = middle;
        } else {
            factors.high = middle;
        }
    }
    Frame result = scaled(factors.high);
    std::ranges::transform(result, result.begin(), inHundredths);
    return result;
}

Level levelWithMean(const Level& level, double mean) {
    if (std::abs(mean - summarise(level.frame).mean) <= 0.0051) {
        return level;
    }
    Level result = level;
    result.frame = frameWithMean(level.frame, mean);
    const std::vector<RoomIndex> path = traceTension(level).path;
    WalkConstraints terms = constraintsOf(level, path);
    for (std::size_t step = 0; step < path.size(); ++step) {
        terms.steps[step].preferred = level.rooms[path[step]].contents;
    }
    const Furnishing furnishing = furnishWalk(stretched(result.frame, static_cast<int>(path.size())),
                                              searchableRule(level.rule), terms, level.seed);
    for (std::size_t step = 0; step < path.size(); ++step) {
        result.rooms[path[step]].contents = furnishing.contents[step];
    }
    return withSoundsUpdated(std::move(result), level);
}

} // namespace frisson
