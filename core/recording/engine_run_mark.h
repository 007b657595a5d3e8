#pragma once

#include <string_view>

namespace frisson {

/// The first event of a log from the Godot add-on's recorder is this, followed by the format's version.
constexpr std::string_view engineRunMark = "frisson-run-";

} // namespace frisson
