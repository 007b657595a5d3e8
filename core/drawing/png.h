#pragma once

#include "core/drawing/drawing.h"

#include <cstdint>
#include <string>

namespace frisson {

/// What lies behind the drawing. Clear is transparent.
enum class PngBackground { Black, Clear };

/// Returns the bytes of a PNG file, at one pixel per drawing unit. Needs no display. Throws Error.
[[nodiscard]] std::string encodePng(const Drawing& drawing, PngBackground background = PngBackground::Black);

/// An image whose pixels are 0xFFRRGGBB.
using Pixels = Grid<std::uint32_t>;

/// Returns the bytes of an opaque PNG file. Throws Error.
[[nodiscard]] std::string encodePng(Pixels pixels);

/// Paints the drawing over the image, at one pixel per drawing unit.
void paintOnto(Pixels& pixels, const Drawing& drawing);

} // namespace frisson
