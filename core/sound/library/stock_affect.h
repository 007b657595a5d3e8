#pragma once

#include "core/sound/library/library_sound.h"

/// The stock affect is a sound's estimated tension, arousal and valence before anyone has rated sounds. It
/// depends on that sound alone.
namespace frisson {

/// The score of silence on tension and arousal.
constexpr double silenceScore = -3;

/// The affect that the user's tags and label suggest for one sound.
struct UserEvidence {
    AffectEvidence tags;
    /// The affect of a label (what the sound is) that the user corrected, which replaces the classifier's
    /// evidence. Empty if there is no correction.
    std::optional<AffectEvidence> label;
};

/// Estimates affect from the classification, the texts and the loudness. The descriptor model, which predicts
/// from perceptual audio features, also counts if the sound resembles its training sounds.
/// `sound.descriptorScores` must come from that model.
[[nodiscard]] Affect stockAffectOf(const LibrarySound& sound, const UserEvidence& user = {},
                                   const AffectModel& descriptorModel = AffectModel::stock());

/// Sets the stock affect, the role (its use in a game) and the label (what it is) from what was measured.
void deriveStockValues(LibrarySound& sound);

} // namespace frisson
