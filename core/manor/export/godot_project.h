#pragma once

#include "core/base/error.h"

#include <filesystem>
#include <string_view>

namespace frisson {

constexpr std::string_view godotProjectName = "project.godot";
/// The name of the model in a Godot project.
constexpr std::string_view godotModelName = "manor.glb";

/// Writes the add-on into a Godot project's folder. A new project also gets its settings, and a scene with
/// the model and a player. An existing one keeps its own. Throws Error.
void saveGodotProject(const std::filesystem::path& folder, Warnings& warnings);

} // namespace frisson
