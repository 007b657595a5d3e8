#pragma once

#include "core/manor/brief.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace frisson {

/// Returns the phrase that names a room in a message, such as "room 5 (id 4)".
using RoomNamer = std::function<std::string(RoomId room)>;

/// Explains where and why no placement of room contents (monsters, lights and custom items) comes close to
/// the frame (target tension curve). `rule` says how contents change the tension. Returns nullopt if one
/// does.
[[nodiscard]] std::optional<std::string> explainUnreachable(const Frame& frame, const TensionRule& rule);

/// Returns a translated sentence for each part of the brief (search parameters) that a suggestion (generated
/// level) does not meet, naming the locked rooms responsible. A locked room is one that the designer wants
/// kept unchanged. Without a namer, rooms are called by their names or ids.
[[nodiscard]] std::vector<std::string> findConflicts(const Level& suggestion, const Brief& brief,
                                                     const RoomNamer& namer = {});

/// Returns whether the suggestion has every locked room of `from`, still locked, with the same id, tiles and
/// contents.
[[nodiscard]] bool keepsLocksOf(const Level& suggestion, const Level& from);

} // namespace frisson
