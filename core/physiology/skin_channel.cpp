#include "core/physiology/skin_channel.h"

#include "core/physiology/table_columns.h"

#include <algorithm>

namespace frisson {
namespace {

std::optional<SkinUnit> skinUnitOf(const Channel& channel) {
    return channel.unit == "S" ? SkinUnit{1e6} : ColumnWords(channel.unit).valueUnit();
}

int fitForSkin(const Channel* channel) {
    const auto unit = skinUnitOf(*channel);
    if (!unit) {
        return 0;
    }
    return unit->isResistance ? 1 : 2;
}

} // namespace

const Channel& findSkinChannel(const SensorRecording& recording, const std::filesystem::path& file) {
    std::vector<const Channel*> found = recording.channelsOf(ChannelKind::Skin);
    if (found.empty()) {
        throw Error(file, tr("has no channel whose name or unit is that of skin conductance. It has %1")
                              .with(listChannels(recording.allChannels())));
    }
    const int best = fitForSkin(std::ranges::max(found, {}, fitForSkin));
    std::erase_if(found, [best](const Channel* channel) { return fitForSkin(channel) < best; });
    if (found.size() > 1) {
        throw Error(
            file,
            tr("several channels could be the skin conductance: %1. Choose one in Sensors, or with --channel")
                .with(listChannels(found)));
    }
    return *found.front();
}

SkinRecording skinRecordingOf(const SensorRecording& recording, const Channel& channel,
                              const std::filesystem::path& file, Warnings& warnings) {
    constexpr double enoughRate = 100;
    const auto unit = skinUnitOf(channel);
    if (channel.unit.empty()) {
        throw Error(file, tr("the channel %1 has no unit, so it could be in µS, kΩ or volts. State it in "
                             "Sensors, or with --channel and --unit")
                              .with(excerpt(channel.name)));
    }
    if (!unit) {
        throw Error(file, tr("%1 is in no unit of skin conductance that Frisson knows, such as µS or kΩ")
                              .with(excerpt(channel.name) + " (" + channel.unit + ")"));
    }
    warnOfChannels(std::array{&channel}, file, warnings);
    const Seconds origin = recording.unixOrigin.value_or(Seconds(0));
    SkinRecording skin{recording.source};
    for (const EvenPart& part : evenPartsOf(channel, enoughRate)) {
        for (double index = 0; const double value : part.values) {
            skin.samples.push_back(
                {origin + part.timeAt(index++), std::clamp(unit->microsiemensOf(value), -1e9, 1e9)});
        }
    }
    for (const Marker& marker : recording.markers) {
        skin.tags.push_back(origin + marker.time);
    }
    return skin;
}

} // namespace frisson
