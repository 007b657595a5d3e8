#pragma once

#include "core/maps/profile.h"

/// The files that docs/map-formats.md describes. Each function that touches one throws Error.
namespace frisson::maps {

[[nodiscard]] Map readMap(const std::filesystem::path& file);

enum class MapFileKind { Map, Templates };

/// What a file says that it is. Never throws.
[[nodiscard]] std::optional<MapFileKind> mapFileKindOf(const std::filesystem::path& file);

enum class MapFormat { Json, Svg, Png, Tmx, Glb };

/// The names are the files' extensions.
inline constexpr NameTable<MapFormat, 5> mapFormatNames{{{".json", MapFormat::Json},
                                                         {".svg", MapFormat::Svg},
                                                         {".png", MapFormat::Png},
                                                         {".tmx", MapFormat::Tmx},
                                                         {".glb", MapFormat::Glb}}};

/// As the file's extension says. Beside a Tiled map goes NAME.tiles.png.
void exportMap(const Map& map, const std::filesystem::path& file);

[[nodiscard]] Profile readProfile(const std::filesystem::path& file);
void saveProfile(const Profile& profile, const std::filesystem::path& file);

/// Where the studio keeps them. It may not exist.
[[nodiscard]] std::filesystem::path usualProfilesFolder();

} // namespace frisson::maps
