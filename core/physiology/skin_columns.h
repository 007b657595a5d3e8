#pragma once

#include "core/physiology/table_columns.h"

#include <optional>

namespace frisson {

/// Where a table has its times and its skin conductance, and in which units.
struct SkinColumns {
    /// The device that wrote the table, or Table if that is unknown.
    SkinSource source = SkinSource::Table;
    TimeColumn time = {};
    /// The index of the skin conductance column.
    int value = 1;
    /// The number of columns in a row.
    std::size_t count = 2;
    /// How the skin column's numbers convert to microsiemens.
    SkinUnit valueUnit = {};
};

/// Detects the columns, and leaves `row` at the first row of values. Throws Error if a column is missing or
/// its unit is not one of skin conductance.
[[nodiscard]] SkinColumns findSkinColumns(TableScanner& scanner, std::optional<TableRow>& row);

} // namespace frisson
