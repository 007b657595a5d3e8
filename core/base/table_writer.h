#pragma once

#include <string>
#include <variant>
#include <vector>

namespace frisson {

/// Builds UTF-8 CSV with commas and decimal points, whatever the locale.
class TableWriter {
public:
    using Cell = std::variant<std::string, double>;

    /// How precisely numbers are written.
    enum class Digits {
        SixDecimals,
        /// Nine significant digits, with an exponent where that is shorter. This suits numbers of any size.
        Significant
    };

    /// Text that a spreadsheet would run as a formula gets an apostrophe in front.
    void addRow(const std::vector<Cell>& cells, Digits digits = Digits::SixDecimals);

    [[nodiscard]] const std::string& text() const { return text_; }

private:
    std::string text_;
};

/// Prefixes "./" to a relative path that starts like a formula, so that it needs no apostrophe and still
/// opens.
[[nodiscard]] std::string pathCell(const std::string& path);

} // namespace frisson
