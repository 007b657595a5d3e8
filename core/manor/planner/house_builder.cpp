#include "core/manor/planner/house_builder.h"

#include "core/manor/key_walk.h"
#include "core/manor/planner/kind_assignment.h"
#include "core/manor/renumbering.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/manor/stairs.h"
#include "core/manor/tension_map.h"

#include <algorithm>
#include <limits>
#include <set>

namespace frisson {
namespace {

/// Until numberRooms() runs, each room's id is its index in the shell.
class HouseBuilder {
public:
    HouseBuilder(const Shell& shell, const PlanGeometry& survey, const RoomEmbedding& embedding,
                 const Brief& brief, Random& random)
        : shell_(shell), survey_(survey), embedding_(embedding), brief_(brief), random_(random),
          own_(brief.buildsOnMap() && brief.from ? &*brief.from : nullptr), level_(levelOf(shell.plan, {})) {
        level_.storeys = shell.layout.range;
        level_.start = RoomId{embedding.walk.front()};
        level_.objective = RoomId{embedding.walk.back()};
        level_.frame = brief.frame;
        level_.sideFrames = brief.sideFrames;
        level_.ownKinds = brief.ownKinds;
    }

    std::optional<PlannedHouse> build() {
        describeRooms();
        if (!addWays(true) || !addWays(false) || !keepsItsWays() ||
            reachableWithKeys(level_, {}).rooms.size() < level_.rooms.size()) {
            return std::nullopt;
        }
        const int loops = addLoops();
        const double kinds = assignKinds(level_, random_);
        raiseHalls();
        const double fitness = kinds + 0.1 * std::min(loops, 2) + planFitness() + fitOfWishedKinds();
        std::vector<RoomIndex> walk = numberRooms();
        cropPlot();
        return PlannedHouse{std::move(level_), std::move(walk), fitness};
    }

private:
    [[nodiscard]] Storey storeyOfRoom(RoomIndex room) const {
        return shell_.layout.storeyOf({survey_.room(room).bounds.x, survey_.room(room).bounds.y});
    }

    void describeRooms() {
        for (RoomIndex index = 0; index < shell_.plan.roomCount; ++index) {
            Room& room = level_.rooms[index];
            const RoomWish& wish = embedding_.wishes[index];
            if (own_ != nullptr && shell_.sources[index] != noRoom) {
                room = own_->rooms[shell_.sources[index]];
                room.id = RoomId{index};
            }
            if (room.locked) {
                continue;
            }
            // A wished name or kind belongs to the room that meets the wish, and not to the one that met it
            // before.
            for (const RoomWish& other : brief_.wishes.rooms) {
                room.name = other.name == room.name ? std::string() : room.name;
                room.kind = other.kind == room.kind ? KindName() : room.kind;
            }
            room.name = wish.name.empty() ? room.name : wish.name;
            room.kind = wish.kind.empty() ? room.kind : wish.kind;
            room.keys = wish.key ? only(*wish.key) : KeySet();
            removeUnpinnedSounds(room);
        }
    }

    /// Returns the designer's door between the same two rooms, if it still fits where it was.
    [[nodiscard]] std::optional<Door> ownDoorOf(Link link) const {
        if (own_ == nullptr) {
            return std::nullopt;
        }
        const auto moved = [&, from = own_->layout()](Tile tile) {
            return shell_.layout.inGrid(from.onPlot(tile), from.storeyOf(tile));
        };
        for (Door door : own_->doors) {
            door = {moved(door.a), moved(door.b), door.foreign, std::nullopt, door.kind, door.ascent};
            if (link.isSameAs({floor_.at(door.a), floor_.at(door.b)}) &&
                (!door.joinsStoreys() || stairsFit(level_, door))) {
                return door;
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<Door> wayFor(Link link) const {
        if (auto own = ownDoorOf(link)) {
            return own;
        }
        return storeyOfRoom(link.a) == storeyOfRoom(link.b)
                   ? bestDoor(floor_, link, survey_.room(link.a).bounds, level_.doors)
                   : bestStairs(level_, RoomId{link.a}, RoomId{link.b});
    }

    /// Stairs go in before doors, because they have fewer places to choose from.
    bool addWays(bool stairs) {
        floor_ = withoutFlights(shell_.plan, level_.doors);
        for (RoomIndex room = 0; room < shell_.plan.roomCount; ++room) {
            const RoomIndex parent = embedding_.parents[room];
            if (parent == noRoom || (storeyOfRoom(parent) != storeyOfRoom(room)) != stairs) {
                continue;
            }
            std::optional<Door> way = wayFor({parent, room});
            if (!way) {
                return false;
            }
            way->key = embedding_.wishes[room].lock;
            addDoor(level_, std::move(*way));
        }
        return true;
    }

    [[nodiscard]] bool keepsItsWays() const {
        const TensionMap map = traceTension(level_);
        for (std::size_t side = 0; side < map.sidePaths.size(); ++side) {
            if (map.sidePaths[side].rooms.size() < level_.sideFrames[side].frame.size()) {
                return false;
            }
        }
        return map.path == embedding_.walk && !map.rival;
    }

    /// Returns the nearest locked room on the way back to the start, or noRoom.
    [[nodiscard]] RoomIndex lastLockBefore(RoomIndex room) const {
        while (room != noRoom && !embedding_.wishes[room].lock) {
            room = embedding_.parents[room];
        }
        return room;
    }

    /// Adds doors that give the player a way round, but no way past a lock and no short cut.
    int addLoops() {
        const RoomGraph graph(level_);
        const auto isOnPath = [&](RoomIndex room) { return std::ranges::count(embedding_.walk, room) > 0; };
        std::vector<Link> links;
        for (RoomIndex room = 0; room < shell_.plan.roomCount; ++room) {
            for (const SharedWall& wall : survey_.walls(room)) {
                if (room < wall.other && wall.length >= 2 && !graph.joined({room, wall.other}) &&
                    !(isOnPath(room) && isOnPath(wall.other)) &&
                    lastLockBefore(room) == lastLockBefore(wall.other)) {
                    links.push_back({room, wall.other});
                }
            }
        }
        random_.shuffle(links);
        const auto others =
            std::ranges::stable_partition(links, [&](Link link) { return ownDoorOf(link).has_value(); });
        const int wanted = own_ != nullptr ? static_cast<int>(others.begin() - links.begin())
                                           : random_.between(1, 1 + shell_.plan.roomCount / 8);
        links.resize(std::min<std::size_t>(links.size(), 3 * static_cast<std::size_t>(wanted)));
        int loops = 0;
        for (const Link link : links) {
            if (const auto door = loops < wanted ? wayFor(link) : std::nullopt) {
                addDoor(level_, *door);
                if (keepsItsWays()) {
                    ++loops;
                } else {
                    std::erase(level_.doors, *door);
                }
            }
        }
        return loops;
    }

    /// In a house with an upstairs, a large formal room with nothing above it rises through two storeys.
    void raiseHalls() {
        for (RoomIndex index = 0; index < shell_.plan.roomCount; ++index) {
            Room& room = level_.rooms[index];
            const RoomKind* const kind = findKind(room.kind, level_.ownKinds);
            bool isOpen = true;
            survey_.room(index).bounds.forEachTile([&](Tile tile) {
                isOpen = isOpen && (shell_.plan.at(tile) != index ||
                                    shell_.plan.at(tile + shell_.layout.up()) == noRoom);
            });
            const bool grand =
                kind != nullptr && kind->size == RoomSize::Large && kind->finish != Finish::Wood &&
                roomSizeOf(survey_.room(index).area) == RoomSize::Large && shell_.sources[index] == noRoom &&
                storeyOfRoom(index) == Storey::Ground && level_.storeys.highest > Storey::Ground;
            if (!room.locked) {
                room.doubleHeight =
                    isOpen && (room.doubleHeight || grand || (index == shell_.hall && shell_.hallRises));
            }
        }
    }

    /// The rooms that the designer asked for count more than the others: no chapel should be a passage.
    [[nodiscard]] double fitOfWishedKinds() const {
        double fit = 0;
        for (RoomIndex room = 0; room < shell_.plan.roomCount; ++room) {
            const RoomWish& wish = embedding_.wishes[room];
            if (const RoomKind* const kind = findKind(wish.kind, level_.ownKinds);
                kind != nullptr && !wish.size) {
                const bool cramped =
                    survey_.room(room).bounds.shortSide() <= 2 && kind->proportions != Proportions::Long;
                fit += 0.3 * shapeFit(*kind, survey_.room(room)) - (cramped ? 0.8 : 0);
            }
        }
        return fit;
    }

    [[nodiscard]] double planFitness() const {
        double awkward = 0;
        for (const RoomShape& room : survey_.rooms()) {
            const double aspect = 1.0 * room.bounds.longSide() / room.bounds.shortSide();
            awkward += (room.bounds.shortSide() > 2 && aspect > 2.5 ? 1 : 0) + (room.area > 64 ? 1.5 : 0) +
                       (room.area < 9 ? 1.5 : 0);
        }
        std::set<Storey> visited;
        for (const RoomIndex room : embedding_.walk) {
            visited.insert(storeyOfRoom(room));
        }
        const auto flights = static_cast<double>(std::ranges::count_if(level_.doors, &Door::joinsStoreys));
        const auto revisits =
            embedding_.walk.size() - std::set(embedding_.walk.begin(), embedding_.walk.end()).size();
        const auto keys = keysNeeded(level_).count();
        const Size plot = shell_.layout.plot;
        const double sprawl =
            own_ != nullptr || brief_.plot ? 0 : std::max(0.0, 1.0 * plot.width / plot.height - 2.2);
        return -0.4 * sprawl - 3 * awkward / shell_.plan.roomCount +
               0.8 * static_cast<double>(visited.size()) - 0.12 * flights +
               0.25 * static_cast<double>(std::min(revisits, keys)) + 10 * static_cast<double>(keys) +
               (embedding_.walk.front() == shell_.hall ? 0.15 : 0) -
               (survey_.room(embedding_.walk.front()).outerWall == 0 ? 0.8 : 0) +
               (shell_.hallRises ? 0.15 : 0);
    }

    /// Gives new rooms the ids that the designer's map does not use, first along the path and then outwards.
    /// Returns the path.
    std::vector<RoomIndex> numberRooms() {
        std::vector<RoomId> ids(level_.rooms.size(), RoomId::Outside);
        int next = own_ == nullptr ? 0 : static_cast<int>(std::ranges::max(own_->rooms, {}, &Room::id).id);
        next = next > std::numeric_limits<int>::max() / 2 ? 0 : next;
        for (const auto& rooms :
             {embedding_.walk, RoomGraph(level_).reachFrom(embedding_.walk.front()).order}) {
            for (const RoomIndex room : rooms) {
                while (own_ != nullptr && indexOf(*own_, RoomId{next}) != noRoom) {
                    ++next;
                }
                if (ids[room] == RoomId::Outside) {
                    ids[room] = own_ == nullptr || shell_.sources[room] == noRoom
                                    ? RoomId{next++}
                                    : own_->rooms[shell_.sources[room]].id;
                }
            }
        }
        renumberRooms(level_, ids);
        std::vector<RoomIndex> walk(embedding_.walk.size());
        std::ranges::transform(embedding_.walk, walk.begin(),
                               [&](RoomIndex room) { return indexOf(level_, ids[room]); });
        return walk;
    }

    /// Takes back the space that was added to the designer's plot and not built on.
    void cropPlot() {
        if (own_ == nullptr || brief_.plot) {
            return;
        }
        StoreyLayout cropped{own_->layout().plot, level_.storeys};
        for (const RoomShape& room : survey_.rooms()) {
            const Tile corner = shell_.layout.onPlot(Tile{room.bounds.right() - 1, room.bounds.bottom() - 1});
            cropped.plot = {std::max(cropped.plot.width, corner.x + 1),
                            std::max(cropped.plot.height, corner.y + 1)};
        }
        const auto moved = [&](Tile tile) {
            return cropped.inGrid(shell_.layout.onPlot(tile), shell_.layout.storeyOf(tile));
        };
        Grid<RoomId> tiles(cropped.gridSize(), RoomId::Outside);
        level_.tiles.bounds().forEachTile([&](Tile tile) {
            if (level_.tiles[tile] != RoomId::Outside) {
                tiles[moved(tile)] = level_.tiles[tile];
            }
        });
        level_.tiles = std::move(tiles);
        for (Door& door : level_.doors) {
            door.a = moved(door.a);
            door.b = moved(door.b);
        }
    }

    const Shell& shell_;
    const PlanGeometry& survey_;
    const RoomEmbedding& embedding_;
    const Brief& brief_;
    Random& random_;
    /// The designer's map, if the shell comes from it.
    const Level* own_;
    Level level_;
    /// The plan without the tiles that stairs take.
    FloorPlan floor_;
};

} // namespace

std::optional<PlannedHouse> buildHouse(const Shell& shell, const PlanGeometry& survey,
                                       const RoomEmbedding& embedding, const Brief& brief, Random& random) {
    return HouseBuilder(shell, survey, embedding, brief, random).build();
}

} // namespace frisson
