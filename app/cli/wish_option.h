#pragma once

#include "app/cli/commands.h"
#include "core/manor/brief.h"

namespace frisson::cli {

/// Adds --storeys, --cellar, --max-rooms and --room. They fill `wishes` (what the designer asks of the
/// generated house), which must outlive the command.
void addWishOptions(CLI::App& command, Wishes& wishes);

/// Throws a usage error if --room asks for a kind of room (such as a library) that is neither built in nor
/// defined in `brief`, the parameters of the level search. Wishes from the starting map are not checked.
void checkWishedKinds(const Brief& brief);

} // namespace frisson::cli
