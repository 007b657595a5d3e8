#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/campaign/campaign.h"
#include "core/play/run_setup.h"
#include "core/sharing/session.h"
#include "core/sound/library/questions.h"
#include "core/study/study.h"

/// The levels and sounds of a study's steps. Functions that access files throw Error and Cancelled.
namespace frisson {

/// Copies a level into the study's "levels" folder, and its sounds into the study. Returns its relative path.
/// An unplayable level is refused.
[[nodiscard]] std::filesystem::path copyLevelIntoStudy(const std::filesystem::path& folder, Level level,
                                                       const std::string& name,
                                                       const Progress& progress = {});

/// Copies a campaign (a sequence of levels) and its sounds into the study, and returns its relative path.
[[nodiscard]] std::filesystem::path copyCampaignIntoStudy(const std::filesystem::path& folder,
                                                          Campaign campaign, const std::string& name,
                                                          const Progress& progress = {});
/// Copies a design (the levels and settings of the sharing game, a game about keeping two groups equally
/// happy) into the study, and returns its relative path.
[[nodiscard]] std::filesystem::path copyDesignIntoStudy(const std::filesystem::path& folder,
                                                        const sharing::Design& design,
                                                        const std::string& name);

/// Writes `count` starter loops (built-in synthesised sounds), from calm to dreadful, into the study's
/// "media" folder. Returns their relative paths.
[[nodiscard]] std::vector<std::filesystem::path>
copyStartersIntoStudy(const std::filesystem::path& folder, int count, const Progress& progress = {});

/// Returns a sentence for each level or sound of these steps that cannot be played. Does not throw.
[[nodiscard]] std::vector<std::string> faultsOfMaterials(const Study& study, std::span<const Step> steps);

/// Returns the levels, campaigns, designs and sounds that the steps need, relative to the study's folder.
[[nodiscard]] std::vector<std::filesystem::path> materialFilesOf(const Study& study, std::vector<Step> steps);

/// Returns the steps with `folder` prefixed to their paths, so that they work from another folder.
[[nodiscard]] std::vector<Step> withPathsUnder(std::vector<Step> steps, const std::filesystem::path& folder);

/// Returns a seed derived from the study's seed, the participant's number and the step's index.
[[nodiscard]] Seed seedOfStep(const Study& study, const Participant& participant, std::size_t step);

/// Returns the setup of a step's run (one playthrough of a level). Random sounds come from the level's own
/// sounds if any is a user's file, and otherwise from the starter loops.
[[nodiscard]] RunSetup runSetupFor(const Study& study, const Participant& participant, std::size_t step);

/// Returns the setup of a run on `level` instead of the step's own level, as in a campaign.
[[nodiscard]] RunSetup runSetupFor(const Study& study, const Participant& participant, std::size_t step,
                                   const Level& level);

/// Two sounds that a participant compares in a listening test.
struct SoundPair {
    /// Which sound and effects each side plays, and at what gain.
    Question question;
    std::array<LibrarySound, 2> sounds;
};

/// Returns a participant's pairs, with and without effects, shuffled together. Successive participants work
/// through shuffled lists of the sounds, so that every sound is heard equally often.
[[nodiscard]] std::vector<SoundPair> soundPairsFor(const Study& study, const Participant& participant,
                                                   std::size_t step, const Progress& progress = {});

} // namespace frisson
