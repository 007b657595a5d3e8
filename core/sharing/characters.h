#pragma once

#include "core/drawing/drawing.h"
#include "core/sharing/cooperation.h"

/// Draws the sharing game's characters. Each fits a unit square centred on (0, 0), and `clock` animates it.
namespace frisson::sharing {

namespace paint {
/// The colours of the background, the field's two greens, its border, panels, outlines and highlights.
constexpr Colour sky = rgb(0xBFE6F5);
constexpr Colour lawn = rgb(0xB7E08A);
constexpr Colour darkLawn = rgb(0xAAD77C);
constexpr Colour hedge = rgb(0x5FA35A);
constexpr Colour paper = rgb(0xFFFBF0);
constexpr Colour outline = rgb(0x33304A);
constexpr Colour gold = rgb(0xFFC933);
/// The green of the button that continues the game.
constexpr Colour go = rgb(0x2FA36B);
} // namespace paint

/// Returns an arc of an ellipse. Angles are in turns, clockwise from the east.
[[nodiscard]] Polyline arcOf(Point centre, Point radii, double fromTurns = 0, double toTurns = 1);
[[nodiscard]] Polyline roundedBox(Point from, Point to, double radius);

/// Draws a piece. A red figure is round, with ears, and a blue one is square, with a pointed hat. A figure is
/// filled with colour in proportion to its happiness.
[[nodiscard]] Drawing drawPiece(PieceKind kind, double amount, Seconds clock);
/// `carried` is the size of the fireball in the player's hands, if any.
[[nodiscard]] Drawing drawPlayerFigure(Point heading, std::optional<double> carried, Seconds clock);
/// Draws the smiley that is shown as feedback after a level.
[[nodiscard]] Drawing drawFace(Face face);
/// Draws the star that is shown instead of a smiley after a test level.
[[nodiscard]] Drawing drawStar();
/// Draws one of the hearts that appear when a figure is handed a fireball.
[[nodiscard]] Drawing drawHeart(double opacity);

} // namespace frisson::sharing
