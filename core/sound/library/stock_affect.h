#pragma once

#include "core/sound/library/library_sound.h"

/// How a sound is thought to feel before the library has been taught. It depends on that sound alone.
namespace frisson {

/// The score of silence on tension and arousal.
constexpr double silenceScore = -3;

/// What the user has said in words.
struct UserEvidence {
    AffectEvidence tags;
    /// Of a corrected label, which takes the place of what was heard.
    std::optional<AffectEvidence> label;
};

/// From what is heard, what is written, the loudness, and the descriptor model where the sound is like those
/// that it was fitted to. `sound.descriptorScores` must be that model's.
[[nodiscard]] Affect stockAffectOf(const LibrarySound& sound, const UserEvidence& user = {},
                                   const AffectModel& descriptorModel = AffectModel::stock());

/// Sets the stock affect, the role and the label from what was measured.
void deriveStockValues(LibrarySound& sound);

} // namespace frisson
