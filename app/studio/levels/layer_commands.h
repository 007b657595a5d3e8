#pragma once

#include "core/manor/sound_slots.h"
#include "widgets/common/background_job.h"
#include "widgets/common/gesture.h"

class QMenu;

namespace frisson::studio {

class LevelDocument;
class SoundSource;

/// Holds which sound of the level is selected, and applies each change to it or to its room as an undo step.
/// A sound that the user changes becomes pinned, so that automatic placement keeps it.
class LayerCommands : public QObject {
    Q_OBJECT
public:
    LayerCommands(LevelDocument& document, const SoundSource& sounds);

    [[nodiscard]] const Level& level() const;
    /// Returns a filled slot, or a room's empty bed. Its room is noRoom only if the level has none.
    [[nodiscard]] SoundSlot selection() const { return selection_; }
    [[nodiscard]] std::optional<LayerSound> selectedSound() const { return entryInSlot(level(), selection_); }
    /// Returns why the room has the selected sound.
    [[nodiscard]] QString reason() const;
    void select(SoundSlot slot);

    /// These act on the selected sound. A run of changes to one number is one undo step.
    void setGain(double decibels);
    void setPinned(bool pinned);
    void setExtent(BedExtent extent);
    void setTrigger(StingerTrigger trigger, const std::string& element);
    void moveSource(Point offset, std::optional<ui::Gesture> drag = std::nullopt);
    void remove();
    /// These act on its room.
    void setDetailRate(double perMinute);
    void setReverb(double amount);

    /// Pins a file or a region to the room, in the layer that fits its role. One that the library does not
    /// know is first analysed in the background.
    void pinByRole(RoomIndex room, const std::filesystem::path& address);
    [[nodiscard]] ui::BackgroundJob& analyser() { return analyser_; }

    /// Lists sounds like the selected one, each of which replaces it.
    void fillSwapMenu(QMenu& menu);
    /// Lists sounds that suit that layer of the selected room, each of which is added.
    void fillAddMenu(QMenu& menu, SoundLayer layer);

signals:
    /// The level, the selection or the sounds on offer have changed.
    void changed();
    /// Another sound has been selected.
    void selected();
    /// Reports where pinByRole() has put its sound.
    void pinned(frisson::SoundLayer layer);
    void failed(const QString& cause);

private:
    /// Moves the selection to the nearest sound that the level has.
    void followLevel();
    [[nodiscard]] SoundSlot nearestSlot(SoundSlot slot) const;
    /// Returns whether it could be added.
    bool add(RoomIndex room, SoundLayer layer, const SoundRef& sound);
    /// Applies `change` to a copy of the level in which the selected sound is pinned.
    void editSound(const QString& undoText, ui::Gesture gesture,
                   const std::function<void(Level&, LayerSound)>& change);
    /// Returns the same gesture as long as the selection and the kind of change stay the same.
    ui::Gesture gestureFor(const QString& undoText);
    void offerSounds(QMenu& menu, SoundSlot slot, const std::function<void(const SoundRef&)>& take);

    LevelDocument& document_;
    const SoundSource& sounds_;
    SoundSlot selection_;
    /// Keeps the selection with its room when rooms are added or removed.
    RoomId selectedRoom_ = RoomId::Outside;
    QString gestureText_;
    ui::Gesture gesture_{};
    ui::BackgroundJob analyser_;
};

} // namespace frisson::studio
