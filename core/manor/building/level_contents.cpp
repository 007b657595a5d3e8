#include "core/manor/building/level_contents.h"

#include "core/manor/building/event_placement.h"
#include "core/manor/planner/wish_list.h"
#include "core/manor/tension_map.h"

namespace frisson {
namespace {

class ContentsPlacer {
public:
    ContentsPlacer(Level& level, Seed seed, ContentsFreedom freedom)
        : level_(level), rule_(searchableRule(level.rule)), seed_(seed), freedom_(freedom),
          placed_(level.rooms.size()) {}

    void placeAll() {
        const TensionMap map = traceTension(level_);
        if (map.path.size() < minFrameRooms) {
            return;
        }
        const auto steps = static_cast<int>(map.path.size());
        const std::vector<double> curve = placeAlong(
            map.path, steps == std::ssize(level_.frame) ? level_.frame : stretched(level_.frame, steps), 0);
        for (std::size_t side = 0; side < map.sidePaths.size(); ++side) {
            const SidePath& path = map.sidePaths[side];
            const Frame& frame = level_.sideFrames[side].frame;
            if (!path.rooms.empty()) {
                placeAlong(path.rooms, {frame.begin(), frame.begin() + std::ssize(path.rooms)},
                           curve[path.step]);
            }
        }
        placeMarkedSideRooms(map);
        placeTheRest(std::ranges::max(curve));
    }

private:
    std::vector<double> placeAlong(const std::vector<RoomIndex>& rooms, const Frame& frame,
                                   double startTension) {
        WalkConstraints terms = constraintsOf(level_, rooms, startTension);
        for (std::size_t step = 0; step < rooms.size() && freedom_.loyalty > 0; ++step) {
            terms.steps[step].preferred = level_.rooms[rooms[step]].contents;
        }
        terms.preferenceWeight = freedom_.varied ? maxExtraError / 2 * freedom_.loyalty : 0;
        // A rule with events limits the added error itself.
        const double slack = (rule_.hasEvents() ? 0.35 : maxExtraError) * (1 - freedom_.loyalty / 2);
        Furnishing furnishing = furnishWalk(frame, rule_, terms, seed_, freedom_.varied ? slack : 0);
        for (std::size_t step = 0; step < rooms.size(); ++step) {
            level_.rooms[rooms[step]].contents = furnishing.contents[step];
            placed_[rooms[step]] = true;
        }
        return std::move(furnishing.curve);
    }

    void placeMarkedSideRooms(const TensionMap& map) {
        const std::vector<RoomIndex> rooms = roomsOfWishes(level_, map.path, level_.wishes);
        for (std::size_t wish = 0; wish < rooms.size(); ++wish) {
            const auto beat = level_.wishes.rooms[wish].beat;
            if (!beat || rooms[wish] == noRoom || placed_[rooms[wish]] || level_.rooms[rooms[wish]].locked) {
                continue;
            }
            if (const auto element = std::ranges::find(rule_.elements, eventOf(*beat), &Element::behaviour);
                element != rule_.elements.end()) {
                level_.rooms[rooms[wish]].contents = {false, beat == StoryBeat::SafeRoom,
                                                      ElementSet().set(element - rule_.elements.begin())};
                placed_[rooms[wish]] = true;
            }
        }
    }

    void placeTheRest(double climax) {
        Random random(deriveSeed(seed_, "side"));
        std::vector<RoomIndex> rest;
        for (RoomIndex room = 0; room < std::ssize(level_.rooms); ++room) {
            if (!placed_[room] && !level_.rooms[room].locked && !random.chance(freedom_.loyalty)) {
                rest.push_back(room);
            }
        }
        if (rule_.hasEvents()) {
            scatterEvents(level_, rest, random);
            return;
        }
        for (const RoomIndex room : rest) {
            level_.rooms[room].contents = {.monster = random.chance(0.3)};
            level_.rooms[room].contents.light = random.chance(0.3);
        }
        const std::vector<double> tension = traceTension(level_).tension;
        for (const RoomIndex room : rest) {
            level_.rooms[room].contents.monster =
                level_.rooms[room].contents.monster && tension[room] <= climax;
        }
    }

    Level& level_;
    TensionRule rule_;
    Seed seed_;
    ContentsFreedom freedom_;
    std::vector<bool> placed_;
};

} // namespace

Level withNewContents(Level level, Seed seed, ContentsFreedom freedom) {
    ContentsPlacer(level, seed, freedom).placeAll();
    return level;
}

} // namespace frisson
