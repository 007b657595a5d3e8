#pragma once

#include "core/sound/palette.h"

namespace frisson {

/// Converts ascending scores to offsets from the first. Gaps far wider than the median are capped, because
/// one outlier would otherwise squeeze all other sounds into one end of the scale.
[[nodiscard]] std::vector<double> withGapsCapped(const std::vector<double>& scores);

/// Converts a sound's tension score to the 0 to 3 of a level's rooms, as sonification matches them: the
/// palette's calmest bed is 0 and its tensest is 3. Scores beyond those go on in a straight line.
class TensionScale {
public:
    /// Uses the built-in beds if the palette's are too few or too alike to span a scale.
    explicit TensionScale(const SoundPalette& palette);

    [[nodiscard]] double tensionOf(double score) const;
    [[nodiscard]] Estimate tensionOf(const Estimate& score) const {
        return {tensionOf(score.score), score.uncertainty * slope()};
    }

private:
    [[nodiscard]] double slope() const { return tensions_.back() / (scores_.back() - scores_.front()); }

    /// The beds' scores in ascending order, and the tension of each.
    std::vector<double> scores_;
    std::vector<double> tensions_;
};

} // namespace frisson
