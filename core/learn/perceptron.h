#pragma once

#include "core/base/progress.h"
#include "core/base/random.h"
#include "core/learn/preference.h"

#include <span>

namespace frisson {

struct Example {
    Features inputs;
    Features outputs;
};

struct Backpropagation {
    int epochs = 100;
    double learningRate = 0.05;
};

enum class Squashing {
    /// x / (1 + |x|), from -1 to 1. It is quick, and rounds alike on every processor.
    Softsign,
    /// 1 / (1 + e^-x), from 0 to 1.
    Logistic
};

/// A network with one hidden layer, whose units all squash alike.
struct Perceptron {
    static constexpr int mostHidden = 64;

    int inputs = 0;
    int hidden = 0;
    int outputs = 0;
    /// The hidden units' biases, then their weights from each input in turn; then the same for the outputs.
    std::vector<double> weights = {};
    Squashing squashing = Squashing::Softsign;

    bool operator==(const Perceptron&) const = default;

    [[nodiscard]] int weightCount() const { return (inputs + 1) * hidden + (hidden + 1) * outputs; }
    /// Adds normal noise to every weight. Those that it lacks start from 0.
    void shake(double deviation, Random& random);
    void respond(std::span<const double> given, std::span<double> answer) const;
    /// Lowers the squared error, one example at a time in a shuffled order. Throws Cancelled.
    void train(std::span<const Example> examples, const Backpropagation& settings, Random& random,
               const Progress& progress = {});
};

} // namespace frisson
