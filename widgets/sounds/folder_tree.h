#pragma once

#include "core/sound/library/catalogue.h"

#include <QTreeView>

namespace frisson::ui {

class FolderTreeModel;

/// The tree of the library's folders, with the number of sounds in each. Its first row is the whole library.
class FolderTree : public QTreeView {
    Q_OBJECT

public:
    explicit FolderTree(QWidget* parent = nullptr);

    /// Folders that were open stay open. While the tree is hidden, it is not built.
    void setCatalogue(std::shared_ptr<const Catalogue> catalogue);
    /// Selects the folder with this path, or the whole library for an empty one, or no row for std::nullopt.
    void showChosen(const std::optional<std::string>& folder);

signals:
    /// The user has chosen a folder. The path is empty for the whole library.
    void chosen(const std::string& folder);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void rebuild();
    void selectChosen();

    FolderTreeModel* model_;
    /// The catalogue to show, and the one that the model has.
    std::shared_ptr<const Catalogue> catalogue_;
    std::weak_ptr<const Catalogue> built_;
    std::set<std::string> openFolders_;
    std::optional<std::string> chosen_ = std::string();
    /// Whether the program, and not the user, is changing the selection.
    bool isSelecting_ = false;
};

} // namespace frisson::ui
