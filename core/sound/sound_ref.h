#pragma once

#include "core/sound/region.h"

#include <compare>
#include <filesystem>
#include <string>
#include <string_view>
#include <variant>

namespace frisson {

/// Names a starter: one of the built-in sounds that Frisson synthesises, such as "low-drone".
struct StarterName {
    std::string name;

    auto operator<=>(const StarterName&) const = default;
};

/// Precedes a starter's name where a file's path could stand, as in a saved level.
constexpr std::string_view starterPrefix = "starter/";

/// Where a sound comes from. A path here is absolute, and may be the address of a region (see region.h).
using SoundRef = std::variant<StarterName, std::filesystem::path>;

/// Returns a name for a label: the starter's name, or the file's without its folder, extension and region.
[[nodiscard]] inline std::string shortName(const SoundRef& sound) {
    const auto* starter = std::get_if<StarterName>(&sound);
    return starter != nullptr ? starter->name
                              : fileAt(std::get<std::filesystem::path>(sound)).stem().string();
}

} // namespace frisson
