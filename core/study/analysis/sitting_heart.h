#pragma once

#include "core/physiology/heart_rate.h"
#include "core/study/study_store.h"

namespace frisson {

/// One participant's heart beats during their sitting (session), on the study's clock.
class SittingHeart {
public:
    SittingHeart() = default;
    /// Throws Error for a recording that is damaged or too slow, and Cancelled.
    SittingHeart(const StudyStore& store, const Study& study, const Participant& participant,
                 const Progress& progress = {});

    /// Returns all beats of the recording whose normal intervals cover most of the span. Empty unless they
    /// cover half of it.
    [[nodiscard]] std::span<const Beat> beatsFor(TimeSpan span) const;
    [[nodiscard]] bool isEmpty() const { return recordings_.empty(); }

private:
    std::vector<std::vector<Beat>> recordings_;
};

} // namespace frisson
