#include "core/study/recording_forms.h"

#include "core/base/binary_reader.h"
#include "core/study/stored_json.h"

#include <cstring>

namespace frisson {
namespace {

[[noreturn]] void failAsDamagedRecording(const std::filesystem::path& file) {
    throw Error(file, tr("is damaged: the samples of a recording cannot be read"));
}

/// Appends the values that the bytes hold, and returns them.
template <class Value>
std::span<const Value> appendRaw(Bytes bytes, std::vector<Value>& values, const std::filesystem::path& file) {
    if (bytes.empty() || bytes.size() % sizeof(Value) != 0) {
        failAsDamagedRecording(file);
    }
    const std::size_t before = values.size();
    values.resize(before + bytes.size() / sizeof(Value));
    std::memcpy(static_cast<void*>(values.data() + before), bytes.data(), bytes.size());
    return std::span(values).subspan(before);
}

} // namespace

std::string storedTagsAndCuts(const StoredRecording& recording) {
    const auto cut = [](const TimeSpan& stretch) -> nlohmann::json {
        return {{"from", stretch.from.count()}, {"to", stretch.to.count()}};
    };
    return formatJson(
        nlohmann::json{{"tags", jsonList(recording.tags, [](Seconds tag) { return tag.count(); })},
                       {"cuts", jsonList(recording.cuts, cut)}});
}

void readTagsAndCuts(std::string_view json, StoredRecording& recording, const std::filesystem::path& file) {
    const nlohmann::json document = parseJson(json, file);
    const JsonField root(document, file);
    recording.tags = listFrom(root["tags"], [](const JsonField& tag) { return Seconds(tag.number()); });
    recording.cuts = listFrom(root["cuts"], [](const JsonField& cut) {
        return TimeSpan{Seconds(cut["from"].number()), Seconds(cut["to"].number())};
    });
}

std::vector<std::byte> storedForm(std::span<const SkinSample> samples) {
    static_assert(sizeof(SkinSample) == 16);
    const auto bytes = std::as_bytes(samples);
    return {bytes.begin(), bytes.end()};
}

void appendSamplesFrom(Bytes bytes, std::vector<SkinSample>& samples, const std::filesystem::path& file) {
    for (std::array<double, 2> pair{}; !bytes.empty(); bytes = bytes.subspan(sizeof pair)) {
        std::memcpy(pair.data(), bytes.data(), std::min(bytes.size(), sizeof pair));
        if (bytes.size() < sizeof pair || !(std::abs(pair[0]) + std::abs(pair[1]) < 1e12)) {
            failAsDamagedRecording(file);
        }
        samples.push_back({Seconds(pair[0]), pair[1]});
    }
}

std::string storedDetails(const StoredRecording& recording) {
    const auto label = [](const ChannelLabel& channel) -> nlohmann::json {
        return {{"name", channel.name},
                {"unit", channel.unit},
                {"regular", channel.sampling == Sampling::Regular},
                {"nominal_hz", channel.nominalRate}};
    };
    const auto indexOrNull = [](std::optional<int> index) {
        return index ? nlohmann::json(*index) : nlohmann::json();
    };
    return formatJson(nlohmann::json{
        {"kind", nameOf(recordingKindNames, recording.kind)},
        {"channels", jsonList(recording.channels, label)},
        {"skin", indexOrNull(recording.roles.skin)},
        {"heart", indexOrNull(recording.roles.heart)},
        {"heart_signal", nameOf(heartSignalNames, recording.roles.heartSignal)},
        {"alignment", nameOf(alignmentNames, recording.alignment)},
        {"matched_markers", recording.matchedMarkers},
        {"marker_error_s", recording.markerError.count()},
        {"video_number", recording.videoNumber},
        {"condition", recording.condition},
        {"flashes_searched", recording.hasFlashesSearched},
        {"file_digest", recording.fileDigest ? nlohmann::json(*recording.fileDigest) : nlohmann::json()}});
}

void readDetails(std::string_view json, StoredRecording& recording, const std::filesystem::path& file) {
    constexpr int largestCount = 1'000'000;
    if (json.empty()) { // It was stored before version 6.
        recording.alignment =
            recording.clock.offset == recording.clockOffset ? Alignment::ByClock : Alignment::ByHand;
        return;
    }
    const nlohmann::json document = parseJson(json, file);
    const JsonField root(document, file);
    recording.kind = root["kind"].named(recordingKindNames);
    recording.channels = listFrom(root["channels"], [](const JsonField& channel) {
        return ChannelLabel{channel["name"].text(), channel["unit"].text(),
                            channel["regular"].flag() ? Sampling::Regular : Sampling::Irregular,
                            channel["nominal_hz"].numberWithin(0, 1e9)};
    });
    const auto indexOf = [&](const std::string& role) {
        return root.has(role)
                   ? std::optional(root[role].integer(0, static_cast<int>(recording.channels.size()) - 1))
                   : std::nullopt;
    };
    recording.roles = {indexOf("skin"), indexOf("heart"), root["heart_signal"].named(heartSignalNames)};
    recording.alignment = root["alignment"].named(alignmentNames);
    recording.matchedMarkers = root["matched_markers"].integer(0, largestCount);
    recording.markerError = Seconds(root["marker_error_s"].numberWithin(0, 1e6));
    recording.videoNumber = root["video_number"].integer(0, largestCount);
    recording.condition = root["condition"].text();
    recording.hasFlashesSearched = root["flashes_searched"].flag();
    recording.fileDigest =
        root.has("file_digest") ? std::optional(idFrom<FileDigest>(root["file_digest"])) : std::nullopt;
}

std::vector<std::byte> storedForm(std::span<const Marker> markers) {
    std::vector<std::byte> bytes;
    const auto append = [&bytes](const auto& range) {
        std::ranges::copy(std::as_bytes(std::span(range)), std::back_inserter(bytes));
    };
    for (const Marker& marker : markers) {
        append(std::array{marker.time.count()});
        append(std::array{static_cast<std::uint32_t>(marker.text.size())});
        append(marker.text);
    }
    return bytes;
}

std::vector<Marker> markersFrom(Bytes bytes, const std::filesystem::path& file) {
    std::vector<Marker> markers;
    if (bytes.empty()) {
        return markers;
    }
    for (BinaryReader reader({reinterpret_cast<const char*>(bytes.data()), bytes.size()}, file);
         reader.remaining() > 0;) {
        const Seconds time(reader.number<double>());
        reader.expect(abs(time) < Seconds(1e12) && (markers.empty() || time >= markers.back().time));
        markers.push_back({time, std::string(reader.take(reader.number<std::uint32_t>()))});
    }
    return markers;
}

void appendChannelPart(Bytes times, Bytes packed, std::vector<SampleTimes::Run>& runs,
                       std::vector<float>& values, const std::filesystem::path& file) {
    static_assert(sizeof(SampleTimes::Run) == 24);
    std::size_t left = appendRaw(packed, values, file).size();
    for (const SampleTimes::Run& run : appendRaw(times, runs, file)) {
        if (run.count > left || !(abs(run.start) + abs(run.step) * run.count < Seconds(1e12))) {
            failAsDamagedRecording(file);
        }
        left -= run.count;
    }
    if (left > 0) {
        failAsDamagedRecording(file);
    }
}

} // namespace frisson
