#pragma once

#include "core/search/genetic.h"
#include "core/search/neat_genome.h"

#include <map>

namespace frisson {

struct NeatSettings {
    /// The numbers of inputs and outputs.
    NetworkShape shape;
    int population = 50;
    /// The number of species.
    int species = 5;
    /// When the mean number of links exceeds this, the population is pruned until it is down to half of it.
    int complexityLimit = 50;
};

/// NEAT (neuroevolution of augmenting topologies; Stanley and Miikkulainen, 2002) for acyclic networks, with
/// a fixed number of species and pruning phases as in SharpNEAT.
class Neat {
public:
    /// Continues from `population`, whose genomes must be well formed and come from a single earlier search.
    /// If it is empty, the search starts with inputs linked straight to outputs.
    Neat(NeatSettings settings, std::vector<NeatGenome> population, Seed seed);

    /// Evolves until `evaluations` genomes are evaluated or one reaches the fitness `targetFitness`, and
    /// returns the fittest. The starting population is evaluated again, but later survivors are not. Fitness
    /// must be 0 or more. Throws Cancelled.
    Individual<NeatGenome> evolve(const std::function<double(const NeatGenome&)>& fitness, int evaluations,
                                  double targetFitness, const Progress& progress = {});

    [[nodiscard]] std::vector<NeatGenome> population() const;
    /// Returns the number of evaluations in the last call of evolve().
    [[nodiscard]] int evaluations() const { return evaluations_; }

    /// Returns a child with the fitter parent's genes. A link that both have takes its weight from either.
    [[nodiscard]] static NeatGenome crossed(const NeatGenome& fitter, const NeatGenome& other,
                                            Random& random);
    /// Returns the sum of the weight differences. A link that only one genome has adds 1 plus its absolute
    /// weight.
    [[nodiscard]] static double distance(const NeatGenome& first, const NeatGenome& second);

private:
    using Member = Individual<NeatGenome>;

    /// Splits the members into species, each sorted fittest first.
    [[nodiscard]] std::vector<std::vector<Member>> speciate();
    /// Keeps only the survivors as members, and returns their children.
    [[nodiscard]] std::vector<NeatGenome> breed();
    void mutate(NeatGenome& genome);
    /// Splits a random link with a new hidden node.
    void addNode(NeatGenome& genome);
    void addRandomLink(NeatGenome& genome);
    void addLink(NeatGenome& genome, NodeId from, NodeId to, double weight);
    /// Removes a random link, and any hidden node that is left without links.
    void removeLink(NeatGenome& genome);

    NeatSettings settings_;
    Random random_;
    std::vector<Member> members_;
    /// The innovation number (an id that all genomes share) of the link between each pair of nodes.
    std::map<std::pair<NodeId, NodeId>, Innovation> innovations_;
    /// The node that was inserted into each split link.
    std::map<Innovation, NodeId> splits_;
    int nextInnovation_ = 0;
    int nextNode_;
    /// Whether the search is in a pruning phase, in which mutation often removes links and adds no nodes.
    bool pruning_ = false;
    int evaluations_ = 0;
};

} // namespace frisson
