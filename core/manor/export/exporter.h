#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/manor/level.h"

namespace frisson {

enum class ExportFormat { Svg, Png, Wav };

/// The names are the files' extensions.
inline constexpr NameTable<ExportFormat, 3> exportFormatNames{
    {{".svg", ExportFormat::Svg}, {".png", ExportFormat::Png}, {".wav", ExportFormat::Wav}}};

[[nodiscard]] std::optional<ExportFormat> exportFormatOf(const std::filesystem::path& file);

/// A picture of the manor, or a walk along its critical path, as the file's extension says.
/// Throws Error and Cancelled, and then leaves any old file as it was.
void exportLevel(const Level& level, const std::filesystem::path& file, Warnings& warnings,
                 const Progress& progress = {});

} // namespace frisson
