#pragma once

#include <QSplitter>

namespace frisson::ui {
class FolderTree;
} // namespace frisson::ui

namespace frisson::studio {

class FilterBar;
class LibrarySession;

/// Holds the table of sounds, with a tree of folders beside it that can be shown or hidden. Choosing a folder
/// filters the table.
class FolderPane : public QSplitter {
    Q_OBJECT

public:
    /// Adds the button that shows the tree to `filters`.
    FolderPane(const LibrarySession& library, FilterBar& filters, QWidget* table);

    [[nodiscard]] QAction* toggleAction() const { return toggle_; }

private:
    ui::FolderTree* tree_;
    QAction* toggle_;
};

} // namespace frisson::studio
