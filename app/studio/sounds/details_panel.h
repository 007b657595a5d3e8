#pragma once

#include "app/studio/sounds/mark_commands.h"
#include "core/sound/library/taste.h"
#include "widgets/common/controls.h"

class QPlainTextEdit;

namespace frisson::studio {

class CorrectionCommands;
class SelectionField;

/// Shows the selected sound's details, label, role (what it is for, such as music) and tags, with buttons for
/// its actions.
class DetailsPanel : public ui::Panel {
    Q_OBJECT

public:
    /// `marking` changes tags, and `correcting` changes labels and roles. `scores` is the menu that corrects
    /// the sounds' scores, such as tension.
    DetailsPanel(MarkCommands& marking, CorrectionCommands& correcting, QMenu* scores);

    void addButtons(const QList<QAction*>& actions);
    /// `current` is one of `chosen`, or empty if nothing is selected.
    void showSounds(const std::optional<LibrarySound>& current,
                    const std::vector<const LibrarySound*>& chosen, const Marks& marks);

    [[nodiscard]] SelectionField& tags() const { return *tags_; }

signals:
    /// The user left a field with Enter or Esc.
    void left();

private:
    /// Changes tags, favourites and collections.
    MarkCommands& markCommands_;
    MarkCommands::Sounds selectedSounds_;
    QLabel* title_;
    QPlainTextEdit* detailsText_;
    /// What is heard in the sound, such as "growling".
    SelectionField* label_;
    ui::Choice<Role>* role_;
    QToolButton* scoresButton_;
    SelectionField* tags_;
};

} // namespace frisson::studio
