#pragma once

#include "core/sound/library/shelf.h"

#include <unordered_map>

/// Derives a sound's label (what it is) and its role (how it can be used).
namespace frisson {

/// Returns up to three classes that the classifier is confident of.
[[nodiscard]] std::vector<SoundClass> classesHeardIn(const LibrarySound& sound);

/// Guesses the role, such as background, one-shot or music, from the sound's length, envelope, classification
/// and name.
[[nodiscard]] Role guessRole(const LibrarySound& sound);

/// Looks up labels and roles: the user's correction if there is one, and otherwise the guess.
class Labelling {
public:
    Labelling() = default;
    /// Takes the corrected labels and roles from `marks`, the user's assignments of sounds to named sets.
    explicit Labelling(const Marks& marks);

    /// The label may be empty. The view is valid as long as this object.
    [[nodiscard]] std::string_view labelOf(const LibrarySound& sound) const;
    [[nodiscard]] Role roleOf(const LibrarySound& sound) const;
    [[nodiscard]] bool hasCorrectedLabel(const LibrarySound& sound) const {
        return labels_.contains(sound.fingerprint);
    }

private:
    /// The user's corrections, by the hash of each sound's samples.
    std::unordered_map<Fingerprint, std::string> labels_;
    std::unordered_map<Fingerprint, Role> roles_;
};

/// Returns what the classifier heard and what the sound's name says, for display, such as "heard: growl,
/// roar; named: monster attack". Empty if there is neither.
[[nodiscard]] std::string reasonsFor(const LibrarySound& sound);

} // namespace frisson
