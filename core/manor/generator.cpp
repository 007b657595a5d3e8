#include "core/manor/generator.h"

#include "core/manor/building/pins.h"
#include "core/manor/classic/classic_engine.h"
#include "core/manor/growth/growth_search.h"
#include "core/manor/planner/house_search.h"
#include "core/manor/planner/kind_assignment.h"
#include "core/manor/quality/fitting.h"
#include "core/manor/quality/shortlist.h"
#include "core/manor/sonification/level_sounds.h"

namespace frisson {
namespace {

bool needsGrowthSearch(const Brief& brief) {
    return brief.engine == Engine::Quality &&
           (brief.buildsOnMap() || brief.keys > 0 || !brief.sideFrames.empty());
}

bool needsHouseSearch(const Brief& brief) {
    return !brief.wishes.empty() || (brief.from && brief.buildsOnMap() && brief.from->storeys.count() > 1);
}

/// Copies the foreign fields, pictures and pinned sounds of the designer's level, which even a new house
/// inherits. Under a rule with events every room gets a kind.
std::vector<Level> withInheritedFields(std::vector<Level> levels, const Brief& brief) {
    for (Level& level : levels) {
        level.ownKinds = brief.ownKinds;
        if (brief.rule.hasEvents() && !needsHouseSearch(brief) && !brief.keepWalls) {
            Random random(deriveSeed(brief.seed, "kinds"));
            assignKinds(level, random);
        }
        if (brief.from) {
            level.foreign = brief.from->foreign;
            level.foreignInRule = brief.from->foreignInRule;
            level.underlays = brief.from->underlays;
            level.origin = brief.from->origin;
            const bool hasPins = brief.keepWalls ||
                                 (needsHouseSearch(brief) ? std::ranges::any_of(level.rooms, hasPinnedSounds)
                                                          : brief.buildsOnMap() && needsGrowthSearch(brief));
            level = hasPins ? std::move(level) : withPinsOf(std::move(level), *brief.from);
        }
    }
    return levels;
}

} // namespace

std::vector<Level> Generator::generate(const Brief& brief, const Progress& progress, const Preview& preview) {
    checkBrief(brief);
    Preview show;
    if (preview) {
        show = [&](std::vector<Level> levels) { preview(withInheritedFields(std::move(levels), brief)); };
    }
    const std::optional<Brief> earlier = std::exchange(brief_, std::nullopt);
    std::vector<Level> levels;
    if (brief.keepWalls && brief.from) {
        levels = refurnishings(*brief.from, brief, progress);
    } else if (brief.engine == Engine::Classic) {
        levels = generateClassic(brief, progress, show);
    } else if (needsHouseSearch(brief)) {
        if (!houseSearch_ || !houseSearch_->serves(brief)) {
            houseSearch_ = std::make_shared<HouseSearch>(brief, progress, show);
        }
        levels = houseSearch_->suggestions(brief, progress);
    } else if (needsGrowthSearch(brief)) {
        if (earlier != brief) {
            growthSearch_ = std::make_shared<GrowthSearch>(brief, progress, show);
        }
        levels = growthSearch_->suggestions(progress);
    } else {
        constexpr double evolvingShare = 0.85;
        const BuildingSpec commission = buildingSpecFor(brief);
        if (!shortlist_ || shortlist_->commission != commission) {
            ShortlistPreview showBare;
            if (show) {
                showBare = [&](const std::vector<Blueprint>& sofar) {
                    show(furnishBlueprints(sofar, brief));
                };
            }
            shortlist_ = std::make_shared<Shortlist>(
                evolveShortlist(commission, progress.part(0, evolvingShare), showBare));
        }
        levels = fitToFrame(*shortlist_, brief, progress.part(evolvingShare, 1));
    }
    brief_ = brief;
    return withInheritedFields(std::move(levels), brief);
}

std::vector<Level> Generator::archive(const Progress& progress) const {
    if (!brief_ || brief_->engine == Engine::Classic || brief_->keepWalls) {
        return {};
    }
    Brief brief = *brief_;
    if (needsHouseSearch(brief)) {
        return withInheritedFields(houseSearch_->archive(brief, progress), brief);
    }
    if (needsGrowthSearch(brief)) {
        return withInheritedFields(growthSearch_->archive(progress), brief);
    }
    brief.count = static_cast<int>(shortlist_->archive.size());
    return withInheritedFields(furnishBlueprints(shortlist_->archive, brief), brief);
}

} // namespace frisson
