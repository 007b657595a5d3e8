#include "widgets/levels/map_editor.h"

#include "core/manor/edit/storey_edits.h"
#include "core/manor/picture/badges.h"
#include "widgets/common/convert.h"
#include "widgets/common/drawing_painter.h"
#include "widgets/common/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace frisson::ui {
namespace {

bool actsOnRooms(MapTool tool) {
    return tool == MapTool::Look || (tool >= MapTool::Key && tool <= MapTool::Select);
}

bool actsOnEdges(MapTool tool) {
    return tool >= MapTool::Wall && tool <= MapTool::Key && tool != MapTool::Stairs;
}

/// Returns whether the tool is dragged. On the keyboard, one press begins the drag and another ends it.
bool needsDragging(MapTool tool) {
    return (tool >= MapTool::Room && tool <= MapTool::Split) || tool >= MapTool::Select;
}

} // namespace

MapEditor::MapEditor(QWidget* parent) : ManorView(parent), problemIcon_(theme::icon("problem")) {
    showStorey(Storey::Ground);
    connect(this, &ManorView::storeysChanged, this, &MapEditor::followStoreys);
    connect(&underlays_, &UnderlayPictures::loaded, this, qOverload<>(&QWidget::update));
}

void MapEditor::setTool(const ToolStroke& tool) {
    finish();
    stroke_ = tool;
    setCursor(isEditing() ? Qt::CrossCursor : Qt::OpenHandCursor);
    if (cursor_ && isUsingKeyboard_) {
        cursor_->at = centreOf(tileAt(cursor_->at));
    }
    selectRooms(tool.tool == MapTool::Select ? selection_.rooms() : RoomSet());
}

void MapEditor::selectRooms(RoomSet rooms) {
    selection_.select(std::move(rooms));
    emit selectionChanged();
    update();
}

void MapEditor::setLevel(const Level& level) {
    things_.reset();
    underlays_.load(level.underlays);
    if (expectedShift_) {
        const Tile shift = std::exchange(*expectedShift_, {});
        setEditedLevel(level, shift);
        if (cursor_) {
            cursor_->at = cursor_->at + cornerOf(shift);
        }
    } else {
        activeStroke_.reset();
        selection_.release();
        // Undoing a stroke should not reset the zoom.
        const bool sameGround = level.tiles.size() == this->level().tiles.size();
        if (isEditing() && sameGround && (isInView(footprintOnPlot(level)) || !isInView(footprint()))) {
            setEditedLevel(level, {});
        } else {
            ManorView::setLevel(level);
        }
    }
    selection_.keepTo(level);
    emit selectionChanged();
}

void MapEditor::keepViewDuring(Tile shift, const std::function<void()>& change) {
    expectedShift_ = shift;
    change();
    expectedShift_.reset();
    if (!activeStroke_) {
        keepHouseInView();
    }
}

void MapEditor::keepHouseInView() {
    if (plan().roomCount == 0 || isInView(footprint().grown(1))) {
        return;
    }
    // Storeys that are side by side would run into each other.
    if (arrangement().isSideBySide()) {
        fitToView();
    } else {
        refit();
    }
}

bool MapEditor::isInView(const Rect& area) const {
    const Rect cell = arrangement().window().grown(1);
    return arrangement().isSideBySide() ? cell.united(area) == cell
                                        : QRectF(rect()).contains(transformOf(storey()).mapRect(toQt(area)));
}

std::optional<PlacedObject> MapEditor::thingAtCursor() const {
    if (stroke_.tool != MapTool::Select || !cursor_ || roomAt(*cursor_) == noRoom) {
        return std::nullopt;
    }
    const Tile tile = level().layout().inGrid(tileAt(cursor_->at), cursor_->storey);
    if (!things_) {
        things_ = Furnished(level()).things;
    }
    const auto found = std::ranges::find_if(*things_, [&](const PlacedObject& thing) {
        return thing.tile == tile && thing.kind != PlacedObjectKind::Number;
    });
    return found == things_->end() ? std::nullopt : std::optional(*found);
}

void MapEditor::showProblems(std::vector<Problem> problems, std::optional<Problem> emphasised) {
    if (problems != problems_ || emphasised != emphasised_) {
        problems_ = std::move(problems);
        emphasised_ = emphasised;
        update();
    }
}

/// The area has a margin to build on. It is wider while a tool is active, and holds the picture to trace
/// over.
Rect MapEditor::wholeArea() const {
    Rect area = ManorView::wholeArea();
    if (plan().roomCount > 0) {
        area = isEditing() ? area.grown(2).united(plotOf(level()).grown(1).overlap(area.grown(12)))
                           : area.grown(1);
    }
    if (const Underlay* const underlay = underlayOf(level(), storey()); underlay != nullptr && isEditing()) {
        const QRect picture = underlays_.areaOf(*underlay).toAlignedRect();
        area = area.united(Rect{picture.x(), picture.y(), picture.width(), picture.height()}.grown(1));
    }
    return area;
}

/// The picture to trace over shows through the rooms while a tool is active.
double MapEditor::pictureOpacity() const {
    return isEditing() && underlayOf(level(), storey()) != nullptr ? 0.7 : 1;
}

void MapEditor::paintBeneath(QPainter& painter) const {
    for (const Storey storey : arrangement().shown().all()) {
        painter.save();
        painter.setClipRect(
            arrangement().isSideBySide()
                ? transformOf(storey).mapRect(toQt(arrangement().window()).adjusted(-0.5, -0.2, 0.5, 0.5))
                : QRectF(rect().adjusted(2, 2, -2, -2)));
        if (isEditing() || plan().roomCount == 0) {
            paintPlot(painter, storey);
        }
        if (const Underlay* const underlay = underlayOf(level(), storey)) {
            underlays_.paint(painter, *underlay, transformOf(storey), stroke_.tool == MapTool::Picture);
        }
        painter.restore();
    }
    if (plan().roomCount == 0 && !activeStroke_ && level().underlays.empty()) {
        painter.setPen(toQt(ink::quietText));
        painter.drawText(rect(), Qt::AlignCenter,
                         tr("Drag with the Room tool to draw a first room,\nor pick a suggestion."));
    }
}

void MapEditor::paintPlot(QPainter& painter, Storey storey) const {
    const QRectF plot = transformOf(storey).mapRect(toQt(plotOf(level())));
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.fillRect(plot, toQt(ink::night.mixed(theme::panel, 0.9)));
    const double tile = transformOf(storey).m11();
    const QColor gridLine = toQt(ink::night.mixed(ink::rule, 0.6));
    for (int line = 0; tile >= 5 && line * tile < std::max(width(), height()) + tile; ++line) {
        const QPointF corner(std::fmod(plot.left(), tile) + line * tile,
                             std::fmod(plot.top(), tile) + line * tile);
        painter.fillRect(qRound(corner.x()), 2, 1, height() - 4, gridLine);
        painter.fillRect(2, qRound(corner.y()), width() - 4, 1, gridLine);
    }
    painter.setPen(toQt(theme::disabled));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(plot);
}

void MapEditor::paintAbove(QPainter& painter) const {
    for (const Problem& problem : problems_) {
        paintProblem(painter, problem, emphasised_ == problem);
    }
    if (isEditing()) {
        paintSelection(painter);
        paintToolPreview(painter);
    }
}

void MapEditor::paintSelection(QPainter& painter) const {
    for (const RoomId id : selection_.rooms()) {
        const QPainterPath outline = outlineOf(indexOf(level(), id));
        painter.fillPath(outline, toQt(theme::accent.faded(0.28)));
        painter.strokePath(outline, QPen(toQt(theme::accent), 3, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    }
    painter.setPen(QPen(toQt(theme::accent), 1.5));
    painter.setBrush(toQt(theme::accent.faded(0.15)));
    if (const auto band = selection_.band()) {
        painter.drawRect(
            QRectF(pixelOn(band->storey, band->from), pixelOn(band->storey, band->to)).normalized());
    }
    const double tile = transformOf(storey()).m11();
    if (const auto carried = selection_.carried(); carried && cursor_) {
        painter.save();
        painter.translate(pixelOn(cursor_->storey, cursor_->at));
        painter.scale(std::max(22.0, 1.3 * tile), std::max(22.0, 1.3 * tile));
        paintDrawing(painter, drawPlacedObject(*carried, level().rule));
        painter.restore();
    } else if (const auto thing = activeStroke_ ? std::nullopt : thingAtCursor()) {
        painter.drawEllipse(pixelOf(centreOf(thing->tile)), 0.8 * tile, 0.8 * tile);
    }
}

void MapEditor::paintProblem(QPainter& painter, const Problem& problem, bool emphasised) const {
    const RoomIndex room = indexOf(level(), problem.room);
    if (room == noRoom) {
        return;
    }
    const QPen pen(toQt(ink::problem), emphasised ? 4 : 2, emphasised ? Qt::SolidLine : Qt::DashLine,
                   Qt::FlatCap, Qt::MiterJoin);
    const auto paintSign = [&](QPointF place) {
        problemIcon_.paint(&painter, {place.toPoint() - QPoint(9, 10), QSize(18, 18)});
    };
    if (const QPainterPath outline = outlineOf(room);
        problem.beyond == RoomId::Outside && !outline.isEmpty()) {
        painter.strokePath(outline, pen);
        paintSign(outline.elementAt(0));
    }
    const double radius = std::max(9.0, 0.85 * transformOf(storey()).m11());
    painter.setPen(pen);
    painter.setBrush(Qt::NoBrush);
    for (const Door& door : level().doors) {
        if (!linkOf(level(), door).isSameAs({room, indexOf(level(), problem.beyond)})) {
            continue;
        }
        for (const Tile side : door.joinsStoreys() ? std::vector{door.a, door.b} : std::vector{door.a}) {
            if (arrangement().shown().contains(level().layout().storeyOf(side))) {
                painter.drawEllipse(pixelOf(door.centreFrom(side)), radius, radius);
                paintSign(pixelOf(door.centreFrom(side)) - QPointF(radius, radius));
            }
        }
    }
}

void MapEditor::paintToolPreview(QPainter& painter) const {
    if (!cursor_) {
        return;
    }
    const QPen pen(toQt(theme::accent), 2, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin);
    ToolStroke shown = stroke_;
    shown.points = {cursor_->at};
    shown.storey = cursor_->storey;
    if (activeStroke_ && stroke_.tool == MapTool::Room) {
        shown.points = {stroke_.points.front() + cornerOf(activeStroke_->shift), cursor_->at};
    }
    const ToolHighlight reach =
        activeStroke_ && stroke_.tool >= MapTool::Wall ? ToolHighlight() : toolHighlightOf(level(), shown);
    if (!reach.tiles.empty()) {
        const Rect area = boundsOf(reach.tiles);
        const QRectF pixels = transformOf(shown.storey).mapRect(toQt(area));
        painter.setPen(pen);
        painter.setBrush(toQt(theme::accent.faded(0.15)));
        painter.drawRect(pixels);
        if (area.area() > 1 && stroke_.tool == MapTool::Room) {
            painter.drawText(pixels.topLeft() + QPointF(12, -6),
                             tr("%1 × %2").arg(area.width).arg(area.height));
        }
    }
    for (const Door& edge : reach.edges) {
        const Point along = cornerOf({edge.b.y - edge.a.y, edge.b.x - edge.a.x}) * 0.5;
        painter.setPen(QPen(toQt(theme::accent), 6, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(pixelOn(shown.storey, edge.centre() - along),
                         pixelOn(shown.storey, edge.centre() + along));
    }
    if (isUsingKeyboard_) {
        painter.setPen(QPen(toQt(ink::shadow), 2));
        painter.setBrush(toQt(theme::accent));
        painter.drawEllipse(pixelOn(shown.storey, cursor_->at), 4.5, 4.5);
    }
}

void MapEditor::mousePressEvent(QMouseEvent* event) {
    if (!isEditing() || event->button() != Qt::LeftButton) {
        ManorView::mousePressEvent(event);
        return;
    }
    finish();
    isUsingKeyboard_ = false;
    hover(placeAt(event->position()));
    begin(event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier));
}

void MapEditor::mouseMoveEvent(QMouseEvent* event) {
    if (!isEditing() || (event->buttons() & ~Qt::LeftButton) != 0) {
        cursor_ = activeStroke_ ? cursor_ : placeAt(event->position());
        ManorView::mouseMoveEvent(event);
    } else if (!activeStroke_ || !isUsingKeyboard_) {
        isUsingKeyboard_ = false;
        // A drag that leaves the map stops at its edge.
        const QPointF pixel = event->position();
        const bool staysOnStorey = activeStroke_ && !selection_.crossesStoreys();
        hover(placeAt({std::clamp(pixel.x(), 0.0, width() - 1.0), std::clamp(pixel.y(), 0.0, height() - 1.0)},
                      staysOnStorey ? std::optional(stroke_.storey) : std::nullopt));
        extendStroke();
    }
}

void MapEditor::mouseReleaseEvent(QMouseEvent* event) {
    if (isEditing() && event->button() == Qt::LeftButton) {
        finish();
        return;
    }
    ManorView::mouseReleaseEvent(event);
    if (isEditing()) {
        setCursor(Qt::CrossCursor);
    }
}

void MapEditor::leaveEvent(QEvent* event) {
    if (!isUsingKeyboard_) {
        cursor_.reset();
        update();
        ManorView::leaveEvent(event);
    }
}

void MapEditor::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const Tile direction{(key == Qt::Key_Right ? 1 : 0) - (key == Qt::Key_Left ? 1 : 0),
                         (key == Qt::Key_Down ? 1 : 0) - (key == Qt::Key_Up ? 1 : 0)};
    const bool presses = key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space;
    const bool shifted = event->modifiers().testFlag(Qt::ShiftModifier);
    if (!isEditing() || (!presses && key != Qt::Key_Escape && (shifted || direction == Tile{}))) {
        ManorView::keyPressEvent(event);
    } else if (key == Qt::Key_Escape) {
        escape();
    } else if (!presses) {
        moveCursorBy(direction);
        extendStroke();
    } else if (activeStroke_) {
        finish();
    } else if (!event->isAutoRepeat()) {
        moveCursorBy({});
        begin(shifted);
        if (!needsDragging(stroke_.tool)) {
            finish();
        }
    }
}

void MapEditor::focusOutEvent(QFocusEvent* event) {
    finish();
    if (std::exchange(isUsingKeyboard_, false)) {
        cursor_.reset();
    }
    ManorView::focusOutEvent(event);
}

void MapEditor::escape() {
    if (activeStroke_) {
        requestEdit({activeStroke_->before});
        finish();
    } else if (!selection_.rooms().empty()) {
        selectRooms({});
    } else {
        emit toolDeselected();
    }
}

void MapEditor::hover(PlotPlace place) {
    cursor_ = place;
    point(actsOnRooms(stroke_.tool) ? roomAt(place) : noRoom);
    update();
}

/// Rooms and things that are being dragged come along to another storey. Any other stroke ends.
void MapEditor::followStoreys() {
    if (cursor_ && !arrangement().shown().contains(cursor_->storey)) {
        cursor_->storey = storey();
    }
    if (selection_.crossesStoreys()) {
        extendStroke();
    } else if (activeStroke_) {
        finish();
    }
}

void MapEditor::begin(bool extends) {
    if (!cursor_) {
        return;
    }
    if (stroke_.tool == MapTool::Select) {
        selection_.press(level(), *cursor_, thingAtCursor(), extends);
    }
    activeStroke_ = ActiveStroke{level()};
    stroke_.points.clear();
    stroke_.storey = cursor_->storey;
    extendStroke();
}

void MapEditor::extendStroke() {
    if (!activeStroke_ || !cursor_) {
        return;
    }
    const Point place = cursor_->at - cornerOf(activeStroke_->shift);
    const Level& before = activeStroke_->before;
    // Within one tile, the tools that act on whole tiles give the same result.
    if (!stroke_.points.empty() && !actsOnEdges(stroke_.tool) && stroke_.tool < MapTool::Select &&
        tileAt(stroke_.points.back()) == tileAt(place)) {
        return;
    }
    stroke_.points.push_back(place);
    if (stroke_.tool == MapTool::Select) {
        requestEdit(selection_.dragTo(before, {place, cursor_->storey}));
        emit selectionChanged();
    } else {
        requestEdit(stroke_.tool == MapTool::Picture ? pictureDragged(before, place)
                                                     : applyStroke(before, stroke_));
    }
}

EditedLevel MapEditor::pictureDragged(const Level& before, Point place) const {
    constexpr double handlePixels = 12;
    EditedLevel edit{before};
    if (const Underlay* const underlay = underlayOf(before, stroke_.storey)) {
        const double reach = std::max(0.75, handlePixels / transformOf(storey()).m11());
        setUnderlay(edit.level, underlays_.dragged(*underlay, stroke_.points.front(), place, reach));
    }
    return edit;
}

void MapEditor::requestEdit(const EditedLevel& edit) {
    if (activeStroke_) {
        const ActiveStroke stroke = *activeStroke_;
        keepViewDuring(edit.shift - std::exchange(activeStroke_->shift, edit.shift),
                       [&] { emit edited(edit.level, stroke.before, stroke.gesture); });
    }
}

void MapEditor::finish() {
    selection_.release();
    if (std::exchange(activeStroke_, std::nullopt)) {
        keepHouseInView();
        emit selectionChanged();
    }
    update();
}

/// Tools that act on edges move by half tiles, so that the cursor can rest on an edge.
void MapEditor::moveCursorBy(Tile direction) {
    PlotPlace place = cursor_.value_or(pointedRoom() != noRoom ? placeAt(pixelOf(middleOf(pointedRoom())))
                                                               : PlotPlace{wholeArea().centre(), storey()});
    if (!std::exchange(isUsingKeyboard_, true)) {
        place.at = centreOf(tileAt(place.at));
    }
    place.at = place.at + cornerOf(direction) * (actsOnEdges(stroke_.tool) && !activeStroke_ ? 0.5 : 1);
    hover(place);
    panToShow(pixelOn(place.storey, place.at));
}

} // namespace frisson::ui
