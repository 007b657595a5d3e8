#include "core/physiology/body_recording.h"

#include "core/physiology/sensor_files.h"
#include "core/physiology/skin_channel.h"
#include "core/physiology/skin_files.h"

#include <algorithm>

namespace frisson {
namespace {

ChannelRoles heartRoleOf(const SensorRecording& recording) {
    const Channel* heart = findHeartChannel(recording);
    if (heart == nullptr) {
        return {};
    }
    return {.heart = static_cast<int>(heart - recording.channels.data()),
            .heartSignal = heartSignalOf(*heart).value_or(HeartSignal::Ecg)};
}

void moveChannelsInto(BodyRecording& body, SensorRecording sensors) {
    const Seconds origin = sensors.unixOrigin.value_or(Seconds(0));
    body.source = sensors.source;
    body.channels = std::move(sensors.channels);
    for (Channel& channel : body.channels) {
        channel.times = channel.times.shifted(origin);
    }
    // These devices' markers are presses of a button, which the skin conductance has as its tags.
    if (body.tags.empty() || (body.source != SkinSource::EmpaticaE4 && body.source != SkinSource::Sonancia)) {
        body.tags.clear();
        for (Marker& marker : sensors.markers) {
            body.markers.push_back({origin + marker.time, std::move(marker.text)});
        }
    }
}

} // namespace

ChannelRoles rolesOf(const SensorRecording& recording, const std::filesystem::path& file,
                     Warnings& warnings) {
    ChannelRoles roles = heartRoleOf(recording);
    try {
        if (!roles.heart || !recording.channelsOf(ChannelKind::Skin).empty()) {
            const Channel& skin = findSkinChannel(recording, file);
            Warnings repeated;
            std::ignore = skinRecordingOf({}, partsOf(skin, {}), file, repeated); // Checks the unit.
            roles.skin = static_cast<int>(&skin - recording.channels.data());
        }
    } catch (const Error& failure) {
        warnings.emplace_back(failure.what());
    }
    return roles;
}

std::optional<TimeSpan> BodyRecording::span() const {
    std::optional<TimeSpan> whole;
    if (!samples.empty()) {
        whole = {samples.front().time, samples.back().time};
    }
    for (const Channel& channel : channels) {
        if (!channel.values.empty()) {
            whole = channel.times.span().unitedWith(whole.value_or(channel.times.span()));
        }
    }
    return whole;
}

void BodyRecording::keepOnly(std::span<const TimeSpan> spans) {
    const auto isOutside = [&](Seconds time) {
        const auto span = std::ranges::lower_bound(spans, time, {}, &TimeSpan::to);
        return span == spans.end() || !span->holds(time);
    };
    std::erase_if(samples, [&](const SkinSample& sample) { return isOutside(sample.time); });
    std::erase_if(tags, isOutside);
    std::erase_if(markers, [&](const Marker& marker) { return isOutside(marker.time); });
    for (Channel& channel : channels) {
        channel = partsOf(channel, spans);
    }
}

BodyRecording readBodyFile(const std::filesystem::path& path, Warnings& warnings, const Progress& progress) {
    const bool isContainer = isSensorContainer(path);
    SensorRecording sensors;
    Warnings sensorWarnings;
    try {
        sensors = readSensorFile(path, sensorWarnings, progress.part(0, isContainer ? 1 : 0.5));
    } catch (const Error&) {
        if (isContainer) {
            throw;
        }
        // The reader of skin conductance accepts more tables, such as one without a header.
        return readSkinFile(path, warnings, progress.part(0.5, 1));
    }
    BodyRecording body;
    const bool hasHeart = findHeartChannel(sensors) != nullptr;
    if (!isContainer && sensors.channels.size() == 1 && !hasHeart) {
        body = readSkinFile(path, warnings, progress.part(0.5, 1));
        sensors.channels.clear();
    } else if (isContainer || (hasHeart && sensors.channelsOf(ChannelKind::Skin).empty())) {
        body.roles = rolesOf(sensors, path, sensorWarnings);
    } else {
        try {
            body = readSkinFile(path, warnings, progress.part(0.5, 1));
        } catch (const Error& failure) {
            warnings.emplace_back(failure.what());
        }
        body.roles = heartRoleOf(sensors);
    }
    if (!sensors.channels.empty()) {
        warnings.insert(warnings.end(), sensorWarnings.begin(), sensorWarnings.end());
    }
    for (const std::optional<int> role : {body.roles.skin, body.roles.heart}) {
        if (role) {
            warnOfChannels(std::array{&std::as_const(sensors.channels[*role])}, path, warnings);
        }
    }
    moveChannelsInto(body, std::move(sensors));
    return body;
}

} // namespace frisson
