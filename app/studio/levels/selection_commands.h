#pragma once

#include "core/manor/edit/room_groups.h"

#include <QList>
#include <QObject>

class QAction;

namespace frisson::ui {
class MapEditor;
} // namespace frisson::ui

namespace frisson::studio {

class LevelDocument;
class MapCommands;

/// The actions on the rooms that are selected on the map. What is copied can be pasted into any open level.
class SelectionCommands : public QObject {
    Q_OBJECT
public:
    SelectionCommands(LevelDocument& document, ui::MapEditor& map, MapCommands& commands);

    [[nodiscard]] QList<QAction*> actions() const { return onSelection_ + pastes_ + QList{selectAll_}; }
    /// Returns the actions that need a selection.
    [[nodiscard]] const QList<QAction*>& onSelection() const { return onSelection_; }

signals:
    /// Rooms are about to be selected, which needs the Select tool.
    void toolRequested();

private:
    void copy();
    void remove(const QString& undoText);
    void mirror(Mirroring mirroring);
    /// Pastes onto the storey that is shown: at the cursor, or with `inPlace` where the rooms were on the
    /// plot (the level's grid of tiles).
    void paste(bool inPlace);
    void selectAll();
    void enableActions();

    LevelDocument& document_;
    ui::MapEditor& mapEditor_;
    MapCommands& commands_;
    /// The clipboard. It has no rooms until some are copied.
    Level copied_;
    QList<QAction*> onSelection_;
    /// Paste, and Paste in Place.
    QList<QAction*> pastes_;
    QAction* selectAll_;
};

} // namespace frisson::studio
