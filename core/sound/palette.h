#pragma once

#include "core/base/clock.h"
#include "core/sound/affect/affect_model.h"
#include "core/sound/recognition/embedding.h"
#include "core/sound/role.h"
#include "core/sound/sound_ref.h"
#include "core/sound/topics.h"

#include <optional>

namespace frisson {

/// The region of a long recording that rooms loop in its place, with the affect of that region alone.
struct LoopedPart {
    SoundRef sound;
    Affect affect;

    bool operator==(const LoopedPart&) const = default;
};

/// A sound with its estimated affect (tension, arousal and valence).
struct RatedSound {
    SoundRef sound;
    /// The path below its folder, or "starter/NAME".
    std::string name;
    Affect affect;
    /// A silent sound has a score like any other, but should not be assigned to a room.
    bool silent = false;
    /// Its use in a game. A bed is a steady background sound.
    Role role = Role::Bed;
    Seconds duration{};
    SoundTopics topics = {};
    /// Whether it was made to loop at one place in a room, and so is never a room's bed.
    bool onlySource = false;
    /// Empty if rooms use the whole sound.
    std::optional<LoopedPart> part = std::nullopt;
    /// The sound classifier's feature vector. Zero if it has not heard the sound.
    Embedding<256> embedding = {};

    bool operator==(const RatedSound&) const = default;
    /// Return what a room gets, and its affect.
    [[nodiscard]] const SoundRef& soundInRoom() const { return part ? part->sound : sound; }
    [[nodiscard]] const Affect& affectInRoom() const { return part ? part->affect : affect; }
};

/// The sounds that a manor (a generated level) may choose from.
using SoundPalette = std::vector<RatedSound>;

/// Returns the starter sounds, which are built in and synthesised. The beds come first, rated from their
/// audio features and by the tension that each was written for. The details, sources and stingers follow,
/// rated by the latter alone. It synthesises nothing and uses no pretrained model.
[[nodiscard]] const SoundPalette& starterPalette();

/// Returns the entry for a sound in a room, which may be the entry's looped part. Null if there is none.
[[nodiscard]] const RatedSound* findRated(const SoundPalette& palette, const SoundRef& sound);

/// Sorts by descending score. Ties keep their order.
[[nodiscard]] SoundPalette rankedBy(SoundPalette palette, Dimension dimension);

} // namespace frisson
