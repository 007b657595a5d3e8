#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace frisson {

enum class DecimalMark { Point, PointOrComma };

/// The whole text as a finite number, whatever the locale. Empty for a word, a NaN or an infinity.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text, DecimalMark mark = DecimalMark::Point);

/// At most this many decimals, with a point, no exponent and no trailing zeros, whatever the locale.
[[nodiscard]] std::string formatNumber(double number, int decimals = 6);

} // namespace frisson
