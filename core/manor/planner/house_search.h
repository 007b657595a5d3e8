#pragma once

#include "core/base/progress.h"
#include "core/manor/planner/house_builder.h"

namespace frisson {

/// Runs and holds the search for houses that meet a designer's wishes (requests for rooms, storeys and size),
/// or that have storeys. It generates many programmes (lists of needed rooms) and shells (rooms without
/// doors), fits one into the other, and keeps the fittest results. The houses do not depend on the tensions
/// of the frame (target tension curve), so one search serves while a point of it is dragged.
class HouseSearch {
public:
    /// Searches with the parameters in `brief`. `preview` receives the first levels meanwhile. If no house
    /// meets all the wishes, it gives them up one kind at a time. Throws Cancelled, and Error if it finds no
    /// house even so.
    HouseSearch(const Brief& brief, const Progress& progress, const Preview& preview);

    /// Returns whether a search for this brief would find the same houses.
    [[nodiscard]] bool serves(const Brief& brief) const;
    /// Returns exactly as many levels as the brief asks for, best first, with their contents (monsters,
    /// lights, items and events).
    [[nodiscard]] std::vector<Level> suggestions(const Brief& brief, const Progress& progress) const;
    /// Returns every house that it kept, with its contents, fittest first.
    [[nodiscard]] std::vector<Level> archive(const Brief& brief, const Progress& progress) const;

private:
    /// Fills `houses_` for `relaxed`, which may have fewer wishes than `brief`.
    void search(const Brief& brief, const Brief& relaxed, const Progress& progress, const Preview& preview);

    /// The brief with its target tensions set to 0, since only the contents depend on them.
    Brief buildingBrief_;
    /// Fittest first, and no two with the same walls and doors.
    std::vector<PlannedHouse> houses_;
};

/// Returns as many levels as the brief asks for, best first, all with the walls, doors, stairs and keys of
/// the designer's map `own`, and with new contents.
[[nodiscard]] std::vector<Level> refurnishings(const Level& own, const Brief& brief,
                                               const Progress& progress);

} // namespace frisson
