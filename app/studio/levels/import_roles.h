#pragma once

#include "core/manor/import/choices.h"

#include <QTreeWidget>

namespace frisson::studio {

/// Lists the layers of a Tiled or LDtk map and their items (kinds of tile or object). Each item has a role:
/// what it becomes in the level, such as a wall or a door.
class ImportRoles : public QTreeWidget {
    Q_OBJECT
public:
    /// Indexed by layer, then by item.
    using Roles = std::vector<std::vector<tilemap::TileRole>>;

    /// The map must outlive it.
    ImportRoles(const tilemap::TileMap& map, Roles roles);

    [[nodiscard]] const Roles& roles() const { return roles_; }
    /// Returns the items of the selected row.
    [[nodiscard]] std::vector<const tilemap::Item*> markedItems() const;

signals:
    void rolesChanged();

private:
    void addLayer(int layer);
    /// Adds the rows of a layer's items, which is left until it is first expanded.
    void addItems(QTreeWidgetItem* layerRow);
    /// Adds the combo box that sets the role of the row's items.
    void addChoice(QTreeWidgetItem* row);
    void showRoles();
    /// Returns the indices of a row's layer and items.
    [[nodiscard]] std::pair<int, std::vector<int>> itemsOf(const QTreeWidgetItem* row) const;
    [[nodiscard]] QIcon iconOf(const tilemap::TileImage& image);

    const tilemap::TileMap& map_;
    Roles roles_;
    /// Caches the image files that icons are cut from.
    std::map<std::filesystem::path, QImage> images_;
};

} // namespace frisson::studio
