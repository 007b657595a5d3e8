#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/base/table_reader.h"
#include "core/physiology/conductance.h"

#include <filesystem>
#include <optional>

/// The readers behind readSkinFile(). Each takes UTF-8 text from decodeText(), and throws Error with the
/// line. "E4" is the Empatica E4 wristband, and Sonancia is a research horror game that logs skin
/// conductance.
namespace frisson {

/// Returns a row's only cell, without the trailing delimiters that a spreadsheet leaves.
[[nodiscard]] std::string_view loneCellOf(const TableRow& row);
/// Parses a Unix time, or a date in UTC. Returns nothing if the cell is neither.
[[nodiscard]] std::optional<Seconds> e4TimeOf(std::string_view cell);

/// The header of an E4's file: the Unix time of the first sample, and the sample rate in hertz.
struct E4Head {
    Seconds start{};
    double rate = 0;
};

/// Reads the two rows that begin an E4's file. Returns nothing if the text has another format.
[[nodiscard]] std::optional<E4Head> readE4Head(TableScanner& scanner);

/// Returns whether the first line holds only a start time, as in an E4's files.
[[nodiscard]] bool startsLikeE4(std::string_view text);

/// readE4Samples() and readSonanciaLog() return nothing if the text has another format.
[[nodiscard]] std::optional<SkinRecording>
readE4Samples(std::string_view text, const std::filesystem::path& source, const Progress& progress);
[[nodiscard]] std::optional<SkinRecording>
readSonanciaLog(std::string_view text, const std::filesystem::path& source, const Progress& progress);

/// Reads the times at which the wristband's button was pressed.
[[nodiscard]] std::vector<Seconds> readE4Tags(std::string_view text, const std::filesystem::path& source);

/// Reads any table with a time column and a conductance column, including Shimmer's and EmbracePlus's.
[[nodiscard]] SkinRecording readSkinTable(std::string_view text, const std::filesystem::path& source,
                                          const Progress& progress);

/// Returns the sample, or throws Error with the line if it is too large for any sensor or unit, so that no
/// later sum can overflow.
[[nodiscard]] SkinSample checkedSample(SkinSample sample, const std::filesystem::path& source,
                                       LineNumber line);
/// Appends a sample after checkedSample(). Also throws Error if the recording is full or its clock restarts.
void addCheckedSample(SkinRecording& recording, SkinSample sample, const std::filesystem::path& source,
                      LineNumber line);

} // namespace frisson
