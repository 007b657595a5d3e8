#include "core/base/number.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace frisson {

std::optional<double> parseNumber(std::string_view text, DecimalMark mark) {
    constexpr std::string_view typographicMinus = "\u2212";
    std::string digits(trimmed(text));
    if (digits.starts_with(typographicMinus)) {
        digits.replace(0, typographicMinus.size(), 1, '-');
    } else if (digits.starts_with('+') && !digits.starts_with("+-")) {
        digits.erase(0, 1);
    }
    if (mark == DecimalMark::PointOrComma && !digits.ends_with(',')) {
        std::ranges::replace(digits, ',', '.');
    }
    double number = 0;
    const char* const end = digits.data() + digits.size();
    const auto [stop, failure] = std::from_chars(digits.data(), end, number);
    if (failure != std::errc() || stop != end || !std::isfinite(number)) {
        return std::nullopt;
    }
    return number;
}

std::string formatNumber(double number, int decimals) {
    std::array<char, 400> buffer{}; // The largest double has 309 digits before its point.
    const auto written = std::to_chars(buffer.data(), buffer.data() + buffer.size(), number,
                                       std::chars_format::fixed, decimals);
    std::string text(buffer.data(), written.ptr);
    if (text.find('.') != std::string::npos) {
        text.erase(text.find_last_not_of('0') + 1);
        if (text.ends_with('.')) {
            text.pop_back();
        }
    }
    return text == "-0" ? "0" : text;
}

} // namespace frisson
