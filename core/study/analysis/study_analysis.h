#pragma once

#include "core/physiology/decomposition.h"
#include "core/physiology/skin_quality.h"
#include "core/study/analysis/correlations.h"
#include "core/study/analysis/event_averages.h"
#include "core/study/analysis/factor_comparisons.h"
#include "core/study/game_steps.h"
#include "core/study/study_review.h"

namespace frisson {

struct AnalysisSettings {
    /// How skin conductance is analysed.
    SkinSettings skin = {};
    /// The ratings of a run (a recorded playthrough) are moved this much earlier, to allow for reaction time.
    Seconds lag = reactionLag;

    bool operator==(const AnalysisSettings&) const = default;
};

struct AnalysedRun {
    /// Its rooms' tension, the player's rating and their skin conductance, on the game's clock.
    RunSignals measured;
    /// `step` is an index into the participant's steps, and `turn` numbers their runs from 1.
    std::size_t step = 0;
    int turn = 1;
    /// The level's file, which is a key of StudyAnalysis::levels.
    std::filesystem::path level = {};
    /// The summary of the run, with its route cleared.
    RunSummary story = {};
    /// The trace (the player's continuous rating) for each room of the level's path, scaled to the range of
    /// the frame (target tension curve). Empty without a trace.
    Series felt = {};
    /// Skin conductance, sampled twice a second. Empty if there is no usable recording.
    Series conductance = {};
    /// The name of the recording (one sensor's data) that the skin conductance comes from.
    std::string recording = {};
    /// The heart rate at four samples a second, and its variability. Empty if there is no usable recording.
    Series heartRate = {};
    std::optional<HeartVariability> heart = std::nullopt;
    /// Whether the run was played or annotated with no sound device.
    bool isWithoutSound = false;
    /// Whether its annotation was interrupted and later resumed.
    bool isTraceResumed = false;
};

/// What was left out. Skin and Heart are the skin conductance and heart rate of a trial or a participant, and
/// Recording is a sensor's recording that was not used.
enum class Omitted { Participant, Run, Trace, Skin, Heart, Recording };

inline constexpr NameTable<Omitted, 6> omittedNames{{{"participant", Omitted::Participant},
                                                     {"run", Omitted::Run},
                                                     {"trace", Omitted::Trace},
                                                     {"skin", Omitted::Skin},
                                                     {"heart", Omitted::Heart},
                                                     {"recording", Omitted::Recording}}};

/// One thing that was left out of the analysis, and why.
struct Omission {
    std::string participant;
    /// The index of the run in the participant's steps, if the omission concerns one run.
    std::optional<std::size_t> step;
    Omitted what{};
    /// A whole sentence, or the researcher's own words.
    std::string reason;
};

/// One participant's physiology. Each optional is empty if no recording gives that value.
struct AnalysedPerson {
    std::string id;
    /// The quality, during their session, of the skin conductance recording that covers most of it.
    std::optional<SkinQuality> quality = std::nullopt;
    /// The rise and decay time constants of their skin conductance responses.
    std::optional<Taus> taus = std::nullopt;
    /// The mean of their first resting baseline, in microsiemens.
    std::optional<double> baseline = std::nullopt;
    /// Their heart rate and its variability during that baseline.
    std::optional<HeartVariability> restingHeart = std::nullopt;
};

struct StudyAnalysis {
    Study study;
    AnalysisSettings settings;
    /// Parallel to the study's participants.
    std::vector<AnalysedPerson> people = {};
    /// The game levels that were played, by their files.
    std::map<std::filesystem::path, Level> levels = {};
    std::vector<AnalysedRun> runs = {};
    std::vector<Omission> omissions = {};
    /// The rank correlations between ratings, the rooms' tension and skin conductance.
    std::vector<CorrelationCell> correlations = {};
    /// The comparisons of raters' traces, for the videos that everyone rates.
    std::vector<Review> reviews = {};
    /// The pairwise comparisons of sounds from the listening tests.
    Answers answers = {};
    /// What was played in the steps with the sharing game (a cooperation game) and with a campaign (a
    /// sequence of levels).
    std::vector<sharing::Session> sharingSessions = {};
    std::vector<PlayerPlaythrough> playthroughs = {};
    /// The statistical comparisons of each experimental factor's conditions.
    std::vector<FactorComparison> comparisons = {};
    /// The trials that have events or physiology.
    std::vector<TrialSignals> trialSignals = {};
    /// The mean course of each signal around each kind of event.
    std::vector<EventAverage> eventAverages = {};
};

/// Analyses the study in a folder. Unusable data is left out and listed in `omissions` with the reason.
/// Throws Cancelled, and throws Error only if the study itself cannot be read.
[[nodiscard]] StudyAnalysis analyseStudy(const std::filesystem::path& folder,
                                         const AnalysisSettings& settings, const Progress& progress = {});

} // namespace frisson
