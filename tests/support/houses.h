#pragma once

#include "core/manor/brief.h"
#include "core/manor/level.h"

namespace frisson::test {

/// Returns a hand-made house on a plot of 14 by 10 tiles, with the horror palette and every event.
///
/// Ground floor: 0 foyer, 1 library, 2 dining room, 3 kitchen, 4 chapel (double height, safe).
/// First floor: 5 landing, 6 bedroom (key A), 7 gallery, 8 attic (a monster).
/// Cellar: 9 cellar, 10 crypt, 11 wine cellar. The stairs down from the kitchen need key A.
/// The path is 0, 5, 6, 5, 0, 2, 3, 9, 10, with a chase through the last three.
[[nodiscard]] Level threeStoreyHouse();

/// Returns a level designer's brief: at most 18 rooms on two storeys and a cellar, a foyer, a library, a
/// dining room and a chapel, a locked cellar whose key is in the library, slow dread, a false calm and a
/// chase.
[[nodiscard]] Brief hauntedBrief();

/// Returns one of a series of briefs for houses of one to five floors, with one to three keys and the horror
/// palette. Any five in a row have every number of floors, and every other one ends in a chase.
[[nodiscard]] Brief mixedHouseBrief(int number, int count);

} // namespace frisson::test
