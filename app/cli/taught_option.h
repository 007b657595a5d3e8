#pragma once

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/models_command.h"
#include "core/base/parallel.h"
#include "core/sound/library/library_store.h"
#include "core/sound/library/moments.h"
#include "core/sound/library/taught_palette.h"

namespace frisson::cli {

/// Adds --taught. The tension, arousal and valence of sounds are then estimated from the answers that the
/// user gave the sound library to questions such as "Which of these two is tenser?". Without it a command
/// never reads the library, so its result depends only on its arguments.
inline void addTaught(CLI::App& command, bool& taught) {
    command.add_flag("--taught", taught, tr("Judge sounds as the library has been taught"));
}

/// Warns if a model is missing or has not yet analysed some of the library's sounds, as those have only a
/// rough score.
inline void warnOfOutdatedSounds(const LibraryStore& store) {
    const Models models(modelsFolder());
    WarningPrinter warnings;
    warnings.list = models.warnings();
    if (const auto outdated = store.outdatedSounds(models); !outdated.empty()) {
        warnings.list.push_back(
            tr("the scores of %1 sounds are out of date. Run \"frisson library rescan\" to have them heard.")
                .with(outdated.size()));
    }
}

/// Finds the events and the tension over time of each long recording.
inline void addMoments(std::vector<LibrarySound>& sounds, const Models& models) {
    WarningPrinter warnings;
    const auto add = [&](int index) {
        if (LibrarySound& sound = sounds[index]; isLongRecording(sound.duration)) {
            sound.moments = std::make_shared<Moments>(findMoments(sound.path, models));
        }
    };
    parallelForSkipping(std::ssize(sounds), add, warnings.list, progressOf(tr("Finding events")));
}

/// Analyses the folder's sounds, and prints any warnings.
[[nodiscard]] inline std::vector<LibrarySound> soundsOfFolder(const std::filesystem::path& folder,
                                                              const Models& models) {
    WarningPrinter warnings;
    return analyseFolder(folder, models, warnings.list, progressOf(tr("Rating sounds")));
}

/// Returns the library's taste (its learnt scores). Without `taught`, it returns an empty one that leaves
/// every score to the stock (built-in) model. `fresh` holds the sounds that will be scored.
[[nodiscard]] inline Taste tasteFor(bool taught, const std::vector<LibrarySound>& fresh = {}) {
    if (!taught) {
        return {};
    }
    const LibraryStore store(defaultLibraryFile());
    return {std::make_shared<Catalogue>(withRecognitionOf(store.sounds(), fresh), store.roots()),
            store.answers(), store.corrections(), progressOf(tr("Learning"))};
}

} // namespace frisson::cli
