#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace frisson {

/// The decimal separators that are accepted.
enum class DecimalMark { Point, PointOrComma };

/// Parses the whole text as a finite number, whatever the locale. Returns nothing for a word, NaN or
/// infinity.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text, DecimalMark mark = DecimalMark::Point);

/// Formats a number with at most `decimals` decimals, a point, no exponent and no trailing zeros, whatever
/// the locale.
[[nodiscard]] std::string formatNumber(double number, int decimals = 6);

} // namespace frisson
