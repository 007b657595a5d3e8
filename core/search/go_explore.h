#pragma once

#include "core/search/genetic.h"

#include <map>
#include <optional>
#include <set>

namespace frisson {

struct ExplorationSettings {
    /// A trajectory this long is not explored further.
    int longest = 10;
    /// The number of trajectories proposed at once.
    int batch = 10;
    /// The tournament size for choosing the cell to return to.
    int tournament = 4;
};

/// The exploration phase of Go-Explore (Ecoffet et al., 2021): an archive keeps the best trajectory to each
/// cell, and a step returns to one of them and adds one action. The caller evaluates the proposed
/// trajectories.
template <class Action, class Cell>
class GoExplore {
public:
    using Trajectory = std::vector<Action>;
    /// Maps a trajectory to its cell, or to nothing if it is invalid.
    using CellOf = std::function<std::optional<Cell>(const Trajectory&)>;

    GoExplore(std::vector<Action> actions, CellOf cellOf, ExplorationSettings settings, Seed seed)
        : actions_(std::move(actions)), cellOf_(std::move(cellOf)), settings_(settings), random_(seed),
          frontierByLength_(settings.longest) {
        frontierByLength_.front().push_back({{}, 0, actions_, {}});
    }

    [[nodiscard]] const std::map<Cell, Individual<Trajectory>>& archive() const { return archive_; }

    /// Returns a batch of trajectories never proposed before. It is empty once every action has been tried
    /// from every cell.
    [[nodiscard]] std::vector<Trajectory> propose() {
        std::vector<Trajectory> proposed;
        while (std::ssize(proposed) < settings_.batch) {
            std::vector<double> weights;
            weights.reserve(frontierByLength_.size());
            for (const std::vector<Frontier>& sameLength : frontierByLength_) {
                weights.push_back(sameLength.empty() ? 0 : static_cast<double>(weights.size() + 1));
            }
            if (std::ranges::max(weights) == 0) {
                break;
            }
            Trajectory next = extendBestOf(frontierByLength_[random_.weighted(weights)]);
            if (const auto cell = cellOf_(next)) {
                pendingCells_.emplace(next, *cell);
                proposed.push_back(std::move(next));
            }
        }
        return proposed;
    }

    /// Takes the fitness of proposed trajectories. Each is archived if its cell is new or it beats the one
    /// there.
    void learn(const std::vector<Individual<Trajectory>>& evaluated) {
        for (const Individual<Trajectory>& found : evaluated) {
            const Cell cell = pendingCells_.at(found.genome);
            const auto [holder, isNew] = archive_.try_emplace(cell, found);
            if (!isNew && found.fitness <= holder->second.fitness) {
                continue;
            }
            if (const std::size_t length = holder->second.genome.size();
                !isNew && length < frontierByLength_.size()) {
                std::erase_if(frontierByLength_[length],
                              [&](const Frontier& old) { return old.cell == cell; });
            }
            holder->second = found;
            if (found.genome.size() < frontierByLength_.size()) {
                frontierByLength_[found.genome.size()].push_back(
                    {found.genome, found.fitness, actions_, cell});
            }
        }
        pendingCells_.clear();
    }

private:
    /// A cell of the archive from which some action has not been tried.
    struct Frontier {
        Trajectory trajectory;
        /// The trajectory's fitness.
        double reward = 0;
        std::vector<Action> untried;
        /// Empty for the empty trajectory that the search starts from.
        std::optional<Cell> cell;
    };

    /// Picks a trajectory by tournament, and returns it with one untried action added. Rewards are compared
    /// only among trajectories of equal length, or short ones could win every tournament.
    Trajectory extendBestOf(std::vector<Frontier>& sameLength) {
        auto best = sameLength.begin() + random_.below(std::ssize(sameLength));
        for (int drawn = 1; drawn < settings_.tournament; ++drawn) {
            const auto rival = sameLength.begin() + random_.below(std::ssize(sameLength));
            best = rival->reward > best->reward ? rival : best;
        }
        const auto action = best->untried.begin() + random_.below(std::ssize(best->untried));
        Trajectory next = best->trajectory;
        next.push_back(*action);
        best->untried.erase(action);
        if (best->untried.empty()) {
            sameLength.erase(best);
        }
        return next;
    }

    std::vector<Action> actions_;
    CellOf cellOf_;
    ExplorationSettings settings_;
    Random random_;
    std::map<Cell, Individual<Trajectory>> archive_;
    /// The frontier, indexed by trajectory length.
    std::vector<std::vector<Frontier>> frontierByLength_;
    /// The cell of each proposed trajectory that has not been evaluated yet.
    std::map<Trajectory, Cell> pendingCells_;
};

} // namespace frisson
