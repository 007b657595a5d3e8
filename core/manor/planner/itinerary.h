#pragma once

#include "core/manor/planner/programme.h"

namespace frisson {

/// Returns how unusual it is for a kind of room to be on that storey: 0 where it belongs, and up to 8 for a
/// cellar above ground.
[[nodiscard]] double oddnessOn(Storey storey, const RoomKind& kind, StoreyRange storeys);

/// Sets the storey of each room, so that the path climbs and descends through the house by at most one storey
/// a step. Wished storeys are kept, and a kind's usual one where it can be. Returns false if they cannot be.
[[nodiscard]] bool chooseStoreys(Programme& programme, std::span<const RoomKind> ownKinds, Random& random);

} // namespace frisson
