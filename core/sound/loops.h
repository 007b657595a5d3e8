#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/sound/mixer.h"
#include "core/sound/sound_ref.h"

#include <optional>

namespace frisson {

/// Makes any recording loop without a click or a long silence, at a level that is neither lost nor deafening.
[[nodiscard]] Audio prepareLoop(Audio audio);

/// A loop for each entry, the same one for the same sound. An entry that is empty gets null, and so does one
/// that cannot be read, which is named in `warnings`. Many long sounds are cut shorter to bound the memory.
[[nodiscard]] std::vector<Loop> loadLoops(const std::vector<std::optional<SoundRef>>& sounds,
                                          Warnings& warnings, const Progress& progress = {});

} // namespace frisson
