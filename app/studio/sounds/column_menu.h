#pragma once

#include <QMenu>

#include <set>

namespace frisson::ui {
class SoundTable;
} // namespace frisson::ui

namespace frisson::studio {

/// The menu that chooses the columns of the table of sounds, and remembers them. A right-click on the
/// headings opens it too.
class ColumnMenu : public QMenu {
    Q_OBJECT

public:
    ColumnMenu(ui::SoundTable& table, QWidget* parent);

private:
    void toggleColumn(int column);
    /// An empty set shows as many as fit.
    void choose(const std::set<int>& columns);

    ui::SoundTable& table_;
};

} // namespace frisson::studio
