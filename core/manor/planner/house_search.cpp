#include "core/manor/planner/house_search.h"

#include "core/base/parallel.h"
#include "core/manor/building/level_contents.h"
#include "core/manor/planner/new_shell.h"
#include "core/manor/planner/remodelling.h"
#include "core/manor/planner/wish_conflicts.h"
#include "core/manor/planner/wish_list.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/manor/tension_map.h"

#include <algorithm>
#include <map>

namespace frisson {
namespace {

Brief withoutTensions(Brief brief) {
    const auto flatten = [](Frame& frame, std::vector<SideFrame>& sides) {
        std::ranges::fill(frame, 0);
        for (SideFrame& side : sides) {
            std::ranges::fill(side.frame, 0);
        }
    };
    flatten(brief.frame, brief.sideFrames);
    if (brief.from) {
        flatten(brief.from->frame, brief.from->sideFrames);
    }
    return brief;
}

/// Draws houses for one brief, whose wishes do not contradict each other.
class HouseDrawer {
public:
    explicit HouseDrawer(const Brief& brief)
        : brief_(brief), own_(brief.buildsOnMap() && brief.from ? &*brief.from : nullptr),
          storeys_(storeysFor(brief.wishes, brief.ownKinds)) {
        if (own_ != nullptr) {
            storeys_ = {std::min(storeys_.lowest, own_->storeys.lowest),
                        std::max(storeys_.highest, own_->storeys.highest)};
            ownShell_ = shellOfMap(*own_, storeys_, brief.plot);
            ownProgramme_ = programmeOfMap(brief, storeys_);
            ownPath_ = traceTension(*own_).path;
        }
    }

    [[nodiscard]] std::optional<PlannedHouse> draw(Seed seed) const {
        Random random(seed);
        const std::optional<Programme> programme = ownProgramme_ && random.chance(1 - brief_.surprise / 2)
                                                       ? ownProgramme_
                                                       : drawProgramme(brief_, storeys_, random);
        if (!programme) {
            return std::nullopt;
        }
        const std::optional<Shell> shell =
            own_ == nullptr ? drawShell(*programme, brief_, random) : remodel(*programme, random);
        if (!shell || shell->plan.roomCount > brief_.wishes.maxRooms.value_or(maxLevelRooms)) {
            return std::nullopt;
        }
        const PlanGeometry survey(shell->plan);
        const std::optional<RoomEmbedding> embedding = embed(*programme, *shell, survey, brief_, random);
        auto house = embedding ? buildHouse(*shell, survey, *embedding, brief_, random) : std::nullopt;
        if (house && own_ != nullptr) {
            house->fitness += likenessToMap(*house);
        }
        return house;
    }

private:
    [[nodiscard]] Shell remodel(const Programme& programme, Random& random) const {
        const int rooms = ownShell_.plan.roomCount;
        const int added =
            3 * (storeys_.count() - own_->storeys.count()) + (random.chance(0.3) ? random.between(-1, 2) : 0);
        const int wanted = std::max(rooms + added, programme.roomsNeeded() * random.between(100, 125) / 100);
        const int changes =
            static_cast<int>(rooms * brief_.surprise * random.uniform(0, 0.8) + random.uniform(0, 1.5));
        return remodelled(ownShell_, *own_, std::min(wanted, brief_.wishes.maxRooms.value_or(maxLevelRooms)),
                          changes, random);
    }

    /// It is highest if as much of the path is new as the designer asked for, and the locked rooms are still
    /// on it.
    [[nodiscard]] double likenessToMap(const PlannedHouse& house) const {
        double changed = 0;
        double leftAside = 0;
        for (const RoomIndex own : ownPath_) {
            const bool kept = std::ranges::count(house.walk, indexOf(house.level, own_->rooms[own].id)) > 0;
            changed += kept ? 0 : 1.0 / static_cast<double>(ownPath_.size());
            leftAside += !kept && own_->rooms[own].locked ? 1 : 0;
        }
        return -3 * std::abs(changed - brief_.surprise / 3) - 5 * leftAside;
    }

    const Brief& brief_;
    /// The designer's map, if the search builds on it.
    const Level* own_;
    StoreyRange storeys_;
    Shell ownShell_;
    std::optional<Programme> ownProgramme_;
    std::vector<RoomIndex> ownPath_;
};

/// Returns the level with all that it takes from the brief.
Level underBrief(Level level, const Brief& brief) {
    level.seed = brief.seed;
    level.frame = brief.frame;
    level.rule = brief.rule;
    level.sideFrames = brief.sideFrames;
    level.keysWanted = brief.keys;
    level.wishes = brief.wishes;
    level.ownKinds = brief.ownKinds;
    return level;
}

/// Places the contents of each level. The first is never varied, so that it follows the frame most closely.
std::vector<Level> withContents(std::vector<Level> levels, const Brief& brief, ContentsFreedom others,
                                const Progress& progress) {
    parallelFor(
        std::ssize(levels),
        [&](int slot) {
            const Seed seed = deriveSeed(deriveSeed(brief.seed, "contents"), slot);
            levels[slot] = withNewContents(underBrief(std::move(levels[slot]), brief), seed,
                                           {slot > 0 && others.varied, others.loyalty});
        },
        progress.quiet());
    return levels;
}

void sortByError(std::vector<Level>& levels) {
    std::multimap<long long, Level> sorted;
    for (Level& level : levels) {
        const std::vector<double> curve = traceTension(level).curve();
        const long long error = curve.empty() ? 0 : std::llround(1e9 * meanError(curve, level.frame));
        sorted.emplace(error, std::move(level));
    }
    std::ranges::transform(sorted, levels.begin(), [](auto& entry) { return std::move(entry.second); });
}

/// Returns the least error of each house. It differs where their paths come back through rooms, or pass
/// locked ones.
std::vector<double> leastErrorsOf(std::span<const PlannedHouse> houses, const Brief& brief) {
    std::vector<WalkConstraints> patterns;
    std::vector<std::size_t> patternOf;
    const auto beats = beatsAlong(brief.wishes, brief.pathRooms());
    for (const PlannedHouse& house : houses) {
        WalkConstraints terms = constraintsOf(house.level, house.walk);
        for (std::size_t step = 0; step < beats.size(); ++step) {
            terms.steps[step].beat = beats[step];
        }
        patternOf.push_back(std::ranges::find(patterns, terms) - patterns.begin());
        if (patternOf.back() == patterns.size()) {
            patterns.push_back(std::move(terms));
        }
    }
    std::vector<double> ofPattern(patterns.size());
    parallelFor(std::ssize(patterns), [&](int pattern) {
        ofPattern[pattern] = furnishWalk(brief.frame, brief.rule, patterns[pattern], Seed{}).error;
    });
    std::vector<double> errors(houses.size());
    std::ranges::transform(patternOf, errors.begin(),
                           [&](std::size_t pattern) { return ofPattern[pattern]; });
    return errors;
}

/// Returns the wishes, and then ever fewer of them.
std::vector<Wishes> relaxationsOf(Wishes wishes) {
    std::vector<Wishes> all{wishes};
    const auto add = [&] {
        if (wishes != all.back()) {
            all.push_back(wishes);
        }
    };
    const auto giveUp = [&](auto field, std::size_t stride) {
        for (std::size_t room = 0; room < wishes.rooms.size(); room += stride) {
            wishes.rooms[room].*field = {};
        }
        add();
    };
    giveUp(&RoomWish::size, 2);
    giveUp(&RoomWish::size, 1);
    if (wishes.maxRooms) {
        *wishes.maxRooms += 2;
        add();
    }
    wishes.maxRooms.reset();
    add();
    giveUp(&RoomWish::storey, 1);
    wishes.rooms.clear();
    add();
    return all;
}

} // namespace

HouseSearch::HouseSearch(const Brief& brief, const Progress& progress, const Preview& preview)
    : buildingBrief_(withoutTensions(brief)) {
    Brief relaxed = buildingBrief_;
    for (const Wishes& wishes : relaxationsOf(reconcileWishes(brief).wishes)) {
        relaxed.wishes = wishes;
        search(brief, relaxed, progress, preview);
        // A map that cannot be remodelled to suit gives way to new houses, unless the designer has locked a
        // part.
        if (houses_.empty() && relaxed.buildsOnMap() && relaxed.from && !hasLockedRooms(*relaxed.from)) {
            Brief afresh = relaxed;
            afresh.from.reset();
            search(brief, afresh, progress, preview);
        }
        if (!houses_.empty()) {
            return;
        }
    }
    throw Error(brief.buildsOnMap() ? tr("no playable house was found round the locked rooms on this plot")
                                    : tr("no house with these storeys and this path was found on this plot"));
}

void HouseSearch::search(const Brief& brief, const Brief& relaxed, const Progress& progress,
                         const Preview& preview) {
    // The budget is a count and not a time, so that a seed yields the same houses on any machine.
    constexpr int batch = 48;
    const int kept = std::max(5 * gallerySize, 2 * brief.count);
    const int wanted = kept * std::clamp(45 / brief.pathRooms(), 1, 4);
    const int budget = std::max(600, 36'000 / std::max(12, brief.pathRooms())) * kept / (5 * gallerySize);
    const HouseDrawer drawer(relaxed);
    int found = 0;
    for (int first = 0; first < (found == 0 ? budget / 2 : budget) && found < wanted; first += batch) {
        progress.report(std::max(1.0 * first / budget, 1.0 * found / wanted));
        std::array<std::optional<PlannedHouse>, batch> drawn;
        parallelFor(
            batch,
            [&](int index) {
                drawn[index] = drawer.draw(deriveSeed(deriveSeed(brief.seed, "house"), first + index));
            },
            progress.quiet());
        const bool isFirst = houses_.empty();
        for (std::optional<PlannedHouse>& house : drawn) {
            const auto isSame = [&](const PlannedHouse& other) {
                return house && other.level.tiles == house->level.tiles &&
                       other.level.doors == house->level.doors;
            };
            if (house && std::ranges::none_of(houses_, isSame)) {
                houses_.push_back(std::move(*house));
                ++found;
            }
        }
        std::ranges::stable_sort(houses_, std::greater{}, &PlannedHouse::fitness);
        houses_.resize(std::min<std::size_t>(houses_.size(), kept));
        if (preview && isFirst && !houses_.empty()) {
            Brief early = brief;
            early.count = std::min(brief.count, static_cast<int>(houses_.size()));
            preview(suggestions(early, progress));
        }
    }
}

bool HouseSearch::serves(const Brief& brief) const {
    return withoutTensions(brief) == buildingBrief_;
}

std::vector<Level> HouseSearch::suggestions(const Brief& brief, const Progress& progress) const {
    constexpr double errorWeight = 8;
    const std::vector<double> errors = leastErrorsOf(houses_, brief);
    std::vector<Traits> traits(houses_.size());
    std::ranges::transform(houses_, traits.begin(), traitsOf, &PlannedHouse::level);
    std::vector<double> merits = brief.traitPreference.fitnessBonusFor(traits);
    for (std::size_t house = 0; house < houses_.size(); ++house) {
        merits[house] += houses_[house].fitness - errorWeight * errors[house];
    }
    // Picks at least gallerySize, so that a smaller count returns a prefix of the same levels.
    std::vector<std::size_t> picks;
    while (std::ssize(picks) < std::max(gallerySize, brief.count)) {
        const std::size_t best = picks.emplace_back(std::ranges::max_element(merits) - merits.begin());
        for (std::size_t house = 0; house < houses_.size(); ++house) {
            merits[house] -= houses_[house].level.tiles.size() == houses_[best].level.tiles.size() ? 0.2 : 0;
        }
        merits[best] -= 1000;
    }
    picks.resize(std::max<std::size_t>(brief.count, std::min(picks.size(), houses_.size())));
    std::ranges::stable_sort(picks, {}, [&](std::size_t house) { return std::llround(1e9 * errors[house]); });
    std::vector<Level> levels(picks.size());
    std::ranges::transform(picks, levels.begin(), [&](std::size_t house) { return houses_[house].level; });
    levels = withContents(std::move(levels), brief, {true, brief.buildsOnMap() ? 1 - brief.surprise : 0},
                          progress);
    sortByError(levels);
    levels.resize(brief.count);
    return levels;
}

std::vector<Level> HouseSearch::archive(const Brief& brief, const Progress& progress) const {
    std::vector<Level> levels(houses_.size());
    std::ranges::transform(houses_, levels.begin(), &PlannedHouse::level);
    return withContents(std::move(levels), brief, {}, progress);
}

std::vector<Level> refurnishings(const Level& own, const Brief& brief, const Progress& progress) {
    Level level = own;
    const std::vector<RoomIndex> path = traceTension(level).path;
    for (const RoomWish& wish : brief.wishes.rooms) {
        if (wish.step && *wish.step < std::ssize(path) && !level.rooms[path[*wish.step]].locked) {
            Room& room = level.rooms[path[*wish.step]];
            room.name = wish.name.empty() ? room.name : wish.name;
            room.kind = wish.kind.empty() ? room.kind : wish.kind;
        }
    }
    for (Room& room : level.rooms) {
        removeUnpinnedSounds(room);
    }
    std::vector<Level> levels = withContents(std::vector(std::max(gallerySize, brief.count), level), brief,
                                             {.varied = true}, progress);
    sortByError(levels);
    levels.resize(brief.count);
    return levels;
}

} // namespace frisson
