#pragma once

#include <string>
#include <variant>
#include <vector>

namespace frisson {

/// Builds UTF-8 CSV with commas and decimal points, whatever the locale.
class TableWriter {
public:
    using Cell = std::variant<std::string, double>;

    /// Text that a spreadsheet would run as a formula gets an apostrophe in front. Numbers keep six decimals.
    void addRow(const std::vector<Cell>& cells);

    [[nodiscard]] const std::string& text() const { return text_; }

private:
    std::string text_;
};

} // namespace frisson
