#pragma once

#include "core/manor/sound_slots.h"

#include <QWidget>

class QDoubleSpinBox;
class QTableWidget;

namespace frisson::studio {

class LayerCommands;

/// Lists every sound of the selected room, above its reverb and the rate of its details.
class RoomSoundsPage : public QWidget {
    Q_OBJECT
public:
    explicit RoomSoundsPage(LayerCommands& commands);

    [[nodiscard]] QTableWidget& table() const { return *table_; }

signals:
    void menuRequested(QPoint globalPixel);

private:
    void showRoom();

    LayerCommands& commands_;
    QTableWidget* table_;
    QDoubleSpinBox* rate_;
    QDoubleSpinBox* reverb_;
    /// The sound in each row of the table.
    std::vector<SoundSlot> rows_;
};

} // namespace frisson::studio
