#pragma once

#include "core/manor/import/choices.h"

#include <QTreeWidget>

namespace frisson::studio {

/// Lists a map's layers, and the tiles or objects of each, with what each becomes in the level.
class ImportRoles : public QTreeWidget {
    Q_OBJECT
public:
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
    void addChoice(QTreeWidgetItem* row);
    void showRoles();
    /// Returns the indices of a row's layer and items.
    [[nodiscard]] std::pair<int, std::vector<int>> itemsOf(const QTreeWidgetItem* row) const;
    [[nodiscard]] QIcon iconOf(const tilemap::TileImage& image);

    const tilemap::TileMap& map_;
    Roles roles_;
    std::map<std::filesystem::path, QImage> images_;
};

} // namespace frisson::studio
