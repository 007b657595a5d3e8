#pragma once

#include "core/models/sound_classifier.h"
#include "core/sound/audio.h"
#include "core/sound/recognition/embedding.h"
#include "core/sound/recognition/vocabulary.h"

namespace frisson {

/// The sound classifier's feature vector for a sound. Similar sounds have similar vectors.
using SoundEmbedding = Embedding<256>;

/// The classifier's result for a whole sound. The library stores its raw bytes.
struct Recognition {
    static constexpr std::size_t keptClasses = 32;

    /// Zero for silence.
    SoundEmbedding embedding;
    /// The top classes, by descending score.
    std::array<SoundClass, keptClasses> classes{};
    /// The square root of each class's score, scaled to 0 to 255. Parallel to `classes`.
    std::array<std::uint8_t, keptClasses> roots{};
    /// The duration without leading and trailing silence.
    float audibleSeconds = 0;

    /// Returns the square root of the score of `classes[rank]`, from 0 to 1.
    [[nodiscard]] double rootAt(std::size_t rank) const { return roots[rank] / 255.0; }
    [[nodiscard]] double scoreAt(std::size_t rank) const { return rootAt(rank) * rootAt(rank); }
    /// Returns 0 for a class that is not among `classes`.
    [[nodiscard]] double scoreOf(SoundClass soundClass) const;
    /// Returns the highest score among the classes of that kind.
    [[nodiscard]] double scoreOf(ClassKind kind) const;
    /// Returns false if recognise() cannot have produced these values.
    [[nodiscard]] bool isValid() const;
    bool operator==(const Recognition&) const = default;
};

[[nodiscard]] Recognition recognise(const Audio& audio, const SoundClassifier& classifier);

/// Returns the weighted mean affect (tension, arousal and valence) of the detected classes. Its weight is low
/// for weak scores and short hits.
[[nodiscard]] AffectEvidence affectHeardIn(const Recognition& recognition);

} // namespace frisson
