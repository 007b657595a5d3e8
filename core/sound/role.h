#pragma once

#include "core/base/names.h"

namespace frisson {

/// How a sound can be used in a game.
enum class Role {
    /// A steady background sound that can loop under a scene.
    Bed,
    /// A sound effect that plays once, such as a door slam.
    OneShot,
    /// A short musical or designed accent.
    Stinger,
    Music,
    Speech
};

inline constexpr NameTable<Role, 5> roleNames{{{"bed", Role::Bed},
                                               {"one-shot", Role::OneShot},
                                               {"stinger", Role::Stinger},
                                               {"music", Role::Music},
                                               {"speech", Role::Speech}}};

} // namespace frisson
