#include "widgets/sounds/folder_tree.h"

#include "core/sound/library/folder_list.h"
#include "widgets/common/convert.h"
#include "widgets/common/theme.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace frisson::ui {

/// The whole library is the first top-level row, beside the added folders. An index's id is its place in the
/// list of folders.
class FolderTreeModel : public QAbstractItemModel {
public:
    using QAbstractItemModel::QAbstractItemModel;

    void setFolders(std::vector<LibraryFolder> folders) {
        beginResetModel();
        folders_ = std::move(folders);
        endResetModel();
    }

    [[nodiscard]] const std::vector<LibraryFolder>& folders() const { return folders_; }
    [[nodiscard]] const LibraryFolder& folderAt(const QModelIndex& index) const {
        return folders_[index.internalId()];
    }
    [[nodiscard]] QModelIndex indexOf(int folder, int column = 0) const {
        const bool isBelowLibrary = folder != 0 && folders_[folder].parent == 0;
        return createIndex(folders_[folder].row + (isBelowLibrary ? 1 : 0), column,
                           static_cast<quintptr>(folder));
    }

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent) const override {
        if (!hasIndex(row, column, parent)) {
            return {};
        }
        if (parent.isValid()) {
            return indexOf(folderAt(parent).children[row], column);
        }
        return indexOf(row == 0 ? 0 : folders_[0].children[row - 1], column);
    }

    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override {
        return folderAt(child).parent == 0 ? QModelIndex() : indexOf(folderAt(child).parent);
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        if (!parent.isValid()) {
            return static_cast<int>(folders_[0].children.size()) + 1;
        }
        return parent.column() > 0 || parent.internalId() == 0
                   ? 0
                   : static_cast<int>(folderAt(parent).children.size());
    }

    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return 2; }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const LibraryFolder& folder = folderAt(index);
        if (role == Qt::ToolTipRole && !folder.path.empty()) {
            return plainToolTip(toQt(folder.path));
        }
        if (index.column() == 0 && role == Qt::DisplayRole) {
            return folder.path.empty() ? FolderTree::tr("All folders") : toQt(std::string(folder.name()));
        }
        if (index.column() == 1 && role == Qt::TextAlignmentRole) {
            return (Qt::AlignRight | Qt::AlignVCenter).toInt();
        }
        if (index.column() == 1 && role == Qt::ForegroundRole) {
            return themed(ink::quietText);
        }
        return role == Qt::DisplayRole ? QLocale().toString(folder.sounds) : QVariant();
    }

private:
    std::vector<LibraryFolder> folders_ = std::vector<LibraryFolder>(1);
};

FolderTree::FolderTree(QWidget* parent) : QTreeView(parent), model_(new FolderTreeModel(this)) {
    setAccessibleName(tr("Folders"));
    setModel(model_);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(14);
    setTextElideMode(Qt::ElideMiddle);
    setMinimumSize(120, 40);
    header()->setMinimumSectionSize(16);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    connect(this, &QTreeView::expanded, this,
            [this](const QModelIndex& index) { openFolders_.insert(model_->folderAt(index).path); });
    connect(this, &QTreeView::collapsed, this,
            [this](const QModelIndex& index) { openFolders_.erase(model_->folderAt(index).path); });
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!isSelecting_ && !selected.isEmpty()) {
                    const std::string folder = model_->folderAt(selected.front().topLeft()).path;
                    chosen_ = folder;
                    emit chosen(folder);
                }
            });
}

void FolderTree::setCatalogue(std::shared_ptr<const Catalogue> catalogue) {
    catalogue_ = std::move(catalogue);
    if (isVisible()) {
        rebuild();
    }
}

void FolderTree::showChosen(const std::optional<std::string>& folder) {
    if (std::exchange(chosen_, folder) != folder) {
        selectChosen();
    }
}

void FolderTree::showEvent(QShowEvent* event) {
    rebuild();
    QTreeView::showEvent(event);
}

void FolderTree::rebuild() {
    if (built_.lock() == catalogue_) {
        return;
    }
    built_ = catalogue_;
    const int scrolled = verticalScrollBar()->value();
    const bool wasEmpty = model_->folders().size() == 1;
    model_->setFolders(foldersOf(*catalogue_));
    const std::vector<LibraryFolder>& folders = model_->folders();
    if (wasEmpty && folders[0].children.size() == 1) {
        openFolders_.insert(folders[folders[0].children[0]].path);
    }
    for (int folder = 1; folder < std::ssize(folders); ++folder) {
        if (openFolders_.contains(folders[folder].path)) {
            expand(model_->indexOf(folder));
        }
    }
    header()->resizeSection(1, fontMetrics().horizontalAdvance(QLocale().toString(folders[0].sounds)) + 14);
    selectChosen();
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

void FolderTree::selectChosen() {
    const QScopedValueRollback selecting(isSelecting_, true);
    const std::vector<LibraryFolder>& folders = model_->folders();
    const auto found =
        std::ranges::find_if(folders, [this](const LibraryFolder& folder) { return chosen_ == folder.path; });
    if (found == folders.end()) {
        clearSelection();
    } else {
        selectionModel()->setCurrentIndex(model_->indexOf(static_cast<int>(found - folders.begin())),
                                          QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
}

} // namespace frisson::ui
