#pragma once

#include "core/sound/library/shelf.h"

#include <unordered_map>

/// What a sound is, and what it is good for.
namespace frisson {

/// The classes that the classifier is sure of. Three at most, and none where it is
/// guessing.
[[nodiscard]] std::vector<SoundClass> classesHeardIn(const LibrarySound& sound);

/// From its length and envelope, what is heard in it, and its name.
[[nodiscard]] Role guessRole(const LibrarySound& sound);

/// Labels and roles as the user has corrected them, and else as they were guessed.
class Labelling {
public:
    Labelling() = default;
    explicit Labelling(const Marks& marks);

    /// It may be empty. It lasts as long as this.
    [[nodiscard]] std::string_view labelOf(const LibrarySound& sound) const;
    [[nodiscard]] Role roleOf(const LibrarySound& sound) const;
    [[nodiscard]] bool hasCorrectedLabel(const LibrarySound& sound) const {
        return labels_.contains(sound.fingerprint);
    }

private:
    std::unordered_map<Fingerprint, std::string> labels_;
    std::unordered_map<Fingerprint, Role> roles_;
};

/// Such as "heard: growl, roar; named: monster attack". Empty if nothing is known.
[[nodiscard]] std::string reasonsFor(const LibrarySound& sound);

} // namespace frisson
