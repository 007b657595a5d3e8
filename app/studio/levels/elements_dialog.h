#pragma once

#include "core/manor/level.h"

#include <QDialog>

class QHBoxLayout;
class QLabel;
class QPushButton;
class QVBoxLayout;

namespace frisson::studio {

/// Edits the designer's custom elements (things in rooms, such as traps), each with a name, an icon and an
/// effect on tension.
class ElementsDialog : public QDialog {
    Q_OBJECT
public:
    ElementsDialog(Level level, QWidget* parent);

    /// Returns the edited level. A removed element is also removed from its rooms.
    [[nodiscard]] const Level& level() const { return level_; }

private:
    void addElement();
    /// Adds the widgets for one element.
    void addRow();
    /// Adds the fields for what the row's element does in the game, and when.
    void addBehaviour(QWidget& row, QHBoxLayout& fields);
    void validate();

    Level level_;
    /// Holds one row widget for each element, in the same order.
    QVBoxLayout* rows_;
    QLabel* validationLabel_;
    QPushButton* addButton_;
    QPushButton* acceptButton_ = nullptr;
};

} // namespace frisson::studio
