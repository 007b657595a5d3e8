#pragma once

#include "core/base/random.h"
#include "core/sound/recognition/evidence.h"

#include <set>

namespace frisson {

/// A row of resources/models/sound-classes.csv, and a place in the classifier's scores.
enum class SoundClass : std::uint16_t { Speech = 0, Music = 132 };

enum class ClassKind {
    /// It happens and ends, as a bark does.
    Event,
    /// It goes on, as rain does.
    Continuous,
    Music,
    Speech,
    /// It often leads and says little, as "animal" does.
    Broad,
    /// The classifier gives it to sounds that it does not know.
    Unreliable,
    /// It says nothing about how a sound feels, as "small room" does.
    None
};

struct ClassInfo {
    std::string label;
    ClassKind kind{};
    AffectScores affect{};
    /// The wider class that it belongs to, as "water" is for "rain".
    std::optional<SoundClass> parent;

    [[nodiscard]] bool isSpecific() const { return kind < ClassKind::Broad; }
    /// How much its score counts, from 0 to 1.
    [[nodiscard]] double weight() const;
};

struct Phrase {
    std::string text;
    /// Without stop words.
    std::vector<std::string> stems;
    AffectScores affect{};
    /// Empty for what the classifier does not know, such as "zombie".
    std::optional<SoundClass> soundClass;
    /// It names a feeling, as "eerie" does, and not a thing.
    bool isMood = false;
};

/// The model-labelled tables that say how sound classes and English phrases feel.
class Vocabulary {
public:
    [[nodiscard]] static const Vocabulary& builtIn();

    [[nodiscard]] const ClassInfo& operator[](SoundClass soundClass) const {
        return classes_[static_cast<std::size_t>(soundClass)];
    }
    [[nodiscard]] const std::vector<Phrase>& phrases() const { return phrases_; }
    [[nodiscard]] bool hasStem(const std::string& stem) const { return stems_.contains(stem); }
    /// Those all of whose words are among these, in any form and order.
    [[nodiscard]] std::vector<const Phrase*> phrasesAmong(const std::vector<std::string>& words) const;
    /// It changes with the tables, so that what was derived from older ones can be told.
    [[nodiscard]] Seed hash() const { return hash_; }

private:
    Vocabulary();
    void addPhrases(std::string_view texts, Phrase phrase);

    std::vector<ClassInfo> classes_;
    std::vector<Phrase> phrases_;
    std::set<std::string> stems_;
    Seed hash_{};
};

} // namespace frisson
