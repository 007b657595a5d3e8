#pragma once

#include "core/base/colour.h"

/// The colours of a manor's (generated level's) picture, other than the colour scale for tension.
namespace frisson::ink {

/// The background.
constexpr Colour night = rgb(0x12141A);
/// Shadows, and dark outlines behind symbols and text.
constexpr Colour shadow = rgb(0x06070A);
constexpr Colour wall = rgb(0xE4DDCD);
constexpr Colour window = rgb(0x5E87A8);
/// The ground of a courtyard.
constexpr Colour garden = rgb(0x182720);
/// The trees in a courtyard.
constexpr Colour leaves = rgb(0x27402F);
/// The route from the start to the objective. Also the player.
constexpr Colour path = rgb(0x8FF0DC);
/// Marks the side paths, which branch off that route.
constexpr Colour sidePath = rgb(0x9CCBFF);
/// Faults, warnings and danger.
constexpr Colour problem = rgb(0xFF8A7A);
/// Outlines the rooms that differ between two levels.
constexpr Colour change = rgb(0xFFFFFF);
/// The tension that players reported feeling. Also a general highlight.
constexpr Colour felt = rgb(0xFFC857);
/// Heart rate in charts.
constexpr Colour heart = rgb(0xE59BFF);
/// Lights.
constexpr Colour flame = rgb(0xFFE9A3);
/// Monsters.
constexpr Colour ghost = rgb(0xF7F5F0);
constexpr Colour text = rgb(0xE8E6E1);
/// Secondary text.
constexpr Colour quietText = rgb(0x9CA1AE);
/// Grid lines and dividers.
constexpr Colour rule = rgb(0x2C303B);

} // namespace frisson::ink
