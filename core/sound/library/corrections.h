#pragma once

#include "core/sound/library/catalogue.h"
#include "core/sound/library/shelf.h"

namespace frisson {

/// The scores that the user has set on one dimension, such as tension, by the hash of each sound.
using SetScores = std::map<Fingerprint, double>;
/// Each sound's new score, or empty to go back to the model's.
using ScoreChanges = std::map<Fingerprint, std::optional<double>>;

/// Each sound's single label (what it is) or role (its use in a game), or an empty name to go back to the
/// model's.
using ExclusiveMarks = std::map<Fingerprint, std::string>;

/// The maximum absolute value of a score that the user sets.
constexpr double maxSetScore = 20;

/// The user's direct edits to sounds, as opposed to answers to pairwise comparisons.
struct Corrections {
    /// The sounds that the user has given each tag, label and role.
    Marks marks;
    /// The scores set on tension, arousal and valence.
    std::array<SetScores, dimensionNames.size()> scores;
    /// The affect (tension, arousal and valence) that each term (a tag or a label) suggests, from the
    /// pretrained text model. A missing term is looked up in the built-in vocabulary.
    std::map<std::string, AffectEvidence> terms;

    [[nodiscard]] const SetScores& scoresOn(Dimension dimension) const {
        return scores[static_cast<std::size_t>(dimension)];
    }
    void apply(Dimension dimension, const ScoreChanges& changes);
};

/// Returns whether the shelf (a named subset of the library) is a tag or a corrected label.
[[nodiscard]] constexpr bool isTerm(const Shelf& shelf) {
    return shelf.kind == ShelfKind::Tag || shelf.kind == ShelfKind::Label;
}

/// Returns the stock affect (the estimate before any answers) of each sound that has a tag or a corrected
/// label, with those terms included.
[[nodiscard]] std::map<SoundIndex, Affect> affectWithTerms(const Catalogue& catalogue,
                                                           const Corrections& corrections);

/// A sound whose score the user has set.
struct CorrectedSound {
    SoundIndex sound = 0;
    double score = 0;
    /// The set score minus the learnt score.
    double shift = 0;
};

/// `learnt` holds the model's score of each sound in the catalogue, before the user's scores are applied.
[[nodiscard]] std::vector<CorrectedSound> correctedSounds(const Catalogue& catalogue, const SetScores& scores,
                                                          const std::vector<double>& learnt);

/// Returns `score` moved by the weighted mean shift of similar corrected sounds, but not past their scores.
[[nodiscard]] double scoreAfterCorrections(const Catalogue& catalogue,
                                           const std::vector<CorrectedSound>& corrected,
                                           const LibrarySound& sound, double score);

/// Overwrites the learnt scores with the set ones, and moves similar sounds part of the same way.
void applySetScores(const Catalogue& catalogue, const SetScores& scores, std::vector<double>& learnt);

} // namespace frisson
