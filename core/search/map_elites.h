#pragma once

#include "core/base/parallel.h"
#include "core/base/random.h"

#include <algorithm>
#include <functional>
#include <optional>
#include <vector>

namespace frisson {

/// One trait (behaviour descriptor) of an archive, cut into equal bins. Values past either end fall in the
/// outermost bin.
struct TraitAxis {
    double low = 0;
    double high = 1;
    int bins = 1;

    [[nodiscard]] int bin(double value) const {
        return static_cast<int>(std::clamp((value - low) / (high - low) * bins, 0.0, bins - 1.0));
    }
};

/// A genome with its fitness and traits. The archive keeps the fittest one in each cell.
template <class Genome>
struct Elite {
    Genome genome;
    double fitness = 0;
    /// One value for each axis of the archive.
    std::vector<double> traits;
};

/// MAP-Elites (Mouret and Clune, 2015): keeps the fittest genome in every cell of a grid of traits.
template <class Genome>
class MapElites {
public:
    /// A new candidate, or nothing if the attempt was invalid.
    using Offspring = std::optional<Elite<Genome>>;

    MapElites(std::vector<TraitAxis> axes, Seed seed) : axes_(std::move(axes)), seed_(seed) {}

    /// Returns the elites in cell order.
    [[nodiscard]] const std::vector<Elite<Genome>>& elites() const { return elites_; }

    [[nodiscard]] std::vector<Elite<Genome>> fittestFirst() const {
        std::vector<Elite<Genome>> sorted = elites_;
        std::ranges::stable_sort(sorted, std::greater{}, &Elite<Genome>::fitness);
        return sorted;
    }

    /// Offers `count` newly created genomes to the archive. `create` runs on many threads at once.
    void populate(int count, const std::function<Offspring(Random&)>& create, const Progress& progress = {}) {
        // Each attempt has its own random stream and is offered in order, so the result does not depend on
        // threads.
        std::vector<Offspring> batch(count);
        parallelFor(
            count,
            [&](int index) {
                Random random(deriveSeed(seed_, attempts_ + index));
                batch[index] = create(random);
            },
            progress);
        attempts_ += count;
        for (Offspring& offspring : batch) {
            if (offspring) {
                offer(std::move(*offspring));
            }
        }
    }

    /// Offers `count` variations of elites picked at random. `vary` runs on many threads at once.
    void breed(int count, const std::function<Offspring(const Genome&, Random&)>& vary,
               const Progress& progress = {}) {
        if (!elites_.empty()) {
            populate(
                count, [&](Random& random) { return vary(random.pick(elites_).genome, random); }, progress);
        }
    }

    /// Keeps the candidate if it is the best of its cell. It wins ties, which lets a lineage drift across a
    /// plateau.
    void offer(Elite<Genome> candidate) {
        int cell = 0;
        for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
            cell = cell * axes_[axis].bins + axes_[axis].bin(candidate.traits[axis]);
        }
        const auto place = std::ranges::lower_bound(cells_, cell);
        const auto holder = elites_.begin() + (place - cells_.begin());
        if (place == cells_.end() || *place != cell) {
            cells_.insert(place, cell);
            elites_.insert(holder, std::move(candidate));
        } else if (candidate.fitness >= holder->fitness) {
            *holder = std::move(candidate);
        }
    }

private:
    std::vector<TraitAxis> axes_;
    Seed seed_;
    /// The number of candidates attempted so far, from which each new one's seed is derived.
    std::uint64_t attempts_ = 0;
    /// The sorted indices of the occupied cells, parallel to `elites_`.
    std::vector<int> cells_;
    std::vector<Elite<Genome>> elites_;
};

} // namespace frisson
