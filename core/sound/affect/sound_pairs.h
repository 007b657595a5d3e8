#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/learn/lab/preference_data.h"
#include "core/learn/lab/rankers.h"
#include "core/sound/features/feature_set.h"
#include "core/sound/library/answer.h"

namespace frisson {

/// A snapshot of the sound library's sounds.
class Catalogue;

/// Returns a learner's default features: perceptual for the Gaussian process, and INTERSPEECH 2009 for the
/// others (Lopes, 2017).
[[nodiscard]] constexpr FeatureSet defaultSetFor(RankerKind kind) {
    return kind == RankerKind::GaussianProcess ? FeatureSet::Perceptual : FeatureSet::Is09;
}

/// Reads pairwise preferences as `preferred,other` rows of sound names, where the header and the extensions
/// are optional. It also reads exported answers (raters' comparisons of two sounds), and keeps those on
/// `dimension` (tension, arousal or valence) about sounds without effects. `names` are paths below `folder`.
/// Pairs that name any other sound are skipped and counted in `warnings`. The result has no features. Throws
/// Error.
[[nodiscard]] PreferenceData readSoundPairs(const std::filesystem::path& file,
                                            const std::filesystem::path& folder,
                                            std::vector<std::string> names, Dimension dimension,
                                            Warnings& warnings, const Progress& progress = {});

/// Whether to use answers about sounds with effects. Only the perceptual feature set can use them.
enum class TreatedAnswers { Skip, Count };

/// Reads the pairs, and measures the features of the folder's sounds that they name, unless `set` is empty.
/// Throws Error and Cancelled.
[[nodiscard]] PreferenceData measureSoundPairs(const std::filesystem::path& folder,
                                               const std::filesystem::path& pairs, Dimension dimension,
                                               std::optional<FeatureSet> set, Warnings& warnings,
                                               const Progress& progress = {},
                                               TreatedAnswers use = TreatedAnswers::Skip);

/// Returns a library's answers (pairwise comparisons) as pairs with features. Answers about sounds with
/// effects are included only with the perceptual feature set.
[[nodiscard]] PreferenceData measureAnswers(const Catalogue& catalogue, const Answers& answers,
                                            Dimension dimension, FeatureSet set,
                                            const Progress& progress = {});

} // namespace frisson
