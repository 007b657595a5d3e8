#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/sound/library/questions.h"
#include "core/study/study.h"

/// The levels and sounds of a study's steps. What touches files throws Error and Cancelled.
namespace frisson {

/// Into the folder's "levels", with its sounds. Gives its path from the folder. One that cannot be played is
/// refused.
[[nodiscard]] std::filesystem::path copyLevelIntoStudy(const std::filesystem::path& folder, Level level,
                                                       const std::string& name,
                                                       const Progress& progress = {});

/// Likewise.
[[nodiscard]] std::filesystem::path copyCampaignIntoStudy(const std::filesystem::path& folder,
                                                          Campaign campaign, const std::string& name,
                                                          const Progress& progress = {});
[[nodiscard]] std::filesystem::path copyDesignIntoStudy(const std::filesystem::path& folder,
                                                        const sharing::Design& design,
                                                        const std::string& name);

/// Writes so many of the starter loops, from calm to dreadful, into the folder's "media".
[[nodiscard]] std::vector<std::filesystem::path>
copyStartersIntoStudy(const std::filesystem::path& folder, int count, const Progress& progress = {});

/// Each level or sound of these steps that could not be played, as a whole sentence. It throws nothing.
[[nodiscard]] std::vector<std::string> faultsOfMaterials(const Study& study, std::span<const Step> steps);

/// With their files' whole paths, so that they work from another folder.
[[nodiscard]] std::vector<Step> anchored(std::vector<Step> steps, const std::filesystem::path& folder);

/// From the study's, their number and the step.
[[nodiscard]] Seed seedOfStep(const Study& study, const Participant& participant, std::size_t step);

/// Random sounds are drawn from the starter loops, or from the level's own sounds if it has any of the
/// user's.
[[nodiscard]] RunSetup runSetupFor(const Study& study, const Participant& participant, std::size_t step);

/// With another level than the step's own, as in a campaign.
[[nodiscard]] RunSetup runSetupFor(const Study& study, const Participant& participant, std::size_t step,
                                   const Level& level);

struct SoundPair {
    Question question;
    std::array<LibrarySound, 2> sounds;
};

/// Plain and treated pairs, mixed. Participants take turns through one shuffled list after another, so that
/// every sound is heard equally often.
[[nodiscard]] std::vector<SoundPair> soundPairsFor(const Study& study, const Participant& participant,
                                                   std::size_t step, const Progress& progress = {});

} // namespace frisson
