#include "app/studio/actions.h"

#include "app/studio/workspace.h"

namespace frisson::studio {

void addTabTurning(QMenu& view, const std::function<void(int)>& turn) {
    QAction* next = makeAction(&view, {"nextTab", Workspace::tr("&Next Tab")}, [turn] { turn(1); });
    QAction* previous =
        makeAction(&view, {"previousTab", Workspace::tr("&Previous Tab")}, [turn] { turn(-1); });
    next->setShortcuts({Qt::CTRL | Qt::Key_PageDown, Qt::CTRL | Qt::Key_Tab});
    previous->setShortcuts({Qt::CTRL | Qt::Key_PageUp, Qt::CTRL | Qt::SHIFT | Qt::Key_Tab});
    view.addActions({next, previous});
}

void addTabsTo(QMenu& view, const QAction* first) {
    const QActionGroup* row = first->actionGroup();
    view.addActions(row->actions());
    addTabTurning(view, [row](int by) {
        const QList<QAction*> tabs = row->actions();
        tabs[(tabs.indexOf(row->checkedAction()) + by + tabs.size()) % tabs.size()]->trigger();
    });
}

} // namespace frisson::studio
