#pragma once

#include "core/manor/analysis/archive_layout.h"
#include "widgets/common/background_job.h"

#include <QImage>
#include <QWidget>

namespace frisson::ui {

/// Shows a search's archive of houses (generated levels) as a grid over two traits, such as compactness. Each
/// cell shows its fittest house, and the wheel or Page Down cycles through the others.
class ArchiveGrid : public QWidget {
    Q_OBJECT
public:
    explicit ArchiveGrid(QWidget* parent = nullptr);

    /// `houses` must be sorted with the fittest first.
    void setHouses(std::vector<Level> houses);
    /// Sets the traits of the x and y axes.
    void setTraits(Trait across, Trait up);

    /// Returns all trait values of each house.
    [[nodiscard]] const std::vector<Traits>& traits() const { return *traits_; }
    /// Returns which houses lie in which cell.
    [[nodiscard]] const ArchiveLayout& cells() const { return layout_; }
    /// Returns a cell's area in pixels. Cells are counted from the lower left.
    [[nodiscard]] QRect areaOf(Tile cell) const;
    /// Returns the house that a cell shows, or null if the cell is empty.
    [[nodiscard]] const Level* houseIn(Tile cell) const;
    [[nodiscard]] bool isDrawing() const { return renderer_.isBusy(); }

signals:
    void picked(const frisson::Level& level);
    /// Emitted with the house under the pointer, or with null when there is none.
    void pointed(const frisson::Level* level);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Returns nothing for a pixel outside all cells.
    [[nodiscard]] std::optional<Tile> cellAt(QPoint pixel) const;
    /// Sorts the houses into cells.
    void arrange();
    void render();
    void setHoveredCell(std::optional<Tile> cell);
    /// Shows the house `by` places further on in the hovered cell.
    void cyclePointedCell(int by);
    /// Emits picked() for the house in the hovered cell.
    void pickPointed();

    std::shared_ptr<const std::vector<Level>> houses_ = std::make_shared<std::vector<Level>>();
    std::shared_ptr<const std::vector<Traits>> traits_ = std::make_shared<std::vector<Traits>>();
    Trait xTrait_ = Trait::Compactness;
    Trait yTrait_ = Trait::SideRooms;
    ArchiveLayout layout_;
    /// For each cell, the index of the house that it shows.
    Grid<int> shownIndexInCell_;
    Grid<QImage> pictures_;
    std::optional<Tile> hoveredCell_;
    /// Mouse wheel rotation that does not yet add up to a notch.
    int wheelRemainder_ = 0;
    /// Computes the houses' traits.
    BackgroundJob measurer_;
    BackgroundJob renderer_;
};

} // namespace frisson::ui
