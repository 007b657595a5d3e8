#pragma once

#include "core/base/random.h"
#include "core/sound/recognition/evidence.h"

#include <set>

namespace frisson {

/// A class of the sound classifier: a row of resources/models/sound-classes.csv, and an index into the
/// classifier's scores. Only the two that the code refers to are named here.
enum class SoundClass : std::uint16_t { Speech = 0, Music = 132 };

enum class ClassKind {
    /// A sound that happens and ends, such as a bark.
    Event,
    /// A sound that goes on, such as rain.
    Continuous,
    Music,
    Speech,
    /// A general class that often scores highest but says little, such as "animal".
    Broad,
    /// A class that the classifier assigns to sounds that it does not know.
    Unreliable,
    /// A class that says nothing about affect, such as "small room".
    None
};

struct ClassInfo {
    std::string label;
    ClassKind kind{};
    AffectScores affect{};
    /// The wider class that it belongs to, as "water" is for "rain". Empty if there is none.
    std::optional<SoundClass> parent;

    [[nodiscard]] bool isSpecific() const { return kind < ClassKind::Broad; }
    /// Returns how much this class's score counts: 1 if it is specific, 0 for the kind None, and otherwise
    /// 0.15.
    [[nodiscard]] double weight() const;
};

struct Phrase {
    std::string text;
    /// The stems of the text, without stop words.
    std::vector<std::string> stems;
    AffectScores affect{};
    /// Empty for what the classifier does not know, such as "zombie".
    std::optional<SoundClass> soundClass;
    /// Whether the phrase names a feeling, such as "eerie", and not a thing.
    bool isMood = false;
};

/// Built-in tables of the affect (tension, arousal and valence) of sound classes and English phrases. A model
/// assigned the values.
class Vocabulary {
public:
    [[nodiscard]] static const Vocabulary& builtIn();

    [[nodiscard]] const ClassInfo& operator[](SoundClass soundClass) const {
        return classes_[static_cast<std::size_t>(soundClass)];
    }
    [[nodiscard]] const std::vector<Phrase>& phrases() const { return phrases_; }
    /// Returns whether any phrase has a word with this stem.
    [[nodiscard]] bool hasStem(const std::string& stem) const { return stems_.contains(stem); }
    /// Returns the phrases whose words all occur in `words`, in any form and order.
    [[nodiscard]] std::vector<const Phrase*> phrasesAmong(const std::vector<std::string>& words) const;
    /// Returns a hash of the tables, for detecting values that were derived from older ones.
    [[nodiscard]] Seed hash() const { return hash_; }

private:
    Vocabulary();
    /// Adds a copy of `phrase` for each of the texts, which are separated by "|".
    void addPhrases(std::string_view texts, Phrase phrase);

    std::vector<ClassInfo> classes_;
    std::vector<Phrase> phrases_;
    std::set<std::string> stems_;
    Seed hash_{};
};

} // namespace frisson
