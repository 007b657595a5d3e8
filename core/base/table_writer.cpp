#include "core/base/table_writer.h"

#include "core/base/number.h"
#include "core/base/text.h"

namespace frisson {
namespace {

std::string textCell(std::string text) {
    if (trimmed(text).find_first_of("=+-@") == 0 || text.find_first_of("\t\r") == 0) {
        text.insert(0, 1, '\'');
    }
    if (text.find_first_of(",;\t\"\r\n#") == std::string::npos && trimmed(text) == text) {
        return text;
    }
    std::string cell = "\"";
    for (const char letter : text) {
        cell.append(letter == '"' ? 2 : 1, letter);
    }
    return cell + '"';
}

} // namespace

void TableWriter::addRow(const std::vector<Cell>& cells) {
    const char* separator = "";
    for (const Cell& cell : cells) {
        const auto* number = std::get_if<double>(&cell);
        text_ += separator;
        text_ += number != nullptr ? formatNumber(*number) : textCell(std::get<std::string>(cell));
        separator = ",";
    }
    text_ += '\n';
}

} // namespace frisson
