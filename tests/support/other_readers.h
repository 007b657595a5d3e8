#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

/// Reads sound files with programs that share no code with Frisson's writers.
namespace frisson::test {

/// Returns the tags that ffprobe finds in the file and its streams, by lower-case name.
[[nodiscard]] std::map<std::string, std::string> probedTags(const std::filesystem::path& file);
/// Returns what ffprobe says of the first stream, such as "pcm_s24le,96000,2".
[[nodiscard]] std::string probedFormat(const std::filesystem::path& file);
/// Returns MediaInfo's full report.
[[nodiscard]] std::string mediaInfoOf(const std::filesystem::path& file);
/// Returns the samples that the ffmpeg program decodes and passes through the filters.
[[nodiscard]] std::vector<double> decodedByFfmpeg(const std::filesystem::path& file,
                                                  const std::string& filters = "anull");

} // namespace frisson::test
