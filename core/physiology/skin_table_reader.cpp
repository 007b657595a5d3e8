#include "core/base/number.h"
#include "core/base/table_reader.h"
#include "core/physiology/skin_formats.h"

#include <algorithm>

namespace frisson {
namespace {

/// The words of a column's name in lower case, as "time" and "ms" of "Time (ms)".
class ColumnWords {
public:
    explicit ColumnWords(std::string_view name) : words_(" ") {
        for (const unsigned char letter : asciiLowerCase(name)) {
            words_ += letter >= 128 || std::isalnum(letter) != 0 ? static_cast<char>(letter) : ' ';
        }
        words_ += ' ';
    }

    [[nodiscard]] bool hasAny(std::initializer_list<std::string_view> wanted) const {
        return std::ranges::any_of(wanted, [this](std::string_view word) {
            return words_.find(std::string(" ").append(word).append(" ")) != std::string::npos;
        });
    }

    /// These two are 0 for a column of another kind, and higher the surer it is.
    [[nodiscard]] int fitForTime() const {
        const bool isTime =
            hasAny({"time", "timestamp", "timestamps", "t", "seconds", "unix", "datetime", "ms"});
        return isTime && !hasAny({"raw"}) ? 1 + (hasAny({"unix"}) ? 1 : 0) : 0;
    }
    [[nodiscard]] int fitForConductance() const {
        if (fitForTime() > 0 || hasAny({"resistance", "range", "raw", "kohm", "kohms", "tonic", "phasic"})) {
            return 0;
        }
        if (hasAny({"conductance", "eda", "gsr", "sc", "microsiemens"})) {
            return hasAny({"conductance"}) ? 3 : 2;
        }
        return hasAny({"value", "values", "us", "µs"}) ? 1 : 0;
    }

    [[nodiscard]] std::optional<Seconds> timeUnit() const {
        if (hasAny({"ms", "milliseconds"})) {
            return Seconds(1e-3);
        }
        if (hasAny({"us", "µs", "microseconds"})) {
            return Seconds(1e-6);
        }
        return hasAny({"s", "sec", "seconds"}) ? std::optional(Seconds(1)) : std::nullopt;
    }

private:
    std::string words_;
};

struct SkinColumns {
    SkinSource source = SkinSource::Table;
    int time = 0;
    int value = 1;
    /// Of a whole row.
    std::size_t count = 2;
    std::optional<Seconds> timeUnit = std::nullopt;
};

std::optional<int> bestColumn(const TableRow& header, int (ColumnWords::*fit)() const,
                              const std::filesystem::path& source) {
    std::vector<int> fits;
    fits.reserve(header.cells.size());
    for (const std::string& name : header.cells) {
        fits.push_back((ColumnWords(name).*fit)());
    }
    const auto best = std::ranges::max_element(fits);
    if (fit == &ColumnWords::fitForConductance && *best > 0 && std::ranges::count(fits, *best) > 1) {
        throw Error(source, header.line,
                    tr("several columns could be the skin conductance. Keep only one of them"));
    }
    return *best > 0 ? std::optional(static_cast<int>(best - fits.begin())) : std::nullopt;
}

std::optional<SkinColumns> columnsIn(const TableRow& header, const std::filesystem::path& source) {
    const auto time = bestColumn(header, &ColumnWords::fitForTime, source);
    const auto value = time ? bestColumn(header, &ColumnWords::fitForConductance, source) : std::nullopt;
    if (!time || !value) {
        return std::nullopt;
    }
    SkinColumns columns{SkinSource::Table, *time, *value, header.cells.size(),
                        ColumnWords(header.cells[*time]).timeUnit()};
    if (ColumnWords(header.cells[*value]).hasAny({"gsr skin conductance"})) {
        columns.source = SkinSource::Shimmer;
    } else if (header.find("unix_timestamp") && header.find("eda")) {
        columns.source = SkinSource::EmbracePlus;
    }
    return columns;
}

bool holdsTime(const TableRow& row, int column) {
    return column < std::ssize(row.cells) &&
           (parseNumber(row.cells[column], DecimalMark::PointOrComma) || parseUtcTime(row.cells[column]));
}

/// Leaves `row` at the first row of values.
SkinColumns findSkinColumns(TableScanner& scanner, std::optional<TableRow>& row) {
    const std::filesystem::path& source = scanner.table().source;
    bool hasOtherHeader = false;
    for (int seen = 0; (row = scanner.next()) && seen < 20; ++seen) {
        if (std::optional<SkinColumns> columns = columnsIn(*row, source)) {
            row = scanner.next();
            // Shimmer has the units on a row of their own.
            if (row && columns->time < std::ssize(row->cells) && !holdsTime(*row, columns->time)) {
                if (const auto unit = ColumnWords(row->cells[columns->time]).timeUnit()) {
                    columns->timeUnit = unit;
                    row = scanner.next();
                }
            }
            return *columns;
        }
        if (holdsTime(*row, 0)) {
            if (row->cells.size() == 2 && !hasOtherHeader) {
                return {};
            }
            break;
        }
        hasOtherHeader = row->cells.size() == 2;
    }
    throw Error(source,
                tr("is no recording of skin conductance that Frisson knows. A table needs two columns, or "
                   "a header such as time_s,sc_uS"));
}

/// A Unix time tells its unit by its size.
std::optional<Seconds> unitOfUnixTime(double time) {
    for (const double unit : {1.0, 1e-3, 1e-6, 1e-9}) {
        if (time * unit > 1e9 && time * unit < 4e9) {
            return Seconds(unit);
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Seconds> parseUtcTime(std::string_view text) {
    std::string iso(text);
    Seconds ahead{};
    if (const std::size_t zone = iso.find_first_of("+-", 19);
        zone != std::string::npos && iso.size() == zone + 6) {
        const auto hours = parseNumber(iso.substr(zone + 1, 2));
        const auto minutes = parseNumber(iso.substr(zone + 4));
        if (!hours || !minutes) {
            return std::nullopt;
        }
        ahead = Seconds((iso[zone] == '-' ? -60 : 60) * (60 * *hours + *minutes));
        iso.resize(zone);
        iso.push_back('Z');
    }
    std::ranges::replace(iso, ' ', 'T');
    const std::optional<WallTime> time = parseIsoTime(iso);
    return time ? std::optional(unixSecondsOf(*time) - ahead) : std::nullopt;
}

SkinSample checkedSample(SkinSample sample, const std::filesystem::path& source, LineNumber line) {
    if (std::abs(sample.microsiemens) > 1e9 || std::abs(sample.time.count()) > 1e11) {
        throw Error(source, line, tr("a number is far too large"));
    }
    return sample;
}

void addCheckedSample(SkinRecording& recording, SkinSample sample, const std::filesystem::path& source,
                      LineNumber line) {
    if (recording.samples.size() >= mostSkinSamples) {
        throw Error(
            source,
            tr("spans more than %1 million samples, gaps included").with(mostSkinSamples / 1'000'000));
    }
    recording.samples.push_back(checkedSample(sample, source, line));
}

SkinRecording readSkinTable(std::string_view text, const std::filesystem::path& source,
                            const Progress& progress) {
    TableScanner scanner(text, source);
    std::optional<TableRow> row;
    SkinColumns columns = findSkinColumns(scanner, row);
    SkinRecording recording{columns.source};
    for (bool isFirst = true; row; row = scanner.next()) {
        progress.report(scanner.shareRead());
        if (row->cells.size() > columns.count) {
            throw Error(source, row->line,
                        tr("there are more than %1 columns. Decimal commas need another delimiter")
                            .with(columns.count));
        }
        const std::string cell =
            columns.value < std::ssize(row->cells) ? asciiLowerCase(row->cells[columns.value]) : "";
        if (cell.empty() || cell == "nan" || cell == "na") {
            continue;
        }
        auto time =
            columns.time < std::ssize(row->cells) ? parseUtcTime(row->cells[columns.time]) : std::nullopt;
        if (!time && columns.time < std::ssize(row->cells) &&
            row->cells[columns.time].find(':') != std::string::npos) {
            throw Error(source, row->line,
                        tr("a time needs its date and its zone, as in 2026-03-01T14:05:09.25Z or 2026-03-01 "
                           "15:05:09+01:00"));
        }
        if (!time) {
            const double count = scanner.table().number(*row, columns.time);
            if (std::exchange(isFirst, false) && !columns.timeUnit) {
                columns.timeUnit = unitOfUnixTime(count);
            }
            time = count * columns.timeUnit.value_or(Seconds(1));
        }
        addCheckedSample(recording, {*time, scanner.table().number(*row, columns.value)}, source, row->line);
    }
    if (!columns.timeUnit && !recording.hasWallClock() && rateOf(recording.samples) == 1) {
        throw Error(source,
                    tr("has times that count in ones, which could be seconds, milliseconds or rows. Name "
                       "their column time_s or time_ms"));
    }
    return recording;
}

} // namespace frisson
