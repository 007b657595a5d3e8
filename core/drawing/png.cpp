#include "core/drawing/png.h"

#include "core/drawing/cairo_painter.h"

namespace frisson {

std::string encodePng(const Drawing& drawing, PngBackground background) {
    const CairoSurface surface(cairo_image_surface_create(
        background == PngBackground::Clear ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24,
        static_cast<int>(drawing.extent.x), static_cast<int>(drawing.extent.y)));
    paintWithCairo(surface, drawing);
    std::string bytes;
    throwIfCairoFailed(cairo_surface_write_to_png_stream(surface.get(), appendToString, &bytes));
    return bytes;
}

std::string encodePng(Pixels pixels) {
    const Size size = pixels.size();
    const CairoSurface surface(
        cairo_image_surface_create_for_data(reinterpret_cast<unsigned char*>(pixels.values().data()),
                                            CAIRO_FORMAT_RGB24, size.width, size.height, 4 * size.width));
    std::string bytes;
    throwIfCairoFailed(cairo_surface_write_to_png_stream(surface.get(), appendToString, &bytes));
    return bytes;
}

void paintOnto(Pixels& pixels, const Drawing& drawing) {
    const Size size = pixels.size();
    const CairoSurface surface(
        cairo_image_surface_create_for_data(reinterpret_cast<unsigned char*>(pixels.values().data()),
                                            CAIRO_FORMAT_ARGB32, size.width, size.height, 4 * size.width));
    paintWithCairo(surface, drawing);
}

} // namespace frisson
