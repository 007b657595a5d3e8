#pragma once

#include "core/base/clock.h"
#include "core/learn/preference.h"
#include "core/manor/room_layers.h"

#include <array>
#include <bitset>
#include <optional>

/// Predicts how tense the mix of a walk sounds: the mean of the tensions of the sounds that are playing,
/// weighted by how loud each is in the mix. docs/methods/mix-tension.md gives the method and its check.
namespace frisson {

/// A bit for each SoundLayer, in the order of its values.
using AudibleLayers = std::bitset<soundLayerNames.size()>;

/// The length of the windows in which loudness is measured.
constexpr Seconds mixWindow{0.5};

/// A value for each SoundLayer, in the order of its values.
template <class Value>
using PerLayer = std::array<Value, soundLayerNames.size()>;

/// One playing of a sound whose tension is known.
struct RatedClip {
    SoundLayer layer = SoundLayer::Bed;
    Seconds start{};
    Seconds end{};
    /// Its level beside the other clips of its layer.
    double decibels = 0;
    Estimate tension;
};

/// What one layer adds to one window of the mix.
struct LayerShare {
    /// The loudness on a ratio scale, which doubles with every 10 LU. It is 0 for silence.
    double weight = 0;
    Estimate tension = {};
};

/// The prediction for one window.
struct MixTension {
    /// The middle of the window.
    Seconds time{};
    /// Empty for silence.
    std::optional<Estimate> tension;
};

/// Combines each layer's loudness in each window, in LUFS or empty for silence, with the clips that it plays.
/// A layer that sounds without a clip, as its reverb does, keeps the tension that it had last.
[[nodiscard]] std::vector<PerLayer<LayerShare>>
shareOutMix(const std::vector<PerLayer<std::optional<double>>>& loudness,
            const std::vector<RatedClip>& clips);

/// Returns the prediction for each window when only some layers are heard. The errors of the sounds' tensions
/// are taken to go together, so a mix is no surer than its sounds.
[[nodiscard]] std::vector<MixTension> predictMixTension(const std::vector<PerLayer<LayerShare>>& windows,
                                                        AudibleLayers audible);

} // namespace frisson
