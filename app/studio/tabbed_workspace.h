#pragma once

#include "app/studio/workspace.h"

#include <QUndoGroup>

#include <map>

class QActionGroup;
class QHBoxLayout;
class QStackedWidget;

namespace frisson::ui {
class NoticeBar;
} // namespace frisson::ui

namespace frisson::studio {

struct ActionLook;

/// A row of tabs and tools, over a notice and a stack of pages.
class TabbedWorkspace : public Workspace {
    Q_OBJECT

protected:
    TabbedWorkspace();

    /// `onChosen` runs for its tab. A Page brings its history and its messages along.
    void addPage(QWidget* page, const ActionLook& look, const std::function<void()>& onChosen);
    /// Once the header is full, as that sets the order of the Tab key.
    void layOut();
    /// Checks its tab and makes its history the active one. What the stack shows is left to the caller.
    void markPage(QWidget* page);
    void addTabsTo(QMenu& view) const;

    QHBoxLayout* header_;
    ui::NoticeBar* notice_;
    QStackedWidget* stack_;
    QUndoGroup histories_;

private:
    QActionGroup* tabs_;
    std::map<QWidget*, QAction*> tabOf_;
};

} // namespace frisson::studio
