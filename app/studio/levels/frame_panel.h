#pragma once

#include "widgets/common/controls.h"

class QMenu;
class QSpinBox;

namespace frisson::ui {
class FrameEditor;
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

private:
    void makeTools();
    void showLevel();

    LevelDocument& document_;
    ui::FrameEditor* editor_;
    PathBar* pathBar_;
    QSpinBox* roomCount_;
    QMenu* presets_;
    /// Opens the dialog that evolves a frame for a narrative shape, such as a cliffhanger.
    QAction* generateFrameAction_ = nullptr;
    QAction* addRoom_ = nullptr;
    QAction* removeRoom_ = nullptr;
};

} // namespace frisson::studio
