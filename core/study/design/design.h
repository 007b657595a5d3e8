#pragma once

#include "core/base/random.h"
#include "core/study/stimulus.h"

#include <map>
#include <span>

/// An experiment's factors and clips, and which of them each participant gets.
namespace frisson {

constexpr std::size_t maxFactors = 4;
/// The name of the factor when clips are imported from folders, one for each level.
constexpr std::string_view defaultFactorName = "condition";

enum class Manipulation {
    /// Every participant gets every level.
    Within,
    /// Every participant gets one level.
    Between
};

inline constexpr NameTable<Manipulation, 2> manipulationNames{
    {{"within", Manipulation::Within}, {"between", Manipulation::Between}}};

struct Factor {
    std::string name;
    Manipulation manipulation = Manipulation::Within;

    bool operator==(const Factor&) const = default;
};

/// The level of each factor, by the factor's name, such as "music": "without".
using LevelsByFactor = std::map<std::string, std::string>;

/// A clip, with its level of each factor.
struct DesignClip {
    StimulusId id{};
    LevelsByFactor levels = {};
    /// Names the footage, if other clips show the same in other conditions. A condition is a combination of
    /// levels.
    std::string scene = {};
    /// Whether it was taken out of the study. Its levels stay for the ratings that it has.
    bool isRetired = false;

    bool operator==(const DesignClip&) const = default;
};

struct StudyDesign {
    std::vector<Factor> factors = {};
    std::vector<DesignClip> clips = {};
    /// How many clips of each condition a participant rates, or 0 for all.
    int clipsPerCondition = 0;

    bool operator==(const StudyDesign&) const = default;
    /// Returns the entry of a clip, even a retired one, or null.
    [[nodiscard]] const DesignClip* find(StimulusId clip) const;
    /// Returns the clips that are not retired.
    [[nodiscard]] std::vector<DesignClip> activeClips() const;
    /// Adds the clips, and their factors up to maxFactors. One that is listed already only gains levels.
    void add(std::span<const DesignClip> added);
};

/// Returns a factor's levels among the active clips, in order of appearance.
[[nodiscard]] std::vector<std::string> levelsOf(const StudyDesign& design, const std::string& factor);

/// Names a combination of levels, as in "with / dark". The design's factors come first, in their order.
[[nodiscard]] std::string conditionNameOf(const StudyDesign& design, LevelsByFactor levels);

/// Returns the number of combinations of the between-participants factors, which is 1 if there are none.
[[nodiscard]] int groupCountOf(const StudyDesign& design);

/// The group and the clips that one participant gets.
struct Assignment {
    /// The participant's level of each between-participants factor.
    LevelsByFactor group;
    /// Counts the participants within the group, and so selects the order.
    ParticipantNumber numberInGroup{};
    /// The clips to rate, in the order of the design's list.
    std::vector<StimulusId> clips;
};

/// Assigns a group by block randomisation, so that each block of groupCountOf() participant numbers fills
/// every group once. Of each condition's clips, the participant gets those that earlier numbers in the group
/// had least often.
[[nodiscard]] Assignment assignmentOf(const StudyDesign& design, ParticipantNumber number, Seed seed);

/// Returns a sentence for each problem that must be fixed before anyone takes part.
[[nodiscard]] std::vector<std::string> faultsOfDesign(const StudyDesign& design,
                                                      std::span<const Stimulus> stimuli);

} // namespace frisson
