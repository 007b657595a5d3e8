#pragma once

#include "core/trace/trace.h"

#include <filesystem>
#include <optional>

namespace frisson {

/// Returns the newest trace (continuous rating over time) of the video of a run (recorded playthrough), and
/// prefers a finished one. Empty if the study has none that is not excluded, or does not exist. `run` and
/// `study` are folders. Throws Error.
[[nodiscard]] std::optional<Trace> traceOfRun(const std::filesystem::path& run,
                                              const std::filesystem::path& study);

} // namespace frisson
