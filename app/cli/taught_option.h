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

/// Says so if the library has sounds that the models are yet to hear, as those have only a rough score.
inline void warnOfOutdatedSounds(const LibraryStore& store) {
    const Models models(modelsFolder());
    WarningPrinter warnings;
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

/// An empty taste leaves every score to the stock model.
[[nodiscard]] inline Taste tasteFor(bool taught) {
    return taught ? readTaste(LibraryStore(usualLibraryFile()), std::nullopt) : Taste();
}

} // namespace frisson::cli
