#pragma once

#include "core/sound/recognition/models.h"

namespace frisson {

/// What is written about a sound.
struct SoundTexts {
    /// Without its extension, and with a Universal Category System id spelt out.
    std::string name;
    /// Those below the folder that was added.
    std::string folders;
    std::string embedded;
};

/// What words such as "ambience" or "theme" say about a sound's use. The library stores the numbers.
enum class RoleHint { None, Looping, Bed, Music, Stinger };

/// What those texts mean.
struct Meaning {
    AffectEvidence affect;
    RoleHint hint = RoleHint::None;
    /// The words that `affect` mostly rests on. Empty if it has no weight.
    std::string words;
    /// Zero without the text model, and if no word is known.
    TextEmbedding embedding;
};

/// The text model is loaded only if there are words for it. Without it, the vocabulary's own words still
/// count.
[[nodiscard]] Meaning meaningOf(const SoundTexts& texts, const Models& models);

/// Of a tag or a label, which weighs as much as a name.
[[nodiscard]] AffectEvidence affectOfTerm(std::string_view term, const Models& models);

} // namespace frisson
