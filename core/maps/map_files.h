#pragma once

#include "core/maps/profile.h"

/// The shooter's map and player profile files, which docs/reference/map-formats.md describes. Functions that
/// access files throw Error.
namespace frisson::maps {

[[nodiscard]] Map readMap(const std::filesystem::path& file);

/// A file holds one map, or templates: the prefabricated rooms and corridors that maps are built from.
enum class MapFileKind { Map, Templates };

/// Returns the kind that a file declares in its "format" field. Empty for any other file. Never throws.
[[nodiscard]] std::optional<MapFileKind> mapFileKindOf(const std::filesystem::path& file);

/// Tmx is a map for the Tiled editor, and Glb a binary glTF model.
enum class MapFormat { Json, Svg, Png, Tmx, Glb };

/// The names are the files' extensions.
inline constexpr NameTable<MapFormat, 5> mapFormatNames{{{".json", MapFormat::Json},
                                                         {".svg", MapFormat::Svg},
                                                         {".png", MapFormat::Png},
                                                         {".tmx", MapFormat::Tmx},
                                                         {".glb", MapFormat::Glb}}};

/// Exports a map in the format of the file's extension. A Tiled map also writes NAME.tiles.png next to it.
void exportMap(const Map& map, const std::filesystem::path& file);

/// A profile is one player's saved data: the maps that they rated, and the state of the search for more.
[[nodiscard]] Profile readProfile(const std::filesystem::path& file);
void saveProfile(const Profile& profile, const std::filesystem::path& file);

/// Returns the folder in which the studio keeps profiles. It may not exist.
[[nodiscard]] std::filesystem::path defaultProfilesFolder();

} // namespace frisson::maps
