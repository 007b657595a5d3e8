#pragma once

#include "core/manor/picture/legend.h"

#include <QWidget>

namespace frisson::ui {

/// A legend of the symbols on a level's map, and of the colour ramp for its rooms' tension, wrapped to the
/// widget's width.
class MapLegend : public QWidget {
    Q_OBJECT
public:
    explicit MapLegend(QWidget* parent = nullptr);

    /// Adds the level's stairs, keys and elements (the designer's own items and events, such as traps), as
    /// far as two rows hold them.
    void setLevel(const Level& level);

    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// Returns a rectangle for each entry that fits, followed by one for the ramp.
    [[nodiscard]] std::vector<QRect> cells(int width) const;

    std::vector<LegendEntry> entries_;
};

} // namespace frisson::ui
