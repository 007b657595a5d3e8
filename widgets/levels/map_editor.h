#pragma once

#include "core/manor/edit/tools.h"
#include "core/manor/problems.h"
#include "widgets/common/gesture.h"
#include "widgets/levels/manor_view.h"
#include "widgets/levels/room_selection.h"
#include "widgets/levels/underlay_pictures.h"

namespace frisson::ui {

/// The large map of a level, with editing tools, for mouse or keyboard. It only requests edits; setLevel() is
/// what changes it.
class MapEditor : public ManorView {
    Q_OBJECT
public:
    explicit MapEditor(QWidget* parent = nullptr);

    /// Selects a tool and its settings. A stroke is one drag with a tool; the points of this one are ignored.
    void setTool(const ToolStroke& tool);
    [[nodiscard]] MapTool tool() const { return stroke_.tool; }

    /// Returns the room under the cursor, even with a tool that highlights no room.
    [[nodiscard]] RoomIndex roomAtCursor() const {
        return isEditing() && cursor_ ? roomAt(*cursor_) : pointedRoom();
    }
    /// Returns where the mouse or the keyboard's cursor is, or nullopt while neither is on the map.
    [[nodiscard]] std::optional<PlotPlace> cursorPlace() const { return cursor_; }

    /// Only the Select tool has a selection.
    [[nodiscard]] const RoomSet& selectedRooms() const { return selection_.rooms(); }
    void selectRooms(RoomSet rooms);
    /// Returns the pictures that lie under the map for the designer to trace over.
    [[nodiscard]] const UnderlayPictures& underlays() const { return underlays_; }
    /// Returns whether a drag is under way.
    [[nodiscard]] bool isDragging() const { return activeStroke_.has_value(); }

    /// Ends any stroke in progress, unless the level is set in response to edited().
    void setLevel(const Level& level) override;
    /// Runs `change`, and treats the level that it sets as an edit whose tiles have moved by `shift`.
    void keepViewDuring(Tile shift, const std::function<void()>& change);
    /// Marks all problems (faults of the level, such as a room that is too small) on the map, and emphasises
    /// `emphasised`, if given.
    void showProblems(std::vector<Problem> problems, std::optional<Problem> emphasised);

signals:
    /// Emitted several times during a stroke. Each edit starts from `before`, the level when the stroke
    /// began.
    void edited(const frisson::Level& level, const frisson::Level& before, frisson::ui::Gesture gesture);
    /// Emitted when the user presses Escape and there is no stroke to cancel, and no selection.
    void toolDeselected();
    /// Emitted when the selection may have changed, or a drag has begun or ended.
    void selectionChanged();

protected:
    [[nodiscard]] Rect wholeArea() const override;
    void paintBeneath(QPainter& painter) const override;
    void paintAbove(QPainter& painter) const override;
    [[nodiscard]] double pictureOpacity() const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    /// The state of the stroke (one drag with a tool) in progress.
    struct ActiveStroke {
        Level before;
        /// Groups the stroke's edits into one undo step.
        Gesture gesture = newGesture();
        /// How far the stroke has moved the tiles so far.
        Tile shift = {};
    };

    /// Returns whether the tool changes the level. The tool Look only views it.
    [[nodiscard]] bool isEditing() const { return stroke_.tool != MapTool::Look; }
    /// Returns whether that part of the plot (building site) is in view, on every storey that is shown.
    [[nodiscard]] bool isInView(const Rect& area) const;
    /// Returns the monster, light, key or the like that the Select tool would drag from the cursor.
    [[nodiscard]] std::optional<PlacedObject> thingAtCursor() const;
    /// Moves the cursor there, and highlights the room if the tool acts on rooms.
    void hover(PlotPlace place);
    /// Responds to a change of the storeys shown. The cursor stays on a visible storey, and dragged rooms and
    /// things come along. Any other stroke ends.
    void followStoreys();
    /// Fits the view if the house has reached its edge, which would leave no space to build on.
    void keepHouseInView();
    /// begin() starts a stroke at the cursor, and finish() ends it. `extends` is whether Shift is down.
    void begin(bool extends);
    /// Adds the cursor's place to the stroke, and requests the resulting edit.
    void extendStroke();
    /// Returns `before` with the storey's tracing picture moved or scaled by the drag to `place`.
    [[nodiscard]] EditedLevel pictureDragged(const Level& before, Point place) const;
    /// Handles Escape: cancels the stroke, or else clears the selection, or else emits toolDeselected().
    void escape();
    /// Emits edited() for the stroke in progress.
    void requestEdit(const EditedLevel& edit);
    void finish();
    void moveCursorBy(Tile direction);
    /// Paints the building site's background, grid and outline.
    void paintPlot(QPainter& painter, Storey storey) const;
    void paintSelection(QPainter& painter) const;
    void paintToolPreview(QPainter& painter) const;
    void paintProblem(QPainter& painter, const Problem& problem, bool emphasised) const;

    /// The selected tool and its settings, with the points of the current stroke.
    ToolStroke stroke_;
    std::optional<ActiveStroke> activeStroke_;
    /// The mouse or keyboard cursor, on the current level's plot. Empty while neither is on the map.
    std::optional<PlotPlace> cursor_;
    RoomSelection selection_;
    /// Where the things in the rooms are drawn. It is worked out when the Select tool first needs it.
    mutable std::optional<std::vector<PlacedObject>> things_;
    UnderlayPictures underlays_;
    bool isUsingKeyboard_ = false;
    /// Set only during keepViewDuring().
    std::optional<Tile> expectedShift_;
    std::vector<Problem> problems_;
    std::optional<Problem> emphasised_;
    QIcon problemIcon_;
};

} // namespace frisson::ui
