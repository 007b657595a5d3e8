#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/manor/export/glb.h"
#include "core/manor/level.h"

namespace frisson {

/// Svg and Png are pictures, Wav is the sound of a walk through the level, Rpp is that walk as a Reaper
/// project, Tmx is a map for the Tiled editor, and Glb is a binary glTF model. Ldtk and QuakeMap are for the
/// editors LDtk and TrenchBroom, and Godot is a whole project of that game engine.
enum class ExportFormat { Svg, Png, Wav, Rpp, Tmx, Glb, Ldtk, QuakeMap, Godot };

/// The names are the files' extensions.
inline constexpr NameTable<ExportFormat, 9> exportFormatNames{{{".svg", ExportFormat::Svg},
                                                               {".png", ExportFormat::Png},
                                                               {".wav", ExportFormat::Wav},
                                                               {".rpp", ExportFormat::Rpp},
                                                               {".tmx", ExportFormat::Tmx},
                                                               {".glb", ExportFormat::Glb},
                                                               {".ldtk", ExportFormat::Ldtk},
                                                               {".map", ExportFormat::QuakeMap},
                                                               {".godot", ExportFormat::Godot}}};

/// Returns the format that the file's extension names. Empty for any other extension.
[[nodiscard]] std::optional<ExportFormat> exportFormatOf(const std::filesystem::path& file);

/// Exports the level in the format that the file's extension names. A map or a model also writes
/// NAME.cues.json and the folder NAME.sounds, and a Tiled map writes NAME.tiles.png. Throws Error and
/// Cancelled, in which case an existing file is left unchanged.
void exportLevel(const Level& level, const std::filesystem::path& file, Warnings& warnings,
                 const Progress& progress = {}, ModelStyle style = ModelStyle::Furnished);

} // namespace frisson
