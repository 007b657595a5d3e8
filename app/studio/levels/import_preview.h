#pragma once

#include "core/manor/import/importer.h"
#include "widgets/common/background_job.h"

#include <QImage>
#include <QWidget>

#include <memory>

namespace frisson::studio {

/// Shows the level converted from a Tiled or LDtk map over the map's own tiles, with its tension curve.
class ImportPreview : public QWidget {
    Q_OBJECT
public:
    struct Scene {
        std::shared_ptr<const tilemap::TileMap> map;
        /// An index into TileMap::sections. A section is a whole world of the map, or one of its levels.
        int section = 0;
        /// The converted level, or null if the user's choices give none.
        std::shared_ptr<const tilemap::Imported> imported = nullptr;
        /// The items (kinds of tile or object) of `map` whose places are marked.
        std::vector<const tilemap::Item*> marked = {};
    };

    ImportPreview();

    void setScene(Scene scene);
    [[nodiscard]] bool isDrawing() const { return painter_.isBusy(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void redraw();

    Scene scene_;
    QImage picture_;
    /// Draws `picture_`.
    ui::BackgroundJob painter_;
};

} // namespace frisson::studio
