#pragma once

#include "widgets/theme.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFrame>
#include <QLabel>

class QAction;
class QDialog;
class QHBoxLayout;
class QTableView;
class QToolButton;
class QVBoxLayout;

/// The small parts that every workspace is put together from.
namespace frisson::ui {

/// A rounded area with a heading, a row of tools beside it, and a body.
class Panel : public QFrame {
    Q_OBJECT
public:
    explicit Panel(const QString& heading, QWidget* parent = nullptr);

    [[nodiscard]] QHBoxLayout* tools() const { return tools_; }
    [[nodiscard]] QVBoxLayout* body() const { return body_; }

private:
    QHBoxLayout* tools_;
    QVBoxLayout* body_;
};

/// Quiet plain text of a fixed number of lines, which never makes its window wider or moves its neighbours.
class Caption : public QLabel {
    Q_OBJECT
public:
    explicit Caption(int lines, QWidget* parent = nullptr);
};

/// One line of plain text, which loses its middle rather than make its window wider.
class ElidedLabel : public QLabel {
    Q_OBJECT

public:
    explicit ElidedLabel(QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// Whole rows of this height, with no grid and no row numbers.
void styleAsList(QTableView& table, int rowPixels);

/// Empty if the user cancels, or gives none.
[[nodiscard]] std::optional<QString> askName(QWidget* parent, const QString& title, const QString& label,
                                             const QString& suggestion = {});

/// Shows the action, with its shortcut in the tool tip. It can be reached by Tab.
[[nodiscard]] QToolButton* buttonFor(QAction* action,
                                     Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon);

/// They accept and reject the dialog. The caller lays them out.
[[nodiscard]] QDialogButtonBox* dialogButtons(QDialog& dialog, QDialogButtonBox::StandardButtons which);

/// Above a group of rows in a dialog.
[[nodiscard]] QLabel* headingLabel(const QString& text);

/// Quiet plain text that wraps.
[[nodiscard]] QLabel* noteLabel(const QString& text);

/// Adds a field to a row, after a quiet label that also names it for a screen reader.
void addLabelled(QHBoxLayout& row, const QString& text, QWidget* field);

/// Keeps a small field from taking Ctrl+Z, Ctrl+E and the like from the window's menus.
void leaveShortcutsToWindow(QWidget* field);

/// True where the mouse or the Tab key comes to a widget, false where either leaves, and else empty.
[[nodiscard]] std::optional<bool> pointingIn(const QEvent& event);

/// A drop-down list of the values of an enum.
template <class Value>
class Choice : public QComboBox {
public:
    Choice(std::initializer_list<std::pair<Value, QString>> entries = {}) {
        for (const auto& [value, text] : entries) {
            add(value, text);
        }
    }

    void add(Value value, const QString& text) { addItem(text, static_cast<int>(value)); }
    [[nodiscard]] Value value() const { return static_cast<Value>(currentData().toInt()); }
    void setValue(Value value) { setCurrentIndex(std::max(0, findData(static_cast<int>(value)))); }
};

} // namespace frisson::ui
