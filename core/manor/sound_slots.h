#pragma once

#include "core/manor/sonify.h"

/// Reads and changes one sound of a room, in whichever layer it is. A SoundSlot names it.
namespace frisson {

/// Returns the sound with its gain and its pin. Empty if the level has no sound there.
[[nodiscard]] std::optional<LayerSound> entryInSlot(const Level& level, SoundSlot slot);

/// Returns the slot of each sound of the room, layer by layer. Empty for noRoom.
[[nodiscard]] std::vector<SoundSlot> slotsOfRoom(const Level& level, RoomIndex room);

/// Replaces the sound, the gain and the pin in a slot that is filled, or in a bed's. A source keeps its place
/// and a stinger its trigger. A bed that gets another sound loops it whole.
void setEntryInSlot(Level& level, SoundSlot slot, const LayerSound& entry);

/// Removes the sound from a filled slot. A room whose bed is removed is pinned, so that it stays without one.
void emptySlot(Level& level, SoundSlot slot);

/// Adds the sound to the layer, pinned, and returns its slot. A bed replaces the room's bed, a source gets a
/// place that suits it, and a stinger plays on entering. A detail that the room has already is only pinned.
/// Throws Error if the layer is full.
SoundSlot addPinnedSound(Level& level, RoomIndex room, SoundLayer layer, const SoundRef& sound);

/// Returns the layer that fits a sound's role. Beds and music are beds, stingers and speech go on a trigger,
/// and a one-shot is a detail unless it is too tense or too long to be heard again and again.
[[nodiscard]] SoundLayer layerFitting(const RatedSound& sound);

} // namespace frisson
