#pragma once

#include "core/play/run_summary.h"

/// The log of a playthrough in another game engine, as the Godot add-on's recorder writes it. See
/// docs/guides/godot.md.
namespace frisson {

/// Returns whether the file begins like such a log, of any version.
[[nodiscard]] bool isEngineRun(const std::filesystem::path& file);

/// Follows the log's positions through the level. `file` is named in messages. Throws Error, also if most of
/// the run lies outside the level's rooms.
[[nodiscard]] RunSummary parseEngineRun(std::string_view bytes, const std::filesystem::path& file,
                                        const Level& level);
[[nodiscard]] RunSummary readEngineRun(const std::filesystem::path& file, const Level& level);

} // namespace frisson
