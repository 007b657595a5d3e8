#pragma once

#include "core/base/random.h"
#include "core/sharing/board.h"

#include <bitset>

namespace frisson::sharing {

/// Bit 0 comes first, and each field has its highest bit first. docs/sharing.md lists the fields.
using Genome = std::bitset<173>;

[[nodiscard]] Genome randomGenome(Random& random);

/// Whatever the bits, it can be played.
[[nodiscard]] Board decode(const Genome& genome);

} // namespace frisson::sharing
