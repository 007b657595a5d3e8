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

/// An index into one Catalogue. Keep a path or a fingerprint (hash of the samples) to find the sound in a
/// later one.
using SoundIndex = int;

/// The similarity threshold for sounds of the same kind. Nine in ten pairs of different kinds are below it,
/// and nine in ten pairs of one kind are above.
constexpr double sameKindSimilarity = 0.6;

/// An immutable snapshot of the library's sounds, sorted by name and indexed for search. Threads may share
/// it.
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
    /// Returns the folders and single files that the user added.
    [[nodiscard]] const std::vector<std::string>& roots() const { return roots_; }
    /// Returns the files that could not be read.
    [[nodiscard]] const std::vector<BrokenFile>& broken() const { return broken_; }
    /// Returns the Universal Category System categories that occur in the file names.
    [[nodiscard]] const std::set<std::string_view>& categories() const { return categories_; }

    /// Returns the first file with this fingerprint, if there is one.
    [[nodiscard]] std::optional<SoundIndex> find(Fingerprint sound) const;
    /// Returns the first file with the same fingerprint as this one.
    [[nodiscard]] SoundIndex firstWithSameSound(SoundIndex index) const { return firstWithSameSound_[index]; }
    /// Returns the file at this absolute path, if the library has it.
    [[nodiscard]] std::optional<SoundIndex> findPath(std::string_view path) const;

    /// Returns one file for each non-silent fingerprint, in a pseudo-random order that does not depend on
    /// paths.
    [[nodiscard]] const std::vector<SoundIndex>& distinctSounds() const { return distinct_; }
    [[nodiscard]] const std::vector<SoundIndex>& silentSounds() const { return silent_; }
    /// Returns how many sounds have been classified.
    [[nodiscard]] int recognisedCount() const { return recognisedCount_; }
    /// Returns the class labels that at least one sound has.
    [[nodiscard]] const std::set<std::string_view>& labels() const { return labels_; }

    /// Returns the index of each sound's name, folders, category and embedded text. It is built on first use.
    [[nodiscard]] const WordIndex& words() const;
    /// Returns the 2D similarity map. It is built on first use.
    [[nodiscard]] const SoundLayout& layout() const;

    /// Returns the cosine of the sound classifier's embeddings, or a comparable measure of the descriptors
    /// (perceptual audio features) if either sound has none. The maximum is 1.
    [[nodiscard]] double similarity(const LibrarySound& a, const LibrarySound& b) const {
        return a.recognition && b.recognition ? a.recognition->embedding.cosine(b.recognition->embedding)
                                              : 1 - descriptorDistance(a.descriptors, b.descriptors) / 2;
    }

    /// Returns a view of every sound's descriptors (perceptual audio features).
    [[nodiscard]] ObjectList descriptors() const;
    /// Returns the descriptors' scaling. Each scale has a minimum, so that one sound in two formats stays
    /// similar.
    [[nodiscard]] const Scaling& scaling() const { return scaling_; }
    /// Returns the root mean square difference of the scaled descriptors. It is about 1.4 for two random
    /// sounds.
    [[nodiscard]] double descriptorDistance(const Features& a, const Features& b) const;
    /// Returns a sound whose descriptors are almost identical to these, if there is one.
    [[nodiscard]] std::optional<SoundIndex> findByDescriptors(const Features& descriptors) const;
    /// Returns the other files that sound the same as this one, such as copies in other formats.
    [[nodiscard]] std::vector<SoundIndex> nearDuplicatesOf(SoundIndex index) const;

private:
    /// A sound's length and two of its scaled descriptors, for ruling out matches quickly.
    struct SimilaritySketch {
        float seconds = 0;
        float sharpness = 0;
        float loudness = 0;
        SoundIndex sound = 0;
    };

    [[nodiscard]] SimilaritySketch similaritySketchOf(SoundIndex sound) const;
    void sortByName();
    /// Builds the lookups by fingerprint, and the lists of categories, labels, and distinct and silent
    /// sounds.
    void indexSounds();
    /// Computes `scaling_` and `similaritySketches_`.
    void scaleDescriptors();

    std::vector<LibrarySound> sounds_;
    std::vector<std::string> roots_;
    std::vector<BrokenFile> broken_;
    std::set<std::string_view> categories_;
    std::set<std::string_view> labels_;
    std::vector<SoundIndex> distinct_;
    std::vector<SoundIndex> silent_;
    int recognisedCount_ = 0;
    mutable std::once_flag wordsIndexed_;
    mutable WordIndex words_;
    mutable std::once_flag layoutBuilt_;
    mutable std::unique_ptr<SoundLayout> layout_;
    /// This is faster to check than layoutBuilt_.
    mutable std::atomic<bool> hasLayout_ = false;
    std::unordered_map<Fingerprint, SoundIndex> byFingerprint_;
    std::vector<SoundIndex> firstWithSameSound_;
    Scaling scaling_;
    /// Sorted by ascending length.
    std::vector<SimilaritySketch> similaritySketches_;
};

} // namespace frisson
