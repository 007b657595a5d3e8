#pragma once

#include "core/sound/library/score_edits.h"

#include <QCoreApplication>

class QMenu;
class QUndoStack;
class QWidget;

namespace frisson::studio {

class LibrarySession;
class Transport;

/// Applies the user's corrections to sounds' scores, labels and roles (what a sound is for, such as music),
/// each with undo.
class CorrectionCommands {
    Q_DECLARE_TR_FUNCTIONS(frisson::studio::CorrectionCommands)

public:
    /// A fingerprint identifies a sound by its content.
    using Sounds = std::vector<Fingerprint>;

    CorrectionCommands(LibrarySession& library, QUndoStack& history, Transport& transport)
        : library_(library), history_(history), transport_(transport) {}

    /// Adds the commands to `menu`. Each acts on the sounds that `selection` returns when it is triggered.
    void fillMenu(QMenu& menu, const std::function<Sounds()>& selection, QWidget* dialogParent);
    /// Sets the sounds' label (what is heard) or role, depending on `kind`. A sound has only one of each. An
    /// empty name restores the model's choice.
    void setOnlyMark(ShelfKind kind, const std::string& name, const Sounds& sounds);

private:
    /// Returns the sounds' catalogue indices in order, without duplicates or sounds that have left the
    /// library.
    [[nodiscard]] std::vector<SoundIndex> catalogueIndicesOf(const Sounds& sounds) const;
    void askScore(const Sounds& sounds, QWidget* dialogParent);
    /// Asks the user to put the sounds in order, and corrects their scores to match.
    void askOrder(const Sounds& sounds, QWidget* dialogParent);
    void removeCorrections(const Sounds& sounds);
    void changeScores(Dimension dimension, const ScoreChanges& changes);

    LibrarySession& library_;
    QUndoStack& history_;
    /// The playback control.
    Transport& transport_;
};

} // namespace frisson::studio
