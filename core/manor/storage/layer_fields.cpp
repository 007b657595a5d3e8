#include "core/manor/storage/layer_fields.h"

#include "core/manor/level_file.h"
#include "core/sound/region.h"

namespace frisson {
namespace {

constexpr std::string_view soundscapeFormat = "frisson-soundscape";
constexpr NameTable<BedExtent, 2> bedExtentNames{
    {{"loudest-30s", BedExtent::LoudestHalfMinute}, {"whole", BedExtent::Whole}}};

/// The range of a number in the object. The writer clamps to it, so that every saved level opens.
struct SoundscapeRange {
    double least = 0;
    double most = 0;

    [[nodiscard]] double read(const JsonField& object, const std::string& key, double absent) const {
        return object.has(key) ? object[key].numberWithin(least, most) : absent;
    }
    [[nodiscard]] double clamped(double number) const { return std::clamp(number, least, most); }
};

constexpr SoundscapeRange layerGainRange{-96, 24};
constexpr SoundscapeRange detailRateRange{0, 600};
constexpr SoundscapeRange reverbAmountRange{0, 2};
constexpr SoundscapeRange sourceOffsetRange{-longestPlotSide, 2 * longestPlotSide};
constexpr SoundscapeRange regionTimeRange{0, 1e7};

SoundRef withRegionField(SoundRef sound, const JsonField& object) {
    if (!object.has("region")) {
        return sound;
    }
    const JsonField field = object["region"];
    const auto time = [&](const std::string& key) { return Seconds(regionTimeRange.read(field, key, 0)); };
    Region region{.file = {},
                  .start = time("start"),
                  .end = Seconds(field["end"].numberWithin(regionTimeRange.least, regionTimeRange.most)),
                  .fadeIn = time("fade_in"),
                  .fadeOut = time("fade_out"),
                  .reversed = field.has("reversed") && field["reversed"].flag()};
    if (region.end < region.start) {
        field.fail(tr("must not end before it starts"));
    }
    if (const auto* const file = std::get_if<std::filesystem::path>(&sound)) {
        region.file = fileAt(*file);
        return addressOf(region);
    }
    return sound;
}

/// `readRest` reads the fields that only this layer's entries have.
template <class Entry, class ReadRest>
std::vector<Entry> readLayerEntries(const JsonField& object, const std::string& key,
                                    const std::filesystem::path& folder, ReadRest readRest) {
    const int count = object.has(key) ? object[key].size() : 0;
    if (count > maxLayerSounds) {
        object[key].fail(tr("holds more than the limit of %1 entries").with(maxLayerSounds));
    }
    std::vector<Entry> entries(count);
    for (int index = 0; index < count; ++index) {
        const JsonField field = object[key].at(index);
        entries[index].sound = withRegionField(readSoundField(field["sound"], folder), field);
        entries[index].gainDecibels = layerGainRange.read(field, "gain_db", 0);
        entries[index].pinned = field.has("pinned") && field["pinned"].flag();
        readRest(field, entries[index]);
    }
    return entries;
}

void addRegionField(const SoundRef& sound, nlohmann::ordered_json& object) {
    const auto* const address = std::get_if<std::filesystem::path>(&sound);
    const std::optional<Region> region = address == nullptr ? std::nullopt : regionAt(*address);
    if (!region) {
        return;
    }
    auto& field = object["region"];
    field = {{"start", region->start.count()}, {"end", std::max(region->start, region->end).count()}};
    if (region->fadeIn + region->fadeOut > Seconds(0)) {
        field["fade_in"] = region->fadeIn.count();
        field["fade_out"] = region->fadeOut.count();
    }
    if (region->reversed) {
        field["reversed"] = true;
    }
}

nlohmann::ordered_json layerEntryJson(const LayerSound& entry, const std::filesystem::path& file) {
    nlohmann::ordered_json object{{"sound", formatSoundRef(withoutRegion(entry.sound), file)}};
    addRegionField(entry.sound, object);
    if (entry.gainDecibels != 0) {
        object["gain_db"] = layerGainRange.clamped(entry.gainDecibels);
    }
    if (entry.pinned) {
        object["pinned"] = true;
    }
    return object;
}

} // namespace

bool isSoundscapeField(const nlohmann::json& value) {
    return value.is_object() && value.contains("format") && value.at("format") == soundscapeFormat;
}

SoundRef readSoundField(const JsonField& field, const std::filesystem::path& folder) {
    const std::string text = field.text();
    if (text.empty() || text.find('\0') != std::string::npos) {
        field.fail(tr("must name a sound, or be null"));
    }
    return soundRefIn(text, folder);
}

void readSoundscapeField(const JsonField& field, const std::filesystem::path& folder, Room& room) {
    field.checkFormat(soundscapeFormat, soundscapeVersion);
    RoomLayers& layers = room.layers;
    if (field.has("bed")) {
        const JsonField bed = field["bed"];
        layers.bedExtent = bed.has("extent") ? bed["extent"].named(bedExtentNames) : layers.bedExtent;
        layers.bedGainDecibels = layerGainRange.read(bed, "gain_db", 0);
        if (room.sound) {
            room.sound = withRegionField(*room.sound, bed);
        }
    }
    layers.reverb = reverbAmountRange.read(field, "reverb", layers.reverb);
    layers.detailsPerMinute = detailRateRange.read(field, "details_per_minute", layers.detailsPerMinute);
    layers.details = readLayerEntries<LayerSound>(field, "details", folder, [](const auto&, auto&) {});
    layers.sources = readLayerEntries<PlacedSource>(
        field, "sources", folder, [](const JsonField& entry, PlacedSource& source) {
            const auto [least, most] = sourceOffsetRange;
            source.offset = {entry["x"].numberWithin(least, most), entry["y"].numberWithin(least, most)};
        });
    layers.stingers = readLayerEntries<RoomStinger>(
        field, "stingers", folder, [](const JsonField& entry, RoomStinger& stinger) {
            stinger.trigger = entry["on"].named(stingerTriggerNames);
            stinger.element = stinger.trigger == StingerTrigger::Element ? entry["element"].text() : "";
        });
}

std::string formatSoundscapeField(const Room& room, const std::filesystem::path& file) {
    const RoomLayers& layers = room.layers;
    const RoomLayers usual;
    nlohmann::ordered_json bed;
    if (room.sound) {
        addRegionField(*room.sound, bed);
    }
    if (layers == usual && bed.empty()) {
        return {};
    }
    if (layers.bedExtent != usual.bedExtent) {
        bed["extent"] = nameOf(bedExtentNames, layers.bedExtent);
    }
    if (layers.bedGainDecibels != 0) {
        bed["gain_db"] = layerGainRange.clamped(layers.bedGainDecibels);
    }
    nlohmann::ordered_json object{{"format", soundscapeFormat}, {"version", soundscapeVersion}};
    if (!bed.empty()) {
        object["bed"] = std::move(bed);
    }
    object["reverb"] = reverbAmountRange.clamped(layers.reverb);
    object["details_per_minute"] = detailRateRange.clamped(layers.detailsPerMinute);
    for (const LayerSound& detail : layers.details) {
        object["details"].push_back(layerEntryJson(detail, file));
    }
    for (const PlacedSource& source : layers.sources) {
        auto& entry = object["sources"].emplace_back(layerEntryJson(source, file));
        entry["x"] = sourceOffsetRange.clamped(source.offset.x);
        entry["y"] = sourceOffsetRange.clamped(source.offset.y);
    }
    for (const RoomStinger& stinger : layers.stingers) {
        auto& entry = object["stingers"].emplace_back(layerEntryJson(stinger, file));
        entry["on"] = nameOf(stingerTriggerNames, stinger.trigger);
        if (stinger.trigger == StingerTrigger::Element) {
            entry["element"] = stinger.element;
        }
    }
    return formatJson(object);
}

SoundRef soundRefIn(const std::string& text, const std::filesystem::path& folder) {
    if (text.starts_with(starterPrefix)) {
        return StarterName{text.substr(starterPrefix.size())};
    }
    return (folder / text).lexically_normal();
}

SoundRef withoutRegion(const SoundRef& sound) {
    const auto* const address = std::get_if<std::filesystem::path>(&sound);
    return address == nullptr ? sound : SoundRef(fileAt(*address));
}

} // namespace frisson
