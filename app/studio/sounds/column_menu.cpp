#include "app/studio/sounds/column_menu.h"

#include "widgets/sounds/sound_table.h"

#include <QHeaderView>
#include <QSettings>

namespace frisson::studio {
namespace {

constexpr const char* shownColumnsKey = "sounds/shownColumns";
/// The stored name of each column.
constexpr std::array<const char*, ui::SoundTableModel::ColumnCount> storedColumnNames{
    "favourite", "name",   "label",  "role",     "waveform", "tension", "arousal",
    "valence",   "length", "format", "loudness", "category", "tags",    "description"};

} // namespace

ColumnMenu::ColumnMenu(ui::SoundTable& table, QWidget* parent)
    : QMenu(tr("&Columns"), parent), table_(table) {
    setObjectName("columns");
    const QStringList stored = QSettings().value(shownColumnsKey).toStringList();
    std::set<int> columns;
    for (int column = 0; column < ui::SoundTableModel::ColumnCount; ++column) {
        if (stored.contains(storedColumnNames[column])) {
            columns.insert(column);
        }
        QAction* action =
            addAction(ui::SoundTableModel::titleOf(column), this, [this, column] { toggleColumn(column); });
        action->setCheckable(true);
        action->setEnabled(column != ui::SoundTableModel::Name);
        connect(this, &QMenu::aboutToShow, action,
                [this, action, column] { action->setChecked(!table_.isColumnHidden(column)); });
    }
    table.chooseColumns(columns);
    addSeparator();
    QAction* fitting = addAction(tr("As Many as &Fit"), this, [this] { choose({}); });
    connect(this, &QMenu::aboutToShow, fitting,
            [this, fitting] { fitting->setEnabled(!table_.chosenColumns().empty()); });
    QHeaderView* header = table.horizontalHeader();
    header->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(header, &QWidget::customContextMenuRequested, this,
            [this, header](QPoint place) { popup(header->viewport()->mapToGlobal(place)); });
}

void ColumnMenu::toggleColumn(int column) {
    std::set<int> columns;
    for (int other = 0; other < ui::SoundTableModel::ColumnCount; ++other) {
        if (table_.isColumnHidden(other) == (other == column)) {
            columns.insert(other);
        }
    }
    choose(columns);
}

void ColumnMenu::choose(const std::set<int>& columns) {
    table_.chooseColumns(columns);
    QStringList names;
    for (const int column : columns) {
        names.append(storedColumnNames[column]);
    }
    QSettings().setValue(shownColumnsKey, names);
}

} // namespace frisson::studio
