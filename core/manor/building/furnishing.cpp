#include "core/manor/building/furnishing.h"

#include "core/manor/building/event_placement.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <map>

namespace frisson {
namespace {

constexpr std::array<Contents, 4> plainContents{{{false, false}, {false, true}, {true, false}, {true, true}}};

int ruleSteps(double number) {
    return static_cast<int>(std::lround(number / ruleStep));
}

/// Candidate contents for a room, and their change in tension in units of ruleStep.
struct ContentsOption {
    Contents contents;
    int change = 0;
};

/// Returns the four combinations of monster and light. For every other change that elements allow, adds the
/// contents with the fewest elements. For a rule with events, returns what placeEvents() chooses from.
std::vector<ContentsOption> contentsOptionsOf(const TensionRule& rule) {
    std::vector<ContentsOption> offers;
    if (rule.hasEvents()) {
        for (const Contents contents : tastefulContentsOf(rule)) {
            offers.push_back({contents, ruleSteps(rule.change(contents))});
        }
        return offers;
    }
    std::map<int, std::size_t> byChange;
    for (const Contents contents : plainContents) {
        const int change = ruleSteps(rule.change(contents));
        byChange.emplace(change, offers.size());
        offers.push_back({contents, change});
    }
    for (std::size_t element = 0; element < rule.elements.size(); ++element) {
        for (ContentsOption offer : std::vector(offers)) {
            offer.contents.elements.set(element);
            offer.change += ruleSteps(rule.elements[element].effect);
            const auto [known, isNew] = byChange.emplace(offer.change, offers.size());
            if (isNew) {
                offers.push_back(offer);
            } else if (offer.contents.elements.count() < offers[known->second].contents.elements.count()) {
                offers[known->second] = offer;
            }
        }
    }
    return offers;
}

double nearestNext(double tension, double wanted, const TensionRule& rule,
                   const std::vector<ContentsOption>& offers) {
    const auto gap = [&](const ContentsOption& offer) {
        return std::abs(rule.next(tension, offer.contents) - wanted);
    };
    return rule.next(tension, std::ranges::min(offers, {}, gap).contents);
}

std::optional<GapCause> stepBeyondRule(double from, double to, const TensionRule& rule,
                                       const std::vector<ContentsOption>& offers) {
    constexpr double rounding = 1e-6;
    const auto [calmest, tensest] = std::ranges::minmax(offers, {}, &ContentsOption::change);
    if (to > rule.next(from, tensest.contents) + rounding) {
        return GapCause::RisesTooFast;
    }
    return to < rule.next(from, calmest.contents) - rounding ? std::optional(GapCause::FallsTooFast)
                                                             : std::nullopt;
}

/// The dynamic programming solver. It ignores revisits.
class StepSolver {
public:
    StepSolver(const Frame& frame, const TensionRule& rule, Seed seed, double errorSlack)
        : frame_(frame), rule_(rule), offers_(contentsOptionsOf(rule)), seed_(seed), errorSlack_(errorSlack) {
    }

    /// `constraints` must have an entry for every step.
    [[nodiscard]] Furnishing solve(const WalkConstraints& constraints) const {
        const double ceiling =
            greedyCost(constraints) +
            (errorSlack_ + constraints.preferenceWeight) * static_cast<double>(frame_.size()) + 1e-2;
        // Rising further from far above the frame is never optimal, and would make the time quadratic in the
        // frame's length.
        const int highestStart = ruleSteps(2 * maxFrameTension);
        Random random(seed_);
        std::vector<ContentsOption> offers = offers_;

        // layers[n][s] is the cheapest way to reach a tension of s rule steps after n rooms.
        std::vector<Layer> layers{Layer(ruleSteps(constraints.startTension) + 1)};
        layers.back().back().cost = 0;
        for (std::size_t step = 0; step < frame_.size(); ++step) {
            const StepConstraints& own = constraints.steps[step];
            Layer after;
            after.reserve(layers.back().size() + ruleSteps(rule_.monster));
            const auto consider = [&](const ContentsOption& offer, double extraCost) {
                relax(layers.back(), after,
                      {offer, frame_[step], extraCost, ceiling,
                       offer.change > 0 && !own.fixed ? highestStart : std::numeric_limits<int>::max()});
            };
            if (const auto favourite = own.fixed ? own.fixed : own.preferred) {
                consider({*favourite, ruleSteps(rule_.change(*favourite))}, 0);
            }
            if (!own.fixed) {
                random.shuffle(offers); // Breaks ties at random.
                // These terms are too small to outweigh any error. They break ties in favour of the preferred
                // contents, and then of fewer elements.
                const double preferenceCost = own.preferred ? constraints.preferenceWeight + 1e-8 : 0;
                for (const ContentsOption& offer : offers) {
                    const double clutter = 1e-10 * static_cast<double>(offer.contents.elements.count());
                    consider(offer, errorSlack_ * random.uniform() + preferenceCost + clutter);
                }
            }
            layers.push_back(std::move(after));
        }
        return traceBackSolution(layers, constraints.startTension);
    }

private:
    /// The cheapest way to reach one tension after a given number of rooms.
    struct Reached {
        double cost = std::numeric_limits<double>::infinity();
        int previousSteps = 0;
        Contents contents;
    };
    using Layer = std::vector<Reached>;

    struct Move {
        ContentsOption offer;
        double wanted = 0;
        double extraCost = 0;
        /// Upper bound on the optimal cost. Costlier states are pruned.
        double ceiling = 0;
        /// The highest tension, in rule steps, from which this move is tried.
        int highestStart = 0;
    };

    static void relax(const Layer& before, Layer& after, const Move& move) {
        for (int steps = 0; steps < std::ssize(before) && steps <= move.highestStart; ++steps) {
            if (std::isinf(before[steps].cost)) {
                continue;
            }
            const int next = std::max(0, steps + move.offer.change);
            // Dividing yields exactly the number that the rule yields, so the minimum error is exact to the
            // last bit.
            const double cost =
                before[steps].cost + std::abs(next / (1 / ruleStep) - move.wanted) + move.extraCost;
            if (cost > move.ceiling) {
                continue;
            }
            if (next >= std::ssize(after)) {
                after.resize(next + 1);
            }
            if (cost < after[next].cost) {
                after[next] = {cost, steps, move.offer.contents};
            }
        }
    }

    /// Returns the total error of greedily choosing the closest tension at each step.
    [[nodiscard]] double greedyCost(const WalkConstraints& constraints) const {
        int steps = ruleSteps(constraints.startTension);
        double cost = 0;
        for (std::size_t step = 0; step < frame_.size(); ++step) {
            const auto gap = [&](int change) {
                return std::abs(std::max(0, steps + change) * ruleStep - frame_[step]);
            };
            const auto& fixed = constraints.steps[step].fixed;
            const int change = fixed ? ruleSteps(rule_.change(*fixed))
                                     : std::ranges::min(offers_, {}, [&](const ContentsOption& offer) {
                                           return gap(offer.change);
                                       }).change;
            cost += gap(change);
            steps = std::max(0, steps + change);
        }
        return cost;
    }

    [[nodiscard]] Furnishing traceBackSolution(const std::vector<Layer>& layers, double tension) const {
        Furnishing furnishing;
        furnishing.contents.resize(frame_.size());
        auto steps = std::ranges::min_element(layers.back(), {}, &Reached::cost) - layers.back().begin();
        for (std::size_t room = frame_.size(); room > 0; --room) {
            furnishing.contents[room - 1] = layers[room][steps].contents;
            steps = layers[room][steps].previousSteps;
        }
        for (const Contents contents : furnishing.contents) {
            tension = furnishing.curve.emplace_back(rule_.next(tension, contents));
        }
        furnishing.error = meanError(furnishing.curve, frame_);
        return furnishing;
    }

    const Frame& frame_;
    const TensionRule& rule_;
    std::vector<ContentsOption> offers_;
    Seed seed_;
    double errorSlack_;
};

/// Returns the steps of each revisited room whose contents are not fixed.
std::vector<std::vector<int>> revisitsOf(const WalkConstraints& constraints) {
    std::map<int, std::vector<int>> byFirst;
    for (int step = 0; step < std::ssize(constraints.steps); ++step) {
        if (const auto first = constraints.steps[step].firstVisit; first && !constraints.steps[step].fixed) {
            byFirst.try_emplace(*first, 1, *first).first->second.push_back(step);
        }
    }
    std::vector<std::vector<int>> revisits;
    revisits.reserve(byFirst.size());
    for (auto& entry : byFirst) {
        revisits.push_back(std::move(entry.second));
    }
    return revisits;
}

WalkConstraints withRoomHolding(WalkConstraints constraints, const std::vector<int>& visits,
                                Contents contents) {
    for (const int step : visits) {
        constraints.steps[step].fixed = contents;
    }
    return constraints;
}

/// Tries every combination of monster and light in the first few revisited rooms, because changing one room
/// at a time can stall in a poor local optimum.
WalkConstraints bestOfAllChoices(const StepSolver& solver, const WalkConstraints& constraints,
                                 std::span<const std::vector<int>> revisits) {
    constexpr std::size_t maxRooms = 3;
    const std::size_t rooms = std::min(revisits.size(), maxRooms);
    WalkConstraints best = constraints;
    double least = solver.solve(constraints).error;
    for (unsigned choice = 0; choice < 1U << (2 * rooms); ++choice) {
        WalkConstraints tried = constraints;
        for (std::size_t room = 0; room < rooms; ++room) {
            tried =
                withRoomHolding(std::move(tried), revisits[room], plainContents[choice >> (2 * room) & 3U]);
        }
        if (const double error = solver.solve(tried).error; error < least - 1e-9) {
            least = error;
            best = std::move(tried);
        }
    }
    return best;
}

} // namespace

Furnishing furnishWalk(const Frame& frame, const TensionRule& rule, const WalkConstraints& constraints,
                       Seed seed, double errorSlack) {
    if (rule.hasEvents()) {
        return placeEvents(frame, rule, constraints, seed, errorSlack);
    }
    const StepSolver solver(frame, rule, seed, errorSlack);
    WalkConstraints settled = constraints;
    settled.steps.resize(frame.size());
    const std::vector<std::vector<int>> revisits = revisitsOf(settled);
    Furnishing loose = solver.solve(settled);
    if (revisits.empty()) {
        return loose;
    }
    for (const auto& visits : revisits) {
        settled = withRoomHolding(settled, visits, loose.contents[visits.front()]);
    }
    settled = bestOfAllChoices(solver, settled, revisits);
    Furnishing best = solver.solve(settled);
    for (bool gained = true; std::exchange(gained, false);) {
        for (const auto& visits : revisits) {
            std::vector<Contents> choices(plainContents.begin(), plainContents.end());
            for (const int step : visits) {
                if (loose.contents[step].elements.any()) {
                    choices.push_back(loose.contents[step]);
                }
            }
            for (const Contents contents : choices) {
                WalkConstraints tried = withRoomHolding(settled, visits, contents);
                if (Furnishing result = solver.solve(tried); result.error < best.error - 1e-9) {
                    best = std::move(result);
                    settled = std::move(tried);
                    gained = true;
                }
            }
        }
    }
    return best;
}

Furnishing furnishPath(const Frame& frame, const TensionRule& rule, Seed seed, double errorSlack) {
    return furnishWalk(frame, rule, {}, seed, errorSlack);
}

bool followsFrame(std::span<const double> curve, const Frame& frame, const TensionRule& rule,
                  const WalkConstraints& constraints) {
    return curve.size() == frame.size() &&
           meanError(curve, frame) <=
               furnishWalk(frame, searchableRule(rule), constraints, Seed{}).error + maxExtraError + 1e-9;
}

std::vector<GapCause> explainGaps(std::span<const double> curve, const Frame& frame, const TensionRule& rule,
                                  const WalkConstraints& constraints) {
    const std::vector<ContentsOption> offers = contentsOptionsOf(rule);
    std::vector<GapCause> causes;
    for (int room = 0; room < std::min(std::ssize(curve), std::ssize(frame)); ++room) {
        const double before = room == 0 ? constraints.startTension : curve[room - 1];
        const double wanted = frame[room];
        const double gap = std::abs(curve[room] - wanted);
        const StepConstraints own =
            room < std::ssize(constraints.steps) ? constraints.steps[room] : StepConstraints();
        if (gap < noticeableGap) {
            causes.push_back(GapCause::None);
        } else if (std::abs(nearestNext(before, wanted, rule, offers) - wanted) < gap - 1e-6) {
            const bool again = own.firstVisit || std::ranges::count(constraints.steps, std::optional(room),
                                                                    &StepConstraints::firstVisit) > 0;
            const GapCause unlocked = again ? GapCause::Revisited : GapCause::TradedOff;
            causes.push_back(own.fixed ? GapCause::Locked : unlocked);
        } else if (const auto tooFast = stepBeyondRule(before, wanted, rule, offers)) {
            const bool frameIsSteep =
                room == 0 || stepBeyondRule(frame[room - 1], wanted, rule, offers) == tooFast;
            const GapCause steepness = room == 0 && before == 0 ? GapCause::StartsTooHigh : *tooFast;
            causes.push_back(frameIsSteep ? steepness : GapCause::CatchingUp);
        } else {
            causes.push_back(GapCause::BetweenSteps);
        }
    }
    return causes;
}

} // namespace frisson
