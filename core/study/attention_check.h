#pragma once

#include "core/study/study.h"

/// Attention checks are generated clips with a known true curve: a grey that brightens and darkens, or a tone
/// that rises and falls.
namespace frisson {

constexpr MediaTime checkDuration = std::chrono::seconds(30);
/// The minimum correlation with the true curve that passes a check.
constexpr double checkPassMark = 0.6;

/// Returns the true curve at a time, from 0 to 1. Stored checks are scored against it, so it must never
/// change.
[[nodiscard]] double checkLevelAt(StimulusId check, MediaTime time);
/// Returns the grey, from 0 to 255, that a brightness check shows at a time.
[[nodiscard]] std::uint8_t checkGreyAt(StimulusId check, MediaTime time);
/// Returns `moments` samples of the true curve, at `rate` hertz.
[[nodiscard]] Series checkCurveOf(StimulusId check, double rate, std::size_t moments);

/// Creates a check and writes its audio into the study's folder. The audio of a brightness check is silent
/// and serves only as a clock. Throws Error. `kind` selects brightness or tone.
[[nodiscard]] Stimulus makeCheck(const Study& study, StimulusKind kind);

/// Returns the rating scale for a check. It uses the study's rating mode, so that it tests the same skill.
[[nodiscard]] Scale scaleOfCheck(StimulusKind kind, RatingMode mode);

/// Returns Pearson's r of a trace (a participant's continuous rating) with the true curve, at the best
/// reaction lag up to 1.5 s. A flat trace scores 0.
[[nodiscard]] double scoreCheck(StimulusId check, const Trace& trace);

} // namespace frisson
