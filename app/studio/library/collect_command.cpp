#include "app/studio/library/collect_command.h"

#include "app/studio/common/file_dialogs.h"
#include "app/studio/library/collect_dialog.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"

namespace frisson::studio {

CollectCommand::CollectCommand(const LibrarySession& library, QWidget* dialogParent)
    : QObject(dialogParent), library_(library), dialogParent_(dialogParent) {
    connect(&job_, &ui::BackgroundJob::failed, this, [this](const QString& cause) {
        ui::showFailure(dialogParent_, tr("Nothing was collected."), cause);
    });
}

void CollectCommand::run(const std::vector<SoundIndex>& selected, const std::vector<SoundIndex>& listed) {
    CollectDialog dialog(library_, selected, listed, dialogParent_);
    const auto folder = dialog.exec() == QDialog::Accepted
                            ? askNewFolder(dialogParent_, dialog.windowTitle(), dialog.folderName())
                            : std::nullopt;
    if (!folder) {
        return;
    }
    const auto work = [this, folder = *folder, shortlist = dialog.shortlist(),
                       options = dialog.options()](const Progress& progress, const auto& deliver) {
        const WriteGuard guard = guardExport();
        Warnings warnings;
        const auto count =
            static_cast<int>(collectInto(folder, shortlist, options, warnings, progress).sounds.size());
        deliver([this, folder, count, warnings] {
            emit done(tr("Collected %Ln sound(s) in %1.", nullptr, count).arg(ui::toQt(folder.filename())));
            emit warned(warnings);
        });
    };
    job_.start(work, ui::BackgroundJob::Earlier::Finish);
}

} // namespace frisson::studio
