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

/// The bias is 0. The inputs follow it, then the outputs, and then the hidden nodes as they arose.
enum class NodeId : int {};
/// The same for every link between the same two nodes, in whichever genome.
enum class Innovation : int {};

struct HiddenGene {
    NodeId id{};
    Activation activation = Activation::Sigmoid;
    /// Between the inputs' 0 and the outputs' 1. Links only lead deeper, so no crossover can make a cycle.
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

struct NeatGenome {
    /// By rising id.
    std::vector<HiddenGene> hidden;
    /// By rising innovation.
    std::vector<LinkGene> links;

    bool operator==(const NeatGenome&) const = default;
};

struct NetworkShape {
    int inputs = 1;
    int outputs = 1;

    [[nodiscard]] int firstOutput() const { return 1 + inputs; }
    [[nodiscard]] int firstHidden() const { return 1 + inputs + outputs; }
};

/// Whether its genes are in order, and every link leads deeper, between nodes that it has.
[[nodiscard]] bool isSound(const NeatGenome& genome, NetworkShape shape);

/// A compositional pattern-producing network: a sound genome, made ready to be asked. Use it from one thread.
class Cppn {
public:
    Cppn(const NeatGenome& genome, NetworkShape shape);

    /// Each from -1 to 1, by a bipolar sigmoid, and 0 for an output that has no link. Valid until the next
    /// call.
    [[nodiscard]] std::span<const double> respond(std::span<const double> inputs);

private:
    struct Step {
        int from = 0;
        int to = 0;
        double weight = 0;
        double depth = 0;
    };

    NetworkShape shape_;
    /// By the depth of the node that they lead to.
    std::vector<Step> steps_;
    std::vector<Activation> activations_;
    std::vector<double> values_;
};

} // namespace frisson
