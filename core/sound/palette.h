#pragma once

#include "core/base/clock.h"
#include "core/sound/affect_model.h"
#include "core/sound/role.h"
#include "core/sound/sound_ref.h"

namespace frisson {

struct RatedSound {
    SoundRef sound;
    /// The path below its folder, or "starter/NAME".
    std::string name;
    Affect affect;
    /// It has a score like any other, but no room should get it.
    bool silent = false;
    Role role = Role::Bed;
    Seconds duration{};

    bool operator==(const RatedSound&) const = default;
};

/// The sounds that a manor may choose from.
using SoundPalette = std::vector<RatedSound>;

/// The starter loops, rated by the descriptor model and by the tension that each was written for. Nothing is
/// synthesised for this, and no pretrained model is used.
[[nodiscard]] const SoundPalette& starterPalette();

/// The highest first. Ties keep their order.
[[nodiscard]] SoundPalette rankedBy(SoundPalette palette, Dimension dimension);

} // namespace frisson
