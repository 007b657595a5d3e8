#pragma once

#include "core/sound/effects/effect.h"
#include "core/sound/library/browse.h"

#include <QCoreApplication>

namespace frisson::ui {

/// Display text for the sound library's values.
class SoundWords {
    Q_DECLARE_TR_FUNCTIONS(frisson::ui::SoundWords)

public:
    /// Names a numeric property of a sound, such as its loudness, or a dimension: tension, arousal or
    /// valence.
    [[nodiscard]] static QString name(Attribute attribute);
    [[nodiscard]] static QString name(Dimension dimension) { return name(attributeOf(dimension)); }
    /// Returns a phrase such as "tenser" or "less harsh".
    [[nodiscard]] static QString comparative(Relation relation);
    /// Formats an attribute's value briefly.
    [[nodiscard]] static QString value(Attribute attribute, double value);

    [[nodiscard]] static QString duration(Seconds time);
    /// Formats a number with a plus or minus sign.
    [[nodiscard]] static QString signedNumber(double number, int decimals = 2);
    /// Describes an estimated change in a dimension, as in "Tension +0.4 ± 0.2".
    [[nodiscard]] static QString shift(Dimension dimension, const Estimate& shift);
    /// Describes the audio file's format.
    [[nodiscard]] static QString format(const SoundProperties& properties);
    /// Names a shelf: a subset of the library, such as a tag or a folder.
    [[nodiscard]] static QString shelf(const Shelf& shelf);
    /// Names what a sound is for, such as music or speech.
    [[nodiscard]] static QString role(Role role);
    /// Explains the sound's estimated tension, arousal and valence.
    [[nodiscard]] static QString reasons(const LibrarySound& sound);

    /// Formats the value of an audio effect's parameter with its unit.
    [[nodiscard]] static QString knobValue(const EffectParameter& knob, double value);
    /// Returns text such as "Pitch shift -5 st, Reverb 2.5 s".
    [[nodiscard]] static QString chain(const EffectChain& effects);
};

/// Returns the score's colour on the tension ramp, which spans `extent`, the range of the library's scores.
[[nodiscard]] QColor rampColour(double score, Interval extent);

} // namespace frisson::ui
