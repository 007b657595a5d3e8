#pragma once

#include "core/base/binary_reader.h"
#include "core/base/progress.h"
#include "core/base/table_reader.h"
#include "core/physiology/sensor_recording.h"

/// The readers behind readSensorFile(). They throw Error, and leave it to finishRecording() to drop empty
/// channels and values that are no numbers, and to sort the markers.
namespace frisson {

/// Reads XDF, the file format of Lab Streaming Layer recordings.
[[nodiscard]] SensorRecording readXdf(BinaryReader& file, Warnings& warnings, const Progress& progress);
/// Reads a file from BIOPAC's AcqKnowledge.
[[nodiscard]] SensorRecording readAcq(BinaryReader& file, Warnings& warnings, const Progress& progress);
/// Reads EDF, EDF+, BDF and BDF+.
[[nodiscard]] SensorRecording readEdf(BinaryReader& file, Warnings& warnings, const Progress& progress);
/// Reads an Avro file from Empatica's EmbracePlus wristband.
[[nodiscard]] SensorRecording readEmbracePlus(BinaryReader& file, Warnings& warnings,
                                              const Progress& progress);

/// Returns the byte order of a file from AcqKnowledge, or nothing if `head` does not start like one.
[[nodiscard]] std::optional<std::endian> acqByteOrderOf(std::string_view head);

/// Returns whether the text begins like a text export from AcqKnowledge. This and the functions below take
/// text that decodeText() has converted to UTF-8.
[[nodiscard]] bool startsLikeBiopacText(std::string_view text);
[[nodiscard]] SensorRecording readBiopacText(std::string_view text, const std::filesystem::path& source,
                                             const Progress& progress);

/// Returns whether the name is that of a file in an Empatica E4 wristband's export, such as BVP.csv.
[[nodiscard]] bool isE4FileName(const std::filesystem::path& file);
/// Reads one file of an E4's export, which only its name tells from the others. Returns nothing if the text
/// has another format.
[[nodiscard]] std::optional<SensorRecording>
readE4File(std::string_view text, const std::filesystem::path& source, const Progress& progress);

/// Returns whether the name is that of a file from EmotiBit's DataParser, such as NAME_EA.csv.
[[nodiscard]] bool isEmotiBitFileName(const std::filesystem::path& file);
/// Returns an empty channel for one of EmotiBit's type tags, such as "EA".
[[nodiscard]] Channel emotiBitChannel(const std::string& tag);
/// Throws Error if the text is a raw file from an EmotiBit's card.
void refuseRawEmotiBit(std::string_view text, const std::filesystem::path& source);

/// Returns whether the table has a row for each value, with the columns channel, value and unit.
[[nodiscard]] bool isLongSensorTable(std::string_view text);
/// Reads a table with a time column, and either a column for each channel or a row for each value.
[[nodiscard]] SensorRecording readSensorTable(std::string_view text, const std::filesystem::path& source,
                                              Warnings& warnings, const Progress& progress);

/// Throws Error for more than 1,024 channels or 400 million values. Call it before allocating.
void checkRecordingSize(std::uint64_t channels, std::uint64_t values, const std::filesystem::path& source);
/// Adds a marker (a labelled event). Throws Error if there are too many.
void addSensorMarker(SensorRecording& recording, Seconds time, std::string_view text,
                     const std::filesystem::path& source);
/// Returns whether a number from a file can be a time. Sums of such times stay finite.
[[nodiscard]] inline bool isPlausibleTime(Seconds time) {
    return std::abs(time.count()) < 1e11;
}
/// Returns the error text for a clock that jumps back by this much.
[[nodiscard]] std::string clockJumpsBack(Seconds by);
/// Appends a row's time. Throws Error with the line if it is implausible, or before the last.
void appendTime(std::vector<Seconds>& times, Seconds time, const std::filesystem::path& source,
                LineNumber line);

/// Adds the channels and markers of another file, continuing the channels of the same name. Both must have
/// the same clock. Samples that overlap what is there are dropped. Throws Error if they last a second or
/// more.
void appendRecording(SensorRecording& whole, SensorRecording part, const std::filesystem::path& source,
                     Warnings& warnings);
/// Drops empty channels, makes channel names unique, sorts the markers, and makes Unix times count from the
/// first sample. Throws Error if it has no values.
void finishRecording(SensorRecording& recording, const std::filesystem::path& source);

} // namespace frisson
