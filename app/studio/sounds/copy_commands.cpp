#include "app/studio/sounds/copy_commands.h"

#include "app/studio/common/actions.h"
#include "app/studio/common/file_dialogs.h"
#include "app/studio/library/library_session.h"
#include "app/studio/sounds/copies_dialog.h"
#include "app/studio/sounds/correction_commands.h"
#include "app/studio/sounds/describe_dialog.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"
#include "widgets/sounds/sound_table.h"

#include <QDesktopServices>
#include <QUndoStack>

namespace frisson::studio {
namespace {

/// Returns the description and category that a sound has without the user's.
SoundFields fallbackFieldsOf(const LibrarySound& sound, const Labelling& labelling) {
    SoundFields fields{.category = FieldLookup().categoryOf(sound)};
    if (fields.category.empty()) {
        fields.category = guessCategory(labelling, sound);
    }
    try {
        fields.description = readFields(SoundReader(sound.path)).description;
    } catch (const Error&) {
        return fields; // A sound on an unplugged disk can still be described.
    }
    return fields;
}

} // namespace

CopyCommands::CopyCommands(LibrarySession& library, ui::SoundTable& table, CorrectionCommands& corrections,
                           QUndoStack& history)
    : library_(library), table_(table), corrections_(corrections), history_(history) {
    const auto add = [this](const ActionSpec& spec, void (CopyCommands::*command)()) {
        actions_.append(makeAction(this, spec, [this, command] {
            emit wanted();
            if (table_.selectionModel()->hasSelection()) {
                (this->*command)();
            }
        }));
        actions_.back()->setEnabled(false);
    };
    add({"describeSounds", tr("&Description and Category…"), Qt::CTRL | Qt::SHIFT | Qt::Key_T},
        &CopyCommands::describe);
    add({"saveCopies", tr("Sa&ve Copies…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E}, &CopyCommands::saveCopies);
    add({"showInFolder", tr("S&how in Folder")}, &CopyCommands::showInFolder);
    connect(&table, &ui::SoundTable::selected, this, [this] {
        for (QAction* action : actions_) {
            action->setEnabled(table_.selectionModel()->hasSelection());
        }
    });
    connect(&worker_, &ui::BackgroundJob::failed, this, [this](const QString& cause) {
        ui::showFailure(&table_, tr("Not every copy was saved."), cause);
    });
}

void CopyCommands::describe() {
    const Taste taste = table_.rows().taste();
    const std::vector<SoundIndex> selected = table_.selectedSounds();
    const FieldLookup lookup(library_.marks());
    const LibrarySound& first = taste.catalogue()[selected.front()];
    SoundFields shared = lookup.givenTo(first.fingerprint);
    std::vector<Fingerprint> sounds;
    for (const SoundIndex sound : selected) {
        const SoundFields given = lookup.givenTo(sounds.emplace_back(taste.catalogue()[sound].fingerprint));
        shared.description = given.description == shared.description ? given.description : "";
        shared.category = given.category == shared.category ? given.category : "";
    }
    DescribeDialog dialog(static_cast<int>(sounds.size()), shared,
                          sounds.size() == 1 ? fallbackFieldsOf(first, taste.labelling()) : SoundFields(),
                          &table_);
    if (dialog.exec() != QDialog::Accepted ||
        (dialog.description() == shared.description && dialog.category() == shared.category)) {
        return;
    }
    // A field that was not changed may differ among the sounds, and stays as it is.
    history_.beginMacro(tr("Describe"));
    if (dialog.description() != shared.description) {
        corrections_.setOnlyMark(ShelfKind::Description, dialog.description(), sounds);
    }
    if (dialog.category() != shared.category) {
        corrections_.setOnlyMark(ShelfKind::CatId, dialog.category(), sounds);
    }
    history_.endMacro();
}

void CopyCommands::saveCopies() {
    // The library may change while the dialogs are open.
    const Taste taste = table_.rows().taste();
    const std::vector<SoundIndex> sounds = table_.selectedSounds();
    const auto exampleName = [&, lookup = FieldLookup(library_.marks())](const CopyOptions& options) {
        try {
            return ui::toQt(copyNameOf(taste, lookup, sounds.front(), options));
        } catch (const Error& error) {
            return QString::fromUtf8(error.what());
        }
    };
    CopiesDialog dialog(static_cast<int>(sounds.size()), exampleName, &table_);
    const auto folder =
        dialog.exec() == QDialog::Accepted ? askFolder(&table_, tr("Save Copies")) : std::nullopt;
    if (!folder) {
        return;
    }
    const auto work = [this, taste, sounds, marks = library_.marks(), place = *folder,
                       options = dialog.options()](const Progress& progress, const auto& deliver) {
        Warnings warnings;
        const auto saved = static_cast<int>(
            frisson::saveCopies(taste, marks, sounds, place, options, warnings, progress).size());
        deliver([this, warnings, saved, place] {
            emit done(tr("Saved %Ln sound(s) in %1.", nullptr, saved).arg(ui::toQt(place)));
            emit warned(warnings);
        });
    };
    worker_.start(work, ui::BackgroundJob::Earlier::Finish);
}

void CopyCommands::showInFolder() {
    const SoundIndex sound = table_.currentSound().value_or(table_.selectedSounds().front());
    const std::filesystem::path folder = fileAt(table_.rows().taste().catalogue()[sound].path).parent_path();
    std::error_code unknown;
    if (!std::filesystem::is_directory(folder, unknown) ||
        !QDesktopServices::openUrl(QUrl::fromLocalFile(ui::toQt(folder)))) {
        emit warned({tr("The folder %1 cannot be opened.").arg(ui::toQt(folder)).toStdString()});
    }
}

} // namespace frisson::studio
