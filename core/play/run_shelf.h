#pragma once

#include "core/play/run_story.h"

/// Finding the runs that the studio has kept, and what was made of them.
namespace frisson {

struct KeptRun {
    std::filesystem::path folder;
    RunSetup setup;
};

/// Whether what happened in a run of the one holds for the other.
[[nodiscard]] inline bool playsTheSame(const Level& first, const Level& second) {
    return isSameHouse(first, second) && first.rule == second.rule;
}

/// Those in `shelf`, the newest first. Any that cannot be read are passed over.
[[nodiscard]] std::vector<KeptRun> runsOf(const Level& level, const std::filesystem::path& shelf,
                                          const Progress& progress = {});

/// A folder in `shelf` that does not exist, named by the kind and the time.
[[nodiscard]] std::filesystem::path newRunFolder(const std::filesystem::path& shelf,
                                                 std::string_view kind = "run");

/// A bot's run can be had again, and a person's cannot. Throws Error unless the folder is free, a bot's, or
/// that of the run which started then.
void refuseToReplacePersonsRun(const std::filesystem::path& folder, std::optional<WallTime> started);

/// The newest trace of the run's video in that study: a finished one, if there is any. Throws Error.
/// Studies lie above this folder, so it is defined in core/study/run_trace.cpp.
[[nodiscard]] std::optional<Trace> traceOfRun(const std::filesystem::path& run,
                                              const std::filesystem::path& study);

} // namespace frisson
