#include "core/manor/export/godot_project.h"

#include "core/base/files.h"

#include <map>

namespace frisson {
namespace embedded {
std::map<std::string_view, std::string_view> godotFiles();
} // namespace embedded

void saveGodotProject(const std::filesystem::path& folder, Warnings& warnings) {
    const std::filesystem::path addOn = folder / "addons" / "frisson";
    const auto isPresent = [&](std::string_view name) {
        std::error_code unknown;
        return std::filesystem::exists(folder / name, unknown);
    };
    const bool isNew = !isPresent(godotProjectName);
    createFolder(addOn);
    for (const auto& [name, text] : embedded::godotFiles()) {
        if (name != godotProjectName && name != "main.tscn") {
            saveFile(addOn / name, text);
        } else if (isNew && !isPresent(name)) {
            saveFile(folder / name, text);
        }
    }
    if (!isNew && readFile(folder / godotProjectName, mebibyte).find("addons/frisson/plugin.cfg") ==
                      std::string::npos) {
        warnings.push_back(
            tr("in Godot, enable Frisson under Project Settings > Plugins, and then reimport %1")
                .with(godotModelName));
    }
}

} // namespace frisson
