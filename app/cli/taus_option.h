#pragma once

#include "app/cli/commands.h"
#include "core/physiology/bateman.h"

namespace frisson::cli {

/// Parses "A,B" as the taus: the rise and decay time constants of a skin conductance response, in seconds.
/// Returns std::nullopt unless they are two numbers within the allowed ranges.
inline std::optional<Taus> parseTaus(const std::string& text) {
    const std::size_t comma = text.find(',');
    const auto first = parseNumber(text.substr(0, comma));
    const auto second = comma == std::string::npos ? std::nullopt : parseNumber(text.substr(comma + 1));
    if (!first || !second) {
        return std::nullopt;
    }
    const Taus taus{Seconds(std::min(*first, *second)), Seconds(std::max(*first, *second))};
    return taus.rise >= minTau && taus.rise <= maxRiseTau && taus.decay <= maxDecayTau ? std::optional(taus)
                                                                                       : std::nullopt;
}

inline void addTaus(CLI::App& command, std::optional<Taus>& taus) {
    addParsed(command, "--tau", taus, parseTaus, tr("two times in seconds, up to 10 and 20, such as 1,3.75"),
              tr("The time constants of a response (default: search for them)"))
        ->type_name("A,B");
}

} // namespace frisson::cli
