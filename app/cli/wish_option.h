#pragma once

#include "app/cli/commands.h"
#include "core/manor/brief.h"

namespace frisson::cli {

/// Adds --storeys, --cellar, --max-rooms and --room. `wishes` must outlive the command.
void addWishOptions(CLI::App& command, Wishes& wishes);

/// Throws a usage error if a wish names a kind of room that the brief does not have.
void checkWishedKinds(const Brief& brief);

} // namespace frisson::cli
