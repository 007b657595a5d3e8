#include "core/physiology/event_log.h"

#include "core/base/binary_reader.h"
#include "core/base/encoding.h"
#include "core/base/json.h"
#include "core/base/number.h"
#include "core/physiology/skin_files.h"
#include "core/physiology/skin_times.h"
#include "core/physiology/table_columns.h"
#include "core/recording/engine_run_mark.h"

#include <algorithm>
#include <regex>

namespace frisson {
namespace {

/// Rewrites a header's names so that ColumnWords understands them: "EventTime" becomes "Event Time".
TableRow withPlainNames(TableRow header) {
    header.cells.resize(std::max<std::size_t>(1, header.cells.size()));
    for (std::string& name : header.cells) {
        for (std::size_t index = 1; index < name.size(); ++index) {
            if (name[index] >= 'A' && name[index] <= 'Z' && name[index - 1] >= 'a' &&
                name[index - 1] <= 'z') {
                name.insert(index, " ");
            }
        }
        name += ColumnWords(name).hasAny({"ts", "elapsed"}) ? " time" : "";
    }
    return header;
}

/// Returns the column that names each event. The words are in order of preference.
std::optional<int> eventColumnIn(const TableRow& header) {
    for (const std::string_view word :
         {"event", "marker", "action", "type", "name", "label", "tag", "message", "msg", "description"}) {
        for (int column = 0; column < std::ssize(header.cells); ++column) {
            const ColumnWords words(header.cells[column]);
            if (words.hasAnyPrefix({word}) && words.fitForTime() == 0 &&
                !words.hasAny(
                    {"player", "user", "participant", "session", "id", "index", "count", "value", "data"})) {
                return column;
            }
        }
    }
    return std::nullopt;
}

/// Reads on to the row that names a column of times and one of events, which a title may stand above.
std::optional<TableRow> logHeaderIn(TableScanner& scanner) {
    constexpr int longestTitle = 10;
    for (int row = 0; row <= longestTitle; ++row) {
        TableRow header = withPlainNames(scanner.next().value_or(TableRow()));
        if (timeColumnIn(header) && eventColumnIn(header) && !holdsTime(header, 0)) {
            return header;
        }
    }
    return std::nullopt;
}

/// Parses a date with a time, or a time such as 1:02:03.5. A date without a zone is in local time.
std::optional<Seconds> parseLogStamp(std::string stamp) {
    // Unreal Engine writes 2026.03.01-14.05.09:250, in UTC.
    if (stamp.size() == 23 && stamp[4] == '.' && stamp[10] == '-' && stamp[19] == ':') {
        stamp[4] = stamp[7] = '-';
        stamp[10] = 'T';
        stamp[13] = stamp[16] = ':';
        stamp[19] = '.';
        return parseUtcTime(stamp + "Z");
    }
    std::ranges::replace(stamp, '/', '-');
    if (stamp.size() >= 19 && stamp[4] == '-') {
        const std::optional<Seconds> zoned = parseUtcTime(stamp);
        return zoned ? zoned : parseLocalTime(stamp);
    }
    const auto colons = std::ranges::count(stamp, ':');
    double seconds = 0;
    for (std::size_t from = 0, to = 0; to != std::string::npos; from = to + 1) {
        to = stamp.find(':', from);
        const auto part = parseNumber(stamp.substr(from, to - from), DecimalMark::PointOrComma);
        if (!part || *part < 0 || colons > 2) {
            return std::nullopt;
        }
        seconds = 60 * seconds + *part;
    }
    return Seconds(seconds);
}

/// Collects a log's events, and checks their times.
class LoggedEvents {
public:
    explicit LoggedEvents(std::filesystem::path file) : file_(std::move(file)) {}

    void add(Seconds time, std::string_view name, LineNumber line) {
        // Threads and network packets put a log a little out of order.
        constexpr Seconds disorder{1};
        constexpr Seconds longestLog = std::chrono::hours(48);
        constexpr int longestName = 100;
        if (!events_.empty() && time < latest_ - disorder) {
            throw Error(
                file_, line,
                tr("its clock jumps back by %1 s. Give each session a file of its own, in order of time")
                    .with(localisedNumber(formatNumber((latest_ - time).count(), 1))));
        }
        if (!(abs(time) < Seconds(1e10)) || (!events_.empty() && time > events_.front().time + longestLog)) {
            throw Error(file_, line,
                        tr("its clock jumps ahead by over 48 hours. If its times are not seconds, name their "
                           "column time_ms"));
        }
        if (events_.size() == maxLoggedEvents) {
            throw Error(file_, tr("has more than the limit of %1 events").with(maxLoggedEvents));
        }
        latest_ = events_.empty() ? time : std::max(latest_, time);
        events_.push_back({time, printable(trimmed(name), longestName)});
    }

    [[nodiscard]] std::vector<Marker> sorted() && {
        if (events_.empty()) {
            throw Error(file_, tr("holds no events with a time"));
        }
        std::ranges::stable_sort(events_, {}, &Marker::time);
        return std::move(events_);
    }

private:
    std::filesystem::path file_;
    std::vector<Marker> events_;
    Seconds latest_{};
};

/// Reads the rows below a header, which has a column of times and one of events.
class EventRows {
public:
    EventRows(const TableRow& names, const std::filesystem::path& file) {
        const TableRow header = withPlainNames(names);
        const std::optional<int> time = timeColumnIn(header);
        const std::optional<int> name = eventColumnIn(header);
        if (!time || !name) {
            throw Error(file, header.line, tr("a log needs a time and an event, as in time_s,event"));
        }
        time_ = TimeColumn(*time, header);
        name_ = *name;
    }

    void read(const Table& table, const TableRow& row, LoggedEvents& events) {
        if (isBlankCell(row, name_)) {
            return;
        }
        const std::string stamp = isBlankCell(row, time_.column()) ? "" : row.cells[time_.column()];
        const bool isNumber = stamp.find(':') == std::string::npos;
        const std::optional<Seconds> time = isNumber ? time_.read(table, row) : parseLogStamp(stamp);
        if (!time) {
            throw Error(table.source, row.line,
                        tr("%1 is no time such as 2026-03-01 14:05:09.25 or 1:02:03.5").with(excerpt(stamp)));
        }
        events.add(*time, row.cells[name_], row.line);
    }

private:
    TimeColumn time_;
    int name_ = 0;
};

/// Calls `read` with each line that is not blank.
void forEachLogLine(std::string_view text, const std::function<void(std::string_view, LineNumber)>& read) {
    for (int number = 1; !text.empty(); ++number) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        if (const std::string_view line = trimmed(text.substr(0, end)); !line.empty()) {
            read(line, LineNumber{number});
        }
        text.remove_prefix(std::min(end + 1, text.size()));
    }
}

/// Reads an object as a table of one row.
void readJsonEvent(const nlohmann::json& object, LineNumber line, const std::filesystem::path& file,
                   LoggedEvents& events) {
    TableRow header{line, {}};
    TableRow row{line, {}};
    for (const auto& [key, value] : object.items()) {
        if (value.is_string() || value.is_number()) {
            header.cells.push_back(key);
            row.cells.push_back(value.is_string() ? value.get<std::string>() : value.dump());
        }
    }
    EventRows(header, file).read({file, Delimiter::Comma, {}}, row, events);
}

void readJsonLog(std::string_view text, const std::filesystem::path& file, LoggedEvents& events) {
    const std::string_view firstLine = trimmed(text.substr(0, text.find('\n')));
    if (firstLine.size() < trimmed(text).size() && firstLine.starts_with('{') && firstLine.ends_with('}')) {
        forEachLogLine(text, [&](std::string_view line, LineNumber number) {
            if (!nlohmann::json::accept(line)) {
                throw Error(file, number, tr("it is not a whole JSON object"));
            }
            readJsonEvent(parseJson(line, file), number, file, events);
        });
        return;
    }
    const nlohmann::json document = parseJson(text, file);
    const JsonField root(document, file);
    const JsonField list = document.is_array() ? root : root["events"];
    for (int index = 0; index < list.size(); ++index) {
        readJsonEvent(list.at(index).value(), LineNumber{index + 1}, file, events);
    }
}

/// Splits a line such as "[2026-03-01 14:05:09.250] door opens" or "12.5 door opens".
std::optional<Marker> parseLogLine(std::string_view line) {
    std::size_t end = line.find_first_of(line.starts_with('[') ? "]" : " \t");
    if (!line.starts_with('[') && end == 10 && (line[4] == '-' || line[4] == '/')) { // The date stands alone.
        end = line.find_first_of(" \t", end + 1);
    }
    if (end == std::string_view::npos) {
        return std::nullopt;
    }
    std::string_view stamp = trimmed(line.substr(0, end).substr(line.starts_with('[') ? 1 : 0));
    std::string_view name = trimmed(line.substr(end + 1));
    stamp.remove_suffix(stamp.ends_with(':') || stamp.ends_with(',') ? 1 : 0);
    // Unreal Engine's frame number follows its time.
    if (const std::size_t close = name.find_first_not_of(" 0123456789", 1);
        name.starts_with('[') && close != std::string_view::npos && name[close] == ']') {
        name.remove_prefix(close + 1);
        // So do the category of a game's own messages, and their verbosity.
        for (const std::string_view label :
             {"LogTemp: ", "LogBlueprintUserMessages: ", "Warning: ", "Display: "}) {
            name.remove_prefix(name.starts_with(label) ? label.size() : 0);
        }
    }
    const std::optional<Seconds> time = parseLogStamp(std::string(stamp));
    if (!time || name.empty()) {
        return std::nullopt;
    }
    return Marker{time->count() * unitOfUnixTime(time->count()).value_or(Seconds(1)), std::string(name)};
}

void readLogLines(std::string_view text, const std::filesystem::path& file, LoggedEvents& events,
                  Warnings& warnings) {
    int skipped = 0;
    forEachLogLine(text, [&](std::string_view line, LineNumber number) {
        if (const std::optional<Marker> event = parseLogLine(line)) {
            events.add(event->time, event->text, number);
        } else {
            ++skipped;
        }
    });
    if (skipped > 0) {
        warn(warnings, file, tr("lines that start with no time were skipped: %1").with(skipped));
    }
}

bool startsLikeJsonLog(std::string_view text) {
    const std::string_view rest = trimmed(text);
    return rest.starts_with('{') || (rest.starts_with('[') && trimmed(rest.substr(1)).starts_with('{'));
}

} // namespace

bool looksLikeEventLog(const std::filesystem::path& file) {
    constexpr auto extensions = std::to_array<std::string_view>({".log", ".json", ".jsonl", ".ndjson"});
    if (!isTableFile(file)) {
        return std::ranges::count(extensions, asciiLowerCase(file.extension().string())) > 0;
    }
    if (looksLikeSkin(file)) {
        return false;
    }
    try {
        std::string head = headOf(file);
        std::erase(head, '\0'); // The names of the columns are ASCII, also in UTF-16.
        std::erase_if(head, [](unsigned char letter) { return letter >= 128; });
        head.resize(std::min(head.size(), head.rfind('\n')));
        TableScanner scanner(head, file, Quotes::MayBeText);
        const TableRow header = logHeaderIn(scanner).value_or(TableRow());
        const std::optional<int> name = eventColumnIn(header);
        if (!name) {
            const std::optional<Marker> first =
                parseLogLine(trimmed(std::string_view(head).substr(0, head.find('\n'))));
            const auto isLetter = [](unsigned char letter) { return std::isalpha(letter) != 0; };
            return startsLikeJsonLog(head) || (first && std::ranges::count_if(first->text, isLetter) > 3);
        }
        if (head.find(engineRunMark) != std::string::npos) {
            return true; // Most of its rows are positions, with no event.
        }
        int balance = 0;
        while (const std::optional<TableRow> row = scanner.next()) {
            balance += isBlankCell(*row, *name) ? -1 : 1;
        }
        return balance >= 0 && std::ranges::all_of(header.cells, [](const std::string& cell) {
                   return channelKindOf(cell, {}) == ChannelKind::Other;
               });
    } catch (const Error&) {
        return false;
    }
}

std::vector<Marker> readEventLog(const std::filesystem::path& file, Warnings& warnings) {
    const std::string text = readText(file, maxEventLogBytes);
    LoggedEvents events(file);
    if (startsLikeJsonLog(text)) {
        readJsonLog(text, file, events);
        return std::move(events).sorted();
    }
    const std::string_view firstLine = trimmed(trimmed(text).substr(0, trimmed(text).find('\n')));
    TableScanner scanner(text, file);
    const std::optional<TableRow> header =
        isTableFile(file) && !parseLogLine(firstLine) ? logHeaderIn(scanner) : std::nullopt;
    if (!header) {
        readLogLines(text, file, events, warnings);
        return std::move(events).sorted();
    }
    EventRows rows(*header, file);
    while (const std::optional<TableRow> row = scanner.next()) {
        rows.read(scanner.table(), *row, events);
    }
    return std::move(events).sorted();
}

std::optional<Seconds> timeInFileName(const std::string& name) {
    static const std::regex pattern(
        R"((20\d\d)[-._]?(\d\d)[-._]?(\d\d)\D{0,5}(\d\d|\d(?=\.))[-.:_h]?(\d\d)[-.:_m]?(\d\d)(?:\W{1,3}([AP])M)?)");
    std::smatch parts;
    if (!std::regex_search(name, parts, pattern)) {
        return std::nullopt;
    }
    int hour = std::stoi(parts[4]);
    if (parts[7].matched) {
        hour = hour % 12 + (parts[7] == "P" ? 12 : 0);
    }
    return parseLocalTime(Text("%1-%2-%3T%4%5:%6:%7")
                              .with(parts.str(1), parts.str(2), parts.str(3), hour / 10, hour % 10,
                                    parts.str(5), parts.str(6)));
}

} // namespace frisson
