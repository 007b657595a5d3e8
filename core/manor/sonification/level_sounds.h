#pragma once

#include "core/manor/level.h"

#include <functional>

/// Questions and changes that concern all the layers of a room's sound: its bed (background loop), details
/// (scattered short sounds), sources (loops at one place) and stingers (hits on events).
namespace frisson {

/// Calls `visit` with each detail, source and stinger. `Layers` is RoomLayers, const or not.
template <class Layers, class Visit>
void forEachLayerSound(Layers& layers, Visit visit) {
    std::ranges::for_each(layers.details, visit);
    std::ranges::for_each(layers.sources, visit);
    std::ranges::for_each(layers.stingers, visit);
}

/// Returns a detail, source or stinger. Null for the bed, and for an index that the layer does not have.
[[nodiscard]] const LayerSound* layerSoundAt(const RoomLayers& layers, SoundLayer layer, int index);

/// Returns the files that the level's rooms play, in any layer, sorted and without duplicates. A region
/// counts as its file.
[[nodiscard]] std::vector<std::filesystem::path> soundFilesOf(const Level& level);

/// Replaces the file of every sound in every layer with what `relinked` returns for it. Regions keep their
/// times. `relinked` is called once for each file.
void relinkSounds(Level& level,
                  const std::function<std::filesystem::path(const std::filesystem::path&)>& relinked);

/// Returns whether the user chose the room's bed or any of its other sounds.
[[nodiscard]] bool hasPinnedSounds(const Room& room);

/// Returns whether the room has a detail, source, stinger or reverb.
[[nodiscard]] bool hasLayers(const Room& room);

/// Removes every sound that is not pinned, unless the room is locked against changes.
void removeUnpinnedSounds(Room& room);

/// Gives the room a new bed. A file or region then loops whole.
void setBed(Room& room, std::optional<SoundRef> bed);

/// Adds the pinned details, sources and stingers of `from`, as far as the layers have space. Each replaces
/// any unpinned use of its sound. `moved` gives a source's new offset.
void addPinnedLayers(RoomLayers& layers, const RoomLayers& from, const std::function<Point(Point)>& moved);

} // namespace frisson
