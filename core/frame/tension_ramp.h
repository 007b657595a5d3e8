#pragma once

#include "core/base/colour.h"

namespace frisson {

/// The one colour scale for tension, from night blue at 0 to amber at 3 and above. Its lightness rises all
/// the way and it runs from blue to yellow, so it reads in grey and with any kind of colour blindness.
[[nodiscard]] Colour tensionColour(double tension);

} // namespace frisson
