#pragma once

#include <QTableWidget>

namespace frisson::ui {

/// A read-only table of text, whose rows can be sorted and selected.
class RowTable : public QTableWidget {
    Q_OBJECT

public:
    struct Cell {
        QString text;
        /// If set, the cell sorts by this number instead of its text, and is right-aligned.
        std::optional<double> number = std::nullopt;
        QString toolTip = {};
        /// Whether the text has the warning colour.
        bool warns = false;
    };

    struct Row {
        /// Identifies the row when the rows are replaced. It is never shown.
        QString key;
        std::vector<Cell> cells;
        bool dimmed = false;
    };

    struct Column {
        QString title;
        /// The column's width, or 0 to take the remaining space.
        int pixels = 0;
        /// The horizontal alignment of the column's title.
        Qt::Alignment side = Qt::AlignLeft;
    };

    RowTable(const QString& accessibleName, const std::vector<Column>& columns);

    /// Replaces the rows and keeps the selection.
    void setRows(const std::vector<Row>& rows);
    /// chosenKeys() returns the keys of the selected rows, and choose() selects a row.
    [[nodiscard]] QStringList chosenKeys() const;
    void choose(const QString& key);

protected:
    /// Ctrl+C copies the selected rows, for pasting into a spreadsheet.
    void keyPressEvent(QKeyEvent* event) override;
};

} // namespace frisson::ui
