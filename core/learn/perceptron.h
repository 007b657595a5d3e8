#pragma once

#include "core/base/progress.h"
#include "core/base/random.h"
#include "core/learn/preference.h"

#include <span>

namespace frisson {

/// A training example: input values, and the outputs wanted for them.
struct Example {
    Features inputs;
    Features outputs;
};

/// The settings of training.
struct Backpropagation {
    int epochs = 100;
    double learningRate = 0.05;
};

enum class ActivationFunction {
    /// x / (1 + |x|), from -1 to 1. It is fast, and rounds identically on every processor.
    Softsign,
    /// 1 / (1 + e^-x), from 0 to 1.
    Logistic
};

/// A multilayer perceptron with one hidden layer, whose units all use the same activation function.
struct Perceptron {
    static constexpr int maxHidden = 64;

    /// The number of units in each layer.
    int inputs = 0;
    int hidden = 0;
    int outputs = 0;
    /// The hidden units' biases, then their weights from each input in turn. The output layer follows in the
    /// same layout.
    std::vector<double> weights = {};
    ActivationFunction activationFunction = ActivationFunction::Softsign;

    bool operator==(const Perceptron&) const = default;

    [[nodiscard]] int weightCount() const { return (inputs + 1) * hidden + (hidden + 1) * outputs; }
    /// Adds Gaussian noise to every weight. Missing weights are first created as 0.
    void perturb(double deviation, Random& random);
    /// Runs a forward pass and writes the outputs to `outputValues`.
    void forwardPass(std::span<const double> inputValues, std::span<double> outputValues) const;
    /// Minimises the squared error by stochastic gradient descent in shuffled order. Throws Cancelled.
    void train(std::span<const Example> examples, const Backpropagation& settings, Random& random,
               const Progress& progress = {});
};

} // namespace frisson
