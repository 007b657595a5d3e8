#pragma once

#include "widgets/controls.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace frisson::studio {

struct ActionLook {
    /// Never shown: how tests and scripts find it.
    const char* name = "";
    QString text;
    QKeySequence shortcut = {};
    const char* icon = nullptr;
    /// On a button, where that is shorter than in a menu.
    QString buttonText = {};
    QString toolTip = {};
};

template <class Slot>
QAction* makeAction(QObject* owner, const ActionLook& look, Slot slot) {
    auto* action = new QAction(look.text, owner);
    action->setObjectName(look.name);
    action->setShortcut(look.shortcut);
    action->setIcon(look.icon != nullptr ? ui::theme::icon(look.icon) : QIcon());
    action->setIconVisibleInMenu(false);
    action->setIconText(look.buttonText);
    action->setToolTip(look.toolTip);
    QObject::connect(action, &QAction::triggered, owner, std::move(slot));
    return action;
}

/// Makes the action one of a row of tabs, and gives it back.
inline QAction* addTab(QBoxLayout& row, QActionGroup& group, QAction* action) {
    action->setCheckable(true);
    QToolButton* button = ui::buttonFor(group.addAction(action), Qt::ToolButtonTextOnly);
    ui::theme::setRole(button, ui::theme::Role::Tab);
    row.addWidget(button);
    return action;
}

/// The keys that turn from one tab to the next, wherever there are tabs. `turn` gets 1 or -1.
void addTabTurning(QMenu& view, const std::function<void(int)>& turn);
/// With those keys, for all the tabs of the first one's row.
void addTabsTo(QMenu& view, const QAction* first);

inline void addUndoAndRedo(QMenu& menu, QAction* undo, QAction* redo) {
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu.addActions({undo, redo});
}

} // namespace frisson::studio
