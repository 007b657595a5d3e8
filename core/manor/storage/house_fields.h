#pragma once

#include "core/base/json.h"
#include "core/manor/level.h"
#include "core/manor/level_file.h"

/// The fields of a level file that describe the wanted house: wishes (the rooms, storeys and size that the
/// designer asks for), kinds of room and underlays (pictures to trace over).
namespace frisson {

[[nodiscard]] Storey readStorey(const JsonField& field);
[[nodiscard]] KindName readKindName(const JsonField& field);
[[nodiscard]] Wishes readWishes(const JsonField& field);
[[nodiscard]] std::vector<RoomKind> readRoomKinds(const JsonField& list);
/// Paths are relative to `folder`.
[[nodiscard]] std::vector<Underlay> readUnderlays(const JsonField& list, const std::filesystem::path& folder);

/// These return a JSON object on one line.
[[nodiscard]] std::string formatRoomWish(const RoomWish& wish);
[[nodiscard]] std::string formatRoomKind(const RoomKind& kind);
[[nodiscard]] std::string formatUnderlay(const Underlay& underlay, const std::filesystem::path& levelFile);

} // namespace frisson
