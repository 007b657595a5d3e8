#pragma once

#include "core/manor/level.h"

#include <filesystem>
#include <string>
#include <string_view>

namespace frisson {

/// The newest version of the format in docs/reference/level-format.md. A level is written in the oldest
/// version that can represent it.
constexpr int levelFormatVersion = 3;

/// The most stairs and ladders that a level file may hold.
constexpr int maxStairs = 200;

/// Stands for no particular kind in a file, where every room has one.
constexpr std::string_view plainRoomKind = "room";

/// Parses a level. `file` is named in errors, and sound paths are relative to it. Throws Error for a
/// malformed level or a newer version. A well-formed but unplayable level is accepted; diagnose() reports
/// its faults.
[[nodiscard]] Level parseLevel(std::string_view bytes, const std::filesystem::path& file);
[[nodiscard]] Level readLevel(const std::filesystem::path& file);

/// Returns JSON with a line for each row of tiles, each room and each door, so that it diffs well.
[[nodiscard]] std::string formatLevel(const Level& level, const std::filesystem::path& file);
void saveLevel(const Level& level, const std::filesystem::path& file);

/// Returns the text that refers to a sound (a built-in one or a sound file) in the level file `file`. Throws
/// Error for a path that is not UTF-8.
[[nodiscard]] std::string formatSoundRef(const SoundRef& sound, const std::filesystem::path& file);
/// Parses the text that formatSoundRef() returns.
[[nodiscard]] SoundRef parseSoundRef(const std::string& text, const std::filesystem::path& file);

} // namespace frisson
