#pragma once

#include "core/manor/picture/drawing.h"
#include "core/sharing/sharing_play.h"

/// The game as marks, in pixels.
namespace frisson::sharing {

/// Where a field lies in a picture.
struct FieldLayout {
    Point origin;
    /// Pixels a cell.
    double scale = 1;

    /// Of a field by itself, and of one between the game's two strips.
    [[nodiscard]] static FieldLayout alone(Size size, Point extent);
    [[nodiscard]] static FieldLayout inGame(Size size, Point extent);

    [[nodiscard]] Point pixelOf(Point place) const { return origin + place * scale; }
    [[nodiscard]] Point placeAt(Point pixel) const { return (pixel - origin) * (1 / scale); }
};

/// As it starts, and without a background.
[[nodiscard]] Drawing drawBoard(const Board& board, Point extent);

[[nodiscard]] Drawing drawPlay(const SharingPlay& play, Point extent);

} // namespace frisson::sharing
