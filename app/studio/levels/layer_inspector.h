#pragma once

#include "app/studio/levels/sound_preview.h"
#include "core/manor/room_layers.h"
#include "widgets/common/controls.h"
#include "widgets/common/gesture.h"

class QDoubleSpinBox;
class QMenu;
class QToolButton;

namespace frisson::studio {

class LayerCommands;

/// The controls of the selected sound of a room, above the reason why the room has it.
class LayerInspector : public QWidget {
    Q_OBJECT
public:
    explicit LayerInspector(LayerCommands& commands);

    /// Shows the selected sound's context menu.
    void showMenu(QPoint globalPixel);
    [[nodiscard]] QAction* removeAction() const { return remove_; }
    [[nodiscard]] SoundPreview& preview() { return preview_; }

private:
    void makeActions();
    void makeFields();
    void showSelection();
    /// Lists the triggers that the room offers, and the stinger's own.
    void showTriggers(const RoomStinger& stinger);

    LayerCommands& commands_;
    SoundPreview preview_;
    QLabel* name_;
    QLabel* reason_;
    ui::Choice<BedExtent>* extent_;
    QComboBox* trigger_;
    /// A source's place, in tiles from the corner of its room.
    QDoubleSpinBox* east_;
    QDoubleSpinBox* south_;
    QDoubleSpinBox* gain_;
    QMenu* swaps_;
    QAction* hear_ = nullptr;
    QAction* pin_ = nullptr;
    QAction* remove_ = nullptr;
};

} // namespace frisson::studio
