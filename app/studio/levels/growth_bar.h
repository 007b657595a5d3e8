#pragma once

#include "core/manor/analysis/trait_preference.h"

#include <QWidget>

class QCheckBox;
class QSlider;

namespace frisson::studio {

/// Sets how close suggestions (generated levels) stay to the designer's map, and whether they are biased
/// towards earlier picks. The learnt bias is saved in the settings.
class GrowthBar : public QWidget {
    Q_OBJECT
public:
    GrowthBar();

    /// Returns how far suggestions may depart from the designer's map, from 0 to 1.
    [[nodiscard]] double surprise() const;
    /// Returns whether suggestions only place the contents of the designer's map anew.
    [[nodiscard]] bool keepsWalls() const;
    /// Returns the bias learnt from picks, or no bias while that is switched off.
    [[nodiscard]] TraitPreference traitPreference() const;

    /// Moves the slider so that suggestions build on a hand-edited map, unless the user has set it
    /// themselves.
    void adaptToHandmadeMap(bool handmade);
    /// Updates the bias from the traits (layout measures) of the picked suggestion and of all those offered.
    void learn(const Traits& picked, std::span<const Traits> offered);
    void forgetPicks();

signals:
    /// The user has changed a setting.
    void changed();

private:
    void saveSettings() const;

    QSlider* surpriseSlider_;
    QCheckBox* biasCheckBox_;
    QCheckBox* wallsCheckBox_;
    bool sliderMovedByUser_ = false;
    TraitPreference traitPreference_;
};

} // namespace frisson::studio
