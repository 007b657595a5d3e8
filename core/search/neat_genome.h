#pragma once

#include "core/base/names.h"

#include <span>
#include <vector>

namespace frisson {

enum class Activation { Sigmoid, Sine, Gaussian, Linear };

inline constexpr NameTable<Activation, 4> activationNames{{{"sigmoid", Activation::Sigmoid},
                                                           {"sine", Activation::Sine},
                                                           {"gaussian", Activation::Gaussian},
                                                           {"linear", Activation::Linear}}};

/// The bias node is 0. The inputs follow, then the outputs, and then the hidden nodes in order of creation.
enum class NodeId : int {};
/// An innovation number. Links between the same two nodes have the same one in every genome.
enum class Innovation : int {};

/// A hidden node of the network.
struct HiddenGene {
    NodeId id{};
    Activation activation = Activation::Sigmoid;
    /// The depth, between 0 (inputs) and 1 (outputs). Links only lead deeper, so no crossover can make a
    /// cycle.
    double depth = 0.5;

    bool operator==(const HiddenGene&) const = default;
};

struct LinkGene {
    Innovation innovation{};
    NodeId from{};
    NodeId to{};
    double weight = 0;

    bool operator==(const LinkGene&) const = default;
};

/// A neural network as NEAT (neuroevolution of augmenting topologies) evolves it.
struct NeatGenome {
    /// Sorted by id.
    std::vector<HiddenGene> hidden;
    /// Sorted by innovation number.
    std::vector<LinkGene> links;

    bool operator==(const NeatGenome&) const = default;
};

struct NetworkShape {
    int inputs = 1;
    int outputs = 1;

    /// These two return the ids of the first output node and of the first hidden node.
    [[nodiscard]] int firstOutput() const { return 1 + inputs; }
    [[nodiscard]] int firstHidden() const { return 1 + inputs + outputs; }
};

/// Returns whether the genes are sorted, and every link joins existing nodes and leads deeper.
[[nodiscard]] bool isValidGenome(const NeatGenome& genome, NetworkShape shape);

/// A compositional pattern-producing network, built from a well-formed genome. Use it from one thread.
class Cppn {
public:
    Cppn(const NeatGenome& genome, NetworkShape shape);

    /// Returns the outputs, each from -1 to 1 (a bipolar sigmoid), or 0 for an output without links. The span
    /// is valid until the next call.
    [[nodiscard]] std::span<const double> forwardPass(std::span<const double> inputs);

private:
    struct Link {
        /// `from` and `to` are indices into `nodeValues_`, and `depth` is that of the target node.
        int from = 0;
        int to = 0;
        double weight = 0;
        double depth = 0;
    };

    NetworkShape shape_;
    /// The links, sorted by the depth of their target node.
    std::vector<Link> links_;
    std::vector<Activation> activations_;
    std::vector<double> nodeValues_;
};

} // namespace frisson
