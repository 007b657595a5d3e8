#include "core/device/thread_priority.h"

#include <sys/resource.h>

namespace frisson {

void yieldToForeground() {
#ifdef __linux__
    // Only on Linux does each thread have a niceness of its own.
    ::setpriority(PRIO_PROCESS, 0, 10);
#endif
}

} // namespace frisson
