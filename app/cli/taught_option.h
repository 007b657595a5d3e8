#pragma once

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/models_command.h"
#include "core/sound/library/library_store.h"
#include "core/sound/library/taught_palette.h"

namespace frisson::cli {

/// Without it a command never looks at the library, so its result depends on its arguments alone.
inline void addTaught(CLI::App& command, bool& taught) {
    command.add_flag("--taught", taught, tr("Judge sounds as the library has been taught"));
}

/// Says so if a model is missing, or is yet to hear some of the library's sounds, as those have only a rough
/// score.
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

[[nodiscard]] inline std::vector<LibrarySound> soundsOfFolder(const std::filesystem::path& folder,
                                                              const Models& models) {
    WarningPrinter warnings;
    return analyseFolder(folder, models, warnings.list, progressOf(tr("Rating sounds")));
}

/// An empty taste leaves every score to the stock model. `fresh` are the sounds that it is wanted for.
[[nodiscard]] inline Taste tasteFor(bool taught, const std::vector<LibrarySound>& fresh = {}) {
    if (!taught) {
        return {};
    }
    const LibraryStore store(usualLibraryFile());
    return {std::make_shared<Catalogue>(withRecognitionOf(store.sounds(), fresh), store.roots()),
            store.answers(), store.corrections(), progressOf(tr("Learning"))};
}

} // namespace frisson::cli
