#pragma once

#include "core/study/design/clip_list.h"
#include "core/study/study_store.h"

namespace frisson {

/// Checks that each clip (a video or sound for participants to rate) plays, and copies it into the study.
/// Returns their entries for the study's design: its table of clips and experimental factors. One that cannot
/// be added is named in `warnings`. Throws Cancelled.
[[nodiscard]] std::vector<DesignClip> copyClipsIntoStudy(StudyStore& store, std::span<const ListedClip> clips,
                                                         Warnings& warnings, const Progress& progress = {});

} // namespace frisson
