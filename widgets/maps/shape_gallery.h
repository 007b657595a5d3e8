#pragma once

#include "core/maps/geometry.h"
#include "widgets/gallery/gallery.h"

namespace frisson::ui {

/// A gallery of shapes (room layouts) for the next shooter map: the last map's shape and its evolved
/// variants.
class ShapeGallery : public Gallery {
    Q_OBJECT
public:
    ShapeGallery();

    void setShapes(std::vector<maps::Map> shapes);
    /// Marks the card that shows this map's shape, if one does.
    void setChosen(const maps::Map& map);
    /// Returns the shapes that the cards currently show.
    [[nodiscard]] const std::vector<maps::Map>& shapes() const { return shown_; }

private:
    std::vector<maps::Map> shown_;
    maps::Map chosen_;
};

} // namespace frisson::ui
