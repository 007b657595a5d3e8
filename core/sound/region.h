#pragma once

#include "core/base/clock.h"

#include <filesystem>
#include <optional>

namespace frisson {

/// A part of a sound file. Its times are rounded to the file's nearest sample frame when it is read.
struct Region {
    std::filesystem::path file;
    Seconds start{};
    Seconds end{};
    /// The lengths of the equal-power fades at the beginning and the end of what is heard.
    Seconds fadeIn{};
    Seconds fadeOut{};
    /// Whether it plays from `end` back to `start`.
    bool reversed = false;

    bool operator==(const Region&) const = default;
};

/// Returns the file's path with the region as a W3C media fragment, such as
/// "rain.wav#t=12.5,15&fade=0.01,0.2&reverse". Whatever takes the path of a sound also takes this address.
[[nodiscard]] std::filesystem::path addressOf(const Region& region);

/// Parses the result of addressOf(). Empty for the path of a whole file.
[[nodiscard]] std::optional<Region> regionAt(const std::filesystem::path& address);

/// Returns the file that a region's address points into, or the path itself for a whole file.
[[nodiscard]] std::filesystem::path fileAt(const std::filesystem::path& address);

} // namespace frisson
