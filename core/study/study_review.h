#pragma once

#include "core/study/study_store.h"
#include "core/trace/review.h"

namespace frisson {

/// Builds reviews from a study. A trace is one person's continuous rating of a clip, and a review compares
/// all traces of one clip and dimension.

/// What is being rated (not who rates): a clip and a dimension, such as tension. Traces must have the same
/// subject to be compared.
struct Subject {
    StimulusId stimulus{};
    /// The kind of rating scale, such as bounded or unbounded.
    RatingMode mode{};
    /// Which axis of a two-dimensional scale. Other scales have only the first.
    Axis axis{};
    std::string dimension;

    auto operator<=>(const Subject&) const = default;
};

[[nodiscard]] Subject subjectOf(const StoredTrace& trace, Axis axis = Axis::First);

/// Returns the subjects in the order of the stimuli, with attention checks last. Practice is excluded.
[[nodiscard]] std::vector<Subject> subjectsOf(const Study& study);

/// Returns a subject's traces, in the same order as in its review.
[[nodiscard]] std::vector<StoredTrace> tracesOf(const Study& study, const Subject& subject);

/// The seed for the confidence intervals of inter-rater agreement. It equals the default of the command
/// `trace agreement`.
constexpr Seed reviewSeed{1};

[[nodiscard]] Review reviewSubject(const StudyStore& store, const Study& study, const Subject& subject,
                                   const Processing& processing, const Progress& progress = {});

/// Returns each participant's lowest score on the attention checks that they have finished. A score is the
/// correlation of their rating with a generated clip's known curve.
[[nodiscard]] std::map<std::string, double> checkScoresOf(const StudyStore& store, const Study& study);

/// Returns a trace's entry for a review, with its flags. It is left out if the researcher excluded it or its
/// participant. It is also left out if they failed an attention check, unless the researcher has explicitly
/// included it.
[[nodiscard]] ReviewedTrace forReview(const Study& study, const StoredTrace& trace,
                                      const std::map<std::string, double>& checkScores,
                                      Axis axis = Axis::First);

} // namespace frisson
