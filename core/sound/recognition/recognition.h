#pragma once

#include "core/models/sound_classifier.h"
#include "core/sound/audio.h"
#include "core/sound/recognition/embedding.h"
#include "core/sound/recognition/vocabulary.h"

namespace frisson {

using SoundEmbedding = Embedding<256>;

/// What the classifier hears in a whole sound. The library stores it as it lies in memory.
struct Recognition {
    static constexpr std::size_t keptClasses = 32;

    /// Zero for silence.
    SoundEmbedding embedding;
    /// The highest first.
    std::array<SoundClass, keptClasses> classes{};
    /// The square root of each one's score, from 0 to 255.
    std::array<std::uint8_t, keptClasses> roots{};
    /// Without the silent ends.
    float audibleSeconds = 0;

    [[nodiscard]] double rootAt(std::size_t rank) const { return roots[rank] / 255.0; }
    [[nodiscard]] double scoreAt(std::size_t rank) const { return rootAt(rank) * rootAt(rank); }
    [[nodiscard]] double scoreOf(SoundClass soundClass) const;
    /// The highest score among the classes of that kind.
    [[nodiscard]] double scoreOf(ClassKind kind) const;
    /// False if it cannot be what recognise() gave.
    [[nodiscard]] bool isValid() const;
    bool operator==(const Recognition&) const = default;
};

[[nodiscard]] Recognition recognise(const Audio& audio, const SoundClassifier& classifier);

/// The mean affect of the classes that were heard. It weighs little for weak scores and for short hits.
[[nodiscard]] AffectEvidence affectHeardIn(const Recognition& recognition);

} // namespace frisson
