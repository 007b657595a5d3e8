#pragma once

#include "core/base/error.h"
#include "core/sound/library/library_store.h"

namespace frisson {

/// The outcome of a scan. The numbers count files.
struct ScanReport {
    /// Files that were new or changed.
    int read = 0;
    int moved = 0;
    int unchanged = 0;
    int removed = 0;
    /// Files that could not be read.
    int broken = 0;
    /// Unchanged or moved files that were run through the pretrained models again.
    int updated = 0;
    /// Sounds whose region, moments (events and tension over time) or collected scores were brought up to
    /// date.
    int derived = 0;
    /// Roots (folders and files that the user added) that could not be read, or hold no sounds.
    std::vector<std::string> unreached;
    /// Warnings about folders, and about files that were read despite damage. The cause of an unreadable file
    /// is stored in the library instead.
    Warnings warnings;
};

/// Updates the library from these folders and files, on all allowed threads, and adds new ones to its roots.
/// It reads only files that have changed or that the models have not processed yet. An unreachable root keeps
/// its sounds, as its disk may be unplugged. What was read before a Cancelled is kept. `stored` is called on
/// any thread, after each commit, with the number of sounds read and updated so far.
ScanReport scanIntoLibrary(LibraryStore& store, const std::vector<std::filesystem::path>& places,
                           const Models& models = {}, const Progress& progress = {},
                           const std::function<void(int sounds)>& stored = {});

/// Calls scanIntoLibrary() with all of the library's roots.
ScanReport rescanLibrary(LibraryStore& store, const Models& models = {}, const Progress& progress = {},
                         const std::function<void(int sounds)>& stored = {});

} // namespace frisson
