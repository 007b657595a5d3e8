#pragma once

#include "core/base/clock.h"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

/// Checks that keep a command from writing to the wrong file or folder.
namespace frisson::cli {

enum class OutputFormat { Json, Csv };

/// Returns an error message if the file has the extension of another known format, and otherwise "".
[[nodiscard]] std::string extensionMismatch(const std::filesystem::path& file, OutputFormat format);

/// Both checks throw Error if the folder holds a recorded run (playthrough of a level) or race that must not
/// be replaced: one of the other game (runs and races both write inputs.csv), or one by a person, which
/// cannot be repeated. `started` is when a person began the run to be written, and is empty for a bot's run.
/// A stored run that began at that time is the same run, and may be replaced.
void checkFolderForRun(const std::filesystem::path& folder, std::optional<WallTime> started);
void checkFolderForRace(const std::filesystem::path& folder);

} // namespace frisson::cli
