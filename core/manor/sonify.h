#pragma once

#include "core/base/error.h"
#include "core/manor/level.h"
#include "core/sound/palette.h"

namespace frisson {

/// Which sounds of a palette a manor gets (thesis, 4.4).
enum class Selection {
    /// For each room, the sound whose place between the palette's extremes is nearest to its tension.
    Granular,
    /// The highest, as many as there are rooms.
    HallOfFame,
    InverseHallOfFame,
    /// Evenly spaced through the ranking.
    Equidistant,
    Random
};

/// Which room gets which of them.
enum class Allocation {
    /// The highest sounds go to the tensest rooms.
    HighRanking,
    LowRanking,
    Random
};

inline constexpr NameTable<Selection, 5> selectionNames{
    {{"granular", Selection::Granular},
     {"hall-of-fame", Selection::HallOfFame},
     {"inverse-hall-of-fame", Selection::InverseHallOfFame},
     {"equidistant", Selection::Equidistant},
     {"random", Selection::Random}}};

inline constexpr NameTable<Allocation, 3> allocationNames{
    {{"high", Allocation::HighRanking}, {"low", Allocation::LowRanking}, {"random", Allocation::Random}}};

struct Sonification {
    Selection selection = Selection::Granular;
    Allocation allocation = Allocation::HighRanking;
    Dimension dimension = Dimension::Tension;

    bool operator==(const Sonification&) const = default;
};

/// Gives a sound to every room that is neither locked nor pinned. Path rooms pick first, and rooms that a
/// door joins get different sounds where the palette allows. They take beds; music only where neighbours
/// could not differ otherwise; and then the longest of the rest. An empty palette takes the sounds away. Uses
/// the level's seed.
[[nodiscard]] Level sonify(Level level, const SoundPalette& palette, const Sonification& settings = {});

/// If rooms had to take sounds that are neither beds nor music.
[[nodiscard]] Warnings warningsOnSounds(const Level& level, const SoundPalette& palette);

/// After an edit of `before`: only rooms that are new, or whose tension has changed, get another sound.
[[nodiscard]] Level sonifyChanges(Level level, const Level& before, const SoundPalette& palette,
                                  const Sonification& settings = {});

} // namespace frisson
