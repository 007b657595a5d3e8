#include "core/study/report/report_table.h"

#include "core/study/report/report_words.h"

#include <algorithm>
#include <cmath>

namespace frisson {

ReportTable::Cell::Cell(std::optional<double> number, int decimalsShown) {
    if (number && std::isfinite(*number)) {
        stored = *number;
        shown = fixedText(*number, decimalsShown);
    }
}

std::string ReportTable::csv() const {
    TableWriter table;
    std::vector<TableWriter::Cell> line;
    std::ranges::transform(columns, std::back_inserter(line), &Column::name);
    table.addRow(line);
    for (const std::vector<Cell>& row : rows) {
        line.clear();
        std::ranges::transform(row, std::back_inserter(line), &Cell::stored);
        table.addRow(line, TableWriter::Digits::Significant);
    }
    return table.text();
}

Html ReportTable::html() const {
    Html head;
    std::vector<Html> lines(rows.size());
    for (std::size_t column = 0; column < columns.size(); ++column) {
        if (columns[column].heading.empty()) {
            continue;
        }
        const bool isNumeric = std::ranges::any_of(rows, [&](const std::vector<Cell>& row) {
            return std::holds_alternative<double>(row[column].stored);
        });
        head += Html::element(isNumeric ? R"(th class="number")" : "th", columns[column].heading);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            lines[row] += Html::element(isNumeric ? R"(td class="number")" : "td", rows[row][column].shown);
        }
    }
    Html body;
    for (const Html& line : lines) {
        body += Html::element("tr", line);
    }
    return Html::element("table",
                         Html::element("thead", Html::element("tr", head)) + Html::element("tbody", body));
}

} // namespace frisson
