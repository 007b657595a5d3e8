#pragma once

#include "core/base/parallel.h"
#include "core/base/random.h"

#include <algorithm>
#include <functional>
#include <map>
#include <vector>

namespace frisson {

struct CascadeSettings {
    int population = 100;
    /// The number of members that survive the selection by each objective in turn.
    std::vector<int> survivors{50, 30, 20};
    /// If above 1, each selection keeps the offspring of at least this many founders (members of the first
    /// generation), for diversity.
    int families = 1;
};

/// Cascading elitism (Togelius et al., 2007): the population is reduced by one objective after another, and
/// then refilled with mutated copies of the survivors. Call step() for each generation.
template <class Genome>
class CascadingElitism {
public:
    struct Member {
        Genome genome;
        /// One score for each objective. Higher is better.
        std::vector<double> scores;
        /// The index of the founder that it descends from.
        int family = 0;
    };

    /// Each operator is called from many threads at once.
    struct Operators {
        std::function<Genome(Random&)> create;
        std::function<Genome(const Genome&, Random&)> mutate;
        /// Returns one score for each objective.
        std::function<std::vector<double>(const Genome&)> judge;
    };

    CascadingElitism(Operators operators, CascadeSettings settings, Seed seed)
        : operators_(std::move(operators)), settings_(std::move(settings)), seed_(seed) {}

    /// Returns the survivors, best first by the first objective. Empty before the first step.
    [[nodiscard]] const std::vector<Member>& survivors() const { return members_; }

    void step(const Progress& progress = {}) {
        const auto parents = static_cast<int>(members_.size());
        std::vector<Member> children(settings_.population - parents);
        const auto makeChild = [&](int index) {
            Random random(deriveSeed(seed_, createdCount_ + index));
            Member& child = children[index];
            child.genome = parents == 0 ? operators_.create(random)
                                        : operators_.mutate(members_[index % parents].genome, random);
            child.family = parents == 0 ? index : members_[index % parents].family;
            child.scores = operators_.judge(child.genome);
        };
        parallelFor(std::ssize(children), makeChild, progress);
        createdCount_ += children.size();
        std::ranges::move(children, std::back_inserter(members_));
        for (std::size_t objective = 0; objective < settings_.survivors.size(); ++objective) {
            rankBy(objective);
            cutTo(settings_.survivors[objective]);
        }
        rankBy(0);
    }

private:
    void rankBy(std::size_t objective) {
        std::ranges::stable_sort(members_, std::greater{},
                                 [objective](const Member& member) { return member.scores[objective]; });
    }

    /// Keeps the first `count` members at most, skipping any whose family already has its share.
    void cutTo(int count) {
        const int maxPerFamily = std::max(1, count / settings_.families);
        std::map<int, int> taken;
        std::vector<Member> kept;
        for (Member& member : members_) {
            if (std::ssize(kept) < count && ++taken[member.family] <= maxPerFamily) {
                kept.push_back(std::move(member));
            }
        }
        members_ = std::move(kept);
    }

    Operators operators_;
    CascadeSettings settings_;
    Seed seed_;
    /// The number of genomes made so far, from which each new one's seed is derived.
    std::uint64_t createdCount_ = 0;
    std::vector<Member> members_;
};

} // namespace frisson
