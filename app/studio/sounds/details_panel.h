#pragma once

#include "app/studio/sounds/marking.h"
#include "core/sound/library/taste.h"
#include "widgets/controls.h"

class QPlainTextEdit;

namespace frisson::studio {

class Correcting;
class SelectionField;

/// What is known of the chosen sound, its label, role and tags, and buttons for what can be done with it.
class DetailsPanel : public ui::Panel {
    Q_OBJECT

public:
    /// `scores` is the menu that corrects them.
    DetailsPanel(Marking& marking, Correcting& correcting, QMenu* scores);

    void addButtons(const QList<QAction*>& actions);
    /// `current` is one of `chosen`, or empty if there are none.
    void showSounds(const std::optional<LibrarySound>& current,
                    const std::vector<const LibrarySound*>& chosen, const Marks& marks);

    [[nodiscard]] SelectionField& tags() const { return *tags_; }

signals:
    /// A field was left by Enter or Esc.
    void left();

private:
    Marking& marking_;
    Marking::Sounds chosen_;
    QLabel* title_;
    QPlainTextEdit* facts_;
    SelectionField* label_;
    ui::Choice<Role>* role_;
    QToolButton* scores_;
    SelectionField* tags_;
};

} // namespace frisson::studio
