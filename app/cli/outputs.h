#pragma once

#include <filesystem>
#include <string>
#include <vector>

/// What keeps a command from writing to the wrong place.
namespace frisson::cli {

enum class OutputFormat { Json, Csv };

/// Why the name would mislead. Empty for the format's own ending, for none, and for one that no format owns.
[[nodiscard]] std::string faultOfEnding(const std::filesystem::path& file, OutputFormat format);

/// Throws Error if `out` is one of the files that the command reads.
void refuseToOverwrite(const std::filesystem::path& out, const std::vector<std::string>& inputs);

/// Throws Error if the folder holds a race, whose inputs.csv a manor's run would replace.
void refuseToReplaceRace(const std::filesystem::path& folder);

} // namespace frisson::cli
