#pragma once

#include "core/manor/sound_slots.h"
#include "widgets/common/gesture.h"

#include <QIcon>
#include <QWidget>

namespace frisson::ui {

class MapEditor;

/// Lies over a map, and marks the sounds that stand somewhere in the level. A mark can be dragged while no
/// editing tool is in hand. It only requests the move; setLevel() is what changes it.
class SourceMarks : public QWidget {
    Q_OBJECT
public:
    /// Starts hidden. The map owns it.
    explicit SourceMarks(MapEditor& map);

    void setLevel(const Level& level);
    void setSelection(std::optional<SoundSlot> slot);

signals:
    void slotSelected(frisson::SoundSlot slot);
    /// Emitted many times during a drag, with the new value for PlacedSource::offset.
    void moved(frisson::SoundSlot slot, frisson::Point offset, frisson::ui::Gesture gesture);

protected:
    bool eventFilter(QObject* map, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    struct SourceMark {
        SoundSlot slot;
        /// The corner of its room's bounding box, in the level's grid.
        Point corner;
        Point offset;
        QString name;
    };
    struct SourceDrag {
        /// The mark as it was when the button went down at `pressed`.
        SourceMark mark;
        QPointF pressed;
        Gesture gesture = newGesture();
        bool hasMoved = false;
    };

    [[nodiscard]] bool isInView(const SourceMark& mark) const;
    [[nodiscard]] QPointF pixelOf(const SourceMark& mark) const;
    [[nodiscard]] const SourceMark* markAt(QPointF pixel) const;
    /// Returns whether the event was used up.
    bool handleMouse(const QMouseEvent& event);

    MapEditor& map_;
    QIcon icon_;
    std::vector<SourceMark> marks_;
    std::optional<SoundSlot> selection_;
    std::optional<SourceDrag> drag_;
};

} // namespace frisson::ui
