#pragma once

#include "app/studio/workspace/workspace_type.h"

#include <QWidget>

#include <map>

namespace frisson::studio {

/// The column of buttons at the left of the window that switch between workspaces (the studio's main views).
class WorkspaceRail : public QWidget {
    Q_OBJECT

public:
    /// The types must outlive the rail.
    explicit WorkspaceRail(const std::vector<WorkspaceType>& types);

    /// Checks the button at that position, counted from 1 at the top, and unfolds its group.
    void select(int railPosition);
    /// Returns the checked button. select() must have been called.
    [[nodiscard]] const RailButton& selected() const { return *selected_; }

signals:
    /// Emitted when the user picks a workspace's button.
    void chosen(const QMetaObject* workspaceClass);

private:
    /// One button: its description, and the action that it triggers.
    struct Entry {
        const RailButton* button = nullptr;
        QAction* action = nullptr;
    };

    [[nodiscard]] QToolButton* makeButton(QAction* action) const;
    /// Shows or hides the second group of buttons, which is headed "Other games".
    void setOtherGamesUnfolded(bool unfolded);

    std::map<int, Entry> entryByPosition_;
    const RailButton* selected_ = nullptr;
    /// Holds the buttons under the heading "Other games".
    QWidget* otherGames_;
    QAction* otherGamesHeading_;
};

} // namespace frisson::studio
