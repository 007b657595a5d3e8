#pragma once

#include "core/base/language.h"
#include "core/base/random.h"
#include "core/play/run_setup.h"
#include "core/sharing/session.h"
#include "core/trace/trace.h"

#include <filesystem>
#include <optional>

namespace frisson {

/// Worked out from the clip, so that it is the same in every copy of a study.
enum class StimulusId : std::int64_t {};

enum class StimulusKind { Media, BrightnessCheck, PitchCheck };

inline constexpr NameTable<StimulusKind, 3> stimulusKindNames{{{"media", StimulusKind::Media},
                                                               {"brightness", StimulusKind::BrightnessCheck},
                                                               {"pitch", StimulusKind::PitchCheck}}};

struct Stimulus {
    StimulusId id{};
    /// No other in the study has it.
    std::string name;
    /// Relative to the study's folder if it lies there. Empty where traces came without their clip.
    std::filesystem::path file = {};
    MediaTime duration{};
    StimulusKind kind = StimulusKind::Media;

    bool operator==(const Stimulus&) const = default;
};

struct SurveyQuestion {
    std::string text;
    /// None for an answer in the participant's own words.
    std::vector<std::string> choices = {};

    bool operator==(const SurveyQuestion&) const = default;
};

enum class StepKind {
    Consent,
    Questionnaire,
    Instructions,
    Practice,
    Baseline,
    Play,
    /// The run before it.
    Annotate,
    Rate,
    Compare,
    Break,
    /// The sharing game.
    Share,
    Campaign
};

inline constexpr NameTable<StepKind, 12> stepKindNames{{{"consent", StepKind::Consent},
                                                        {"questionnaire", StepKind::Questionnaire},
                                                        {"instructions", StepKind::Instructions},
                                                        {"practice", StepKind::Practice},
                                                        {"baseline", StepKind::Baseline},
                                                        {"play", StepKind::Play},
                                                        {"annotate", StepKind::Annotate},
                                                        {"rate", StepKind::Rate},
                                                        {"compare", StepKind::Compare},
                                                        {"break", StepKind::Break},
                                                        {"share", StepKind::Share},
                                                        {"campaign", StepKind::Campaign}}};

/// What a listening test asks (thesis, 6.1.3).
struct Listening {
    std::vector<std::filesystem::path> sounds = {};
    /// Each is asked of every pair.
    std::vector<Dimension> dimensions = {};
    int plainPairs = 0;
    /// Of a sound and its treated self.
    int treatedPairs = 0;

    bool operator==(const Listening&) const = default;
};

/// One thing that a participant does. Each kind uses only some of the fields. Paths are relative to the
/// study's folder.
struct Step {
    StepKind kind{};
    /// What they read, before all else of the step.
    std::string words = {};
    std::vector<SurveyQuestion> questions = {};
    /// Of a baseline, the least of a break, and the most of a run, where 0 is no limit.
    std::chrono::seconds length{};
    std::optional<StimulusId> clip = std::nullopt;
    Scale scale = {};
    /// A level, a campaign, or a design of the sharing game, where none stands for the paper's.
    std::filesystem::path level = {};
    SoundCondition condition = SoundCondition::Ranked;
    Listening listening = {};
    /// It trades places with the others that are, by the protocol's order. A run takes its annotations along.
    bool isBalanced = false;
    /// Of the sharing game. Empty to have the two assigned in balance, which is settled on enrolment.
    std::optional<sharing::Condition> sharingCondition = std::nullopt;

    bool operator==(const Step&) const = default;
};

enum class StimulusOrder { Fixed, Shuffled, LatinSquare };

inline constexpr NameTable<StimulusOrder, 3> stimulusOrderNames{
    {{"fixed", StimulusOrder::Fixed},
     {"random", StimulusOrder::Shuffled},
     {"latin-square", StimulusOrder::LatinSquare}}};

/// What a participant goes through. A page whose text is empty is passed over.
struct Protocol {
    std::string title;
    std::string consent = {};
    std::vector<SurveyQuestion> questions = {};
    std::string instructions = {};
    std::optional<StimulusId> practice = std::nullopt;
    std::vector<StimulusId> checks = {};
    /// Every stimulus is rated on the first, then every one on the second, and so on.
    std::vector<Scale> scales = {};
    std::vector<StimulusId> stimuli = {};
    StimulusOrder order = StimulusOrder::Fixed;
    std::string closing = {};
    Seed seed{1};
    /// If there are any, they take the place of all above but the title, the order, the closing and the seed.
    std::vector<Step> steps = {};
    /// Its participants were made up by the program.
    bool isSimulated = false;
    /// Of what participants see. Empty for that of the studio.
    std::optional<Language> language = std::nullopt;

    bool operator==(const Protocol&) const = default;
    [[nodiscard]] bool hasSteps() const { return !steps.empty(); }
};

enum class TaskRole { Rating, Practice, Check };

inline constexpr NameTable<TaskRole, 3> taskRoleNames{
    {{"rating", TaskRole::Rating}, {"practice", TaskRole::Practice}, {"check", TaskRole::Check}}};

/// One clip to be rated on one scale.
struct Task {
    StimulusId stimulus{};
    Scale scale = {};
    TaskRole role = TaskRole::Rating;

    bool operator==(const Task&) const = default;
};

/// From 1. It picks the row of the Latin square, or the random order.
enum class ParticipantNumber : int {};

/// The places of `count` things in the order in which this participant gets them. The Latin square is
/// Williams's, in which each also follows every other equally often; it has twice the rows for an odd count.
[[nodiscard]] std::vector<int> orderFor(StimulusOrder order, int count, ParticipantNumber number, Seed seed);

/// All that participants read of it but its title, in a fixed order.
[[nodiscard]] std::vector<std::string*> wordsOf(Protocol& protocol);

/// What must be mended before anyone takes part, in whole sentences.
[[nodiscard]] std::vector<std::string> faultsOf(const Protocol& protocol);

} // namespace frisson
