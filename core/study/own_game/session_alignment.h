#pragma once

#include "core/study/study.h"

/// Brings a participant's recordings (screen videos, games' logs and sensors' data) onto one clock. A marker
/// is a timed event in a recording, such as a button press or a flash in the picture.
namespace frisson {

[[nodiscard]] std::vector<StoredRecording> recordingsOf(const Study& study, const std::string& participant);

/// Aligns one participant's recordings by the markers that they share, and the rest by their clocks. Those
/// that were aligned by hand or recorded live stay where they are. Markers that contradict each other are
/// named in `warnings`. Throws Cancelled.
[[nodiscard]] std::vector<StoredRecording> alignSession(std::vector<StoredRecording> recordings,
                                                        Warnings& warnings, const Progress& progress = {});

/// Moves one recording to fit the markers of the others, which stay. Throws Error if none fit, and Cancelled.
[[nodiscard]] StoredRecording alignByMarkers(const StoredRecording& moved,
                                             std::span<const StoredRecording> others,
                                             const Progress& progress = {});

/// Returns the events of the participant's aligned logs and sensors that fall within the video, on its clock.
[[nodiscard]] std::vector<Event> loggedEventsOf(const Study& study, const StoredRecording& video);

/// Says in a few words how the recording was aligned.
[[nodiscard]] std::string describeAlignment(const StoredRecording& recording);
/// Returns why a log or a sensor's recording cannot be used with any of its participant's screen recordings.
/// Empty if it can, or if they have none.
[[nodiscard]] std::optional<std::string> faultOfAlignment(const Study& study,
                                                          const StoredRecording& recording);

} // namespace frisson
