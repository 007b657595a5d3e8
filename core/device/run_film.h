#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/device/view/game_view.h"
#include "core/play/run_folder.h"

#include <functional>

namespace frisson {

/// How to render the video of a run (a playthrough of a level).
struct FilmOptions {
    Viewpoint viewpoint = Viewpoint::FirstPerson;
    /// The field of view, brightness and flicker of the first-person view.
    ViewSettings settings = {};
    /// The width and height must be even. The default is 1280 by 720 on a graphics card, and 640 by 360 in
    /// software.
    std::optional<Size> size = std::nullopt;
};

/// Returns the player's input for the next simulation tick, or nothing after the last. It may wait for a run
/// that is still being played.
using InputFeed = std::function<std::optional<Controls>()>;

/// Replays a run into an MP4, so that picture and sound are in step with the run's event log however slowly
/// the run was shown. `setup` is everything that determines the run but the player's input. Without OpenGL it
/// uses the overhead view and adds a warning. Throws Error and Cancelled.
void filmRun(const RunSetup& setup, const InputFeed& feed, const std::filesystem::path& file,
             const FilmOptions& options, Warnings& warnings, const Progress& progress = {});
void filmRun(const RecordedRun& run, const std::filesystem::path& file, const FilmOptions& options,
             Warnings& warnings, const Progress& progress = {});

} // namespace frisson
