#include "core/manor/building/event_placement.h"

#include "core/manor/tension_map.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace frisson {
namespace {

/// Tension and its changes are counted in units of ruleStep.
int inRuleSteps(double number) {
    return static_cast<int>(std::lround(number / ruleStep));
}

/// Returns the elements that the player would take for the same trick as one of these.
ElementSet sameTricksAs(ElementSet elements, const TensionRule& rule) {
    ElementSet same = elements;
    for (std::size_t element = 0; element < rule.elements.size(); ++element) {
        if (const auto behaviour = rule.elements[element].behaviour; behaviour && elements[element]) {
            same |= rule.elementsThat(*behaviour);
        }
    }
    return same;
}

std::vector<ElementSet> eachOf(ElementSet elements) {
    std::vector<ElementSet> singles;
    for (std::size_t element = 0; element < elements.size(); ++element) {
        if (elements[element]) {
            singles.push_back(ElementSet().set(element));
        }
    }
    return singles;
}

/// Returns the elements that are neither a chase nor a safe room.
ElementSet scaresOf(const TensionRule& rule) {
    const ElementSet all = ~(~ElementSet() << rule.elements.size());
    return all & ~rule.elementsThat(EventKind::Chase) & ~rule.elementsThat(EventKind::SafeRoom);
}

bool isPeakOf(const Frame& frame, std::size_t step) {
    const bool risen = step == 0 || frame[step] >= frame[step - 1];
    const bool falls = step + 1 == frame.size() || frame[step] > frame[step + 1];
    return frame[step] >= 1 && ((risen && falls) || frame[step] >= 0.9 * std::ranges::max(frame));
}

class EventSearch {
public:
    EventSearch(const Frame& frame, const TensionRule& rule, WalkConstraints constraints)
        : frame_(frame), rule_(rule), constraints_(std::move(constraints)),
          chases_(rule.elementsThat(EventKind::Chase)), safeRooms_(rule.elementsThat(EventKind::SafeRoom)),
          visits_(frame.size()) {
        constraints_.steps.resize(frame.size());
        for (const Contents contents : tastefulContentsOf(rule)) {
            optionFor(contents);
        }
        tastefulOptions_ = static_cast<int>(options_.size());
        for (std::size_t step = 0; step < frame.size(); ++step) {
            const StepConstraints& own = constraints_.steps[step];
            visits_[own.firstVisit.value_or(step)].push_back(step);
            if (const auto favourite = own.fixed ? own.fixed : own.preferred) {
                optionFor(*favourite);
            }
        }
    }

    /// `taste` scales all costs but the error.
    [[nodiscard]] Furnishing solve(Seed seed, double errorSlack, double taste) const {
        Random random(seed);
        std::vector<std::vector<Offer>> offers;
        offers.reserve(frame_.size());
        for (std::size_t step = 0; step < frame_.size(); ++step) {
            offers.push_back(offersAt(step, errorSlack, random));
            for (Offer& offer : offers.back()) {
                offer.cost *= taste;
            }
        }
        const std::vector<Outlook> outlooks = outlooksOf(offers);
        std::vector<Partial> beam{{.tension = inRuleSteps(constraints_.startTension)}};
        for (std::size_t step = 0; step < frame_.size(); ++step) {
            beam = bestOf(movesFrom(beam, step, offers[step], outlooks[step + 1], taste), beam, step);
        }
        Furnishing furnishing;
        double tension = constraints_.startTension;
        for (const int option : beam.front().chosen) {
            furnishing.contents.push_back(options_[option].contents);
            tension = furnishing.curve.emplace_back(rule_.next(tension, options_[option].contents));
        }
        furnishing.error = meanError(furnishing.curve, frame_);
        return furnishing;
    }

private:
    static constexpr int highestTension = 90;
    /// For each tension, the least cost of the steps that are left, if they were free of one another.
    using Outlook = std::array<double, highestTension + 1>;

    struct Option {
        Contents contents;
        int change = 0;
        /// The elements that the next room must not have.
        ElementSet barsNext;
        /// The sum of its elements' effects.
        double strength = 0;
        /// The indices of its elements, but for a chase.
        std::vector<int> tricks = {};
    };

    /// An option at one step. Its cost is in units of tension, like the error.
    struct Offer {
        int option = 0;
        double cost = 0;
    };

    /// The contents of the first steps.
    struct Partial {
        int tension = 0;
        double cost = 0;
        /// An estimate of the error at the revisits that are still to come.
        double owed = 0;
        int monsters = 0;
        /// How often each element has been used.
        std::array<int, maxElements> uses = {};
        std::vector<int> chosen = {};
    };

    struct Extension {
        double rank = 0;
        double cost = 0;
        double owed = 0;
        int parent = 0;
        int option = 0;
        int tension = 0;
    };

    void optionFor(Contents contents) {
        if (std::ranges::count(options_, contents, &Option::contents) == 0) {
            options_.push_back({contents, inRuleSteps(rule_.change(contents)),
                                sameTricksAs(contents.elements & ~chases_, rule_),
                                rule_.change(contents) - rule_.change({contents.monster, contents.light})});
            for (int element = 0; element < maxElements; ++element) {
                if ((contents.elements & ~chases_)[element]) {
                    options_.back().tricks.push_back(element);
                }
            }
        }
    }

    [[nodiscard]] const std::vector<std::size_t>& visitsOf(std::size_t step) const {
        return visits_[constraints_.steps[step].firstVisit.value_or(step)];
    }

    [[nodiscard]] bool isMarked(std::size_t step, StoryBeat beat) const {
        return (beat == StoryBeat::Chase ? chases_ : safeRooms_).any() &&
               std::ranges::any_of(visitsOf(step),
                                   [&](std::size_t visit) { return constraints_.steps[visit].beat == beat; });
    }

    [[nodiscard]] double tasteCost(const Option& option, std::size_t step) const {
        const Contents& contents = option.contents;
        const double progress = static_cast<double>(step) / static_cast<double>(frame_.size());
        const auto scares = static_cast<double>((contents.elements & ~chases_).count());
        const bool isSafe = (contents.elements & safeRooms_).any();
        return 0.004 * scares + (scares > 1 ? 0.06 : 0) + (isSafe && !contents.light ? 0.01 : 0) +
               (contents.monster && step == 0 ? 0.1 : 0) +
               0.04 * (1 - progress) * std::max(0.0, option.strength - 0.65);
    }

    [[nodiscard]] std::vector<Offer> offersAt(std::size_t step, double errorSlack, Random& random) const {
        const StepConstraints& own = constraints_.steps[step];
        const bool safe = isMarked(step, StoryBeat::SafeRoom);
        const bool chase = !safe && isMarked(step, StoryBeat::Chase);
        const bool peak =
            std::ranges::all_of(visitsOf(step), [&](std::size_t visit) { return isPeakOf(frame_, visit); });
        const bool plunges = (step == 0 ? constraints_.startTension : frame_[step - 1]) - frame_[step] >
                             rule_.decay + rule_.light + 1e-9;
        const double monsterBonus = errorSlack > 0 ? random.uniform(0.1, 0.5) : 0;
        std::vector<Offer> offers;
        for (int index = 0; index < std::ssize(options_); ++index) {
            const Contents& contents = options_[index].contents;
            const bool suits = (index < tastefulOptions_ || contents == own.preferred) &&
                               (contents.elements & chases_).any() == chase && (peak || !contents.monster) &&
                               ((contents.elements & safeRooms_).any() ? safe || plunges : !safe);
            if (own.fixed ? contents == own.fixed : suits) {
                const double unfamiliar =
                    own.preferred && contents != own.preferred ? constraints_.preferenceWeight + 0.01 : 0;
                offers.push_back({index, tasteCost(options_[index], step) + unfamiliar -
                                             (contents.monster ? monsterBonus : 0) +
                                             (1e-4 + 0.2 * errorSlack) * random.uniform()});
            }
        }
        return offers;
    }

    [[nodiscard]] double gapAt(std::size_t step, int tension) const {
        return std::abs(tension * ruleStep - frame_[step]);
    }

    /// Works back from the last step by dynamic programming.
    [[nodiscard]] std::vector<Outlook> outlooksOf(const std::vector<std::vector<Offer>>& offers) const {
        std::vector<Outlook> outlooks(frame_.size() + 1, Outlook{});
        for (std::size_t step = frame_.size() - 1; step > 0; --step) {
            std::map<int, double> cheapest;
            for (const Offer& offer : offers[step]) {
                double& cost = cheapest.try_emplace(options_[offer.option].change, offer.cost).first->second;
                cost = std::min(cost, offer.cost);
            }
            Outlook arriving = outlooks[step + 1];
            for (int tension = 0; tension <= highestTension; ++tension) {
                arriving[tension] += gapAt(step, tension);
            }
            outlooks[step].fill(std::numeric_limits<double>::infinity());
            for (const auto& [change, cost] : cheapest) {
                for (int tension = 0; tension <= highestTension; ++tension) {
                    const double total = cost + arriving[std::clamp(tension + change, 0, highestTension)];
                    outlooks[step][tension] = std::min(outlooks[step][tension], total);
                }
            }
        }
        return outlooks;
    }

    [[nodiscard]] double estimatedErrorAt(std::size_t revisit, const Option& option) const {
        return 0.7 *
               std::abs(std::max(0.0, frame_[revisit - 1] + option.change * ruleStep) - frame_[revisit]);
    }

    [[nodiscard]] bool mayFollow(const Partial& partial, const Option& option, std::size_t step) const {
        if (constraints_.steps[step].fixed) {
            return true;
        }
        if (option.contents.monster &&
            3 * (partial.monsters + std::ssize(visits_[step])) > std::ssize(frame_)) {
            return false;
        }
        if (step == 0 || isMarked(step, StoryBeat::SafeRoom)) {
            return true;
        }
        const Option& last = options_[partial.chosen.back()];
        return (last.barsNext & option.contents.elements).none() &&
               !(last.contents.monster && option.contents.monster);
    }

    /// A trick costs more each time that it is used, and more again if the last room but one had it.
    [[nodiscard]] double stalenessOf(const Option& option, const Partial& partial) const {
        double cost = 0;
        for (const int trick : option.tricks) {
            const bool recent =
                partial.chosen.size() >= 2 && options_[*(partial.chosen.end() - 2)].barsNext[trick];
            cost += 0.03 * std::min(partial.uses[trick], 3) + (recent ? 0.06 : 0);
        }
        return cost;
    }

    [[nodiscard]] std::vector<Extension> movesFrom(const std::vector<Partial>& beam, std::size_t step,
                                                   const std::vector<Offer>& offers, const Outlook& outlook,
                                                   double taste) const {
        std::vector<Extension> moves;
        moves.reserve(beam.size() * offers.size());
        for (int parent = 0; parent < std::ssize(beam); ++parent) {
            const Partial& partial = beam[parent];
            const auto add = [&](int option, double cost, double owed) {
                const int tension = std::max(0, partial.tension + options_[option].change);
                cost += partial.cost + gapAt(step, tension);
                moves.push_back({cost + owed + outlook[std::min(tension, highestTension)], cost, owed, parent,
                                 option, tension});
            };
            if (const auto first = constraints_.steps[step].firstVisit) {
                const int option = partial.chosen[*first];
                add(option, 0, partial.owed - estimatedErrorAt(step, options_[option]));
                continue;
            }
            for (const Offer& offer : offers) {
                const Option& option = options_[offer.option];
                if (!mayFollow(partial, option, step)) {
                    continue;
                }
                double owed = partial.owed;
                for (const std::size_t revisit : std::span(visits_[step]).subspan(1)) {
                    owed += estimatedErrorAt(revisit, option);
                }
                add(offer.option, offer.cost + taste * stalenessOf(option, partial), owed);
            }
        }
        return moves;
    }

    /// Keeps the best moves, best first, and of those that lead to the same state only one.
    [[nodiscard]] std::vector<Partial> bestOf(std::vector<Extension> moves, const std::vector<Partial>& beam,
                                              std::size_t step) const {
        constexpr std::size_t beamWidth = 32;
        const auto considered = std::min<std::ptrdiff_t>(std::ssize(moves), 4 * beamWidth);
        std::ranges::partial_sort(moves, moves.begin() + considered, {}, [](const Extension& move) {
            return std::tuple(move.rank, move.parent, move.option);
        });
        std::vector<Partial> next;
        for (const Extension& move : std::span(moves).first(considered)) {
            const Contents& contents = options_[move.option].contents;
            const int monsters =
                beam[move.parent].monsters + (contents.monster ? static_cast<int>(visits_[step].size()) : 0);
            const auto isSameState = [&](const Partial& other) {
                return other.tension == move.tension && other.chosen.back() == move.option &&
                       other.monsters == monsters && std::abs(other.owed - move.owed) < 1e-6;
            };
            if (next.size() < beamWidth && std::ranges::none_of(next, isSameState)) {
                const Partial& parent = beam[move.parent];
                next.push_back({move.tension, move.cost, move.owed, monsters, parent.uses, parent.chosen});
                for (const int trick : options_[move.option].tricks) {
                    ++next.back().uses[trick];
                }
                next.back().chosen.push_back(move.option);
            }
        }
        return next;
    }

    const Frame& frame_;
    const TensionRule& rule_;
    WalkConstraints constraints_;
    ElementSet chases_;
    ElementSet safeRooms_;
    /// For the first visit of each room, all the steps that enter it. Empty for a revisit.
    std::vector<std::vector<std::size_t>> visits_;
    /// Those of tastefulContentsOf(), followed by any others that the constraints name.
    std::vector<Option> options_;
    int tastefulOptions_ = 0;
};

} // namespace

std::vector<Contents> tastefulContentsOf(const TensionRule& rule) {
    std::vector<Contents> all;
    const auto add = [&](bool monster, ElementSet elements) {
        all.push_back({monster, false, elements});
        if ((elements & rule.elementsThat(EventKind::FailingLight)).none()) {
            all.push_back({monster, true, elements});
        }
    };
    std::vector<ElementSet> scares = eachOf(scaresOf(rule));
    scares.insert(scares.begin(), ElementSet());
    for (std::size_t first = 0; first < scares.size(); ++first) {
        add(false, scares[first]);
        add(true, scares[first]);
        for (const ElementSet chase : eachOf(rule.elementsThat(EventKind::Chase))) {
            add(false, scares[first] | chase);
        }
        for (std::size_t second = 1; second < first; ++second) {
            if ((sameTricksAs(scares[first], rule) & scares[second]).none()) {
                add(false, scares[first] | scares[second]);
            }
        }
    }
    for (const ElementSet safeRoom : eachOf(rule.elementsThat(EventKind::SafeRoom))) {
        add(false, safeRoom);
    }
    return all;
}

Furnishing placeEvents(const Frame& frame, const TensionRule& rule, const WalkConstraints& constraints,
                       Seed seed, double errorSlack) {
    if (frame.empty()) {
        return {};
    }
    const EventSearch search(frame, rule, constraints);
    // The error that is always acceptable, and the most that taste may add to a larger one.
    const auto [negligible, mostAdded] = errorSlack > 0 ? std::pair(0.055, 0.03) : std::pair(0.015, 0.015);
    std::optional<Furnishing> closest;
    for (const double taste : {1.0, 0.4}) {
        Furnishing tried = search.solve(seed, errorSlack, taste);
        if (tried.error <= negligible) {
            return tried;
        }
        if (!closest) {
            closest = search.solve(seed, 0, 0.02);
        }
        if (tried.error <= closest->error + mostAdded + 1e-9) {
            return tried;
        }
    }
    return closest.value_or(Furnishing());
}

void scatterEvents(Level& level, std::span<const RoomIndex> rooms, Random& random) {
    const std::vector<ElementSet> scares = eachOf(scaresOf(level.rule));
    const RoomGraph graph(level);
    const TensionMap bare = traceTension(level);
    for (const RoomIndex room : rooms) {
        Contents& contents = level.rooms[room].contents = {};
        ElementSet nextDoor;
        double tensionNextDoor = 0;
        for (const RoomIndex near : graph.neighbours(room)) {
            nextDoor |= sameTricksAs(level.rooms[near].contents.elements, level.rule);
            tensionNextDoor = std::max(tensionNextDoor, bare.tension[near]);
        }
        if (tensionNextDoor >= 1 && random.chance(0.2)) {
            contents.monster = true;
        } else if (!scares.empty() && random.chance(0.4)) {
            contents.elements = random.pick(scares) & ~nextDoor;
        }
        contents.light = random.chance(0.35) &&
                         (contents.elements & level.rule.elementsThat(EventKind::FailingLight)).none();
    }
    const TensionMap map = traceTension(level);
    const double climax = map.path.empty() ? 0 : std::ranges::max(map.curve());
    for (const RoomIndex room : rooms) {
        if (Contents& contents = level.rooms[room].contents; map.tension[room] > climax) {
            contents = {.light = contents.light};
        }
    }
}

} // namespace frisson
