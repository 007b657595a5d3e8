#pragma once

#include "core/base/json.h"
#include "core/manor/level.h"

/// The "soundscape" object of a room in a level file: its layers of sound, and the region of its bed. The
/// object has a version of its own, so that the level's version does not depend on its sounds.
namespace frisson {

constexpr const char* soundscapeKey = "soundscape";
constexpr int soundscapeVersion = 1;

/// Returns false for a field of that name which another program wrote.
[[nodiscard]] bool isSoundscapeField(const nlohmann::json& value);

/// These read a starter's name, or a path relative to `folder`.
[[nodiscard]] SoundRef soundRefIn(const std::string& text, const std::filesystem::path& folder);
[[nodiscard]] SoundRef readSoundField(const JsonField& field, const std::filesystem::path& folder);

/// Reads the object into a room whose bed has been read. Throws Error, also for a newer version.
void readSoundscapeField(const JsonField& field, const std::filesystem::path& folder, Room& room);

/// Returns the object on one line, or an empty string if the room needs none. `file` is the level's.
[[nodiscard]] std::string formatSoundscapeField(const Room& room, const std::filesystem::path& file);

/// Returns the sound without its region, which the object holds.
[[nodiscard]] SoundRef withoutRegion(const SoundRef& sound);

} // namespace frisson
