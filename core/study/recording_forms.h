#pragma once

#include "core/base/database.h"
#include "core/study/stored_recording.h"

/// Serialises recordings for a study's database. Each reader throws Error, naming `file`, for damaged data.
namespace frisson {

[[nodiscard]] std::string storedTagsAndCuts(const StoredRecording& recording);
/// Serialises what has no column of its own, such as the kind and the channels' names.
[[nodiscard]] std::string storedDetails(const StoredRecording& recording);
[[nodiscard]] std::vector<std::byte> storedForm(std::span<const SkinSample> samples);
[[nodiscard]] std::vector<std::byte> storedForm(std::span<const Marker> markers);

void readTagsAndCuts(std::string_view json, StoredRecording& recording, const std::filesystem::path& file);
void readDetails(std::string_view json, StoredRecording& recording, const std::filesystem::path& file);
void appendSamplesFrom(Bytes bytes, std::vector<SkinSample>& samples, const std::filesystem::path& file);
[[nodiscard]] std::vector<Marker> markersFrom(Bytes bytes, const std::filesystem::path& file);

/// Appends the two blobs of a part of a channel, which are the bytes of its runs and of its values.
void appendChannelPart(Bytes times, Bytes packed, std::vector<SampleTimes::Run>& runs,
                       std::vector<float>& values, const std::filesystem::path& file);

} // namespace frisson
