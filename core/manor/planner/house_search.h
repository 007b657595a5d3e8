#pragma once

#include "core/base/progress.h"
#include "core/manor/planner/house_builder.h"

namespace frisson {

/// Runs and holds the search for houses that meet a designer's wishes, or that have storeys. It draws many
/// programmes and shells, fits one into the other, and keeps the fittest results. The houses do not depend on
/// the tensions of the frame, so one search serves while a point is dragged.
class HouseSearch {
public:
    /// `preview` receives the first levels meanwhile. If no house meets all the wishes, it gives them up one
    /// kind at a time. Throws Cancelled, and Error if it finds no house even so.
    HouseSearch(const Brief& brief, const Progress& progress, const Preview& preview);

    /// Returns whether a search for this brief would find the same houses.
    [[nodiscard]] bool serves(const Brief& brief) const;
    /// Returns exactly as many levels as the brief asks for, with their contents, best first.
    [[nodiscard]] std::vector<Level> suggestions(const Brief& brief, const Progress& progress) const;
    /// Returns every house that it kept, with its contents, fittest first.
    [[nodiscard]] std::vector<Level> archive(const Brief& brief, const Progress& progress) const;

private:
    void search(const Brief& brief, const Brief& relaxed, const Progress& progress, const Preview& preview);

    /// The brief, without what only the contents depend on.
    Brief buildingBrief_;
    /// Fittest first, and no two with the same walls and doors.
    std::vector<PlannedHouse> houses_;
};

/// Returns as many levels as the brief asks for, best first, all with the walls, doors, stairs and keys of
/// `own`, and with new contents.
[[nodiscard]] std::vector<Level> refurnishings(const Level& own, const Brief& brief,
                                               const Progress& progress);

} // namespace frisson
