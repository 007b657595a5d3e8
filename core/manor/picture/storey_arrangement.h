#pragma once

#include "core/drawing/drawing.h"
#include "core/manor/level.h"

namespace frisson {

/// Where a picture shows the storeys of a level: one alone, or all side by side. The picture's units are
/// tiles, and the first storey shown is at its plot coordinates. Plot coordinates count from a storey's own
/// north-west corner, whereas the level's grid holds all storeys, one after another.
class StoreyArrangement {
public:
    /// Shows one storey.
    explicit StoreyArrangement(const StoreyLayout& layout = {{1, 1}, {}}, Storey storey = Storey::Ground);
    /// Shows the part `window` of every storey, lowest first, in the rows and columns that fill an area of
    /// `pixels` best. Their names then take `titlePixels` each. A level with one storey gets no name.
    StoreyArrangement(const StoreyLayout& layout, const Rect& window, Point pixels, double titlePixels);

    [[nodiscard]] const StoreyLayout& layout() const { return layout_; }
    [[nodiscard]] StoreyRange shown() const { return shown_; }
    [[nodiscard]] bool isSideBySide() const { return shown_.count() > 1; }
    /// Returns the part of each storey that is shown, in plot coordinates.
    [[nodiscard]] const Rect& window() const { return window_; }

    /// Returns what to add to a storey's plot coordinates to get the picture's.
    [[nodiscard]] Point offsetOf(Storey storey) const;
    /// Converts a place in the level's grid to the picture's coordinates.
    [[nodiscard]] Point inPicture(Point place) const;
    /// Returns the storey that is shown nearest to a place in the picture.
    [[nodiscard]] Storey storeyAt(Point place) const;
    /// Returns the part of the picture that the windows and the names take.
    [[nodiscard]] Rect bounds() const;

    /// Keeps the storeys where they are, after an edit has resized the plot (building site) and moved its
    /// tiles by `shift`.
    void followPlot(Size plot, Tile shift);

    /// Moves each mark of a drawing in grid coordinates to where its storey is shown, and adds the names.
    [[nodiscard]] Drawing arrange(Drawing inGrid) const;

private:
    /// Returns the space that each storey gets in the picture, in tiles.
    [[nodiscard]] Point cellSize() const;

    StoreyLayout layout_;
    StoreyRange shown_;
    Rect window_;
    int columns_ = 1;
    /// The height of the strip above each storey that holds its name, in tiles.
    double titleHeight_ = 0;
};

/// Returns the bounding box of the rooms of all storeys in plot coordinates, or the plot if there are none.
[[nodiscard]] Rect footprintOnPlot(const Level& level);

/// Returns a translated name for where space is short, such as "Ground".
[[nodiscard]] std::string shortStoreyName(Storey storey);

} // namespace frisson
