#pragma once

#include "core/manor/picture/drawing.h"
#include "core/manor/survey.h"
#include "widgets/background_job.h"
#include "widgets/drawing_cache.h"

#include <QIcon>
#include <QImage>
#include <QPainterPath>
#include <QWidget>

namespace frisson::ui {

/// The large map, with zoom and pan. The picture is drawn off the UI thread, and stretched until it arrives.
class ManorView : public QWidget {
    Q_OBJECT
public:
    explicit ManorView(QWidget* parent = nullptr);

    /// Keeps the zoom unless the walls have changed.
    virtual void setLevel(const Level& level);
    /// For a level that is no manor. Call it before the first is set. It runs on another thread.
    void drawLevelsBy(std::function<Drawing(const Level&)> draw) { draw_ = std::move(draw); }
    /// Lights a room that is being pointed at somewhere else.
    void pointAt(RoomIndex room);
    /// In tiles, on top of the picture.
    void setOverlay(Drawing overlay);
    [[nodiscard]] const Drawing& overlay() const { return *overlay_; }
    void setListener(std::optional<Point> place);

    void zoomIn() { zoomBy(zoomStep, QRectF(rect()).center()); }
    void zoomOut() { zoomBy(1 / zoomStep, QRectF(rect()).center()); }
    void fitToView();

    [[nodiscard]] const Survey& survey() const { return survey_; }
    [[nodiscard]] RoomIndex pointedRoom() const { return pointed_; }
    [[nodiscard]] std::optional<Point> listener() const { return listener_; }
    [[nodiscard]] QPointF pixelOf(Point place) const;
    /// The place that stands for a room: on a tile of it, near its middle.
    [[nodiscard]] Point middleOf(RoomIndex room) const;
    [[nodiscard]] bool showsPinIn(RoomIndex room) const {
        return room != noRoom && level_->rooms[room].pinned;
    }
    /// From tiles to pixels.
    [[nodiscard]] const QTransform& transform() const { return view_; }
    [[nodiscard]] bool isDrawing() const { return renderer_.isBusy(); }

signals:
    /// noRoom when the pointer leaves them all.
    void roomPointed(frisson::RoomIndex room);
    void roomActivated(frisson::RoomIndex room);
    void soundDropped(frisson::RoomIndex room, const std::filesystem::path& file);
    /// By the Delete key.
    void unpinAsked(frisson::RoomIndex room);
    void menuAsked(frisson::RoomIndex room, QPoint globalPixel);
    /// The picture has caught up with the level and the view.
    void drawn();

protected:
    [[nodiscard]] const Level& level() const { return *level_; }
    [[nodiscard]] const FloorPlan& plan() const { return plan_; }
    [[nodiscard]] Point placeAt(QPointF pixel) const;
    [[nodiscard]] RoomIndex roomAt(QPointF pixel) const { return plan_.at(tileAt(placeAt(pixel))); }
    [[nodiscard]] QPainterPath outlineOf(RoomIndex room) const;
    /// As if by the mouse.
    void point(RoomIndex room);
    /// Pans as far as it must.
    void bringIntoSight(Point place);
    /// Shows an edit of the level without moving the picture, though the level's tiles have moved by `shift`.
    void setEditedLevel(const Level& level, Tile shift);
    /// After wholeArea() has changed. Does nothing once the user has zoomed or panned.
    void refit();

    /// What "all of it" is, in tiles.
    [[nodiscard]] virtual Rect wholeArea() const;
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

    [[nodiscard]] QTransform fitted() const;
    [[nodiscard]] QRect listenerArea() const;
    void zoomBy(double factor, QPointF fixedPixel);
    void setView(const QTransform& view);
    void paintBadges(QPainter& painter) const;
    /// Gives whether the picture has to be drawn again.
    bool adopt(const Level& level);
    void render();

    std::shared_ptr<const Level> level_ = std::make_shared<Level>();
    /// Counts the levels that were no edit of the one before, whose late pictures are of no use.
    int epoch_ = 0;
    /// How far edits have moved the tiles in all.
    Tile shifted_;
    int picturesAsked_ = 0;
    std::shared_ptr<const Drawing> overlay_ = std::make_shared<Drawing>();
    /// Empty for a manor.
    std::function<Drawing(const Level&)> draw_;
    FloorPlan plan_;
    Survey survey_{plan_};
    /// From tiles to pixels, now and when the image was drawn.
    QTransform view_;
    QTransform imageView_;
    QImage image_;
    /// Kept, as an icon is slow to read.
    QIcon lockIcon_;
    QIcon pinIcon_;
    bool fitting_ = true;
    RoomIndex pointed_ = noRoom;
    std::optional<Point> listener_;
    std::optional<QPointF> grabbed_;
    bool panning_ = false;
    /// Only the renderer's thread touches it.
    DrawingCache cache_;
    BackgroundJob renderer_;
};

} // namespace frisson::ui
