#pragma once

#include "core/drawing/drawing.h"
#include "core/manor/level.h"

namespace frisson {

/// Returns the room's name or else that of its kind. It is empty if the room has neither.
[[nodiscard]] std::string roomCaption(const Room& room);

/// Returns the width of a label of size 1, roughly. Unlike labelWidth() it is the same on every machine.
[[nodiscard]] double estimatedTextWidth(std::string_view text);

/// Draws a name on a dark ground, standing on the row of tiles `plate`. To fit its width the name takes a
/// second line, then gets up to a fifth smaller than `size`, and only then is shortened. `size` is the height
/// of the letters, in tiles.
[[nodiscard]] Drawing drawRoomName(const std::string& name, const Rect& plate, double size);

} // namespace frisson
