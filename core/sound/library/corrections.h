#pragma once

#include "core/sound/library/catalogue.h"
#include "core/sound/library/shelf.h"

namespace frisson {

/// The scores that the user has set on one dimension.
using SetScores = std::map<Fingerprint, double>;
/// For each sound its new score, or none to go back to the model's.
using ScoreChanges = std::map<Fingerprint, std::optional<double>>;

/// For each sound its one label or role, or an empty name to go back to the model's.
using OnlyMarks = std::map<Fingerprint, std::string>;

/// The largest score that can be set, up or down.
constexpr double largestSetScore = 20;

/// All that the user has said of sounds directly, and not by answering questions.
struct Corrections {
    /// Tags, labels and roles count.
    Marks marks;
    std::array<SetScores, dimensionNames.size()> scores;
    /// What tags and labels mean, by the text model. One that is absent counts by the vocabulary's words.
    std::map<std::string, AffectEvidence> terms;

    [[nodiscard]] const SetScores& scoresOn(Dimension dimension) const {
        return scores[static_cast<std::size_t>(dimension)];
    }
    void apply(Dimension dimension, const ScoreChanges& changes);
};

/// Tags and corrected labels.
[[nodiscard]] constexpr bool isTerm(const Shelf& shelf) {
    return shelf.kind == ShelfKind::Tag || shelf.kind == ShelfKind::Label;
}

/// The stock affect of the sounds that have a tag or a corrected label, with those counted in.
[[nodiscard]] std::map<SoundIndex, Affect> affectWithTerms(const Catalogue& catalogue,
                                                           const Corrections& corrections);

struct CorrectedSound {
    SoundIndex sound = 0;
    double score = 0;
    /// From the score that was learnt for it.
    double shift = 0;
};

[[nodiscard]] std::vector<CorrectedSound> correctedSounds(const Catalogue& catalogue, const SetScores& scores,
                                                          const std::vector<double>& learnt);

/// A sound's score moves by the mean shift of the corrected sounds that are like it, but not past their
/// scores.
[[nodiscard]] double scoreFollowing(const Catalogue& catalogue, const std::vector<CorrectedSound>& corrected,
                                    const LibrarySound& sound, double score);

/// Gives the sounds their set scores, and moves similar sounds part of the same way.
void applySetScores(const Catalogue& catalogue, const SetScores& scores, std::vector<double>& learnt);

} // namespace frisson
