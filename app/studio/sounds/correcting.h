#pragma once

#include "core/sound/library/score_edits.h"

#include <QCoreApplication>

class QMenu;
class QUndoStack;
class QWidget;

namespace frisson::studio {

class LibrarySession;
class Transport;

/// Scores, labels and roles as the user corrects them, each with undo.
class Correcting {
    Q_DECLARE_TR_FUNCTIONS(frisson::studio::Correcting)

public:
    using Sounds = std::vector<Fingerprint>;

    Correcting(LibrarySession& library, QUndoStack& history, Transport& transport)
        : library_(library), history_(history), transport_(transport) {}

    /// Its entries work on what `selection` gives when they are chosen.
    void fillMenu(QMenu& menu, const std::function<Sounds()>& selection, QWidget* dialogParent);
    /// Of labels or roles. An empty name goes back to the model's.
    void setOnlyMark(ShelfKind kind, const std::string& name, const Sounds& sounds);

private:
    /// Each sound once, in this order, as far as the library still has it.
    [[nodiscard]] std::vector<SoundIndex> placesOf(const Sounds& sounds) const;
    void askScore(const Sounds& sounds, QWidget* dialogParent);
    void askOrder(const Sounds& sounds, QWidget* dialogParent);
    void removeCorrections(const Sounds& sounds);
    void changeScores(Dimension dimension, const ScoreChanges& changes);

    LibrarySession& library_;
    QUndoStack& history_;
    Transport& transport_;
};

} // namespace frisson::studio
