#pragma once

#include "core/sound/library/library_store.h"

namespace frisson {

/// Takes in the manifest of a collected folder whose sounds the library has just scanned. Marks (such as
/// tags), set scores and answers are added only the first time, and never replace the library's own. The
/// sounds that are new to the library get the scores that the manifest states; that is repeated if
/// `wasAnalysed` says that some were analysed again. Returns whether anything changed. Throws Error and
/// Cancelled.
bool takeInCollectedFolder(LibraryStore& store, const std::filesystem::path& folder, bool wasAnalysed,
                           const Models& models, Warnings& warnings, const Progress& progress = {});

} // namespace frisson
