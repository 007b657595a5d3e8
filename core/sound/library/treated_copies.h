#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/sound/effects/effect.h"

namespace frisson {

struct SoundToTreat {
    /// A sound file or a region.
    std::filesystem::path address;
    /// Names the copy. If it is empty, the file's name does.
    std::string title = {};
};

/// One chain of effects, to be applied to many sounds.
struct BatchTreatment {
    std::vector<SoundToTreat> sources;
    EffectChain chain;
    /// It is created if needed.
    std::filesystem::path folder;
    /// The word after each source's name, such as the preset's name.
    std::string suffix;
};

/// Receives each file once it is saved, on any thread.
using TreatedFileListener = std::function<void(const std::filesystem::path& target)>;

/// Saves each source as saveTreated() does, as "NAME SUFFIX.wav". A name that is taken gets a number, so no
/// file is ever replaced. Returns the files in the order of the sources, with an empty path for each source
/// that failed, which `failures` explains. Throws Error if the chain or the folder is unusable, and
/// Cancelled, which keeps the files that are complete.
std::vector<std::filesystem::path> saveAllTreated(const BatchTreatment& batch, Warnings& failures,
                                                  const Progress& progress = {},
                                                  const TreatedFileListener& onSaved = {});

/// Returns a file of the treated sound, for dropping in another program. That program may go on referring to
/// it, so it is in the home folder and is never deleted or changed. The same sound and chain give the same
/// file. Throws Error and Cancelled.
[[nodiscard]] std::filesystem::path lastingTreatedCopyOf(const SoundToTreat& sound, const EffectChain& chain,
                                                         const std::string& suffix,
                                                         const Progress& progress = {});

} // namespace frisson
