#pragma once

#include "core/models/text_encoder.h"
#include "core/sound/recognition/embedding.h"
#include "core/sound/recognition/vocabulary.h"

namespace frisson {

using TextEmbedding = Embedding<textEmbeddingSize>;

/// Relates any English text to the vocabulary: built-in phrases with known affect (tension, arousal and
/// valence). Any thread may use it.
class TextModel {
public:
    /// Encodes every phrase, which takes about a second.
    explicit TextModel(std::unique_ptr<TextEncoder> encoder);

    /// Returns the words that the encoder or the vocabulary knows. Others would only add noise.
    [[nodiscard]] std::vector<std::string> knownAmong(std::vector<std::string> words) const;
    [[nodiscard]] TextEmbedding encode(const std::string& text) const;
    /// Returns the embedding of the first phrase that names this class of the sound classifier.
    [[nodiscard]] const TextEmbedding& labelEmbeddingOf(SoundClass soundClass) const;
    /// Returns the cosine similarity with each phrase, in the vocabulary's order.
    [[nodiscard]] std::vector<float> cosinesOf(const TextEmbedding& text) const;
    /// Predicts affect by kernel ridge regression over the phrases. The weight runs from 0, if no phrase is
    /// near, to 1.
    [[nodiscard]] AffectEvidence affectOf(const TextEmbedding& text) const;

private:
    std::unique_ptr<TextEncoder> encoder_;
    /// Both vectors have an entry for each phrase, in the vocabulary's order.
    std::vector<TextEmbedding> phraseEmbeddings_;
    std::vector<AffectScores> ridgeCoefficients_;
};

} // namespace frisson
