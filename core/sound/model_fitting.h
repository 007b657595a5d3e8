#pragma once

#include "core/learn/cross_validation.h"
#include "core/sound/affect_model.h"
#include "core/sound/sound_folder.h"

namespace frisson {

/// Reads `preferred,other` rows of sound names, with or without that header, and with or without extensions.
/// Pairs that name a sound which is not among `sounds` are counted in `warnings` and skipped. Throws Error.
[[nodiscard]] std::vector<Preference>
readPairs(const std::filesystem::path& file, const std::vector<DescribedSound>& sounds, Warnings& warnings);

struct DimensionFit {
    Dimension dimension{};
    int pairsUsed = 0;
    RankAccuracy pairsHeldOut;
    RankAccuracy soundsHeldOut;
};

struct AffectFit {
    AffectModel model;
    std::vector<DimensionFit> dimensions;
};

/// Fits to tension.csv, arousal.csv and valence.csv in `pairsFolder`, and cross-validates ten times over.
[[nodiscard]] AffectFit fitAffectModel(const std::vector<DescribedSound>& sounds,
                                       const std::filesystem::path& pairsFolder, Seed seed,
                                       Warnings& warnings);

} // namespace frisson
