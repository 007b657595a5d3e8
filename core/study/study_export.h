#pragma once

#include "core/study/study_review.h"

namespace frisson {

/// Writes a study's tables as tidy CSV into a folder, and files in the format of the annotation tool PAGAN
/// into its subfolder "pagan". Practice ratings are left out. Throws Error and Cancelled. `processing` says
/// how ratings are resampled, normalised and shifted.
void exportStudy(const StudyStore& store, const std::filesystem::path& folder, const Processing& processing,
                 const Progress& progress = {});

/// Returns CSV of the participants' ids on the platform that recruited them, which exportStudy() never
/// writes.
[[nodiscard]] std::string outsideIdsTable(const StudyStore& store);

} // namespace frisson
