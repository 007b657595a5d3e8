#include "core/manor/growth/genome_decoder.h"

#include "core/manor/building/event_placement.h"
#include "core/manor/building/pins.h"
#include "core/manor/growth/growth_evaluator.h"
#include "core/manor/renumbering.h"
#include "core/manor/sonification/level_sounds.h"

#include <algorithm>
#include <limits>
#include <map>

namespace frisson {
namespace {

/// Returns, for each room, the designer's room that it mostly covers, or noRoom.
std::vector<RoomIndex> sourceRoomsOf(const GrowthGenome& genome, const GrowthContext& context) {
    std::map<std::pair<RoomIndex, RoomIndex>, int> overlaps;
    const FloorPlan& plan = genome.house.plan();
    context.survey.outline().bounds.forEachTile([&](Tile tile) {
        if (plan.at(tile) != noRoom && context.plan.at(tile) != noRoom) {
            ++overlaps[{plan.at(tile), context.plan.at(tile)}];
        }
    });
    std::vector<RoomIndex> forebears(plan.roomCount, noRoom);
    for (const auto& [pair, tiles] : overlaps) {
        const auto [room, own] = pair;
        const bool close = 2 * tiles >= context.survey.room(own).area &&
                           5 * tiles >= 2 * genome.house.survey().room(room).area;
        if (close && forebears[room] == noRoom && std::ranges::count(forebears, own) == 0) {
            forebears[room] = own;
        }
    }
    return forebears;
}

/// Returns the level's plot, relative to the corner of the search window.
Rect plotFor(const GrowthGenome& genome, const GrowthContext& context) {
    const Rect house = genome.house.survey().outline().bounds;
    if (!context.hasMap()) {
        const Size size = context.brief.plot.value_or(Size{house.width, house.height});
        return {house.x - (size.width - house.width) / 2, house.y - (size.height - house.height) / 2,
                size.width, size.height};
    }
    const Size size = context.brief.plot.value_or(context.baseLevel.tiles.size());
    return Rect{-context.window.x, -context.window.y, size.width, size.height}.united(house);
}

/// Builds the level. Until number() runs, each room's id is its index in the genome.
class GenomeDecoder {
public:
    GenomeDecoder(const GrowthGenome& genome, const GrowthContext& context, Fidelity fidelity, Seed seed)
        : genome_(genome), context_(context), brief_(context.brief), fidelity_(fidelity), seed_(seed),
          sourceRooms_(sourceRoomsOf(genome, context)),
          level_(levelOf({genome.house.plan().tiles.cut(plotFor(genome, context), noRoom),
                          genome.house.plan().roomCount},
                         genome.house.links())),
          furnished_(level_.rooms.size()) {}

    Level decodeGenome() {
        level_.seed = brief_.seed;
        level_.frame = brief_.frame;
        level_.rule = brief_.rule;
        level_.sideFrames = brief_.sideFrames;
        level_.keysWanted = brief_.keys;
        level_.start = RoomId{genome_.walk.front()};
        level_.objective = RoomId{genome_.walk.back()};
        const Level unpinned = inheritRooms();
        inheritDoors();
        placeKeys();
        const Furnishing walk = furnish(genome_.walk, frameFor(genome_, context_), 0);
        for (std::size_t side = 0; side < genome_.sidePathRooms.size(); ++side) {
            const SideFrame& wanted = brief_.sideFrames[side];
            const Frame frame(wanted.frame.begin(),
                              wanted.frame.begin() + std::ssize(genome_.sidePathRooms[side]));
            furnish(genome_.sidePathRooms[side], frame,
                    walk.curve[branchStep(wanted, std::ssize(walk.curve))]);
        }
        furnishTheRest(std::ranges::max(walk.curve));
        number();
        return withPinsOf(std::move(level_), unpinned);
    }

private:
    /// Copies the designer's rooms into their successors. Returns the designer's level with only the pins
    /// that were not inherited.
    Level inheritRooms() {
        Level rest = context_.baseLevel;
        for (std::size_t index = 0; index < level_.rooms.size(); ++index) {
            if (sourceRooms_[index] == noRoom) {
                continue;
            }
            Room& room = level_.rooms[index] = context_.baseLevel.rooms[sourceRooms_[index]];
            room.id = RoomId{static_cast<int>(index)};
            room.keys &= room.locked ? room.keys : keysOfSideDoors();
            removeUnpinnedSounds(room);
            rest.rooms[sourceRooms_[index]].pinned = false;
            rest.rooms[sourceRooms_[index]].layers = {};
        }
        return rest;
    }

    /// Returns the keys of kept doors that no detour collects.
    [[nodiscard]] KeySet keysOfSideDoors() const {
        KeySet keys;
        for (const KeptDoor& door : context_.keptDoors) {
            keys |= std::ranges::count(genome_.keyDetours, door.key, &KeyDetour::key) == 0 ? only(door.key)
                                                                                           : KeySet();
        }
        return keys;
    }

    /// Keeps each door where the designer put it, if that is still between the same two rooms.
    void inheritDoors() {
        for (Door& door : level_.doors) {
            const Link link = linkOf(level_, door);
            for (const Door& own : context_.baseLevel.doors) {
                const auto roomOn = [&](Tile tile) {
                    return static_cast<RoomIndex>(level_.tiles.valueOr(tile, RoomId::Outside));
                };
                if (link.isSameAs({roomOn(own.a), roomOn(own.b)})) {
                    door = {own.a, own.b, own.foreign};
                    break;
                }
            }
        }
    }

    void placeKeys() {
        for (const KeptDoor& kept : context_.keptDoors) {
            const Link link{genome_.mapSimilarity->matchingRoomOf(kept.link.a),
                            genome_.mapSimilarity->matchingRoomOf(kept.link.b)};
            for (Door& door : level_.doors) {
                door.key = linkOf(level_, door).isSameAs(link) ? kept.key : door.key;
            }
        }
        const std::vector<RoomIndex>& spine = genome_.house.path;
        for (const KeyDetour& keyDetour : genome_.keyDetours) {
            if (keyDetour.gate != noRoom) {
                level_.rooms[keyDetour.rooms.back()].keys |= only(keyDetour.key);
                // The spine's doors come first in the list, in path order.
                level_.doors[std::ranges::find(spine, keyDetour.gate) - spine.begin() - 1].key =
                    keyDetour.key;
            }
        }
    }

    Furnishing furnish(const std::vector<RoomIndex>& rooms, const Frame& frame, double startTension) {
        WalkConstraints terms = constraintsOf(level_, rooms, startTension);
        for (std::size_t step = 0; step < rooms.size(); ++step) {
            if (sourceRooms_[rooms[step]] != noRoom && brief_.surprise < 1) {
                terms.steps[step].preferred = level_.rooms[rooms[step]].contents;
            }
        }
        Furnishing furnishing = furnishWalk(frame, brief_.rule, terms, seed_);
        const double surprise = context_.hasMap() ? brief_.surprise : 1;
        for (const double licence : {0.4, maxExtraError}) {
            if (fidelity_ == Fidelity::Exact) {
                break;
            }
            terms.preferenceWeight = licence * (1 - surprise);
            Furnishing free = furnishWalk(frame, brief_.rule, terms, seed_, licence * surprise);
            if (free.error <= furnishing.error + maxExtraError) {
                furnishing = std::move(free);
                break;
            }
        }
        for (std::size_t step = 0; step < rooms.size(); ++step) {
            level_.rooms[rooms[step]].contents = furnishing.contents[step];
            furnished_[rooms[step]] = true;
        }
        return furnishing;
    }

    /// Adds some monsters and lights to new side rooms. A monster is left out where tension would exceed the
    /// path's peak.
    void furnishTheRest(double climax) {
        constexpr int smallestLair = 12;
        Random random(deriveSeed(seed_, "side"));
        const double monsterShare = random.uniform(0.2, 0.5);
        const double lightShare = random.uniform(0.1, 0.5);
        std::vector<RoomIndex> lairs;
        for (RoomIndex room = 0; room < std::ssize(level_.rooms); ++room) {
            if (!furnished_[room] && sourceRooms_[room] == noRoom) {
                level_.rooms[room].contents.light = random.chance(lightShare);
                level_.rooms[room].contents.monster =
                    random.chance(monsterShare) && genome_.house.survey().room(room).area >= smallestLair;
                lairs.push_back(room);
            }
        }
        if (level_.rule.hasEvents()) {
            scatterEvents(level_, lairs, random);
            return;
        }
        const std::vector<double> tension = traceTension(level_).tension;
        for (const RoomIndex room : lairs) {
            level_.rooms[room].contents.monster =
                level_.rooms[room].contents.monster && tension[room] <= climax;
        }
    }

    /// Assigns new rooms ids that the designer's level does not use, first along the walk and then outwards.
    void number() {
        std::vector<RoomId> ids(level_.rooms.size(), RoomId::Outside);
        const auto& own = context_.baseLevel.rooms;
        int next = own.empty() ? 0 : static_cast<int>(std::ranges::max(own, {}, &Room::id).id);
        next = next > std::numeric_limits<int>::max() / 2 ? 0 : next;
        for (const auto& rooms : {genome_.walk, RoomGraph(level_).reachFrom(genome_.walk.front()).order}) {
            for (const RoomIndex room : rooms) {
                while (indexOf(context_.baseLevel, RoomId{next}) != noRoom) {
                    ++next;
                }
                if (ids[room] == RoomId::Outside) {
                    ids[room] = sourceRooms_[room] == noRoom ? RoomId{next++} : own[sourceRooms_[room]].id;
                }
            }
        }
        renumberRooms(level_, ids);
    }

    const GrowthGenome& genome_;
    const GrowthContext& context_;
    const Brief& brief_;
    Fidelity fidelity_;
    Seed seed_;
    std::vector<RoomIndex> sourceRooms_;
    Level level_;
    std::vector<bool> furnished_;
};

} // namespace

Level decodeGenome(const GrowthGenome& genome, const GrowthContext& context, Fidelity fidelity, Seed seed) {
    return GenomeDecoder(genome, context, fidelity, seed).decodeGenome();
}

} // namespace frisson
