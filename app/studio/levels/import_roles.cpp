#include "app/studio/levels/import_roles.h"

#include "widgets/common/controls.h"
#include "widgets/common/convert.h"

#include <QHeaderView>
#include <QTreeWidgetItemIterator>
#include <QWheelEvent>

#include <numeric>

namespace frisson::studio {
namespace {

using tilemap::LayerKind;
using tilemap::TileRole;

enum RoleColumn { RoleNameColumn, RoleCountColumn, RoleChoiceColumn };

/// Leaves the wheel to the list, so that scrolling changes no role.
class RoleChoice : public ui::Choice<TileRole> {
public:
    using Choice::Choice;

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

ImportRoles::ImportRoles(const tilemap::TileMap& map, Roles roles) : map_(map), roles_(std::move(roles)) {
    setObjectName("importRoles");
    setAccessibleName(tr("Layers"));
    setHeaderLabels({tr("Layer"), tr("Count"), tr("Becomes")});
    headerItem()->setTextAlignment(RoleCountColumn, Qt::AlignRight | Qt::AlignVCenter);
    header()->setStretchLastSection(false);
    header()->setSectionsMovable(false);
    header()->setSectionResizeMode(RoleNameColumn, QHeaderView::Stretch);
    header()->setSectionResizeMode(RoleCountColumn, QHeaderView::ResizeToContents);
    setColumnWidth(RoleChoiceColumn, 148);
    setIconSize({24, 24});
    setIndentation(16);
    connect(this, &QTreeWidget::itemExpanded, this, &ImportRoles::addItems);
    for (int layer = 0; layer < std::ssize(map_.layers); ++layer) {
        addLayer(layer);
    }
    showRoles();
}

void ImportRoles::addLayer(int layer) {
    const tilemap::Layer& shown = map_.layers[layer];
    int count = 0;
    for (const tilemap::Item& item : shown.items) {
        count += shown.countOf(item);
    }
    auto* row = new QTreeWidgetItem(this, {ui::toQt(shown.fullName()), QLocale().toString(count)});
    addChoice(row);
    if (shown.items.size() > 1 || (shown.items.size() == 1 && shown.kind == LayerKind::Objects)) {
        constexpr std::size_t mostShownAtFirst = 12;
        const bool differ =
            std::ranges::adjacent_find(roles_[layer], std::not_equal_to{}) != roles_[layer].end();
        row->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        row->setExpanded(shown.items.size() <= mostShownAtFirst && (differ || map_.layers.size() == 1));
    }
}

void ImportRoles::addItems(QTreeWidgetItem* layerRow) {
    constexpr std::size_t mostListed = 300;
    if (layerRow->childCount() > 0) {
        return;
    }
    auto [layer, items] = itemsOf(layerRow);
    const tilemap::Layer& shown = map_.layers[layer];
    std::ranges::stable_sort(items, std::greater{},
                             [&](int item) { return shown.countOf(shown.items[item]); });
    items.resize(std::min(items.size(), mostListed));
    for (const int index : items) {
        const tilemap::Item& item = shown.items[index];
        auto* row =
            new QTreeWidgetItem(layerRow, {ui::toQt(item.label), QLocale().toString(shown.countOf(item))});
        row->setData(RoleNameColumn, Qt::UserRole, index);
        row->setIcon(RoleNameColumn, item.image ? iconOf(*item.image) : QIcon());
        addChoice(row);
    }
    showRoles();
}

void ImportRoles::addChoice(QTreeWidgetItem* row) {
    row->setToolTip(RoleNameColumn, ui::plainToolTip(row->text(RoleNameColumn)));
    row->setTextAlignment(RoleCountColumn, Qt::AlignRight | Qt::AlignVCenter);
    row->setForeground(RoleCountColumn, ui::themed(ink::quietText));
    auto* choice = new RoleChoice{{TileRole::Ignored, tr("Nothing")}, {TileRole::Floor, tr("Floor")},
                                  {TileRole::Wall, tr("Wall")},       {TileRole::Door, tr("Door")},
                                  {TileRole::Stairs, tr("Stairs")},   {TileRole::Monster, tr("Monster")},
                                  {TileRole::Light, tr("Light")},     {TileRole::Key, tr("Key")},
                                  {TileRole::Start, tr("Start")},     {TileRole::Objective, tr("Objective")}};
    const auto [layer, items] = itemsOf(row);
    if (map_.layers[layer].kind == LayerKind::Objects) {
        choice->add(TileRole::RoomName, tr("Room name"));
    }
    choice->setPlaceholderText(items.empty() ? tr("Empty") : tr("Mixed"));
    choice->setEnabled(!items.empty());
    choice->setAccessibleName(row->text(RoleNameColumn));
    choice->setMaxVisibleItems(choice->count());
    setItemWidget(row, RoleChoiceColumn, choice);
    connect(choice, &QComboBox::activated, this, [this, row, choice] {
        const auto [chosenLayer, chosenItems] = itemsOf(row);
        for (const int item : chosenItems) {
            roles_[chosenLayer][item] = choice->value();
        }
        showRoles();
        emit rolesChanged();
    });
}

void ImportRoles::showRoles() {
    for (QTreeWidgetItemIterator row(this); *row != nullptr; ++row) {
        const auto [layer, items] = itemsOf(*row);
        const std::vector<TileRole>& roles = roles_[layer];
        auto* choice = static_cast<RoleChoice*>(itemWidget(*row, RoleChoiceColumn));
        if (items.empty() || std::ranges::adjacent_find(items, std::not_equal_to{}, [&](int item) {
                                 return roles[item];
                             }) != items.end()) {
            choice->setCurrentIndex(-1);
        } else {
            choice->setValue(roles[items.front()]);
        }
    }
}

std::pair<int, std::vector<int>> ImportRoles::itemsOf(const QTreeWidgetItem* row) const {
    if (row->parent() != nullptr) {
        return {indexOfTopLevelItem(row->parent()), {row->data(RoleNameColumn, Qt::UserRole).toInt()}};
    }
    const int layer = indexFromItem(row).row();
    std::vector<int> items(roles_[layer].size());
    std::iota(items.begin(), items.end(), 0);
    return {layer, items};
}

std::vector<const tilemap::Item*> ImportRoles::markedItems() const {
    std::vector<const tilemap::Item*> marked;
    for (const QTreeWidgetItem* row : selectedItems()) {
        const auto [layer, items] = itemsOf(row);
        for (const int item : items) {
            marked.push_back(&map_.layers[layer].items[item]);
        }
    }
    return marked;
}

QIcon ImportRoles::iconOf(const tilemap::TileImage& image) {
    const auto [known, isNew] = images_.try_emplace(image.file);
    if (std::error_code absent; isNew && std::filesystem::is_regular_file(image.file, absent)) {
        known->second.load(ui::toQt(image.file));
    }
    const QImage& whole = known->second;
    const QRect area =
        image.area.width == 0 ? whole.rect() : ui::toQt(image.area).toRect().intersected(whole.rect());
    return area.isEmpty() ? QIcon()
                          : QPixmap::fromImage(whole.copy(area).scaled(2 * iconSize(), Qt::KeepAspectRatio));
}

} // namespace frisson::studio
