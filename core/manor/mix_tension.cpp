#include "core/manor/mix_tension.h"

#include <algorithm>
#include <cmath>

namespace frisson {
namespace {

double perceivedLoudnessOf(double decibels) {
    return std::exp2(decibels / 10);
}

class WeightedTension {
public:
    void add(const Estimate& tension, double weight) {
        sum_ = {sum_.score + weight * tension.score, sum_.uncertainty + weight * tension.uncertainty};
        weight_ += weight;
    }
    [[nodiscard]] std::optional<Estimate> mean() const {
        return weight_ > 0 ? std::optional(Estimate{sum_.score / weight_, sum_.uncertainty / weight_})
                           : std::nullopt;
    }

private:
    Estimate sum_;
    double weight_ = 0;
};

} // namespace

std::vector<PerLayer<LayerShare>> shareOutMix(const std::vector<PerLayer<std::optional<double>>>& loudness,
                                              const std::vector<RatedClip>& clips) {
    std::vector<PerLayer<WeightedTension>> playing(loudness.size());
    for (const RatedClip& clip : clips) {
        const double start = clip.start / mixWindow;
        const double end = clip.end / mixWindow;
        for (int window = static_cast<int>(start); window < end && window < std::ssize(playing); ++window) {
            const double overlap = std::min(end, window + 1.0) - std::max<double>(start, window);
            playing[window][static_cast<std::size_t>(clip.layer)].add(
                clip.tension, overlap * perceivedLoudnessOf(clip.decibels));
        }
    }
    std::vector<PerLayer<LayerShare>> shares(loudness.size());
    for (std::size_t layer = 0; layer < soundLayerNames.size(); ++layer) {
        std::optional<Estimate> tension;
        for (std::size_t window = 0; window < shares.size(); ++window) {
            const auto now = playing[window][layer].mean();
            tension = now ? now : tension;
            if (const std::optional<double>& level = loudness[window][layer]; level && tension) {
                shares[window][layer] = {perceivedLoudnessOf(*level), *tension};
            }
        }
    }
    return shares;
}

std::vector<MixTension> predictMixTension(const std::vector<PerLayer<LayerShare>>& windows,
                                          AudibleLayers audible) {
    std::vector<MixTension> prediction;
    prediction.reserve(windows.size());
    for (const PerLayer<LayerShare>& window : windows) {
        WeightedTension mix;
        for (std::size_t layer = 0; layer < window.size(); ++layer) {
            mix.add(window[layer].tension, audible[layer] ? window[layer].weight : 0);
        }
        prediction.push_back({(static_cast<double>(prediction.size()) + 0.5) * mixWindow, mix.mean()});
    }
    return prediction;
}

} // namespace frisson
