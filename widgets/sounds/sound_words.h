#pragma once

#include "core/sound/effects/effect.h"
#include "core/sound/library/browse.h"

#include <QCoreApplication>

namespace frisson::ui {

/// How the library's values are put to the user.
class SoundWords {
    Q_DECLARE_TR_FUNCTIONS(frisson::ui::SoundWords)

public:
    [[nodiscard]] static QString name(Attribute attribute);
    [[nodiscard]] static QString name(Dimension dimension) { return name(attributeOf(dimension)); }
    /// Such as "tenser" or "less harsh".
    [[nodiscard]] static QString comparative(Relation relation);
    /// Of what valueOf() gives, in short.
    [[nodiscard]] static QString value(Attribute attribute, double value);

    [[nodiscard]] static QString duration(Seconds time);
    /// With a plus or a minus.
    [[nodiscard]] static QString signedNumber(double number, int decimals = 2);
    /// Such as "Tension +0.4 ± 0.2".
    [[nodiscard]] static QString shift(Dimension dimension, const Estimate& shift);
    [[nodiscard]] static QString format(const SoundProperties& properties);
    [[nodiscard]] static QString shelf(const Shelf& shelf);
    [[nodiscard]] static QString role(Role role);
    /// Why its scores are what they are.
    [[nodiscard]] static QString reasons(const LibrarySound& sound);

    [[nodiscard]] static QString knobValue(const Knob& knob, double value);
    /// Such as "Pitch shift -5 st, Reverb 2.5 s".
    [[nodiscard]] static QString chain(const EffectChain& effects);
};

/// On the ramp of tension, stretched over the library's extent as it is for a manor.
[[nodiscard]] QColor rampColour(double score, Interval extent);

} // namespace frisson::ui
