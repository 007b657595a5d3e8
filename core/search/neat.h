#pragma once

#include "core/search/genetic.h"
#include "core/search/neat_genome.h"

#include <map>

namespace frisson {

struct NeatSettings {
    NetworkShape shape;
    int population = 50;
    int species = 5;
    /// Past this mean number of links the population is pruned, until it has half as many.
    int complexityLimit = 50;
};

/// NEAT (Stanley and Miikkulainen, 2002) for networks without cycles, with a fixed number of species and
/// phases of pruning, as SharpNEAT has them.
class Neat {
public:
    /// Goes on from `population`, whose genomes must be sound and of one earlier search. If that is empty, it
    /// starts with inputs linked straight to outputs.
    Neat(NeatSettings settings, std::vector<NeatGenome> population, Seed seed);

    /// Judges so many genomes, or stops at one that reaches `enough`, and gives the fittest. All that it
    /// starts with are judged anew, and no survivor twice. Fitness must be 0 or more. Throws Cancelled.
    Individual<NeatGenome> evolve(const std::function<double(const NeatGenome&)>& fitness, int evaluations,
                                  double enough, const Progress& progress = {});

    [[nodiscard]] std::vector<NeatGenome> population() const;
    /// In the last call of evolve().
    [[nodiscard]] int evaluations() const { return evaluations_; }

    /// Keeps the fitter's genes. Where both have a link, its weight comes from either.
    [[nodiscard]] static NeatGenome crossed(const NeatGenome& fitter, const NeatGenome& other,
                                            Random& random);
    /// The sum of the differences in weight, with 1 more than its weight for a link that only one has.
    [[nodiscard]] static double distance(const NeatGenome& first, const NeatGenome& second);

private:
    using Member = Individual<NeatGenome>;

    /// Each with its fittest first.
    [[nodiscard]] std::vector<std::vector<Member>> speciate();
    /// Leaves the survivors as the members, and gives their children.
    [[nodiscard]] std::vector<NeatGenome> breed();
    void mutate(NeatGenome& genome);
    void addNode(NeatGenome& genome);
    void addRandomLink(NeatGenome& genome);
    void addLink(NeatGenome& genome, NodeId from, NodeId to, double weight);
    void removeLink(NeatGenome& genome);

    NeatSettings settings_;
    Random random_;
    std::vector<Member> members_;
    std::map<std::pair<NodeId, NodeId>, Innovation> innovations_;
    /// The node that each link was split by.
    std::map<Innovation, NodeId> splits_;
    int nextInnovation_ = 0;
    int nextNode_;
    bool pruning_ = false;
    int evaluations_ = 0;
};

} // namespace frisson
