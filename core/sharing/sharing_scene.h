#pragma once

#include "core/drawing/drawing.h"
#include "core/sharing/sharing_play.h"

/// Draws the sharing game, in pixels. `extent` is the picture's size, and `size` the field's, in cells.
namespace frisson::sharing {

/// The position and scale of the playing field in a picture.
struct FieldLayout {
    /// The pixel of the field's top left corner.
    Point origin;
    /// Pixels per cell.
    double scale = 1;

    /// alone() lays out a field by itself, and inGame() leaves room for the game's top and bottom strips.
    [[nodiscard]] static FieldLayout alone(Size size, Point extent);
    [[nodiscard]] static FieldLayout inGame(Size size, Point extent);

    [[nodiscard]] Point pixelOf(Point place) const { return origin + place * scale; }
    [[nodiscard]] Point placeAt(Point pixel) const { return (pixel - origin) * (1 / scale); }
};

/// Draws a board (a level's field and pieces) in its initial state, without a background.
[[nodiscard]] Drawing drawBoard(const Board& board, Point extent);

/// Draws the whole screen of a game in progress.
[[nodiscard]] Drawing drawPlay(const SharingPlay& play, Point extent);

} // namespace frisson::sharing
