#pragma once

#include "core/manor/picture/drawing.h"
#include "core/sharing/cooperation.h"

/// Each fits a square of side 1 round (0, 0). `clock` moves it.
namespace frisson::sharing {

namespace paint {
constexpr Colour sky = rgb(0xBFE6F5);
constexpr Colour lawn = rgb(0xB7E08A);
constexpr Colour darkLawn = rgb(0xAAD77C);
constexpr Colour hedge = rgb(0x5FA35A);
constexpr Colour paper = rgb(0xFFFBF0);
constexpr Colour outline = rgb(0x33304A);
constexpr Colour gold = rgb(0xFFC933);
constexpr Colour go = rgb(0x2FA36B);
} // namespace paint

/// Part of an ellipse, by turns clockwise from the east.
[[nodiscard]] Polyline arcOf(Point centre, Point radii, double fromTurns = 0, double toTurns = 1);
[[nodiscard]] Polyline roundedBox(Point from, Point to, double radius);

/// A red figure is round, with ears, and a blue one square, with a pointed hat. Each is as full of colour as
/// it is happy.
[[nodiscard]] Drawing drawPiece(PieceKind kind, double amount, Seconds clock);
[[nodiscard]] Drawing drawCarrier(Point heading, std::optional<double> carried, Seconds clock);
[[nodiscard]] Drawing drawFace(Face face);
[[nodiscard]] Drawing drawStar();
[[nodiscard]] Drawing drawHeart(double opacity);

} // namespace frisson::sharing
