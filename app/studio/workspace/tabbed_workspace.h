#pragma once

#include "app/studio/workspace/workspace.h"

#include <QUndoGroup>

#include <map>

class QActionGroup;
class QHBoxLayout;
class QStackedWidget;

namespace frisson::ui {
class NoticeBar;
} // namespace frisson::ui

namespace frisson::studio {

struct ActionSpec;

/// A workspace (one main view of the studio) with a row of tabs and tools above a notice bar and a stack of
/// pages.
class TabbedWorkspace : public Workspace {
    Q_OBJECT

protected:
    TabbedWorkspace();

    /// Adds a page and its tab, which calls `onChosen`. A Page's undo history and messages are connected too.
    void addPage(QWidget* page, const ActionSpec& spec, const std::function<void()>& onChosen);
    /// Builds the layout. Call it once the header is complete, as that determines the tab order.
    void layOut();
    /// Checks the page's tab and activates its undo history. The caller chooses what the stack shows.
    void markPage(QWidget* page);
    void addTabsTo(QMenu& view) const;

    /// The row of tabs and tools.
    QHBoxLayout* header_;
    ui::NoticeBar* notice_;
    QStackedWidget* stack_;
    /// The pages' undo stacks.
    QUndoGroup histories_;

private:
    QActionGroup* tabs_;
    std::map<QWidget*, QAction*> tabOf_;
};

} // namespace frisson::studio
