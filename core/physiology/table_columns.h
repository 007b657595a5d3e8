#pragma once

#include "core/base/table_reader.h"
#include "core/physiology/conductance.h"

/// What the columns of a sensor's table are, from their names.
namespace frisson {

/// How a column's numbers become microsiemens.
struct SkinUnit {
    /// A conductance is multiplied by this factor. For a resistance, the factor is divided by the value.
    double factor = 1;
    bool isResistance = false;

    [[nodiscard]] double microsiemensOf(double value) const;
};

/// The words of a column's name in lower case, as "time" and "ms" of "Time (ms)".
class ColumnWords {
public:
    explicit ColumnWords(std::string_view name);

    [[nodiscard]] bool hasAny(const std::vector<std::string_view>& wanted) const;
    [[nodiscard]] bool hasAnyPrefix(const std::vector<std::string_view>& wanted) const;
    /// Returns whether the name refers to skin conductance or resistance.
    [[nodiscard]] bool namesSkin() const;

    /// These two score how well the name fits: 0 for a column of another kind, and more for a surer match.
    [[nodiscard]] int fitForTime() const;
    [[nodiscard]] int fitForConductance() const;

    /// Returns the length of the unit of time that the name states, if any.
    [[nodiscard]] std::optional<Seconds> timeUnit() const;
    /// Returns the unit of conductance or resistance that the name states, if any.
    [[nodiscard]] std::optional<SkinUnit> valueUnit() const;

private:
    /// The words, with a space before and after each.
    std::string words_;
};

/// Returns each column's score by fitForTime() or fitForConductance().
[[nodiscard]] std::vector<int> fitsOf(const TableRow& header, int (ColumnWords::*fit)() const);
/// Returns the index of the column whose name best fits a time, or else of a first column with no name. Empty
/// if there is neither.
[[nodiscard]] std::optional<int> timeColumnIn(const TableRow& header);
/// Returns whether the cell is a number or a date, and so could be a time.
[[nodiscard]] bool holdsTime(const TableRow& row, int column);
/// Returns the device that writes such a header, or SkinSource::Table.
[[nodiscard]] SkinSource tableSourceOf(const TableRow& header);

/// Returns whether the cell is absent, empty, "NaN" or "NA".
[[nodiscard]] bool isBlankCell(const TableRow& row, int column);
/// Throws Error if the row has more than `count` cells.
void checkColumnCount(const TableRow& row, std::size_t count, const std::filesystem::path& source);

/// Reads a table's times: dates, Unix times in any unit, or numbers in the unit that the header names.
class TimeColumn {
public:
    /// The first column of a table without a header.
    TimeColumn() = default;
    TimeColumn(int column, const TableRow& header);

    [[nodiscard]] int column() const { return column_; }
    /// Returns whether the row holds units, as Shimmer sensors write below the header, and if so adopts the
    /// time column's unit.
    bool readUnitFrom(const TableRow& row);
    /// Numbers of an unknown unit are read as seconds. Throws Error with the line.
    [[nodiscard]] Seconds read(const Table& table, const TableRow& row);
    [[nodiscard]] bool knowsUnit() const { return unit_.has_value(); }

private:
    int column_ = 0;
    /// The time that a value of 1 stands for. Empty while it is unknown.
    std::optional<Seconds> unit_;
    bool isFirstRow_ = true;
    /// The local time zone's offset at the first row, subtracted from dates that have no zone.
    Seconds utcOffset_{};
};

} // namespace frisson
