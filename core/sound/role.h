#pragma once

#include "core/base/names.h"

namespace frisson {

/// What a sound is good for.
enum class Role {
    /// It goes on evenly, and can loop under a scene.
    Bed,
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
