#include "widgets/levels/source_marks.h"

#include "widgets/common/convert.h"
#include "widgets/common/theme.h"
#include "widgets/levels/layer_words.h"
#include "widgets/levels/map_editor.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace frisson::ui {
namespace {

constexpr int sourceMarkRadius = 9;

} // namespace

SourceMarks::SourceMarks(MapEditor& map) : QWidget(&map), map_(map), icon_(theme::icon("source")) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setGeometry(map.rect());
    hide();
    map.installEventFilter(this);
}

void SourceMarks::setLevel(const Level& level) {
    marks_.clear();
    const PlanGeometry geometry(planOf(level));
    for (RoomIndex room = 0; room < geometry.roomCount(); ++room) {
        const Rect& bounds = geometry.room(room).bounds;
        int index = 0;
        for (const PlacedSource& source : level.rooms[room].layers.sources) {
            marks_.push_back({{room, SoundLayer::Sources, index++},
                              cornerOf({bounds.x, bounds.y}),
                              source.offset,
                              LayerWords::sound(source.sound)});
        }
    }
    if (drag_ && std::ranges::count(marks_, drag_->mark.slot, &SourceMark::slot) == 0) {
        drag_.reset();
    }
    update();
}

void SourceMarks::setSelection(std::optional<SoundSlot> slot) {
    selection_ = slot;
    update();
}

bool SourceMarks::isInView(const SourceMark& mark) const {
    return mark.slot.room < map_.survey().roomCount() &&
           map_.arrangement().shown().contains(map_.storeyOf(mark.slot.room));
}

/// A source belongs to its room's storey, even where it lies beyond the plot.
QPointF SourceMarks::pixelOf(const SourceMark& mark) const {
    const Storey storey = map_.storeyOf(mark.slot.room);
    return map_.pixelOn(storey,
                        mark.corner + mark.offset - cornerOf(map_.arrangement().layout().originOf(storey)));
}

const SourceMarks::SourceMark* SourceMarks::markAt(QPointF pixel) const {
    const SourceMark* found = nullptr;
    for (const SourceMark& mark : marks_) {
        if (isInView(mark) && QLineF(pixelOf(mark), pixel).length() <= sourceMarkRadius &&
            (found == nullptr || found->slot != selection_)) {
            found = &mark;
        }
    }
    return found;
}

bool SourceMarks::eventFilter(QObject* /*map*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::Resize:
        setGeometry(map_.rect());
        return false;
    case QEvent::MouseButtonPress:
    case QEvent::MouseMove:
    case QEvent::MouseButtonRelease:
        return isVisible() && map_.tool() == MapTool::Look && handleMouse(*static_cast<QMouseEvent*>(event));
    default:
        return false;
    }
}

bool SourceMarks::handleMouse(const QMouseEvent& event) {
    const SourceMark* const mark = markAt(event.position());
    if (event.type() == QEvent::MouseButtonPress && event.button() == Qt::LeftButton && mark != nullptr) {
        drag_ = SourceDrag{*mark, event.position()};
        emit slotSelected(SoundSlot(mark->slot));
        return true;
    }
    if (!event.buttons().testFlag(Qt::LeftButton) && drag_) {
        drag_.reset();
        return true;
    }
    if (drag_) {
        const QPointF pixels = event.position() - drag_->pressed;
        drag_->hasMoved = drag_->hasMoved || pixels.manhattanLength() >= QApplication::startDragDistance();
        if (const SourceDrag drag = *drag_; drag.hasMoved) {
            const QPointF tiles = pixels / map_.transformOf(map_.storey()).m11();
            const auto inTenths = [](double value) { return std::round(value * 10) / 10; };
            emit moved(drag.mark.slot,
                       {inTenths(drag.mark.offset.x + tiles.x()), inTenths(drag.mark.offset.y + tiles.y())},
                       drag.gesture);
        }
        return true;
    }
    if (mark != nullptr && event.type() == QEvent::MouseMove && event.buttons() == Qt::NoButton) {
        map_.setCursor(Qt::SizeAllCursor);
        return true;
    }
    return false;
}

void SourceMarks::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto paintMark = [&](const SourceMark& mark) {
        const QPoint reach(sourceMarkRadius, sourceMarkRadius);
        icon_.paint(&painter, QRect(pixelOf(mark).toPoint() - reach, QSize(2, 2) * sourceMarkRadius));
    };
    const SourceMark* selected = nullptr;
    for (const SourceMark& mark : marks_) {
        if (isInView(mark)) {
            paintMark(mark);
            selected = mark.slot == selection_ ? &mark : selected;
        }
    }
    if (selected == nullptr) {
        return;
    }
    // A line leads to the room that it belongs to, as it may stand in another.
    const QPointF centre = pixelOf(*selected).toPoint();
    painter.setPen(QPen(toQt(ink::text), 1.5, Qt::DotLine));
    painter.drawLine(centre, map_.pixelOf(map_.middleOf(selected->slot.room)));
    paintMark(*selected);
    painter.setPen(QPen(toQt(theme::accent), 2.5));
    painter.drawEllipse(centre, sourceMarkRadius + 1.0, sourceMarkRadius + 1.0);
    QRectF label(QPointF(), fontMetrics().size(Qt::TextSingleLine, selected->name) + QSize(12, 2));
    label.moveCenter(centre - QPointF(0, sourceMarkRadius + 13));
    label.moveLeft(std::max(0.0, std::min(label.left(), width() - label.width())));
    painter.setPen(Qt::NoPen);
    painter.setBrush(toQt(ink::shadow.faded(0.85)));
    painter.drawRoundedRect(label, 4, 4);
    painter.setPen(toQt(ink::text));
    painter.drawText(label, Qt::AlignCenter, selected->name);
}

} // namespace frisson::ui
