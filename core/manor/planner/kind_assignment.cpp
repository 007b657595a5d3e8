#include "core/manor/planner/kind_assignment.h"

#include "core/manor/planner/itinerary.h"

#include <algorithm>

namespace frisson {
namespace {

class KindAssigner {
public:
    KindAssigner(Level& level, Random& random)
        : level_(level), kinds_(allKinds(level.ownKinds)), graph_(level), chosen_(level.rooms.size(), noKind),
          uses_(kinds_.size()), liked_(kinds_.size(), std::vector<bool>(kinds_.size())) {
        for (std::size_t kind = 0; kind < kinds_.size(); ++kind) {
            for (const KindName& name : kinds_[kind].neighbours) {
                if (const int other = indexOfKind(name); other != noKind) {
                    liked_[kind][other] = true;
                    liked_[other][kind] = true;
                }
            }
        }
        const PlanGeometry survey(planOf(level));
        std::vector<bool> hasStairs(level.rooms.size());
        for (const Door& door : level.doors) {
            if (door.joinsStoreys()) {
                hasStairs[linkOf(level, door).b] = true;
            }
        }
        for (RoomIndex room = 0; room < std::ssize(level.rooms); ++room) {
            std::vector<double>& fits = fits_.emplace_back();
            for (const RoomKind& kind : kinds_) {
                fits.push_back(fitOf(kind, room, survey.room(room), hasStairs[room]) +
                               random.uniform(0, 0.4));
            }
            choose(room, indexOfKind(level.rooms[room].kind));
        }
    }

    /// Each room in turn takes its best kind, given those of the others, until that has settled.
    double assign() {
        constexpr int sweeps = 3;
        std::vector<RoomIndex> open;
        for (RoomIndex room = 0; room < std::ssize(level_.rooms); ++room) {
            if (level_.rooms[room].kind.empty() && !level_.rooms[room].locked) {
                open.push_back(room);
            }
        }
        std::ranges::stable_sort(open, std::greater{},
                                 [&](RoomIndex room) { return std::ranges::max(fits_[room]); });
        for (int sweep = 0; sweep < sweeps; ++sweep) {
            for (const RoomIndex room : open) {
                choose(room, noKind);
                int best = 0;
                for (int kind = 1; kind < std::ssize(kinds_); ++kind) {
                    best = scoreOf(room, kind) > scoreOf(room, best) ? kind : best;
                }
                choose(room, best);
                level_.rooms[room].kind = kinds_[best].name;
            }
        }
        double total = 0;
        for (RoomIndex room = 0; room < std::ssize(level_.rooms); ++room) {
            if (const int kind = chosen_[room]; kind != noKind) {
                choose(room, noKind);
                total += scoreOf(room, kind);
                choose(room, kind);
            }
        }
        return total / std::max(1.0, static_cast<double>(level_.rooms.size()));
    }

private:
    static constexpr int noKind = -1;

    [[nodiscard]] int indexOfKind(const KindName& name) const {
        const auto found = std::ranges::find(kinds_, name, &RoomKind::name);
        return found == kinds_.end() ? noKind : static_cast<int>(found - kinds_.begin());
    }

    void choose(RoomIndex room, int kind) {
        if (chosen_[room] != noKind) {
            --uses_[chosen_[room]];
        }
        chosen_[room] = kind;
        if (kind != noKind) {
            ++uses_[kind];
        }
    }

    /// `atStairhead` is whether stairs come up into the room.
    [[nodiscard]] double fitOf(const RoomKind& kind, RoomIndex room, const RoomShape& shape,
                               bool atStairhead) const {
        const Storey storey = level_.layout().storeyOf({shape.bounds.x, shape.bounds.y});
        const auto doors = static_cast<double>(graph_.neighbours(room).size());
        const double fit = shapeFit(kind, shape) - oddnessOn(storey, kind, level_.storeys);
        const std::string& name = kind.name.text;
        if (name == "foyer") {
            return fit + (level_.rooms[room].id == level_.start && storey == Storey::Ground ? 5 : -5);
        }
        if (name == "landing") {
            return fit + (atStairhead && storey > Storey::Ground ? 1.2 : -3);
        }
        if (name == "corridor") {
            return fit + (shape.bounds.shortSide() <= 2 ? 5 : -0.8) + (doors >= 2 ? 0 : -2);
        }
        if (name == "anteroom") {
            return fit + (doors >= 2 ? -0.2 : -3);
        }
        // A small room is seldom a thoroughfare, and no furniture fits in a corridor.
        return fit - (kind.size == RoomSize::Small ? 0.9 : 0.15) * (doors - 1) -
               (shape.bounds.shortSide() <= 2 ? 1 : 0);
    }

    /// The room itself must have no kind at the moment.
    [[nodiscard]] double scoreOf(RoomIndex room, int kind) const {
        const double houses = std::max(1.0, static_cast<double>(level_.rooms.size()) / 20);
        double score = fits_[room][kind] - uses_[kind] * (kinds_[kind].repeats ? 0.5 : 3) / houses;
        for (const RoomIndex near : graph_.neighbours(room)) {
            score += chosen_[near] != noKind && liked_[kind][chosen_[near]] ? 0.5 : 0;
        }
        return score;
    }

    Level& level_;
    std::vector<RoomKind> kinds_;
    RoomGraph graph_;
    /// For each room, an index into `kinds_`.
    std::vector<int> chosen_;
    std::vector<int> uses_;
    /// Whether two kinds like to share a door.
    std::vector<std::vector<bool>> liked_;
    /// For each room, how well each kind suits it, whatever the other rooms are.
    std::vector<std::vector<double>> fits_;
};

} // namespace

double shapeFit(const RoomKind& kind, const RoomShape& shape) {
    const double aspect = 1.0 * shape.bounds.longSide() / std::max(1, shape.bounds.shortSide());
    const bool misshapen = (kind.proportions == Proportions::Long && aspect < 2) ||
                           (kind.proportions == Proportions::Square && aspect >= 1.5);
    return -1.2 * std::abs(static_cast<int>(kind.size) - static_cast<int>(roomSizeOf(shape.area))) -
           (misshapen ? 0.7 : 0);
}

double assignKinds(Level& level, Random& random) {
    return KindAssigner(level, random).assign();
}

} // namespace frisson
