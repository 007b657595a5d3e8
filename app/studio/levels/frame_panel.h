#pragma once

#include "core/frame/frame.h"
#include "widgets/common/controls.h"
#include "widgets/common/gesture.h"

class QMenu;
class QSpinBox;

namespace frisson::ui {
class FrameEditor;
class WishStrip;
} // namespace frisson::ui

namespace frisson::studio {

class LevelDocument;
class PathBar;

/// The editor of the frame (target tension curve, with one value for each room of the path), with its presets
/// and tools, bound to the document.
class FramePanel : public ui::Panel {
    Q_OBJECT
public:
    explicit FramePanel(LevelDocument& document);

    void fillMenu(QMenu& menu) const;
    [[nodiscard]] ui::FrameEditor& editor() const { return *editor_; }
    /// Returns the bar that chooses whose frame is edited: the main path's or a side path's.
    [[nodiscard]] PathBar& paths() const { return *pathBar_; }

    /// Returns the row under the curve that shows each room's wish: what the designer asks of it besides its
    /// tension, such as its kind or size.
    [[nodiscard]] ui::WishStrip& wishes() const { return *wishStrip_; }

private:
    void makeTools();
    void makeWishActions();
    /// Applies an edit of the curve. If it adds or removes a room, the wishes stay with their rooms.
    void editCurve(const Frame& frame, const QString& undoText, ui::Gesture gesture);
    /// Opens the dialog for the wish of the room at this position on the main path, counted from 0.
    void editWish(int step);
    /// Opens the dialog for wishes about the whole house, such as its number of storeys.
    void editHouse();
    /// Gives the level the palette (set of things that change tension) that `paletteAction_` selects.
    void choosePalette();
    void showLevel();

    LevelDocument& document_;
    ui::FrameEditor* editor_;
    PathBar* pathBar_;
    ui::WishStrip* wishStrip_;
    QSpinBox* roomCount_;
    QMenu* presets_;
    /// Opens the dialog that evolves a frame for a narrative shape, such as a cliffhanger.
    QAction* generateFrameAction_ = nullptr;
    QAction* addRoom_ = nullptr;
    QAction* removeRoom_ = nullptr;
    QAction* wishAction_ = nullptr;
    QAction* houseAction_ = nullptr;
    /// Checked for the horror palette, which adds scripted events to monsters and lights.
    QAction* paletteAction_ = nullptr;
};

} // namespace frisson::studio
