#pragma once

#include "tests/fuzz/targets.h"

namespace frisson::fuzz {

/// The readers of what lies inside a WAV, a zip or a database. A changed byte there mostly breaks a length or
/// a checksum, so fuzzing the whole file seldom gets to them.
[[nodiscard]] std::vector<Target> innerTargets();

} // namespace frisson::fuzz
