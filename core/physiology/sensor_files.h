#pragma once

#include "core/base/progress.h"
#include "core/physiology/sensor_recording.h"

namespace frisson {

/// Reads XDF, BIOPAC's .acq and text, EDF, BDF, an EmbracePlus's Avro, an Empatica E4's files, the Sonancia
/// game's log, or a table such as Shimmer's and EmotiBit's, detecting the format from the content. A folder
/// from an E4, an EmbracePlus or an EmotiBit, or an E4's zip, is read as one recording. Throws Error with the
/// place and the cause, and Cancelled. Pass the channels that you use to warnOfChannels().
[[nodiscard]] SensorRecording readSensorFile(const std::filesystem::path& path, Warnings& warnings,
                                             const Progress& progress = {});

/// Returns quickly whether the path is in a binary format (XDF, .acq, EDF, BDF or Avro), or is a folder of an
/// EmbracePlus's or an EmotiBit's files.
[[nodiscard]] bool isSensorContainer(const std::filesystem::path& path);

/// Like readSensorFile(), for text that decodeText() has converted to UTF-8.
[[nodiscard]] SensorRecording parseSensorText(std::string_view text, const std::filesystem::path& source,
                                              Warnings& warnings, const Progress& progress);

} // namespace frisson
