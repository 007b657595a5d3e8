#include "core/manor/sonification/level_sounds.h"

#include "core/sound/region.h"

#include <map>
#include <set>
#include <utility>

namespace frisson {
namespace {

/// `House` is Level, const or not.
template <class House, class Visit>
void forEachSoundAddress(House& level, Visit visit) {
    const auto visitIfFile = [&](auto& sound) {
        if (auto* const address = std::get_if<std::filesystem::path>(&sound)) {
            visit(*address);
        }
    };
    for (auto& room : level.rooms) {
        if (auto& bed = room.sound) {
            visitIfFile(*bed);
        }
        forEachLayerSound(room.layers, [&](auto& entry) { visitIfFile(entry.sound); });
    }
}

template <class Entry>
void addPinnedEntries(std::vector<Entry>& entries, const std::vector<Entry>& from) {
    for (const Entry& entry : from) {
        if (!entry.pinned || std::ranges::count(entries, entry) > 0) {
            continue;
        }
        const bool isFull = std::ssize(entries) >= maxLayerSounds;
        std::erase_if(entries,
                      [&](const Entry& own) { return !own.pinned && (isFull || own.sound == entry.sound); });
        if (std::ssize(entries) < maxLayerSounds) {
            entries.push_back(entry);
        }
    }
}

} // namespace

const LayerSound* layerSoundAt(const RoomLayers& layers, SoundLayer layer, int index) {
    const auto within = [index](const auto& entries) -> const LayerSound* {
        return index >= 0 && index < std::ssize(entries) ? &entries[index] : nullptr;
    };
    switch (layer) {
    case SoundLayer::Details:
        return within(layers.details);
    case SoundLayer::Sources:
        return within(layers.sources);
    case SoundLayer::Stingers:
        return within(layers.stingers);
    case SoundLayer::Bed:
        break;
    }
    return nullptr;
}

std::vector<std::filesystem::path> soundFilesOf(const Level& level) {
    std::set<std::filesystem::path> files;
    forEachSoundAddress(level, [&](const std::filesystem::path& address) { files.insert(fileAt(address)); });
    return {files.begin(), files.end()};
}

void relinkSounds(Level& level,
                  const std::function<std::filesystem::path(const std::filesystem::path&)>& relinked) {
    std::map<std::filesystem::path, std::filesystem::path> files;
    for (const std::filesystem::path& file : soundFilesOf(level)) {
        files.emplace(file, relinked(file));
    }
    forEachSoundAddress(level, [&](std::filesystem::path& address) {
        const std::filesystem::path file = fileAt(address);
        address = files.at(file).native() + address.native().substr(file.native().size());
    });
}

bool hasPinnedSounds(const Room& room) {
    bool pinned = room.pinned;
    forEachLayerSound(room.layers, [&](const LayerSound& entry) { pinned = pinned || entry.pinned; });
    return pinned;
}

bool hasLayers(const Room& room) {
    const RoomLayers& layers = room.layers;
    return !layers.details.empty() || !layers.sources.empty() || !layers.stingers.empty() ||
           layers.reverb > 0;
}

void removeUnpinnedSounds(Room& room) {
    if (room.locked) {
        return;
    }
    if (!room.pinned) {
        setBed(room, std::nullopt);
    }
    if (!hasPinnedSounds(room)) {
        room.layers = {};
        return;
    }
    const auto isFree = [](const LayerSound& entry) { return !entry.pinned; };
    std::erase_if(room.layers.details, isFree);
    std::erase_if(room.layers.sources, isFree);
    std::erase_if(room.layers.stingers, isFree);
}

void setBed(Room& room, std::optional<SoundRef> bed) {
    // A starter loop is short, so its level file need not say how much of it plays.
    const bool isFile = bed && std::holds_alternative<std::filesystem::path>(*bed);
    room.layers.bedExtent = isFile ? BedExtent::Whole : RoomLayers().bedExtent;
    room.layers.bedGainDecibels = bed == room.sound ? room.layers.bedGainDecibels : 0;
    room.sound = std::move(bed);
}

void addPinnedLayers(RoomLayers& layers, const RoomLayers& from, const std::function<Point(Point)>& moved) {
    if (std::ranges::any_of(from.details, &LayerSound::pinned) &&
        std::ranges::none_of(layers.details, &LayerSound::pinned)) {
        layers.detailsPerMinute = from.detailsPerMinute;
    }
    std::vector<PlacedSource> sources = from.sources;
    for (PlacedSource& source : sources) {
        source.offset = source.pinned ? moved(source.offset) : source.offset;
    }
    addPinnedEntries(layers.details, from.details);
    addPinnedEntries(layers.sources, sources);
    addPinnedEntries(layers.stingers, from.stingers);
}

} // namespace frisson
