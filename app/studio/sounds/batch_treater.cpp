#include "app/studio/sounds/batch_treater.h"

#include "app/studio/common/file_dialogs.h"
#include "app/studio/library/library_session.h"
#include "core/base/files.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"
#include "widgets/sounds/sound_table.h"

namespace frisson::studio {

BatchTreater::BatchTreater(LibrarySession& library, const ui::SoundTable& table, QWidget* dialogParent)
    : library_(library), table_(table), dialogParent_(dialogParent) {
    connect(&job_, &ui::BackgroundJob::failed, this, [this](const QString& cause) {
        ui::showFailure(dialogParent_, tr("The sounds were not treated."), cause);
    });
    connect(&job_, &ui::BackgroundJob::busyChanged, this, [this](bool busy) {
        if (!busy) {
            finish();
        }
    });
}

int BatchTreater::selectedCount() const {
    return static_cast<int>(table_.selectedSounds().size());
}

void BatchTreater::treatSelection(const EffectChain& chain, const QString& suffix) {
    BatchTreatment batch{{}, chain, {}, suffix.toStdString()};
    for (const SoundIndex index : table_.selectedSounds()) {
        const LibrarySound& sound = table_.rows().taste().catalogue()[index];
        batch.sources.push_back({sound.path, sound.title});
    }
    if (batch.sources.empty() || isBusy()) {
        return;
    }
    const auto folder =
        askNewFolder(dialogParent_, tr("Folder for the Treated Copies"), QString(suffix).replace('/', '-'));
    if (!folder) {
        return;
    }
    folder_ = batch.folder = *folder;
    isNewFolder_ = entriesOf(folder_).empty();
    job_.start([this, batch](const Progress& progress, const auto& deliver) {
        const WriteGuard guard = guardExport();
        Warnings failures;
        saveAllTreated(batch, failures, progress, [this](const std::filesystem::path& target) {
            const std::scoped_lock lock(mutex_);
            saved_.push_back(target);
        });
        deliver([this, failures] { emit warned(failures); });
    });
}

void BatchTreater::finish() {
    std::vector<std::filesystem::path> saved;
    {
        const std::scoped_lock lock(mutex_);
        saved.swap(saved_);
    }
    if (!saved.empty()) {
        library_.add(isNewFolder_ ? std::vector{folder_} : saved);
        emit done(tr("Saved %Ln treated sound(s) in %1.", nullptr, static_cast<int>(saved.size()))
                      .arg(ui::toQt(folder_)));
    }
}

} // namespace frisson::studio
