#pragma once

#include "core/manor/edit/tools.h"

#include <QWidget>

#include <map>

class QComboBox;
class QMenu;

namespace frisson::studio {

/// The row of tools above the map, and the choice of door key, element (a custom thing, such as a trap) or
/// direction for those that need one.
class MapToolBar : public QWidget {
    Q_OBJECT
public:
    MapToolBar();

    void fillMenu(QMenu& menu) const;
    void choose(MapTool tool);
    void setElements(const std::vector<Element>& elements);
    /// Returns the widget that holds the current tool's choice. The caller gives it a place.
    [[nodiscard]] QWidget* choices() const { return choices_; }

    /// Returns a stroke (one press, drag and release) of the current tool, with no points yet.
    [[nodiscard]] ToolStroke tool() const;
    /// Returns the usage hint for the current tool.
    [[nodiscard]] QString hint() const { return hints_.at(tool_); }
    /// Returns the name of the undo step for a stroke of the current tool.
    [[nodiscard]] QString undoText() const { return undoTexts_.at(tool_); }

signals:
    void toolChanged();
    /// Requests the elements dialog, as the Element tool has none to place or the user wants others.
    void elementsRequested();
    /// The user has chosen the Picture tool, which adjusts a picture to trace over. There may be none yet.
    void pictureRequested();

private:
    MapTool tool_ = MapTool::Look;
    std::map<MapTool, QAction*> actions_;
    std::map<MapTool, QString> hints_;
    std::map<MapTool, QString> undoTexts_;
    QWidget* choices_;
    /// Whether new stairs lead up or down.
    QComboBox* stairsChooser_;
    QComboBox* keyChooser_;
    /// The list of elements. Its last entry requests the elements dialog.
    QComboBox* elementChooser_;
    std::vector<Element> shownElements_;
    int selectedElement_ = 0;
};

/// Returns an element's icon, for a list or a menu.
[[nodiscard]] QIcon iconOf(ElementIcon icon);

} // namespace frisson::studio
