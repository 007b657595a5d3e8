#pragma once

#include "core/physiology/heart_rate.h"
#include "core/study/study_store.h"

namespace frisson {

/// One participant's heart beats during their sitting (session), on the study's clock.
class SittingHeart {
public:
    SittingHeart() = default;
    /// Reads the participant's recordings (the data of heart sensors). Throws Error for one that is damaged
    /// or sampled too slowly, and Cancelled.
    SittingHeart(const StudyStore& store, const Study& study, const Participant& participant,
                 const Progress& progress = {});

    /// Returns all beats of the recording whose normal (artefact-free) beat-to-beat intervals cover most of
    /// the span. Empty unless they cover half of it.
    [[nodiscard]] std::span<const Beat> beatsFor(TimeSpan span) const;
    [[nodiscard]] bool isEmpty() const { return recordings_.empty(); }

private:
    /// The beats of each recording.
    std::vector<std::vector<Beat>> recordings_;
};

} // namespace frisson
