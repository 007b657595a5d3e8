#include "core/base/json.h"
#include "core/learn/consistency.h"
#include "core/learn/lab/evaluation.h"

#include <cmath>

namespace frisson {
namespace {

double toSixPlaces(double share) {
    return std::round(share * 1e6) / 1e6;
}

nlohmann::ordered_json settingsOf(const RankerSettings& ranker) {
    const NetworkSettings& network = ranker.network;
    switch (ranker.kind) {
    case RankerKind::LinearSvm:
        return {{"c", ranker.cost}};
    case RankerKind::RbfSvm:
        return {{"c", ranker.cost}, {"gamma", ranker.gamma}};
    case RankerKind::Network:
        return {{"hidden", network.hidden}, {"epochs", network.epochs}, {"rate", network.learningRate}};
    case RankerKind::GaussianProcess:
        break;
    }
    return nlohmann::ordered_json::object();
}

} // namespace

std::string formatEvaluation(const Evaluation& evaluation, const Experiment& experiment,
                             const PreferenceData& data, std::string_view objects) {
    const Consistency consistency = consistencyOf(data.comparisons);
    nlohmann::ordered_json report{
        {"accuracy", toSixPlaces(evaluation.accuracy)},
        {"interval_95", {toSixPlaces(evaluation.interval.low), toSixPlaces(evaluation.interval.high)}},
        {"baseline", toSixPlaces(evaluation.baseline)},
        {"baseline_kind", data.sidesKnown ? "commoner-side" : "chance"},
        {"pairs_used", evaluation.pairsUsed},
        {"pairs_tested", evaluation.pairsTested},
        {"ties_left_out", evaluation.tiesLeftOut},
        {"groups", consistency.groups},
        {"answers_in_circles", consistency.contradicting},
        {std::string(objects), data.objects.size()},
        {"features", data.featureNames.size()},
        {"model", nameOf(rankerNames, experiment.ranker.kind)},
        {"settings", settingsOf(experiment.ranker)},
        {"selection", nameOf(featureSearchNames, experiment.search)},
        {"split", experiment.folding.split == HeldOut::Pairs ? "pairs" : objects},
        {"folds", experiment.folding.folds},
        {"repeats", experiment.folding.repeats},
        {"seed", static_cast<std::uint64_t>(experiment.folding.seed)}};
    for (const FoldResult& fold : evaluation.folds) {
        report["fold_accuracies"].push_back(toSixPlaces(fold.accuracy.share()));
        if (experiment.search != FeatureSearch::None) {
            auto& names = report["fold_features"].emplace_back();
            for (const int column : fold.selected) {
                names.push_back(data.featureNames[column]);
            }
        }
    }
    return formatJson(report, 2);
}

} // namespace frisson
