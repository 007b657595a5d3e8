#pragma once

#include "core/manor/survey.h"

#include <optional>
#include <vector>

namespace frisson {

/// A way through exactly `length` different rooms, as near to `wish` as was found. The wish may have gaps,
/// which are bridged, so a start and a goal alone will do.
[[nodiscard]] std::optional<std::vector<RoomIndex>>
routePath(const Survey& survey, const std::vector<RoomIndex>& wish, int length, Random& random);

/// The longest way that a few random depth-first walks from `start` find. Detours alone never take a path
/// round the far side of a courtyard, so a long one starts from this.
[[nodiscard]] std::vector<RoomIndex> wanderFrom(const Survey& survey, RoomIndex start, Random& random);

/// Links that join every other room to the path, and leave it the only shortest way between its ends.
/// Those of `wish` come first where they do. Empty if a room cannot be joined.
[[nodiscard]] std::optional<std::vector<Link>> linkSideRooms(const Survey& survey,
                                                             const std::vector<RoomIndex>& path,
                                                             const std::vector<Link>& wish, Random& random);

} // namespace frisson
