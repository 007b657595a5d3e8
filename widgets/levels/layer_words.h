#pragma once

#include "core/base/clock.h"
#include "core/manor/sound_slots.h"

#include <QCoreApplication>

namespace frisson::ui {

/// Display text for the layers of a room's sound.
class LayerWords {
    Q_DECLARE_TR_FUNCTIONS(frisson::ui::LayerWords)
public:
    [[nodiscard]] static QString layer(SoundLayer layer);
    /// Names a sound. A region has its times after the name of its file.
    [[nodiscard]] static QString sound(const SoundRef& sound);
    /// Names a room by its number and its name or kind, as in "3 Library".
    [[nodiscard]] static QString room(const Room& room, const std::string& number);
    [[nodiscard]] static QString extent(BedExtent extent);
    /// Says what sets a stinger off. `element` is the name that StingerTrigger::Element refers to.
    [[nodiscard]] static QString trigger(StingerTrigger trigger, const std::string& element);
    /// Says when or where the sound in a filled slot plays.
    [[nodiscard]] static QString placement(const Level& level, SoundSlot slot);
    /// Formats a time as in 1:05.
    [[nodiscard]] static QString clock(Seconds time);
};

} // namespace frisson::ui
