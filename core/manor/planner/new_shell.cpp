#include "core/manor/planner/new_shell.h"

#include "core/manor/planner/slicing.h"
#include "core/manor/quality/massing.h"

#include <algorithm>
#include <map>

namespace frisson {
namespace {

RoomArea areaFor(const RoomWish& wish, std::span<const RoomKind> ownKinds, Random& random) {
    constexpr std::array shares{0.22, 0.6, 0.18};
    constexpr std::array<std::pair<double, double>, 3> tiles{{{11, 14}, {19, 26}, {33, 44}}};
    const RoomKind* const kind = findKind(wish.kind, ownKinds);
    const RoomSize usual = kind == nullptr ? roomSizeNames[random.weighted(shares)].value : kind->size;
    const auto [least, most] = tiles[static_cast<std::size_t>(wish.size.value_or(usual))];
    return {random.uniform(least, most), wish.size || kind != nullptr};
}

double areaOfBlocks(std::span<const Block> blocks) {
    double area = 0;
    for (const Block& block : blocks) {
        area += block.area.area();
    }
    return area;
}

/// Returns the part of a storey's blocks that is nearest to this area: the first few, or a part of the first.
std::vector<Block> partOf(std::vector<Block> blocks, double area, std::size_t rooms, Random& random) {
    while (blocks.size() > 1) {
        const std::size_t fewer = blocks.size() - (blocks.back().twin ? 2 : 1);
        const double without = areaOfBlocks(std::span(blocks).first(fewer));
        if (blocks.size() <= rooms && areaOfBlocks(blocks) - area < area - without) {
            break;
        }
        blocks.resize(fewer);
    }
    Rect& main = blocks.front().area;
    if (const int spare = std::min(main.width - 4, static_cast<int>((main.area() - area) / main.height));
        blocks.size() == 1 && spare >= 3) {
        const std::array shifts{0, spare / 2, spare / 2, spare};
        main = {main.x + random.pick(shifts), main.y, main.width - spare, main.height};
    }
    return blocks;
}

class ShellDrawer {
public:
    ShellDrawer(const Programme& programme, const Brief& brief, Random& random)
        : programme_(programme), brief_(brief), random_(random), range_(programme.storeys) {}

    std::optional<Shell> draw() {
        listRooms();
        if (!drawOutlines()) {
            return std::nullopt;
        }
        const Rect bounds = boundsOf(blocks_[Storey::Ground]);
        const Size plot = brief_.plot.value_or(Size{bounds.width, bounds.height});
        const Tile shift{(plot.width - bounds.width) / 2 - bounds.x,
                         (plot.height - bounds.height) / 2 - bounds.y};
        Shell shell{{plot, range_}, {}};
        shell.plan.tiles = {shell.layout.gridSize(), noRoom};
        const auto add = [&](const Rect& area, Storey storey) {
            const Tile corner = shell.layout.inGrid(Tile{area.x, area.y} + shift, storey);
            return shell.plan.addRoom({corner.x, corner.y, area.width, area.height});
        };
        if (const auto hall = cutHall()) {
            shell.hall = add(*hall, Storey::Ground);
            shell.hallRises = hallRises_;
        }
        for (const Storey storey : range_.all()) {
            std::vector<Rect> areas(blocks_[storey].size());
            std::ranges::transform(blocks_[storey], areas.begin(), &Block::area);
            const std::vector<Rect> rooms = sliceIntoRooms(areas, rooms_[storey], random_);
            if (rooms.empty()) {
                return std::nullopt;
            }
            for (const Rect& room : rooms) {
                add(room, storey);
            }
        }
        shell.sources.assign(shell.plan.roomCount, noRoom);
        return shell;
    }

private:
    void listRooms() {
        for (const auto* list : {&programme_.rooms, &programme_.offPath}) {
            for (const PlannedRoom& room : *list) {
                RoomWish wish = room.wish;
                wish.kind =
                    &room == &programme_.rooms.front() && wish.kind.empty() ? KindName{"foyer"} : wish.kind;
                rooms_[room.storey].push_back(areaFor(wish, brief_.ownKinds, random_));
            }
        }
        const auto addSpare = [&](Storey storey) { rooms_[storey].push_back(areaFor({}, {}, random_)); };
        for (const Storey storey : range_.all()) {
            if (rooms_[storey].empty()) {
                addSpare(storey);
            }
        }
        const int needed = programme_.roomsNeeded();
        const double suited = std::max(2.0 + range_.count(), 0.45 * needed) * random_.uniform(0.7, 1.3);
        const int spare =
            std::min(static_cast<int>(suited), brief_.wishes.maxRooms.value_or(maxLevelRooms) - needed);
        for (int added = 0; added < spare; ++added) {
            addSpare(neediestStorey());
        }
    }

    /// Returns a storey that has a single room or is smaller than one that it carries, or else a random one.
    Storey neediestStorey() {
        std::vector<double> weights;
        for (const Storey storey : range_.all()) {
            const double carried = storey == Storey::Cellar ? 0 : areaAtAndAbove(storey);
            const bool needy = rooms_[storey].size() < 2 || totalOf(rooms_[storey]) < carried - 8;
            weights.push_back((needy ? 100.0 : 1.0) * static_cast<double>(rooms_[storey].size()) /
                              (storey == Storey::Cellar ? 2 : 1));
        }
        return range_.lowest + random_.weighted(weights);
    }

    /// Returns the largest area of this storey and those above. For the ground floor the cellar counts too.
    double areaAtAndAbove(Storey storey) {
        double area = 0;
        for (const Storey other : range_.all()) {
            area =
                other >= storey || storey == Storey::Ground ? std::max(area, totalOf(rooms_[other])) : area;
        }
        return area;
    }

    bool drawOutlines() {
        const double wanted = areaAtAndAbove(Storey::Ground);
        const double area = brief_.plot ? std::min(wanted, 1.0 * brief_.plot->area()) : wanted;
        std::vector<Block>& ground = blocks_[Storey::Ground];
        if (brief_.plot && area > brief_.plot->area() * random_.uniform(0.6, 1.0)) {
            const int depth =
                std::min(brief_.plot->height, static_cast<int>(std::ceil(area / brief_.plot->width)));
            ground = {{{0, 0, brief_.plot->width, depth}, BlockRole::Main}};
        } else {
            ground = growMassing(static_cast<int>(area), brief_.plot, random_,
                                 range_.count() > 1 ? MainShare{0.45, 0.8} : MainShare{0.35, 0.65});
        }
        if (ground.empty()) {
            return false;
        }
        const double scale = std::min(1.0, areaOfBlocks(ground) / wanted);
        for (Storey storey{1}; storey <= range_.highest; storey = storey + 1) {
            blocks_[storey] =
                partOf(blocks_[storey + -1], scale * areaAtAndAbove(storey), rooms_[storey].size(), random_);
        }
        if (range_.lowest == Storey::Cellar) {
            const auto& rooms = rooms_[Storey::Cellar];
            blocks_[Storey::Cellar] = partOf(ground, scale * totalOf(rooms), rooms.size(), random_);
        }
        return true;
    }

    /// Cuts the start room out of the middle of the main block's front, and returns it. What is left of the
    /// block becomes a block on each side and perhaps one behind. The top storey may keep the space above it
    /// open.
    std::optional<Rect> cutHall() {
        std::vector<Block>& ground = blocks_[Storey::Ground];
        std::vector<RoomArea>& rooms = rooms_[Storey::Ground];
        const Rect main = ground.front().area;
        if (programme_.rooms.front().storey != Storey::Ground || random_.chance(0.15)) {
            return std::nullopt;
        }
        const int behind = main.height >= 8 ? std::max(3, main.height - 7) : 0;
        const int depth = main.height - behind;
        const int flank =
            (main.width - std::max(3, static_cast<int>(std::lround(rooms.front().tiles / depth)))) / 2;
        const Rect hall{main.x + flank, main.y + behind, main.width - 2 * flank, depth};
        std::vector<Block> parts{{{main.x, main.y, flank, main.height}},
                                 {{hall.right(), main.y, flank, main.height}}};
        if (behind > 0) {
            parts.push_back({{hall.x, main.y, hall.width, behind}});
        }
        if (flank < 3 || rooms.size() < ground.size() + parts.size()) {
            return std::nullopt;
        }
        const auto replaceMain = [&](std::vector<Block>& blocks) {
            blocks.erase(blocks.begin());
            blocks.insert(blocks.begin(), parts.begin(), parts.end());
        };
        constexpr Storey upstairs{1};
        hallRises_ = behind > 0 && range_.highest == upstairs && blocks_[upstairs].front().area == main &&
                     rooms_[upstairs].size() >= blocks_[upstairs].size() + 2 && random_.chance(0.7);
        if (hallRises_) {
            replaceMain(blocks_[upstairs]);
        }
        replaceMain(ground);
        rooms.erase(rooms.begin());
        return hall;
    }

    const Programme& programme_;
    const Brief& brief_;
    Random& random_;
    StoreyRange range_;
    /// The rooms of each storey, in the order of the path.
    std::map<Storey, std::vector<RoomArea>> rooms_;
    std::map<Storey, std::vector<Block>> blocks_;
    bool hallRises_ = false;
};

} // namespace

std::optional<Shell> drawShell(const Programme& programme, const Brief& brief, Random& random) {
    if (programme.roomsNeeded() > brief.wishes.maxRooms.value_or(maxLevelRooms)) {
        return std::nullopt;
    }
    return ShellDrawer(programme, brief, random).draw();
}

} // namespace frisson
