#include "core/study/stream_writer.h"

#include <algorithm>

namespace frisson {

StreamWriter::StreamWriter(std::filesystem::path studyFolder, std::string participant, std::string streamName)
    : studyFolder_(std::move(studyFolder)),
      recording_{static_cast<RecordingId>(unseededBits()), std::move(participant), std::move(streamName),
                 SkinSource::Lsl} {}

void StreamWriter::add(const SensorRecording& part, double nominalRate) {
    if (recording_.channels.empty() && !part.channels.empty()) {
        Warnings shownInSensors;
        recording_.roles = rolesOf(part, recording_.name, shownInSensors);
        for (const Channel& channel : part.channels) {
            recording_.channels.push_back({channel.name, channel.unit, channel.sampling, nominalRate});
        }
        waiting_.resize(part.channels.size());
        waitingTimes_.resize(part.channels.size());
    }
    for (std::size_t index = 0; index < std::min(part.channels.size(), waiting_.size()); ++index) {
        const Channel& channel = part.channels[index];
        std::ranges::copy(channel.values, std::back_inserter(waiting_[index].values));
        std::ranges::copy(channel.times.runsOf({0, channel.times.size()}),
                          std::back_inserter(waitingTimes_[index]));
    }
    for (const Marker& marker : part.markers) {
        const TimeSpan moment{marker.time, marker.time};
        recording_.span = recording_.markers.empty() ? moment : recording_.span.unitedWith(moment);
        recording_.markers.insert(
            std::ranges::upper_bound(recording_.markers, marker.time, {}, &Marker::time), marker);
    }
    recording_.kind = recording_.channels.empty() ? RecordingKind::EventLog : RecordingKind::Sensor;
    hasNews_ = true;
}

std::string StreamWriter::flush() {
    if (!hasNews_) {
        return {};
    }
    for (std::size_t index = 0; index < waiting_.size(); ++index) {
        waiting_[index].times = SampleTimes(waitingTimes_[index]);
    }
    try {
        recording_.changed = wallTimeNow();
        (store_ ? *store_ : store_.emplace(studyFolder_)).extend(recording_, waiting_);
    } catch (const Error& failure) {
        return failure.what();
    }
    waiting_.assign(waiting_.size(), {});
    waitingTimes_.assign(waiting_.size(), {});
    hasNews_ = false;
    return {};
}

} // namespace frisson
