#include "core/manor/furnishing.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <optional>

namespace frisson {
namespace {

constexpr std::array<Contents, 4> everyContents{{{false, false}, {false, true}, {true, false}, {true, true}}};

/// The cheapest way to one tension after some number of rooms.
struct Reached {
    double cost = std::numeric_limits<double>::infinity();
    int previousSteps = 0;
    Contents contents;
};

int ruleSteps(double number) {
    return static_cast<int>(std::lround(number / ruleStep));
}

double nearestNext(double tension, double wanted, const TensionRule& rule) {
    const auto gap = [&](Contents contents) { return std::abs(rule.next(tension, contents) - wanted); };
    return rule.next(tension, std::ranges::min(everyContents, {}, gap));
}

std::optional<GapCause> stepBeyondRule(double from, double to, const TensionRule& rule) {
    constexpr double rounding = 1e-6;
    if (to > rule.next(from, {.monster = true}) + rounding) {
        return GapCause::RisesTooFast;
    }
    return to < rule.next(from, {.light = true}) - rounding ? std::optional(GapCause::FallsTooFast)
                                                            : std::nullopt;
}

/// The total error of always taking the nearest step. No way that costs more can be the best.
double greedyCost(const Frame& frame, const TensionRule& rule) {
    double tension = 0;
    double cost = 0;
    for (const double wanted : frame) {
        tension = nearestNext(tension, wanted, rule);
        cost += std::abs(tension - wanted);
    }
    return cost;
}

} // namespace

Furnishing furnishPath(const Frame& frame, const TensionRule& rule, Seed seed, double freedom) {
    const double ceiling = greedyCost(frame, rule) + freedom * static_cast<double>(frame.size()) + 1e-3;
    Random random(seed);
    std::array choices = everyContents;

    // layers[n][s] is the best way to a tension of s rule steps after n rooms.
    std::vector<std::vector<Reached>> layers{{Reached{0, 0, {}}}};
    for (const double wanted : frame) {
        const std::vector<Reached>& before = layers.back();
        std::vector<Reached> after(before.size() + ruleSteps(rule.monster));
        random.shuffle(choices); // The first of equals wins.
        for (const Contents contents : choices) {
            const int change = ruleSteps(contents.monster ? rule.monster : -rule.decay) -
                               ruleSteps(contents.light ? rule.light : 0);
            const double distaste = freedom * random.uniform();
            for (int steps = 0; steps < std::ssize(before); ++steps) {
                const int next = std::max(0, steps + change);
                // Dividing gives the very number that the rule gives, so the least error is exact to the last
                // bit.
                const double cost = before[steps].cost + std::abs(next / (1 / ruleStep) - wanted) + distaste;
                if (cost < after[next].cost) {
                    after[next] = {cost, steps, contents};
                }
            }
        }
        while (after.size() > 1 && after.back().cost > ceiling) {
            after.pop_back();
        }
        layers.push_back(std::move(after));
    }

    Furnishing furnishing;
    furnishing.contents.resize(frame.size());
    auto steps = std::ranges::min_element(layers.back(), {}, &Reached::cost) - layers.back().begin();
    for (std::size_t room = frame.size(); room > 0; --room) {
        furnishing.contents[room - 1] = layers[room][steps].contents;
        steps = layers[room][steps].previousSteps;
    }
    furnishing.curve = rule.curve(furnishing.contents);
    furnishing.error = meanError(furnishing.curve, frame);
    return furnishing;
}

bool followsFrame(std::span<const double> curve, const Frame& frame, const TensionRule& rule) {
    return curve.size() == frame.size() &&
           meanError(curve, frame) <=
               furnishPath(frame, searchableRule(rule), Seed{}).error + mostErrorGivenUp + 1e-9;
}

std::vector<GapCause> explainGaps(std::span<const double> curve, const Frame& frame,
                                  const TensionRule& rule) {
    std::vector<GapCause> causes;
    for (std::size_t room = 0; room < std::min(curve.size(), frame.size()); ++room) {
        const double before = room == 0 ? 0 : curve[room - 1];
        const double wanted = frame[room];
        const double gap = std::abs(curve[room] - wanted);
        if (gap < noticeableGap) {
            causes.push_back(GapCause::None);
        } else if (std::abs(nearestNext(before, wanted, rule) - wanted) < gap - 1e-6) {
            causes.push_back(GapCause::GivenUp);
        } else if (const auto tooFast = stepBeyondRule(before, wanted, rule)) {
            const bool frameIsSteep = room == 0 || stepBeyondRule(frame[room - 1], wanted, rule) == tooFast;
            const GapCause steepness = room == 0 ? GapCause::StartsTooHigh : *tooFast;
            causes.push_back(frameIsSteep ? steepness : GapCause::CatchingUp);
        } else {
            causes.push_back(GapCause::BetweenSteps);
        }
    }
    return causes;
}

} // namespace frisson
