#pragma once

#include "core/base/database.h"
#include "core/study/stored_recording.h"

/// Serialises recordings (what a sensor, a game's log or a screen recorder captured) for a study's database.
/// Each reader throws Error, naming `file`, for damaged data.
namespace frisson {

/// Returns JSON of the tags (presses of the device's button) and the cuts (spans to treat as gaps).
[[nodiscard]] std::string storedTagsAndCuts(const StoredRecording& recording);
/// Serialises what has no column of its own, such as the kind and the channels' names.
[[nodiscard]] std::string storedDetails(const StoredRecording& recording);
/// These two return a binary blob: of skin conductance samples, or of markers (timed, labelled events).
[[nodiscard]] std::vector<std::byte> storedForm(std::span<const SkinSample> samples);
[[nodiscard]] std::vector<std::byte> storedForm(std::span<const Marker> markers);

void readTagsAndCuts(std::string_view json, StoredRecording& recording, const std::filesystem::path& file);
void readDetails(std::string_view json, StoredRecording& recording, const std::filesystem::path& file);
void appendSamplesFrom(Bytes bytes, std::vector<SkinSample>& samples, const std::filesystem::path& file);
[[nodiscard]] std::vector<Marker> markersFrom(Bytes bytes, const std::filesystem::path& file);

/// Decodes a stored part of a sensor's channel. The blob `times` is appended to `runs` (stretches of evenly
/// spaced sample times), and the blob `packed` to `values`.
void appendChannelPart(Bytes times, Bytes packed, std::vector<SampleTimes::Run>& runs,
                       std::vector<float>& values, const std::filesystem::path& file);

} // namespace frisson
