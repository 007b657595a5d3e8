#include "core/physiology/sensor_recording.h"

#include "core/base/number.h"
#include "core/physiology/table_columns.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace frisson {
namespace {

/// Returns where the first gap is and how many there are, or an empty string.
std::string describeGaps(const SampleTimes& times) {
    const std::vector<SampleRange> parts = times.contiguousParts();
    if (parts.size() < 2) {
        return {};
    }
    const auto shown = [&](std::size_t index) {
        return localisedNumber(formatNumber(times[index].count(), 3));
    };
    return tr("there are no samples from %1 s to %2 s. They were lost, or the clock jumped. Gaps in all: %3")
        .with(shown(parts[0].end - 1), shown(parts[1].first), parts.size() - 1);
}

EvenPart evenPartOf(const Channel& channel, SampleRange part, double enoughRate) {
    const Seconds length = channel.times[part.end - 1] - channel.times[part.first];
    const auto count = static_cast<double>(part.count());
    const double rate = (count - 1) / length.count();
    const auto block = static_cast<std::size_t>(std::clamp(rate / enoughRate + 0.01, 1.0, count / 2));
    const auto timeOfBlock = [&](std::size_t index) {
        const std::size_t first = part.first + index * block;
        return (channel.times[first] + channel.times[first + block - 1]) / 2;
    };
    const auto meanOfBlock = [&](std::size_t index) {
        const auto values = std::span(channel.values).subspan(part.first + index * block, block);
        return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(block);
    };
    const std::size_t blocks = part.count() / block;
    EvenPart even{timeOfBlock(0), rate / static_cast<double>(block), Series(blocks)};
    for (std::size_t index = 0, next = 1; index < blocks; ++index) {
        const Seconds time = even.timeAt(static_cast<double>(index));
        while (next + 1 < blocks && timeOfBlock(next) < time) {
            ++next;
        }
        const Seconds step = timeOfBlock(next) - timeOfBlock(next - 1);
        const double share = step > Seconds(0) ? (time - timeOfBlock(next - 1)) / step : 0;
        even.values[index] = std::lerp(meanOfBlock(next - 1), meanOfBlock(next), std::min(share, 1.0));
    }
    return even;
}

} // namespace

ChannelKind channelKindOf(std::string_view name, std::string_view unit) {
    const ColumnWords words(name);
    if (words.hasAnyPrefix({"differentiat", "deriv", "phasic", "tonic", "driver", "amplitude", "rise",
                            "range", "frequency", "status", "quality", "peak", "interval", "ibi", "rate",
                            "hr", "bpm", "rr", "timestamp"}) ||
        asciiLowerCase(unit) == "bpm") {
        return ChannelKind::Other;
    }
    if (words.hasAnyPrefix({"ecg", "ekg", "electrocardio"})) {
        return ChannelKind::Ecg;
    }
    if (words.hasAnyPrefix({"ppg", "bvp", "pleth", "photopleth", "pulse"})) {
        return ChannelKind::Pulse;
    }
    // In lower case, "uS" could also be microseconds.
    const bool isConductance =
        unit == "uS" || unit == "\u00B5S" || unit == "\u03BCS" ||
        ColumnWords(unit).hasAnyPrefix({"microsiemens", "nanosiemens", "umho", "micromho"});
    return isConductance || words.namesSkin() || words.hasAnyPrefix({"eda", "gsr", "electrodermal"})
               ? ChannelKind::Skin
               : ChannelKind::Other;
}

Channel partsOf(const Channel& channel, std::span<const TimeSpan> spans) {
    Channel kept{channel.name, channel.unit, channel.kind, channel.sampling};
    std::vector<SampleTimes::Run> runs;
    for (const TimeSpan& span : spans) {
        const SampleRange range = channel.times.within(span);
        std::ranges::copy(channel.times.runsOf(range), std::back_inserter(runs));
        const auto values = std::span(channel.values).subspan(range.first, range.count());
        kept.values.insert(kept.values.end(), values.begin(), values.end());
    }
    kept.times = SampleTimes(runs);
    return kept;
}

TimeSpan SensorRecording::span() const {
    TimeSpan whole = channels.empty() ? TimeSpan() : channels.front().times.span();
    for (const Channel& each : channels) {
        whole = whole.unitedWith(each.times.span());
    }
    return whole;
}

std::optional<WallTime> SensorRecording::start() const {
    if (!unixOrigin) {
        return std::nullopt;
    }
    return WallTime(std::chrono::round<std::chrono::milliseconds>(*unixOrigin + span().from));
}

const Channel& SensorRecording::channel(std::string_view name, const std::filesystem::path& file) const {
    const auto found = std::ranges::find(channels, asciiLowerCase(name),
                                         [](const Channel& each) { return asciiLowerCase(each.name); });
    if (found == channels.end()) {
        throw Error(file,
                    tr("has no channel %1. It has %2").with(excerpt(name), listChannels(allChannels())));
    }
    return *found;
}

std::vector<const Channel*> SensorRecording::channelsOf(ChannelKind kind) const {
    std::vector<const Channel*> found = allChannels();
    std::erase_if(found, [kind](const Channel* each) { return each->kind != kind; });
    return found;
}

std::vector<const Channel*> SensorRecording::allChannels() const {
    std::vector<const Channel*> all;
    std::ranges::transform(channels, std::back_inserter(all), [](const Channel& each) { return &each; });
    return all;
}

std::string listChannels(std::span<const Channel* const> channels) {
    constexpr std::size_t mostShown = 12;
    std::string list;
    for (const Channel* channel : channels.first(std::min(channels.size(), mostShown))) {
        list += (list.empty() ? "\"" : ", \"") + channel->name + '"';
    }
    return channels.size() > mostShown ? list + ", …" : list;
}

void warnOfChannels(std::span<const Channel* const> channels, const std::filesystem::path& file,
                    Warnings& warnings) {
    constexpr float largestExactInteger = 1U << 24U;
    std::vector<const Channel*> unitless;
    std::vector<const Channel*> rounded;
    std::map<std::string, std::vector<const Channel*>> sharingGaps;
    for (const Channel* channel : channels) {
        if (channel->unit.empty()) {
            unitless.push_back(channel);
        }
        if (std::ranges::any_of(channel->values,
                                [](float value) { return std::abs(value) > largestExactInteger; })) {
            rounded.push_back(channel);
        }
        if (const std::string gaps = describeGaps(channel->times);
            channel->sampling == Sampling::Regular && !gaps.empty()) {
            sharingGaps[gaps].push_back(channel);
        }
    }
    for (const auto& [gaps, sharing] : sharingGaps) {
        warn(warnings, file, listChannels(sharing) + ": " + gaps);
    }
    if (!unitless.empty()) {
        warn(warnings, file, tr("states no unit for %1").with(listChannels(unitless)));
    }
    if (!rounded.empty()) {
        warn(warnings, file,
             tr("the large values of %1 were rounded to seven digits").with(listChannels(rounded)));
    }
}

std::vector<EvenPart> evenPartsOf(const Channel& channel, double enoughRate) {
    std::vector<EvenPart> parts;
    for (const SampleRange part : channel.times.contiguousParts()) {
        if (channel.times[part.end - 1] - channel.times[part.first] > Seconds(1e-6)) {
            parts.push_back(evenPartOf(channel, part, enoughRate));
        }
    }
    return parts;
}

} // namespace frisson
