#include "core/sound/palette.h"

#include "core/sound/starter.h"
#include "core/sound/starter_layers.h"

#include <algorithm>
#include <cmath>

namespace frisson {
namespace {

/// The descriptor model cannot recognise heartbeats or screams, but the recipes are listed in order of
/// intended tension. That order is treated as one more measurement, on the model's scale.
SoundPalette withIntendedTension(SoundPalette starters) {
    constexpr double extreme = 1.2;
    constexpr double doubt = 0.5;
    const auto last = static_cast<double>(starters.size() - 1);
    for (std::size_t index = 0; index < starters.size(); ++index) {
        const double intended = std::lerp(-extreme, extreme, static_cast<double>(index) / last);
        Estimate& estimate = starters[index].affect.estimates[static_cast<std::size_t>(Dimension::Tension)];
        const double variance = estimate.uncertainty * estimate.uncertainty;
        const double trust = variance / (variance + doubt * doubt);
        estimate = {std::lerp(estimate.score, intended, trust), std::sqrt(variance * (1 - trust))};
    }
    return starters;
}

SoundPalette ratedStarters() {
    SoundPalette palette;
    for (const auto& [starter, descriptors] : starterDescriptors()) {
        palette.push_back(
            {starter, std::string(starterPrefix) + starter.name, AffectModel::stock().predict(descriptors)});
        palette.back().topics = topicsIn(starter.name);
    }
    return palette;
}

} // namespace

const SoundPalette& starterPalette() {
    static const SoundPalette palette = [] {
        SoundPalette sounds = withIntendedTension(ratedStarters());
        std::ranges::move(starterLayerSounds(), std::back_inserter(sounds));
        return sounds;
    }();
    return palette;
}

const RatedSound* findRated(const SoundPalette& palette, const SoundRef& sound) {
    const auto found = std::ranges::find_if(palette, [&](const RatedSound& rated) {
        return rated.soundInRoom() == sound || rated.sound == sound;
    });
    return found == palette.end() ? nullptr : &*found;
}

SoundPalette rankedBy(SoundPalette palette, Dimension dimension) {
    std::ranges::stable_sort(palette, std::greater{},
                             [&](const RatedSound& sound) { return sound.affect[dimension].score; });
    return palette;
}

} // namespace frisson
