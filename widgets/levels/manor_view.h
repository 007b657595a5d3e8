#pragma once

#include "core/drawing/drawing.h"
#include "core/manor/analysis/survey.h"
#include "core/manor/picture/storey_arrangement.h"
#include "widgets/common/background_job.h"
#include "widgets/common/drawing_cache.h"

#include <QIcon>
#include <QImage>
#include <QPainterPath>
#include <QWidget>

namespace frisson::ui {

/// A position on one storey, in plot coordinates: tiles on the building site, which all storeys share.
struct PlotPlace {
    Point at;
    Storey storey = Storey::Ground;
};

/// Returns the size, in tiles, at which room names can be read through this transform from tiles to pixels.
[[nodiscard]] double readableNameSize(const QTransform& view);

/// The large map of a manor (generated level), with zoom and pan. It shows all storeys side by side, or one.
/// It is drawn off the UI thread, and the old picture is stretched until the new one arrives. A `place` that
/// is a Point is in the coordinates of the level's grid.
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
    /// mark. The map follows the listener to another storey.
    void setListener(std::optional<Point> place);

    void zoomIn() { zoomBy(zoomStep, QRectF(rect()).center()); }
    void zoomOut() { zoomBy(1 / zoomStep, QRectF(rect()).center()); }
    void fitToView();

    /// Shows that storey alone, or the nearest that the level has.
    void showStorey(Storey storey);
    void showAllStoreys();
    /// Switches to the storey unless it is in view.
    void revealStorey(Storey storey);
    /// Returns the storey that is shown alone, or was last.
    [[nodiscard]] Storey storey() const { return storey_; }
    /// Returns which storeys are shown, and where.
    [[nodiscard]] const StoreyArrangement& arrangement() const { return arrangement_; }
    [[nodiscard]] Storey storeyOf(RoomIndex room) const;

    /// Returns the geometry of the rooms and the walls between them.
    [[nodiscard]] const PlanGeometry& survey() const { return roomGeometry_; }
    /// Returns the hovered room, or noRoom.
    [[nodiscard]] RoomIndex pointedRoom() const { return hoveredRoom_; }
    /// Returns the place given to setListener().
    [[nodiscard]] std::optional<Point> listener() const { return listener_; }
    /// These two convert to the widget's pixels, from the level's grid and from a storey's plot coordinates.
    [[nodiscard]] QPointF pixelOf(Point place) const;
    [[nodiscard]] QPointF pixelOn(Storey storey, Point onPlot) const;
    /// Returns a point on one of the room's tiles, near its centre.
    [[nodiscard]] Point middleOf(RoomIndex room) const;
    /// Returns whether the user has pinned a sound to the room, so that it is not replaced automatically.
    [[nodiscard]] bool showsPinIn(RoomIndex room) const;
    /// Returns the transform from a storey's plot coordinates to pixels.
    [[nodiscard]] QTransform transformOf(Storey storey) const;
    /// Returns whether a new picture is being drawn in the background.
    [[nodiscard]] bool isDrawing() const { return renderer_.isBusy(); }

signals:
    /// Emitted with the hovered room, or with noRoom when the pointer leaves all rooms.
    void roomPointed(frisson::RoomIndex room);
    /// Emitted when the user clicks a room, or presses Enter or Space on it.
    void roomActivated(frisson::RoomIndex room);
    /// Emitted when the user drops a sound file on a room.
    void soundDropped(frisson::RoomIndex room, const std::filesystem::path& file);
    /// Emitted when the user presses Delete, to release the room's pinned sound.
    void unpinRequested(frisson::RoomIndex room);
    void menuRequested(frisson::RoomIndex room, QPoint globalPixel);
    /// Emitted when the picture is up to date with the level and the view.
    void drawn();
    /// Emitted when other storeys are shown than before.
    void storeysChanged();

protected:
    [[nodiscard]] const Level& level() const { return *level_; }
    /// Returns the grid that says which room each tile belongs to.
    [[nodiscard]] const FloorPlan& plan() const { return plan_; }
    /// Returns the bounding box of the rooms of all storeys, in plot coordinates.
    [[nodiscard]] const Rect& footprint() const { return footprint_; }
    /// Returns the place under a pixel. Without a storey, it takes the one that is shown nearest to the
    /// pixel.
    [[nodiscard]] PlotPlace placeAt(QPointF pixel, std::optional<Storey> storey = std::nullopt) const;
    [[nodiscard]] RoomIndex roomAt(PlotPlace place) const;
    [[nodiscard]] RoomIndex roomAt(QPointF pixel) const { return roomAt(placeAt(pixel)); }
    /// Returns the room's outline in pixels. It is empty if the room's storey is not shown.
    [[nodiscard]] QPainterPath outlineOf(RoomIndex room) const;
    /// Points at a room as if the mouse hovered over it.
    void point(RoomIndex room);
    /// Pans, if it must, to show what is at `pixel`.
    void panToShow(QPointF pixel);
    /// Shows an edited level without moving the picture, although the edit has moved its tiles by `shift`.
    void setEditedLevel(const Level& level, Tile shift);
    /// Fits the view after wholeArea() has changed. Does nothing once the user has zoomed or panned.
    void refit();

    /// Returns the part of the plot that fitting the view shows of one storey.
    [[nodiscard]] virtual Rect wholeArea() const;
    /// These two let a subclass paint under and over the map's picture.
    virtual void paintBeneath(QPainter& /*painter*/) const {}
    virtual void paintAbove(QPainter& /*painter*/) const {}
    /// Returns the opacity of the map's picture.
    [[nodiscard]] virtual double pictureOpacity() const { return 1; }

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

    /// Places the storeys anew, for the level and the widget's size.
    void rearrange();
    /// Returns the part of the arrangement that fitting the view shows.
    [[nodiscard]] Rect fittedArea() const;
    /// Returns the transform that fits it into the widget.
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
    /// Starts to draw a new picture in the background.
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
    Rect footprint_;
    StoreyArrangement arrangement_;
    Storey storey_ = Storey::Ground;
    bool showsAllStoreys_ = true;
    /// The transforms from the arrangement's tiles to pixels, now and when the image was drawn.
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
