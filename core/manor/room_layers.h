#pragma once

#include "core/base/names.h"
#include "core/geometry/grid.h"
#include "core/sound/sound_ref.h"

#include <vector>

namespace frisson {

/// The parts of a room's sound. The bed is the steady background loop.
enum class SoundLayer { Bed, Details, Sources, Stingers };

inline constexpr NameTable<SoundLayer, 4> soundLayerNames{{{"bed", SoundLayer::Bed},
                                                           {"details", SoundLayer::Details},
                                                           {"sources", SoundLayer::Sources},
                                                           {"stingers", SoundLayer::Stingers}}};

/// One sound in a layer.
struct LayerSound {
    SoundRef sound;
    /// Added to the usual level of its layer.
    double gainDecibels = 0;
    /// Whether the user chose it, so that sonification (the automatic choice of sounds) must keep it.
    bool pinned = false;

    bool operator==(const LayerSound&) const = default;
};

/// A sound that loops at one place, such as a clock.
struct PlacedSource : LayerSound {
    /// In tiles from the north-west corner of the room's bounding box, so that it moves with the room. A
    /// place outside the room is heard through the wall.
    Point offset = {};

    bool operator==(const PlacedSource&) const = default;
};

/// What sets a stinger off in its room.
enum class StingerTrigger {
    /// The player enters the room.
    Enter,
    /// The player takes the room's key.
    Key,
    /// A monster catches sight of the player.
    Monster,
    /// The event of one of the room's elements happens, such as a slamming door.
    Element
};

inline constexpr NameTable<StingerTrigger, 4> stingerTriggerNames{{{"enter", StingerTrigger::Enter},
                                                                   {"key", StingerTrigger::Key},
                                                                   {"monster", StingerTrigger::Monster},
                                                                   {"element", StingerTrigger::Element}}};

/// A sound that plays once, the first time that its event happens.
struct RoomStinger : LayerSound {
    StingerTrigger trigger = StingerTrigger::Enter;
    /// The element's name, for StingerTrigger::Element.
    std::string element = {};

    bool operator==(const RoomStinger&) const = default;
};

/// How much of a bed's file or region loops.
enum class BedExtent { LoudestHalfMinute, Whole };

/// The most details, sources or stingers that one room can have, of each.
constexpr int maxLayerSounds = 16;

/// All that a room sounds like, beside the choice of its bed. The defaults are those of a room whose file
/// says nothing about layers.
struct RoomLayers {
    BedExtent bedExtent = BedExtent::LoudestHalfMinute;
    double bedGainDecibels = 0;
    /// Short sounds that are scattered in time and over the room. None plays twice running.
    std::vector<LayerSound> details = {};
    /// How often a detail plays, on average.
    double detailsPerMinute = 10;
    std::vector<PlacedSource> sources = {};
    std::vector<RoomStinger> stingers = {};
    /// Scales the reverb that follows from the room's size and kind: 0 is dry, 1 is natural and 2 the most.
    double reverb = 0;

    bool operator==(const RoomLayers&) const = default;
};

} // namespace frisson
