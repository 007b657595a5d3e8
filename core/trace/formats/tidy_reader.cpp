#include "core/stats/series.h"
#include "core/trace/formats/trace_rows.h"

#include <algorithm>
#include <map>

// Frisson's own tables, or any with the columns time_s and value.

namespace frisson {
namespace {

/// Takes off the apostrophe that kept a spreadsheet from running the text.
std::string plainCell(const TableRow& row, std::optional<int> column) {
    const std::string text = TraceRows::text(row, column);
    return text.starts_with('\'') && text.find_first_of("=+-@") == 1 ? text.substr(1) : text;
}

class TidyTable {
public:
    TidyTable(TraceRows& rows, TableRow header)
        : rows_(rows), header_(std::move(header)), time_(rows.column(header_, "time_s")),
          value_(rows.column(header_, "value")), second_(header_.find("value_2")),
          wall_(header_.find("wall_time")), button_(header_.find("button")),
          leftOut_(header_.find("left_out")), secondName_(header_.find("dimension_2")),
          low_(header_.find("scale_low")), high_(header_.find("scale_high")), bin_(header_.find("bin_s")),
          watched_(header_.find("watched_s")) {
        for (const char* name : {"participant", "session", "video", "dimension", "mode"}) {
            keyColumns_.push_back(header_.find(name));
        }
        keyColumns_[0] = keyColumns_[0] ? keyColumns_[0] : header_.find("rater");
    }

    void add(const TableRow& row) {
        rows_.expectAtMost(row, header_.cells.size());
        if (TraceRows::text(row, leftOut_) == "1") {
            ++rowsLeftOut;
            return;
        }
        std::vector<std::string> key;
        key.reserve(keyColumns_.size());
        for (const std::optional<int> column : keyColumns_) {
            key.push_back(plainCell(row, column));
        }
        const auto [found, isNew] = places_.try_emplace(key, traces.size());
        if (isNew) {
            rows_.expectRoomForTrace(row, traces.size());
            if (keyColumns_[2] && key[2].empty() && !traces.empty() && !traces.front().label.video.empty()) {
                throw Error(rows_.file(), row.line,
                            tr("names no video, as the other rows do. Is it a row of totals?"));
            }
            traces.push_back({labelOf(row, key)});
        }
        Trace& trace = traces[found->second];
        Rating rating{rows_.time(row, time_, TimeUnit::Second), {rows_.valueOrGap(row, value_)}};
        if (second_ && trace.label.scale.mode == RatingMode::TwoDimensional) {
            rating.values.second = rows_.valueOrGap(row, *second_);
        }
        rating.wall = parseIsoTime(TraceRows::text(row, wall_)).value_or(WallTime{});
        rating.button = button_ && rows_.valueOrGap(row, *button_) > 0;
        trace.ratings.push_back(rating);
    }

    std::vector<Trace> traces;
    int rowsLeftOut = 0;

private:
    [[nodiscard]] TraceLabel labelOf(const TableRow& row, const std::vector<std::string>& key) const {
        const std::string name = rows_.file().stem().string();
        TraceLabel label{keyColumns_[0] ? key[0] : name, key[1], keyColumns_[2] ? key[2] : name};
        const RatingMode usual =
            TraceRows::text(row, second_).empty() ? RatingMode::RankTrace : RatingMode::TwoDimensional;
        const auto mode = key[4].empty() ? usual : valueNamed(ratingModeNames, key[4]);
        if (!mode) {
            throw Error(rows_.file(), row.line,
                        tr("the mode %1 is not one of %2").with(excerpt(key[4]), listNames(ratingModeNames)));
        }
        label.scale = {*mode, {{key[3]}, {plainCell(row, secondName_)}}};
        const auto filled = [&](std::optional<int> place) {
            return TraceRows::text(row, place).empty() ? std::nullopt : place;
        };
        if (const auto low = filled(low_), high = filled(high_); low && high) {
            label.scale.bounds = {rows_.value(row, *low), rows_.value(row, *high)};
        }
        if (const auto bin = filled(bin_)) {
            label.scale.bin = std::min(longestBin, rows_.time(row, *bin, TimeUnit::Second));
        }
        if (const auto watched = filled(watched_)) {
            label.reached = rows_.time(row, *watched, TimeUnit::Second);
        }
        return label;
    }

    TraceRows& rows_;
    TableRow header_;
    int time_;
    int value_;
    std::optional<int> second_;
    std::optional<int> wall_;
    std::optional<int> button_;
    std::optional<int> leftOut_;
    std::optional<int> secondName_;
    std::optional<int> low_;
    std::optional<int> high_;
    std::optional<int> bin_;
    std::optional<int> watched_;
    std::vector<std::optional<int>> keyColumns_;
    std::map<std::vector<std::string>, std::size_t> places_;
};

} // namespace

std::optional<std::vector<Trace>> readTidyTraces(TraceRows& rows, Warnings& warnings) {
    auto header = rows.seekHeader({"time_s", "value"});
    if (!header) {
        return std::nullopt;
    }
    TidyTable table(rows, std::move(*header));
    while (const std::optional<TableRow> row = rows.next()) {
        table.add(*row);
    }
    if (table.rowsLeftOut > 0) {
        warnings.emplace_back(
            Error(rows.file(),
                  tr("rows marked as left out, which were passed over: %1").with(table.rowsLeftOut))
                .what());
    }
    return std::move(table.traces);
}

} // namespace frisson
