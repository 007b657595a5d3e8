#pragma once

#include "core/campaign/playthrough.h"
#include "core/manor/export/exporter.h"

/// What touches a file throws Error.
namespace frisson {

/// Never throws.
[[nodiscard]] bool isCampaignFile(const std::filesystem::path& file);

/// With its levels whole. Their sounds are relative to `file`.
[[nodiscard]] std::string formatCampaign(const Campaign& campaign, const std::filesystem::path& file);
[[nodiscard]] Campaign readCampaign(const std::filesystem::path& file);

[[nodiscard]] std::string formatPlaythrough(const Playthrough& played);
[[nodiscard]] Playthrough parsePlaythrough(std::string_view json, const std::filesystem::path& file);

/// Writes arc.csv, and each level at its point on the arc as level-N.json and, if one is given, in another
/// format. Also throws Cancelled.
void exportCampaign(const Campaign& campaign, const std::filesystem::path& folder,
                    std::optional<ExportFormat> format, Warnings& warnings, const Progress& progress = {});

} // namespace frisson
