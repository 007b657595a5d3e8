#pragma once

#include "core/sound/recognition/models.h"

namespace frisson {

/// What is written about a sound.
struct SoundTexts {
    /// The file name without its extension, and with a Universal Category System id spelt out.
    std::string name;
    /// The folders between the library root and the file.
    std::string folders;
    /// The descriptive text in the file's metadata.
    std::string embedded;
};

/// What words such as "ambience" or "theme" say about a sound's use. A bed is a steady background sound, and
/// a stinger a short musical accent. The library stores the numbers.
enum class RoleHint { None, Looping, Bed, Music, Stinger };

/// What a sound's texts suggest about its affect (tension, arousal and valence), use in a game and content.
struct Meaning {
    AffectEvidence affect;
    RoleHint hint = RoleHint::None;
    /// The words that `affect` mostly rests on. Empty if it has no weight.
    std::string words;
    /// The texts as a vector from the pretrained text model. Zero without that model, and if no word is
    /// known.
    TextEmbedding embedding;
};

/// Interprets the texts. The text model is loaded only if they have content words. Without the model, the
/// words of the built-in vocabulary still count.
[[nodiscard]] Meaning meaningOf(const SoundTexts& texts, const Models& models);

/// Returns the affect of a tag or a label, which has the same weight as a file name.
[[nodiscard]] AffectEvidence affectOfTerm(std::string_view term, const Models& models);

} // namespace frisson
