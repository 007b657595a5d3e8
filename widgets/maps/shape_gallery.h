#pragma once

#include "core/maps/geometry.h"
#include "widgets/gallery.h"

namespace frisson::ui {

/// The shapes that the next map can have: that of the last, and its children.
class ShapeGallery : public Gallery {
    Q_OBJECT
public:
    ShapeGallery();

    void setShapes(std::vector<maps::Map> shapes);
    void setChosen(const maps::Map& map);
    /// Those that the cards show now.
    [[nodiscard]] const std::vector<maps::Map>& shapes() const { return shown_; }

private:
    std::vector<maps::Map> shown_;
    maps::Map chosen_;
};

} // namespace frisson::ui
