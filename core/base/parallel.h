#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"

#include <algorithm>
#include <cstddef>
#include <functional>

namespace frisson {

/// Calls `body` for 0 to count - 1 on all allowed threads, in no set order, and passes on an exception.
/// Every parallel loop goes through here, so that the thread sanitizer can have plain threads.
void parallelFor(std::ptrdiff_t count, const std::function<void(int index)>& body,
                 const Progress& progress = {});

/// For a body that takes less than a microsecond: each thread takes a run of indices at a time.
template <class Body>
void parallelForRuns(int count, const Body& body) {
    constexpr int runLength = 1024;
    parallelFor((count + runLength - 1) / runLength, [&](int run) {
        for (int index = run * runLength; index < std::min(count, (run + 1) * runLength); ++index) {
            body(index);
        }
    });
}

/// As parallelFor(), but an index for which `body` throws Error is skipped, and named in `warnings` in its
/// order.
void parallelForSkipping(std::ptrdiff_t count, const std::function<void(int index)>& body, Warnings& warnings,
                         const Progress& progress = {});

/// For the whole process; 0 means every core. Call it while no parallel work runs.
void setThreadLimit(int threads);

} // namespace frisson
