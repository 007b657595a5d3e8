#pragma once

#include "core/study/study_store.h"

namespace frisson {

/// Stores one participant's part of a live stream of sensor data or markers (timed, labelled events) as it
/// arrives. What cannot be stored is kept and retried with the next part. Use it from one thread at a time.
class StreamWriter {
public:
    StreamWriter(std::filesystem::path studyFolder, std::string participant, std::string streamName);

    /// Adds samples and markers with Unix times. Every part has the same channels, in the same order.
    /// `nominalRate` is the stream's stated rate in hertz, or 0.
    void add(const SensorRecording& part, double nominalRate);
    /// Stores what was added. Returns why that fails, or an empty string.
    std::string flush();

private:
    std::filesystem::path studyFolder_;
    /// The study's database. Empty until it is first needed.
    std::optional<StudyStore> store_;
    /// The stream's entry in the study: its name, its channels' labels and its markers.
    StoredRecording recording_;
    /// Each channel's samples that are not in the database yet, and their times as runs of even steps.
    std::vector<Channel> waiting_;
    std::vector<std::vector<SampleTimes::Run>> waitingTimes_;
    /// Whether anything was added since the last successful flush().
    bool hasNews_ = false;
};

} // namespace frisson
