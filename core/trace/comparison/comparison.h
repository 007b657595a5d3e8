#pragma once

#include "core/base/error.h"
#include "core/base/names.h"
#include "core/base/random.h"
#include "core/stats/group_tests.h"
#include "core/stats/series.h"

#include <array>

namespace frisson {

/// Who rated which clip in which condition. Footage that appears in several conditions has one clip name.
struct TrialKey {
    std::string participant;
    std::string clip;
    std::string condition;

    auto operator<=>(const TrialKey&) const = default;
};

/// One trial's trace: a participant's continuous rating of the clip over time.
struct TrialTrace {
    TrialKey trial;
    /// Resampled from the clip's start to its end, and not normalised.
    Series values;
};

/// One trial's score on a questionnaire scale, or on any other measure.
struct TrialScore {
    TrialKey trial;
    std::string measure;
    double value = 0;
};

enum class TraceScaling {
    /// The values are compared as they were rated.
    None,
    /// All traces of a participant are scaled together from 0 to 1, which keeps their differences in level
    /// and suits an unbounded scale. That would erase a difference between participants, so it applies only
    /// if most of them rated several conditions. The traces of the rest are then left out.
    ByParticipant
};

inline constexpr NameTable<TraceScaling, 2> traceScalingNames{
    {{"none", TraceScaling::None}, {"by-participant", TraceScaling::ByParticipant}}};

/// The p-value up to which a result is significant.
constexpr double significanceLevel = 0.05;
constexpr std::size_t maxComparedConditions = 8;

struct ComparisonOptions {
    /// The planned conditions, in order, so that one without data can be named. Any others follow as found.
    std::vector<std::string> conditions = {};
    /// What the traces rate, such as "tension". It is used only in sentences and figures.
    std::string dimension = {};
    /// The traces' sample rate in hertz.
    double rate = 4;
    TraceScaling scaling = TraceScaling::None;
    /// The most permutations for a cluster test. 0 leaves that test out.
    int permutations = 2000;
    Seed seed{1};
};

/// Two indices into ConditionComparison::conditions. A difference is the first minus the second.
using ConditionPair = std::array<int, 2>;

/// How many of the participants, or of the clips, have data in a pair of conditions.
struct Overlap {
    int both = 0;
    /// Those in only the first condition, and in only the second.
    std::array<int, 2> only = {};

    bool operator==(const Overlap&) const = default;
    [[nodiscard]] int count() const { return both + only[0] + only[1]; }
    /// Whether all are in both conditions, as in a within-participants design.
    [[nodiscard]] bool isCrossed() const { return both == count(); }
    /// Whether none is in both conditions, as in a between-participants design.
    [[nodiscard]] bool isNested() const { return both == 0; }
};

/// How clips are distributed over participants and conditions.
enum class ClipSampling {
    /// Each condition has one clip, so a result does not generalise to other clips.
    Single,
    /// Every participant has their own clips, which therefore vary with the participants.
    Own,
    /// There are several clips, which participants share.
    Shared
};

/// The design of a pair of conditions, as found in the data.
struct ObservedDesign {
    Overlap participants;
    Overlap clips;
    ClipSampling sampling = ClipSampling::Single;

    /// Whether a difference between the conditions may be one between the clips that they happen to have.
    [[nodiscard]] bool differsInClips() const {
        return sampling == ClipSampling::Shared && !clips.isCrossed();
    }
};

/// A summary of one trace. The amplitude is its maximum minus its minimum. The slope and the number of
/// changes of value are per minute.
enum class TraceFeature { Mean, Peak, Amplitude, Slope, Changes };

inline constexpr NameTable<TraceFeature, 5> traceFeatureNames{{{"mean", TraceFeature::Mean},
                                                               {"peak", TraceFeature::Peak},
                                                               {"amplitude", TraceFeature::Amplitude},
                                                               {"slope", TraceFeature::Slope},
                                                               {"changes", TraceFeature::Changes}}};

/// The test of a difference. PairedT applies if all participants are in both conditions, WelchT if none is,
/// and PartlyPairedT if some are. StudentT pools the variance, for a condition with one participant.
/// MixedModel has random effects for participants and clips, and applies if they share several clips.
enum class ContrastMethod { PairedT, WelchT, PartlyPairedT, StudentT, MixedModel };

inline constexpr NameTable<ContrastMethod, 5> contrastMethodNames{
    {{"paired-t", ContrastMethod::PairedT},
     {"welch-t", ContrastMethod::WelchT},
     {"partly-paired-t", ContrastMethod::PartlyPairedT},
     {"student-t", ContrastMethod::StudentT},
     {"mixed-model", ContrastMethod::MixedModel}}};

struct ContrastTest {
    ContrastMethod method = ContrastMethod::PairedT;
    /// The difference with its 95 % interval, t, degrees of freedom and p.
    MeanDifference estimate;
    /// Cohen's d: the difference divided by the standard deviation of the trials within a condition.
    double effectSize = 0;
    /// The 95 % confidence interval of `effectSize`.
    Interval effectSizeInterval = {};
    /// The p-value after Holm's correction, over all contrasts of the comparison.
    double correctedP = 1;
    /// The corrected p of a t-test over participants alone, which holds only for the clips that were rated.
    double correctedPForTheseClips = 1;
};

/// One measure in one pair of conditions.
struct Contrast {
    /// The name of the score, or the untranslated name of the feature.
    std::string measure;
    /// Empty for a score.
    std::optional<TraceFeature> feature;
    ConditionPair conditions = {};
    ObservedDesign design = {};
    /// The estimated mean of each condition.
    std::array<double, 2> means = {};
    /// Empty if there are too few participants or no variance. The comparison's notes say which.
    std::optional<ContrastTest> test = std::nullopt;

    [[nodiscard]] double difference() const { return means[0] - means[1]; }
    [[nodiscard]] bool isSignificant() const { return test && test->correctedP <= significanceLevel; }
};

/// A stretch of time in which two conditions' traces differ in one direction.
struct TimeCluster {
    /// The times of its first and last sample.
    Interval seconds;
    /// The sum of its t-values. It is positive if the first condition is higher.
    double mass = 0;
    /// Corrected for all times and all pairs of conditions.
    double p = 1;

    [[nodiscard]] bool isSignificant() const { return p <= significanceLevel; }
};

/// The cluster-based permutation test of one pair of conditions.
struct TimeContrast {
    ConditionPair conditions = {};
    ObservedDesign design = {};
    /// Every cluster in order of time, significant or not.
    std::vector<TimeCluster> clusters = {};
    /// If the clips were permuted too, the clusters from permuting participants alone. These hold only for
    /// the clips that were rated.
    std::vector<TimeCluster> clustersOfTheseClips = {};
    /// How many permutations were used, and whether those are all that exist.
    int permutations = 0;
    bool isExact = false;
    /// Whether each clip's mean trace was subtracted before the test.
    bool subtractsClipMeans = false;
    /// The smallest p that these numbers of participants and clips can give.
    double smallestP = 1;
};

struct ConditionComparison {
    /// The options as they were applied. `conditions` lists those with data.
    ComparisonOptions options;
    /// The scores' contrasts, and then the trace features'.
    std::vector<Contrast> contrasts = {};
    /// For each condition, the mean of the participants' mean traces. Empty if there are no traces.
    std::vector<MeanBand> meanTraces = {};
    std::vector<TimeContrast> timeContrasts = {};
    /// What was left out or could not be tested, each with its cause.
    Warnings notes = {};

    [[nodiscard]] const std::string& conditionName(int index) const { return options.conditions[index]; }
};

/// Compares every pair of conditions, by tests that follow from the design found in the data. Repeats of a
/// trial are averaged, so for several factors call it once for each, with its levels as the conditions.
/// Data that cannot be tested gives notes. Throws Error for more than maxComparedConditions.
[[nodiscard]] ConditionComparison compareConditions(std::vector<TrialTrace> traces,
                                                    const std::vector<TrialScore>& scores,
                                                    const ComparisonOptions& options,
                                                    const Progress& progress = {});

} // namespace frisson
