#pragma once

#include "core/manor/planner/programme.h"

namespace frisson {

/// Returns how unusual it is for a kind of room to be on that storey: 0 where it belongs, and up to 8 for a
/// cellar above ground.
[[nodiscard]] double oddnessOn(Storey storey, const RoomKind& kind, StoreyRange storeys);

/// Sets the storey of each room of the programme (the list of rooms that a house needs), so that the path
/// from the start to the objective climbs or descends by at most one storey from room to room. Storeys that
/// the designer asked for are kept, and a kind's usual one where it can be. Returns false if they cannot be.
/// `ownKinds` are the kinds of room that the designer has added or changed.
[[nodiscard]] bool chooseStoreys(Programme& programme, std::span<const RoomKind> ownKinds, Random& random);

} // namespace frisson
