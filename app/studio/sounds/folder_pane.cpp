#include "app/studio/sounds/folder_pane.h"

#include "app/studio/common/actions.h"
#include "app/studio/common/splitting.h"
#include "app/studio/library/library_session.h"
#include "app/studio/sounds/filter_bar.h"
#include "widgets/sounds/folder_tree.h"

namespace frisson::studio {
namespace {

constexpr const char* folderTreeShownKey = "sounds/folderTreeShown";
constexpr const char* folderTreeSizesKey = "sounds/folderTreeSizes";

} // namespace

FolderPane::FolderPane(const LibrarySession& library, FilterBar& filters, QWidget* table)
    : tree_(new ui::FolderTree), toggle_(makeAction(this,
                                                    {"showFolderTree",
                                                     tr("Folder T&ree"),
                                                     Qt::CTRL | Qt::SHIFT | Qt::Key_F,
                                                     "folder",
                                                     {},
                                                     tr("Show or hide the folder tree")},
                                                    [this](bool isShown) {
                                                        tree_->setVisible(isShown);
                                                        QSettings().setValue(folderTreeShownKey, isShown);
                                                    })) {
    tree_->setObjectName("folderTree");
    split(*this, folderTreeSizesKey, {tree_, 190}, {table, 640});
    connect(this, &QSplitter::splitterMoved, this,
            [this] { QSettings().setValue(folderTreeSizesKey, saveState()); });
    toggle_->setCheckable(true);
    toggle_->setChecked(QSettings().value(folderTreeShownKey).toBool());
    tree_->setHidden(!toggle_->isChecked());
    filters.addLeadingButton(ui::buttonFor(toggle_, Qt::ToolButtonIconOnly));

    const auto showFolders = [this, &library] { tree_->setCatalogue(library.taste().sharedCatalogue()); };
    connect(&library, &LibrarySession::changed, this, showFolders);
    showFolders();
    connect(tree_, &ui::FolderTree::chosen, &filters, &FilterBar::chooseFolder);
    connect(&filters, &FilterBar::changed, this, [this, &filters] {
        const Shelf& shelf = filters.query().shelf;
        const bool isInTree = shelf.kind == ShelfKind::Folder || shelf.kind == ShelfKind::Everything;
        tree_->showChosen(isInTree ? std::optional(shelf.name) : std::nullopt);
    });
}

} // namespace frisson::studio
