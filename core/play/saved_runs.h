#pragma once

#include "core/play/run_summary.h"

/// Finds the runs (recorded playthroughs) that the studio has saved.
namespace frisson {

struct SavedRun {
    std::filesystem::path folder;
    RunSetup setup;
};

/// Returns whether a run of one level is also valid for the other: both have the same layout, contents and
/// furniture, and the same rule for computing tension. Their sounds may differ.
[[nodiscard]] inline bool playsTheSame(const Level& first, const Level& second) {
    const bool isBare = std::ranges::all_of(first.rooms, &KindName::empty, &Room::kind);
    return isSameHouse(first, second) && first.rule == second.rule &&
           (isBare || (first.seed == second.seed && first.ownKinds == second.ownKinds));
}

/// Returns the level's runs in `runsFolder`, newest first. Unreadable runs are skipped.
[[nodiscard]] std::vector<SavedRun> runsOf(const Level& level, const std::filesystem::path& runsFolder,
                                           const Progress& progress = {});

/// Protects a person's run, which unlike a bot's cannot be reproduced. Throws Error unless the folder holds
/// no run, a bot's run, or the run that began at `started`.
void refuseToReplacePersonsRun(const std::filesystem::path& folder, std::optional<WallTime> started);

} // namespace frisson
