#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/device/view/game_view.h"

#include <filesystem>

namespace frisson {

/// Returns the video of what is recorded in `folder`, which is a run (playthrough of a level) or a race of
/// the racing game, and renders it first if there is none. A run is shown from the viewpoint that its player
/// had, with `settings`. Throws Error and Cancelled.
std::filesystem::path filmIfMissing(const std::filesystem::path& folder, const ViewSettings& settings,
                                    Warnings& warnings, const Progress& progress = {});

} // namespace frisson
