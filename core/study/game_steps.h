#pragma once

#include "core/campaign/campaign.h"
#include "core/study/steps/manor_steps.h"
#include "core/study/steps/sharing_step.h"
#include "core/study/study.h"

/// The steps of a study that hold a whole game: the sharing game (a cooperation game about keeping two groups
/// equally happy), and a campaign (a sequence of generated levels).
namespace frisson {

/// Returns a new, unplayed session (one player's rounds) for the sharing game step at this index. Throws
/// Error if the step's file of levels and settings cannot be read.
[[nodiscard]] sharing::Session startSharing(const Study& study, const Participant& participant,
                                            std::size_t step);

/// Returns all sessions, finished or not. Each has its participant's code as the player's name.
[[nodiscard]] std::vector<sharing::Session> sharingSessionsOf(const Study& study);

/// One participant's play through a campaign. A chapter is one of its levels.
struct PlayerPlaythrough {
    /// The participant's code.
    std::string player;
    Playthrough playedChapters;
};

[[nodiscard]] std::vector<PlayerPlaythrough> playthroughsOf(const Study& study);

/// Returns the sessions or playthroughs without those of participants whom the researcher has left out.
template <class Played>
[[nodiscard]] std::vector<Played> withoutExcludedPlayers(const Study& study, std::vector<Played> played) {
    std::erase_if(played, [&](const Played& one) { return study.setAside.contains(one.player); });
    return played;
}

} // namespace frisson
