#include "widgets/levels/change_preview.h"

#include "core/manor/analysis/changes.h"
#include "widgets/common/convert.h"
#include "widgets/common/drawing_painter.h"
#include "widgets/common/theme.h"
#include "widgets/levels/manor_view.h"

#include <QPainter>

namespace frisson::ui {

ChangePreview::ChangePreview(ManorView& map) : QWidget(&map), mapView_(map) {
    setObjectName("changePreview");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
}

void ChangePreview::showChanges(const Level& now, const Level& other) {
    const auto work = [this, now, other, own = mapView_.transformOf(Storey::Ground), area = mapView_.rect(),
                       ratio = devicePixelRatioF()](const Progress&, const auto& deliver) {
        // Keeps the map's position and scale if the suggestion fits, so that only the changes move. Storeys
        // are shown side by side, as any of them may change.
        const Rect house = footprintOnPlot(other);
        const StoreyArrangement storeys(other.layout(), footprintOnPlot(now).united(house),
                                        cornerOf({area.width(), area.height()}), 21);
        const bool staysPut = now.storeys.count() == 1 && other.storeys.count() == 1 &&
                              QRectF(area).contains(own.mapRect(toQt(house)));
        const QTransform view = staysPut ? own : fitInto(toQt(storeys.bounds().grown(1)), area);
        const FloorPlan plan = planOf(other);
        const PlanGeometry survey(plan);
        QPolygonF locks;
        for (RoomIndex room = 0; room < survey.roomCount(); ++room) {
            if (other.rooms[room].locked) {
                const Tile corner = topCornerOf(plan, room, survey.room(room).bounds, east);
                locks.append(view.map(toQt(storeys.inPicture(centreOf(corner)))));
            }
        }
        const Drawing changes = storeys.arrange(drawChanges(now, other, readableNameSize(view)));
        deliver([this, area, locks, image = renderDrawing(changes, view, area.size(), ratio)] {
            image_ = image;
            lockPositions_ = locks;
            setGeometry(area);
            show();
            update();
        });
    };
    renderer_.start(work);
}

void ChangePreview::dismiss() {
    renderer_.cancel();
    hide();
}

void ChangePreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(toQt(theme::accent), 1, Qt::DashLine));
    painter.setBrush(toQt(ink::night));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    painter.drawImage(0, 0, image_);
    for (const QPointF lock : std::as_const(lockPositions_)) {
        theme::icon("locked").paint(&painter, {lock.toPoint() - QPoint(8, 8), QSize(16, 16)});
    }
    const QRect tag =
        painter.boundingRect(rect().adjusted(10, 6, 0, 0), Qt::AlignLeft | Qt::AlignTop, tr("Suggestion"));
    painter.fillRect(tag.adjusted(-4, -2, 4, 2), toQt(ink::night.faded(0.85)));
    painter.drawText(tag, tr("Suggestion"));
}

} // namespace frisson::ui
