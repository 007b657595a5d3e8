#pragma once

#include "core/manor/import/importer.h"
#include "widgets/common/background_job.h"

#include <QImage>
#include <QWidget>

#include <memory>

namespace frisson::studio {

/// Shows the level that was found in a map with its curve, over the map's own tiles.
class ImportPreview : public QWidget {
    Q_OBJECT
public:
    struct Scene {
        std::shared_ptr<const tilemap::TileMap> map;
        int section = 0;
        /// Null if the map has no level with these choices.
        std::shared_ptr<const tilemap::Imported> imported = nullptr;
        /// The items of `map` whose places are marked.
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
    ui::BackgroundJob painter_;
};

} // namespace frisson::studio
