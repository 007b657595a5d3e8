#include "core/study/skin_writer.h"

namespace frisson {

SkinWriter::SkinWriter(std::filesystem::path studyFolder, std::string participant)
    : studyFolder_(std::move(studyFolder)), participant_(std::move(participant)) {}

std::string SkinWriter::add(const SkinRecording& newSamples, WallTime received) {
    constexpr Seconds leap{5};
    for (const SkinSample& sample : newSamples.samples) {
        // No sample arrives before it is measured, so the smallest delay estimates the offset between the
        // clocks.
        const Seconds delay = unixSecondsOf(received) - sample.time;
        const Pending* last = pending_.empty() ? nullptr : &pending_.back();
        if (last == nullptr || sample.time < last->latest - leap ||
            last->recording.source != newSamples.source ||
            (sample.time > last->latest + leap && delay < last->recording.clockOffset - leap)) {
            pending_.push_back({{static_cast<RecordingId>(unseededBits()), participant_, isoText(received),
                                 newSamples.source, delay}});
        }
        StoredRecording& recording = pending_.back().recording;
        recording.clock.offset = recording.clockOffset = std::min(recording.clockOffset, delay);
        recording.changed = received;
        pending_.back().waiting.push_back(sample);
        pending_.back().latest = sample.time;
    }
    if (!pending_.empty()) {
        std::ranges::copy(newSamples.tags, std::back_inserter(pending_.back().recording.tags));
    }
    return flush();
}

std::string SkinWriter::flush() {
    try {
        StudyStore& store = store_ ? *store_ : store_.emplace(studyFolder_);
        for (Pending& part : pending_) {
            store.extend(part.recording, part.stored, part.waiting);
            part.stored += std::exchange(part.waiting, {}).size();
        }
    } catch (const Error& failure) {
        return failure.what();
    }
    pending_.erase(pending_.begin(), pending_.end() - (pending_.empty() ? 0 : 1));
    return {};
}

} // namespace frisson
