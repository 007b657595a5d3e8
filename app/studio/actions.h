#pragma once

#include "widgets/controls.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

class QUndoGroup;
class QUndoStack;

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

/// The keys that turn from one tab to the next, wherever there are tabs. `turn` gets 1 or -1.
void addTabTurning(QMenu& view, const std::function<void(int)>& turn);

void addUndoAndRedo(QMenu& edit, const QUndoStack& history);
void addUndoAndRedo(QMenu& edit, const QUndoGroup& histories);

} // namespace frisson::studio
