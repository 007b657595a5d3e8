#pragma once

#include "widgets/sounds/sound_table_model.h"

#include <QTableView>

namespace frisson::ui {

/// The table of sounds. Its owner sorts and filters. The selection follows the files when the rows change.
class SoundTable : public QTableView {
    Q_OBJECT

public:
    explicit SoundTable(QWidget* parent = nullptr);

    /// `taste` holds the library's sounds and their estimated affect, and `marks` the user's tags and
    /// favourites.
    void setSounds(const Taste& taste, const Marks& marks, std::vector<SoundIndex> sounds);
    /// Marks the sort column and direction in the headings.
    void showSorting(SortKey key, bool descending);
    /// Sets the text that is shown when there are no rows.
    void setEmptyText(const QString& text);
    /// Shows exactly these columns and the name. With none, it shows as many as fit.
    void chooseColumns(std::set<int> columns);
    [[nodiscard]] const std::set<int>& chosenColumns() const { return chosenColumns_; }

    [[nodiscard]] const SoundTableModel& rows() const { return *model_; }
    /// Returns the sound in the current row, or nothing if no row is current.
    [[nodiscard]] std::optional<SoundIndex> currentSound() const;
    [[nodiscard]] std::vector<SoundIndex> selectedSounds() const;
    /// Makes the sound current, if it has a row.
    void goTo(SoundIndex sound);

signals:
    /// Emitted when the selection or the current sound changes.
    void selected();
    /// Emitted when the user clicks a sound or moves to it with the keyboard, so that it can be played.
    void auditioned(frisson::SoundIndex sound);
    /// Emitted for the space bar.
    void playToggled();
    /// Emitted for the left and right arrow keys, to skip back or forward in the sound. `steps` is -1 or 1.
    void nudged(int steps);
    void favouriteToggled(frisson::SoundIndex sound);
    void sortRequested(frisson::SortKey key);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void startDrag(Qt::DropActions actions) override;

private:
    void auditionCurrent();
    void fitColumns();

    SoundTableModel* model_;
    QString emptyText_;
    std::set<int> chosenColumns_;
};

} // namespace frisson::ui
