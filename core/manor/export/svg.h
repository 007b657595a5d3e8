#pragma once

#include "core/manor/picture/drawing.h"

#include <string>

namespace frisson {

/// One unit of the drawing is a pixel. Labels stay text.
[[nodiscard]] std::string encodeSvg(const Drawing& drawing);

} // namespace frisson
