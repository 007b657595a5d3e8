#pragma once

#include "core/manor/building/furniture.h"
#include "core/manor/building/model_builder.h"

namespace frisson {

/// Returns a piece's model, which lies within its footprint and height. The origin is on the floor at
/// Furniture::centre(), and +z is Furniture::facing.
[[nodiscard]] SolidModel furnitureModel(const Furniture& piece);

/// Returns what a hiding player sees of the piece from inside, in the same coordinates. There are gaps in its
/// front at `eyeHeight`.
[[nodiscard]] SolidModel hidingPlaceModel(const Furniture& piece, double eyeHeight);

} // namespace frisson
