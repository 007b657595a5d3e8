#include "widgets/levels/map_legend.h"

#include "core/base/text.h"
#include "core/drawing/inks.h"
#include "core/frame/frame.h"
#include "core/frame/tension_ramp.h"
#include "core/manor/picture/symbols.h"
#include "widgets/common/convert.h"
#include "widgets/common/drawing_painter.h"
#include "widgets/common/theme.h"

#include <QPainter>

namespace frisson::ui {
namespace {

constexpr int symbolPixels = 21;
constexpr int rampPixels = 54;
constexpr int rampPadding = 5;

} // namespace

MapLegend::MapLegend(QWidget* parent) : QWidget(parent) {
    QFont small = font();
    small.setPixelSize(11);
    setFont(small);
    setAccessibleName(tr("Legend"));
    setLevel({});
}

void MapLegend::setLevel(const Level& level) {
    entries_.clear();
    for (const Symbol symbol : legendSymbols) {
        entries_.push_back({drawSymbol(symbol), symbolName(symbol)});
    }
    std::ranges::move(ownLegendOf(level), std::back_inserter(entries_));
    update();
}

int MapLegend::heightForWidth(int width) const {
    return cells(width).back().bottom() + 1;
}

std::vector<QRect> MapLegend::cells(int width) const {
    constexpr int gap = 10;
    std::vector<QRect> placed;
    QPoint next;
    const auto place = [&](int cellWidth) {
        next = next.x() > 0 && next.x() + cellWidth > width ? QPoint(0, next.y() + symbolPixels) : next;
        placed.emplace_back(next, QSize(cellWidth, symbolPixels));
        next.rx() += cellWidth + gap;
    };
    const int rampWidth =
        fontMetrics().horizontalAdvance(tr("calm") + tr("dread")) + rampPixels + 2 * rampPadding;
    for (const LegendEntry& entry : entries_) {
        const int cellWidth =
            symbolPixels + fontMetrics().horizontalAdvance(toQt(printable(entry.name, 20))) + 1;
        if (placed.size() >= legendSymbols.size() && next.y() > 0 &&
            next.x() + cellWidth + gap + rampWidth > width) {
            break;
        }
        place(cellWidth);
    }
    place(rampWidth);
    placed.back().moveRight(width - 1);
    return placed;
}

void MapLegend::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const std::vector<QRect> placed = cells(width());
    for (std::size_t index = 0; index + 1 < placed.size(); ++index) {
        painter.save();
        painter.translate(placed[index].x() + 9, QRectF(placed[index]).center().y());
        paintDrawing(painter, {{}, {Disc{{}, 9, ink::night}}}); // The symbols need a dark background.
        painter.scale(13, 13);
        paintDrawing(painter, entries_[index].symbol);
        painter.restore();
        painter.setPen(themed(ink::quietText));
        painter.drawText(placed[index].adjusted(symbolPixels, 0, 0, 0), Qt::AlignVCenter,
                         toQt(printable(entries_[index].name, 20)));
    }
    const QRect& scale = placed.back();
    painter.drawText(scale, Qt::AlignVCenter | Qt::AlignLeft, tr("calm"));
    painter.drawText(scale, Qt::AlignVCenter | Qt::AlignRight, tr("dread"));
    const int left = scale.x() + fontMetrics().horizontalAdvance(tr("calm")) + rampPadding;
    for (int x = 0; x < rampPixels; ++x) {
        painter.fillRect(left + x, scale.center().y() - 4, 1, 9,
                         toQt(tensionColour(maxFrameTension * x / (rampPixels - 1))));
    }
}

} // namespace frisson::ui
