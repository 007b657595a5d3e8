#pragma once

#include "tests/fuzz/targets.h"

namespace frisson::fuzz {

/// A reader that lets nonsense through fails only later, so these go on as the studio does after opening.
void addUses(std::vector<Target>& targets);

} // namespace frisson::fuzz
