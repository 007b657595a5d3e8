#include "core/sound/effects/effect_search.h"

#include "core/search/map_elites.h"
#include "core/sound/effects/effect_rack.h"

#include <algorithm>

namespace frisson {
namespace {

constexpr std::size_t maxSuggestedChainLength = 4;
/// The penalty for each effect in a chain, in units of merit.
constexpr double penaltyPerEffect = 0.01;
/// A filter may leave only noise, which then needs so much gain that it is no longer the same sound.
constexpr double maxSuggestedGain = 20;
constexpr double maxSuggestedTimeScale = 4;

/// Returns the range of slider positions that a search may use.
std::pair<double, double> searchableSliderRange(const EffectParameter& knob) {
    if (knob.unit == EffectParameterUnit::Pitch) {
        return {knob.placeOf(-12), knob.placeOf(12)};
    }
    if (knob.unit == EffectParameterUnit::Factor) {
        return {knob.placeOf(0.4), knob.placeOf(2.5)};
    }
    return knob.name == "resonance" ? std::pair(0.0, 0.6) : std::pair(0.15, 0.85);
}

/// Makes random effects of every kind that can be tried.
class EffectPool {
public:
    /// Convolutions use the impulse responses of these chains.
    explicit EffectPool(const std::vector<EffectChain>& chains) {
        for (const EffectChain& chain : chains) {
            for (const Effect& effect : chain) {
                if (!effect.file.empty()) {
                    responses_.push_back(effect.file);
                }
            }
        }
    }

    [[nodiscard]] Effect draw(Random& random) const {
        Effect effect = randomEffect(
            responses_.empty() ? randomEffectKind(random) : random.pick(effectNames).value, random);
        if (effect.kind == EffectKind::Convolution) {
            effect.file = random.pick(responses_);
        }
        return effect;
    }

private:
    std::vector<std::filesystem::path> responses_;
};

EffectChain varied(EffectChain chain, const EffectPool& pool, Random& random) {
    const Effect added = pool.draw(random);
    if (random.chance(0.5) && chain.size() < maxSuggestedChainLength &&
        std::ranges::count(chain, added.kind, &Effect::kind) == 0) {
        chain.push_back(added);
        return chain;
    }
    Effect& effect = chain[random.below(std::ssize(chain))];
    const std::vector<EffectParameter> knobs = effectParametersOf(effect.kind);
    for (std::size_t index = 0; index < knobs.size(); ++index) {
        const auto [least, most] = searchableSliderRange(knobs[index]);
        const double place =
            knobs[index].placeOf(effect.values[index]) + 0.25 * (most - least) * random.normal();
        effect.values[index] = knobs[index].valueAt(std::clamp(place, least, most));
    }
    return chain;
}

/// Rubber Band takes ten times as long as any other effect, so most chains that need it are drawn again.
EffectChain drawMostlyQuick(const std::function<EffectChain()>& draw, Random& random) {
    constexpr double shareKept = 0.15;
    const auto isSlow = [](const Effect& effect) {
        return effect.kind == EffectKind::Stretch || effect.kind == EffectKind::PitchShift;
    };
    EffectChain chain = draw();
    while (std::ranges::any_of(chain, isSlow) && !random.chance(shareKept)) {
        chain = draw();
    }
    return chain;
}

bool hasSameKinds(const EffectChain& a, const EffectChain& b) {
    return std::ranges::is_permutation(a, b, {}, &Effect::kind, &Effect::kind);
}

/// Returns nothing for a chain that is not worth offering, or whose impulse response cannot be read.
std::optional<Treatment> tryChain(const TreatmentEvaluator& evaluator, const EffectChain& chain,
                                  const Progress& progress) {
    if (chain.empty() || std::max(timeScaleOf(chain), 1 / timeScaleOf(chain)) > maxSuggestedTimeScale) {
        return std::nullopt;
    }
    try {
        const Treatment treatment = evaluator.measure(chain, HearingEffort::Once, progress);
        return treatment.matched && treatment.gain <= gainOfDecibels(maxSuggestedGain)
                   ? std::optional(treatment)
                   : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace

EffectKind randomEffectKind(Random& random) {
    static_assert(effectNames.back().value == EffectKind::Convolution);
    return effectNames[random.below(std::ssize(effectNames) - 1)].value;
}

Effect randomEffect(EffectKind kind, Random& random) {
    Effect effect{kind, {}};
    for (const EffectParameter& knob : effectParametersOf(kind)) {
        const auto [least, most] = searchableSliderRange(knob);
        effect.values.push_back(knob.valueAt(random.uniform(least, most)));
    }
    return effect;
}

std::vector<EffectSuggestion> searchEffects(const TreatmentEvaluator& evaluator,
                                            const TreatmentScorer& scorer, Seed seed,
                                            const std::vector<EffectChain>& starts,
                                            const Progress& progress) {
    using Archive = MapElites<EffectSuggestion>;
    constexpr int founders = 18;
    constexpr int generations = 5;
    constexpr int brood = 10;
    constexpr std::size_t parents = 5;
    constexpr std::size_t maxOffers = 4;
    const EffectPool pool(starts);
    const auto attempt = [&](const EffectChain& chain) -> Archive::Offspring {
        const auto treatment = tryChain(evaluator, chain, progress.quiet());
        if (!treatment) {
            return std::nullopt;
        }
        const double improvement = scorer(*treatment);
        return Elite<EffectSuggestion>{{*treatment, improvement},
                                       improvement - penaltyPerEffect * static_cast<double>(chain.size()),
                                       {static_cast<double>(chain.front().kind) + 0.5}};
    };
    constexpr auto kinds = static_cast<int>(effectNames.size());
    Archive archive({{0, kinds, kinds}}, seed);
    // Each effect is tried once at its defaults, so that none is missed by chance.
    std::vector<EffectChain> known = starts;
    for (const auto& [name, kind] : effectNames) {
        if (kind != EffectKind::Convolution) {
            known.push_back({Effect::usual(kind)});
        }
    }
    std::vector<Archive::Offspring> given(known.size());
    parallelFor(
        std::ssize(known), [&](int index) { given[index] = attempt(known[index]); }, progress.part(0, 0.15));
    for (const Archive::Offspring& start : given) {
        if (start) {
            archive.offer(*start);
        }
    }
    archive.populate(
        founders,
        [&](Random& random) {
            return attempt(drawMostlyQuick([&] { return EffectChain{pool.draw(random)}; }, random));
        },
        progress.part(0.15, 0.35));
    // The budget is small, so only the best cells have offspring.
    const auto best = [&] {
        std::vector<Elite<EffectSuggestion>> elites = archive.fittestFirst();
        elites.resize(std::min(elites.size(), parents));
        return elites;
    };
    for (int generation = 0; generation < generations && !archive.elites().empty(); ++generation) {
        archive.populate(
            brood,
            [&, elites = best()](Random& random) {
                const auto draw = [&] {
                    return varied(random.pick(elites).genome.treatment.chain, pool, random);
                };
                return attempt(drawMostlyQuick(draw, random));
            },
            progress.part(0.35, 0.9).part(1.0 * generation / generations, (generation + 1.0) / generations));
    }
    std::vector<EffectSuggestion> offers;
    for (const auto& elite : archive.fittestFirst()) {
        const auto isAlike = [&](const EffectSuggestion& offer) {
            return hasSameKinds(offer.treatment.chain, elite.genome.treatment.chain);
        };
        if (elite.fitness > 0 && offers.size() < maxOffers && std::ranges::none_of(offers, isAlike)) {
            offers.push_back(elite.genome);
        }
    }
    if (evaluator.canHear()) {
        const auto hearAgain = [&](int index) {
            offers[index].treatment =
                evaluator.measure(offers[index].treatment.chain, HearingEffort::Repeated, progress.quiet());
            offers[index].improvement = scorer(offers[index].treatment);
        };
        parallelFor(std::ssize(offers), hearAgain, progress.part(0.9, 1));
    }
    std::erase_if(offers, [](const EffectSuggestion& offer) { return offer.improvement <= 0; });
    std::ranges::stable_sort(offers, std::greater{}, &EffectSuggestion::improvement);
    return offers;
}

} // namespace frisson
