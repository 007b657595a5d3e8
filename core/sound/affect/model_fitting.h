#pragma once

#include "core/learn/cross_validation.h"
#include "core/sound/affect/affect_model.h"
#include "core/sound/library/library_sound.h"

namespace frisson {

/// The cross-validated accuracy on one dimension (tension, arousal or valence), with compared pairs of sounds
/// held out and with whole sounds held out.
struct DimensionFit {
    Dimension dimension{};
    /// The number of pairwise comparisons that it was fitted to.
    int pairsUsed = 0;
    RankAccuracy pairsHeldOut;
    RankAccuracy soundsHeldOut;
};

/// A fitted model, and its accuracy on each dimension.
struct AffectFit {
    AffectModel model;
    std::vector<DimensionFit> dimensions;
};

/// Fits the model that predicts affect from audio features to the pairwise comparisons in tension.csv,
/// arousal.csv and valence.csv in `pairsFolder`. The accuracies are those of the whole built-in score, of
/// which this model is one part, from ten repeats of cross-validation with the model refitted in each fold.
[[nodiscard]] AffectFit fitAffectModel(const std::vector<LibrarySound>& sounds,
                                       const std::filesystem::path& pairsFolder, Seed seed,
                                       Warnings& warnings);

} // namespace frisson
