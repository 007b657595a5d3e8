#include "core/study/stored_recording.h"

#include <algorithm>

namespace frisson {

std::vector<Marker> StoredRecording::allMarkers() const {
    std::vector<Marker> all = markers;
    for (const Seconds tag : tags) {
        all.push_back({tag, "tag"});
    }
    std::ranges::stable_sort(all, {}, &Marker::time);
    return all;
}

StoredRecording StoredRecording::movedTo(ClockMap moved) const {
    StoredRecording copy = alignedByClock();
    copy.clock = moved;
    copy.alignment = Alignment::ByHand;
    return copy;
}

StoredRecording StoredRecording::alignedByClock() const {
    StoredRecording copy = *this;
    copy.clock = {clockOffset};
    copy.alignment = isDated() ? Alignment::ByClock : Alignment::None;
    copy.matchedMarkers = 0;
    copy.markerError = {};
    return copy;
}

StoredRecording describeRecording(const BodyRecording& body, const std::string& name) {
    StoredRecording recording{.participant = {},
                              .name = printable(name),
                              .source = body.source,
                              .tags = body.tags,
                              .span = body.span().value_or(TimeSpan()),
                              .markers = body.markers,
                              .roles = body.roles};
    for (const Channel& channel : body.channels) {
        recording.channels.push_back({channel.name, channel.unit, channel.sampling});
    }
    return recording;
}

} // namespace frisson
