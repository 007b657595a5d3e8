#pragma once

#include "core/learn/scaling.h"
#include "core/sound/library/library_sound.h"
#include "core/sound/library/sound_layout.h"
#include "core/sound/library/word_index.h"

#include <atomic>
#include <mutex>
#include <set>
#include <unordered_map>

namespace frisson {

class LibraryStore;

/// A place in one Catalogue. Keep a path or a fingerprint to find the sound in the next.
using SoundIndex = int;

/// Nine in ten pairs of different kinds of sound have a lower similarity, and nine in ten of one kind a
/// higher.
constexpr double sameKindSimilarity = 0.6;

/// The library's sounds at one moment, in the order of their names, ready to be searched. It never changes,
/// so threads share it.
class Catalogue {
public:
    Catalogue() = default;
    explicit Catalogue(std::vector<LibrarySound> sounds, std::vector<std::string> roots = {},
                       std::vector<BrokenFile> broken = {});

    /// Throws Error.
    [[nodiscard]] static std::shared_ptr<const Catalogue> read(const LibraryStore& store);

    [[nodiscard]] int size() const { return static_cast<int>(sounds_.size()); }
    [[nodiscard]] const LibrarySound& operator[](SoundIndex index) const { return sounds_[index]; }
    [[nodiscard]] const std::vector<LibrarySound>& sounds() const { return sounds_; }
    [[nodiscard]] const std::vector<std::string>& roots() const { return roots_; }
    [[nodiscard]] const std::vector<BrokenFile>& broken() const { return broken_; }
    /// Of the Universal Category System, as far as file names have them.
    [[nodiscard]] const std::set<std::string_view>& categories() const { return categories_; }

    /// The first of the files that hold this sound.
    [[nodiscard]] std::optional<SoundIndex> find(Fingerprint sound) const;
    [[nodiscard]] SoundIndex firstWithSameSound(SoundIndex index) const { return firsts_[index]; }
    [[nodiscard]] std::optional<SoundIndex> findPath(std::string_view path) const;

    /// One file for each sound that is not silent, in an order that is random and does not depend on paths.
    [[nodiscard]] const std::vector<SoundIndex>& distinctSounds() const { return distinct_; }
    [[nodiscard]] const std::vector<SoundIndex>& silentSounds() const { return silent_; }
    /// How many sounds the classifier has heard.
    [[nodiscard]] int recognisedCount() const { return recognised_; }
    /// The classes that some sound is labelled with.
    [[nodiscard]] const std::set<std::string_view>& labels() const { return labels_; }

    /// Of each sound's name, folders, category and embedded text. The first call to either makes it.
    [[nodiscard]] const WordIndex& words() const;
    [[nodiscard]] const SoundLayout& layout() const;

    /// Up to 1: the cosine of the embeddings, or a like measure of the descriptors if either has none.
    [[nodiscard]] double similarity(const LibrarySound& a, const LibrarySound& b) const {
        return a.recognition && b.recognition ? a.recognition->embedding.cosine(b.recognition->embedding)
                                              : 1 - unlikeness(a.descriptors, b.descriptors) / 2;
    }

    [[nodiscard]] ObjectList descriptors() const;
    /// Of the descriptors. No scale is so fine that the same sound in two formats would seem unlike itself.
    [[nodiscard]] const Scaling& scaling() const { return scaling_; }
    /// The root mean square of the scaled descriptors' differences: about 1.4 between any two sounds.
    [[nodiscard]] double unlikeness(const Features& a, const Features& b) const;
    /// One whose descriptors are all but these.
    [[nodiscard]] std::optional<SoundIndex> findAlike(const Features& descriptors) const;
    /// Other files that an ear could not tell from this one, such as copies in other formats.
    [[nodiscard]] std::vector<SoundIndex> twinsOf(SoundIndex index) const;

private:
    /// A sound's length, and two of its scaled descriptors.
    struct Signpost {
        float seconds = 0;
        float sharpness = 0;
        float loudness = 0;
        SoundIndex sound = 0;
    };

    [[nodiscard]] Signpost signpostOf(SoundIndex sound) const;
    void sortByName();
    void indexSounds();
    void scaleDescriptors();

    std::vector<LibrarySound> sounds_;
    std::vector<std::string> roots_;
    std::vector<BrokenFile> broken_;
    std::set<std::string_view> categories_;
    std::set<std::string_view> labels_;
    std::vector<SoundIndex> distinct_;
    std::vector<SoundIndex> silent_;
    int recognised_ = 0;
    mutable std::once_flag wordsIndexed_;
    mutable WordIndex words_;
    mutable std::once_flag laidOut_;
    mutable std::unique_ptr<SoundLayout> layout_;
    /// Quicker to ask than the flag.
    mutable std::atomic<bool> hasLayout_ = false;
    std::unordered_map<Fingerprint, SoundIndex> byFingerprint_;
    std::vector<SoundIndex> firsts_;
    Scaling scaling_;
    /// By rising length.
    std::vector<Signpost> signposts_;
};

} // namespace frisson
