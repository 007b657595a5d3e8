#pragma once

#include "core/drawing/drawing.h"
#include "core/manor/analysis/survey.h"
#include "widgets/common/background_job.h"
#include "widgets/common/drawing_cache.h"

#include <QIcon>
#include <QImage>
#include <QPainterPath>
#include <QWidget>

namespace frisson::ui {

/// The large map of a manor (generated level), with zoom and pan. It is drawn off the UI thread, and the old
/// picture is stretched until the new one arrives.
class ManorView : public QWidget {
    Q_OBJECT
public:
    explicit ManorView(QWidget* parent = nullptr);

    /// Keeps the zoom unless the walls have changed.
    virtual void setLevel(const Level& level);
    /// Sets a custom drawing function, for levels that are not manors. Call it before the first setLevel().
    /// The function runs on a worker thread.
    void setLevelDrawer(std::function<Drawing(const Level&)> draw) { draw_ = std::move(draw); }
    /// Highlights a room that is hovered in another view.
    void pointAt(RoomIndex room);
    /// Sets a drawing, in tile units, to paint on top of the map.
    void setOverlay(Drawing overlay);
    [[nodiscard]] const Drawing& overlay() const { return *overlay_; }
    /// Sets where the audio preview's listener, who walks through the level, is marked. Empty removes the
    /// mark. Here a `place` is a position in tiles.
    void setListener(std::optional<Point> place);

    void zoomIn() { zoomBy(zoomStep, QRectF(rect()).center()); }
    void zoomOut() { zoomBy(1 / zoomStep, QRectF(rect()).center()); }
    void fitToView();

    /// Returns the geometry of the rooms and the walls between them.
    [[nodiscard]] const PlanGeometry& survey() const { return roomGeometry_; }
    /// Returns the hovered room, or noRoom.
    [[nodiscard]] RoomIndex pointedRoom() const { return hoveredRoom_; }
    [[nodiscard]] std::optional<Point> listener() const { return listener_; }
    [[nodiscard]] QPointF pixelOf(Point place) const;
    /// Returns a point on one of the room's tiles, near its centre.
    [[nodiscard]] Point middleOf(RoomIndex room) const;
    /// Returns whether the user has pinned a sound to the room, so that it is not replaced automatically.
    [[nodiscard]] bool showsPinIn(RoomIndex room) const {
        return room != noRoom && level_->rooms[room].pinned;
    }
    /// Returns the transform from tiles to pixels.
    [[nodiscard]] const QTransform& transform() const { return view_; }
    [[nodiscard]] bool isDrawing() const { return renderer_.isBusy(); }

signals:
    /// Emitted with the hovered room, or with noRoom when the pointer leaves all rooms.
    void roomPointed(frisson::RoomIndex room);
    /// Emitted when the user clicks a room, or presses Enter or Space on it.
    void roomActivated(frisson::RoomIndex room);
    void soundDropped(frisson::RoomIndex room, const std::filesystem::path& file);
    /// Emitted when the user presses Delete, to release the room's pinned sound.
    void unpinRequested(frisson::RoomIndex room);
    void menuRequested(frisson::RoomIndex room, QPoint globalPixel);
    /// Emitted when the picture is up to date with the level and the view.
    void drawn();

protected:
    [[nodiscard]] const Level& level() const { return *level_; }
    /// Returns the grid that says which room each tile belongs to.
    [[nodiscard]] const FloorPlan& plan() const { return plan_; }
    [[nodiscard]] Point placeAt(QPointF pixel) const;
    [[nodiscard]] RoomIndex roomAt(QPointF pixel) const { return plan_.at(tileAt(placeAt(pixel))); }
    [[nodiscard]] QPainterPath outlineOf(RoomIndex room) const;
    /// Points at a room as if the mouse hovered over it.
    void point(RoomIndex room);
    /// Pans just far enough to show `place`.
    void panToShow(Point place);
    /// Shows an edited level without moving the picture, although the edit has moved its tiles by `shift`.
    void setEditedLevel(const Level& level, Tile shift);
    /// Fits the view after wholeArea() has changed. Does nothing once the user has zoomed or panned.
    void refit();

    /// Returns the area, in tiles, that fitting the view shows.
    [[nodiscard]] virtual Rect wholeArea() const;
    /// These two let a subclass paint under and over the map's picture.
    virtual void paintBeneath(QPainter& /*painter*/) const {}
    virtual void paintAbove(QPainter& /*painter*/) const {}

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    static constexpr double zoomStep = 1.3;

    /// Returns the transform that fits wholeArea() into the widget.
    [[nodiscard]] QTransform fitted() const;
    /// Returns the pixels that the listener's mark covers.
    [[nodiscard]] QRect listenerArea() const;
    void zoomBy(double factor, QPointF fixedPixel);
    void setView(const QTransform& view);
    /// Paints the icons of pinned sounds and of locked rooms, which are those that generated suggestions must
    /// keep unchanged.
    void paintBadges(QPainter& painter) const;
    /// Stores the level, and returns whether the picture must be redrawn.
    bool storeLevel(const Level& level);
    void render();

    std::shared_ptr<const Level> level_ = std::make_shared<Level>();
    /// Incremented for each level that is not an edit of the previous one, so that late pictures are
    /// discarded.
    int epoch_ = 0;
    /// The total offset by which edits have moved the tiles.
    Tile totalShift_;
    /// Numbers the pictures, so that only the newest emits drawn().
    int picturesRequested_ = 0;
    std::shared_ptr<const Drawing> overlay_ = std::make_shared<Drawing>();
    /// The custom drawing function. It is empty for a manor.
    std::function<Drawing(const Level&)> draw_;
    FloorPlan plan_;
    PlanGeometry roomGeometry_{plan_};
    /// The transforms from tiles to pixels, now and when the image was drawn.
    QTransform view_;
    QTransform imageView_;
    QImage image_;
    /// The icons are cached, as they are slow to load.
    QIcon lockIcon_;
    QIcon pinIcon_;
    /// Whether the view follows the widget's size. It stops when the user zooms or pans.
    bool isAutoFitting_ = true;
    RoomIndex hoveredRoom_ = noRoom;
    std::optional<Point> listener_;
    /// The pointer's last position during a drag. Empty while no button is down.
    std::optional<QPointF> lastDragPosition_;
    bool panning_ = false;
    /// Accessed only from the thread of `renderer_`.
    DrawingCache cache_;
    BackgroundJob renderer_;
};

} // namespace frisson::ui
