#include "app/studio/levels/import_preview.h"

#include "core/drawing/inks.h"
#include "core/drawing/outline.h"
#include "core/frame/tension_ramp.h"
#include "core/manor/import/passages.h"
#include "core/manor/picture/manor_drawing.h"
#include "core/manor/picture/storey_arrangement.h"
#include "widgets/common/convert.h"
#include "widgets/common/drawing_painter.h"

#include <QPainter>

namespace frisson::studio {
namespace {

constexpr double previewCurveHeight = 84;

/// Returns the outlines of all the places of the items, storey by storey.
std::vector<std::vector<Polyline>> outlinesOfItems(const std::vector<const tilemap::Item*>& items,
                                                   const tilemap::SheetLayout& layout) {
    tilemap::TileMask mask(layout.storeys().gridSize(), 0);
    for (const tilemap::Item* item : items) {
        for (const tilemap::Patch& patch : item->patches) {
            layout.forEachTile(patch, [&](Tile tile) { mask[tile] = 1; });
        }
    }
    std::vector<std::vector<Polyline>> outlines;
    for (const Storey storey : layout.storeys().range.all()) {
        auto ofStorey = traceOutlines(layout.storeys().areaOf(storey),
                                      [&](Tile tile) { return mask.valueOr(tile, 0) != 0; });
        if (!ofStorey.empty()) {
            outlines.push_back(std::move(ofStorey));
        }
    }
    return outlines;
}

/// Draws in grid coordinates. A tile is `tilePixels` wide on the screen.
Drawing drawFoundLevel(const ImportPreview::Scene& scene, const tilemap::SheetLayout& layout,
                       double tilePixels) {
    std::vector<const tilemap::Item*> all;
    for (const tilemap::Layer& layer : scene.map->layers) {
        std::ranges::transform(layer.items, std::back_inserter(all),
                               [](const tilemap::Item& item) { return &item; });
    }
    Drawing drawing;
    for (auto& outlines : outlinesOfItems(all, layout)) {
        drawing.marks.emplace_back(Fill{std::move(outlines), ink::night.mixed(ink::rule, 0.5)});
    }
    if (scene.imported) {
        drawing.place(drawManor(scene.imported->level, tilePixels >= 9 ? Detail::Full : Detail::Thumbnail),
                      {});
    }
    for (const auto& outlines : outlinesOfItems(scene.marked, layout)) {
        drawing.marks.emplace_back(Fill{outlines, ink::felt.faded(0.35)});
        drawing.marks.emplace_back(Stroke{outlines, ink::felt, 1.5 / tilePixels, StrokeStyle::Closed});
    }
    return drawing;
}

/// Draws in pixels.
Drawing drawPreviewCurve(const Frame& curve, const QRectF& area) {
    const auto height = [&](double tension) {
        return area.bottom() - area.height() * tension / maxFrameTension;
    };
    Drawing drawing;
    for (int tension = 0; tension <= maxFrameTension; ++tension) {
        drawing.marks.emplace_back(
            Stroke{{{{area.left(), height(tension)}, {area.right(), height(tension)}}}, ink::rule, 1});
        drawing.marks.emplace_back(Label{
            std::to_string(tension), {area.left() - 8, height(tension)}, 11, ink::quietText, Anchor::End});
    }
    Polyline line;
    for (const double tension : curve) {
        const double share = (static_cast<double>(line.size()) + 0.5) / static_cast<double>(curve.size());
        line.push_back({area.left() + share * area.width(), height(tension)});
    }
    drawing.marks.emplace_back(Stroke{{line}, ink::path, 2, StrokeStyle::Round});
    constexpr std::size_t mostNumbered = 30;
    for (std::size_t room = 0; room < line.size() && line.size() <= mostNumbered; ++room) {
        drawing.marks.emplace_back(Disc{line[room], 4.5, ink::path});
        drawing.marks.emplace_back(Disc{line[room], 3.2, tensionColour(curve[room])});
        drawing.marks.emplace_back(
            Label{std::to_string(room + 1), {line[room].x, area.bottom() + 13}, 11, ink::quietText});
    }
    return drawing;
}

QImage renderImportPreview(const ImportPreview::Scene& scene, QSize size, double pixelRatio) {
    const tilemap::SheetLayout layout(*scene.map, scene.section);
    const QRectF mapArea(14, 14, size.width() - 28, size.height() - 36 - previewCurveHeight);
    const Size plot = layout.storeys().plot;
    const StoreyArrangement storeys(layout.storeys(), {0, 0, plot.width, plot.height},
                                    {mapArea.width(), mapArea.height()}, 22);
    const QTransform fit = ui::fitInto(ui::toQt(storeys.bounds()), mapArea);
    Drawing picture;
    picture.place(storeys.arrange(drawFoundLevel(scene, layout, fit.m11())), {fit.dx(), fit.dy()}, fit.m11());
    if (scene.imported) {
        const QRectF curveArea(32, size.height() - previewCurveHeight - 4, size.width() - 46,
                               previewCurveHeight - 22);
        picture.place(drawPreviewCurve(scene.imported->level.frame, curveArea), {});
    }
    return ui::renderDrawing(picture, {}, size, pixelRatio);
}

} // namespace

ImportPreview::ImportPreview() {
    setObjectName("importPreview");
    setAccessibleName(tr("Preview"));
    setMinimumSize(420, 340);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&painter_, &ui::BackgroundJob::failed, this, [this] {
        picture_ = {};
        update();
    });
}

void ImportPreview::setScene(Scene scene) {
    scene_ = std::move(scene);
    redraw();
}

void ImportPreview::redraw() {
    if (scene_.map) {
        painter_.start([this, scene = scene_, area = size().expandedTo(minimumSize()),
                        ratio = devicePixelRatioF()](const Progress&, const auto& deliver) {
            deliver([this, picture = renderImportPreview(scene, area, ratio)] {
                picture_ = picture;
                update();
            });
        });
    }
}

void ImportPreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ui::toQt(ink::night));
    painter.drawRoundedRect(rect(), 8, 8);
    painter.drawImage(QPoint(), picture_);
}

void ImportPreview::resizeEvent(QResizeEvent* /*event*/) {
    redraw();
}

} // namespace frisson::studio
