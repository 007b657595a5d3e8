#pragma once

#include "core/base/error.h"
#include "core/manor/level.h"
#include "core/sound/palette.h"

namespace frisson {

/// How a level's sounds are selected from a palette, a set of scored sounds (Lopes, 2017, 4.4).
enum class Selection {
    /// Each room gets the sound whose score, normalised to the palette's range, is closest to its tension.
    Granular,
    /// The highest-scoring sounds, as many as there are rooms.
    HallOfFame,
    /// The lowest-scoring sounds, as many as there are rooms.
    InverseHallOfFame,
    /// Sounds evenly spaced through the ranking.
    Equidistant,
    Random
};

/// How the selected sounds are assigned to rooms.
enum class Allocation {
    /// The highest-scoring sounds go to the tensest rooms.
    HighRanking,
    /// The lowest-scoring sounds go to the tensest rooms.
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

/// The settings of sonification, which assigns a sound to each room to suit its tension.
struct Sonification {
    Selection selection = Selection::Granular;
    Allocation allocation = Allocation::HighRanking;
    /// The emotion by which the sounds are scored.
    Dimension dimension = Dimension::Tension;

    bool operator==(const Sonification&) const = default;
};

/// Assigns a bed to every room that is neither locked against changes nor pinned (given its sound by hand).
/// Rooms on the path from the start to the objective pick first, and rooms joined by a door get different
/// sounds if the palette allows. Beds (steady background sounds) are used first, music only if neighbours
/// could not otherwise differ, and then the longest of the other sounds. An empty palette removes the sounds.
/// Uses the level's seed.
[[nodiscard]] Level sonifyBeds(Level level, const SoundPalette& palette, const Sonification& settings = {});

/// Assigns the beds, and then reverb, details (scattered short sounds), sources (loops at one place) and
/// stingers (hits on events), by tension and by what suits each room. Pinned sounds and locked rooms stay.
/// Only the palette's sounds are used, so a layer stays empty if none of them fits.
[[nodiscard]] Level sonify(Level level, const SoundPalette& palette, const Sonification& settings = {});

/// Names one sound of a level.
struct SoundSlot {
    RoomIndex room = noRoom;
    SoundLayer layer = SoundLayer::Bed;
    /// Its position in the room's layer. Ignored for the bed.
    int index = 0;

    bool operator==(const SoundSlot&) const = default;
};

/// Returns translated sentences on why the room has that sound or, if it has none there, why not.
[[nodiscard]] std::string explainSound(const Level& level, SoundSlot slot, const SoundPalette& palette,
                                       const Sonification& settings = {});

/// Returns up to `count` sounds that could replace the one in the slot, the most similar first. It leaves out
/// those that the room's layer has already. For an empty slot they are those that suit the room best.
[[nodiscard]] std::vector<SoundRef> similarSounds(const Level& level, SoundSlot slot,
                                                  const SoundPalette& palette, int count = 8);

/// Returns a warning if rooms had to use sounds that are neither beds nor music.
[[nodiscard]] Warnings warningsOnSounds(const Level& level, const SoundPalette& palette);

/// Like sonify(), but only for rooms that are new or whose tension has changed since `before`, and for the
/// layers that depend on a changed kind, name or event. A level that has only beds gets only beds.
[[nodiscard]] Level sonifyChanges(Level level, const Level& before, const SoundPalette& palette,
                                  const Sonification& settings = {});

} // namespace frisson
