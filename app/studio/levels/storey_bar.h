#pragma once

#include "core/manor/storeys.h"

#include <QWidget>

#include <map>

class QMenu;
class QToolButton;

namespace frisson::ui {
class MapEditor;
} // namespace frisson::ui

namespace frisson::studio {

class LevelDocument;
class MapCommands;

/// Switches the map between storeys, adds and removes them, and puts a picture under one to trace over.
class StoreyBar : public QWidget {
    Q_OBJECT
public:
    StoreyBar(LevelDocument& document, ui::MapEditor& map, MapCommands& commands);

    /// `manor` is the menu of commands on the manor (the level's house).
    void fillMenus(QMenu& manor, QMenu& view) const;
    /// Asks for a picture to put under the storey that is shown. Returns whether one was put there.
    bool choosePicture();

signals:
    /// A picture to trace over was put under the storey.
    void pictureChosen();

private:
    void makeViewActions();
    void makeEditActions();
    void add(Storey storey, const QString& undoText);
    void removeShown();
    void removePicture();
    void showStoreys();

    LevelDocument& document_;
    ui::MapEditor& mapEditor_;
    MapCommands& commands_;
    std::map<Storey, QToolButton*> buttons_;
    QToolButton* allButton_ = nullptr;
    QMenu* editMenu_;
    /// `up_` and `down_` show the storey above or below, and `all_` shows all storeys at once.
    QAction* up_ = nullptr;
    QAction* down_ = nullptr;
    QAction* all_ = nullptr;
    QAction* addAbove_ = nullptr;
    QAction* addCellar_ = nullptr;
    /// Removes the storey that is shown.
    QAction* remove_ = nullptr;
    QAction* removePicture_ = nullptr;
};

} // namespace frisson::studio
