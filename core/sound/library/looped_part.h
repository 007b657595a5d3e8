#pragma once

#include "core/sound/library/library_sound.h"
#include "core/sound/palette.h"

namespace frisson {

/// Returns what rooms should loop of a long recording, whose `affect` was rated on its loudest 30 s. That is
/// its longest steady part, which may be all of it, with the tension moved by as much as that part differs
/// from the rated one. Without a steady part, or before its moments are known, it is the rated part. Empty
/// for a short sound and for a region that the user has chosen.
[[nodiscard]] std::optional<LoopedPart> loopedPartOf(const LibrarySound& sound, Affect affect);

} // namespace frisson
