#pragma once

namespace frisson {

/// From now on the calling thread, and every thread that it starts, gives way to the window and to sound.
void yieldToForeground();

} // namespace frisson
