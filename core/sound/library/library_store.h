#pragma once

#include "core/base/database.h"
#include "core/sound/library/analysis.h"
#include "core/sound/library/answer.h"
#include "core/sound/library/corrections.h"
#include "core/sound/library/named_region.h"

namespace frisson {

/// File attributes that show, without reading the file, whether it has changed.
struct FileStamp {
    std::int64_t bytes = 0;
    std::int64_t modifiedNanoseconds = 0;
    std::int64_t inode = 0;

    auto operator<=>(const FileStamp&) const = default;
};

/// A file that an earlier scan stored. Its fingerprint is the hash of its samples.
struct KnownFile {
    std::string path;
    FileStamp stamp;
    Fingerprint fingerprint{};
};

/// A stored sound that the current models have not processed, or whose name or folders have changed since.
struct OutdatedSound {
    std::string path;
    /// Whether the sound classifier must run on it.
    bool needsRecognition = false;
    /// Its name, folders and embedded text. Empty if its meaning (what those suggest) is up to date.
    std::optional<SoundTexts> texts;
};

/// Returns the path of the user's own library, in Frisson's home folder.
[[nodiscard]] std::filesystem::path defaultLibraryFile();

/// The library's SQLite file. Each thread opens its own. Every change is committed before its call returns,
/// or with the transact() that it is part of. Throws Error.
class LibraryStore {
public:
    explicit LibraryStore(const std::filesystem::path& file);

    void transact(const std::function<void()>& work) { database_.transact(work); }

    /// Returns the folders and single files that are scanned. None lies within another.
    [[nodiscard]] std::vector<std::string> roots() const;
    void addRoot(const std::string& root);
    /// Removes a root and its sounds. Their answers (pairwise comparisons) and marks (such as tags) stay, and
    /// count again if the sounds come back.
    void removeRoot(const std::string& root);

    /// Returns all sounds, in no particular order.
    [[nodiscard]] std::vector<LibrarySound> sounds() const;
    /// Returns the sounds that are whole files.
    [[nodiscard]] std::vector<KnownFile> knownFiles() const;
    [[nodiscard]] std::vector<BrokenFile> brokenFiles() const;
    /// Returns the sound's outline: the peaks for drawing its waveform.
    [[nodiscard]] WaveformOverview outlineOf(Fingerprint sound) const;

    /// putSound() and putBroken() replace what is stored under the path. Use putMeaning() for a sound's
    /// meaning.
    void putSound(const Analysis& analysis, const FileStamp& stamp);
    void putBroken(const BrokenFile& file);
    /// Copies the record of each pair's first path to its second. All are copied at once, so two files may
    /// swap.
    void copySounds(const std::vector<std::pair<std::string, std::string>>& copies);
    /// Updates a file's stamp and keeps its analysis.
    void restamp(const std::string& path, const FileStamp& stamp);
    /// Removes the file's record, but remembers its fingerprint for formerFingerprintAt().
    void forgetFile(const std::string& path);
    /// Returns the fingerprint that a removed file had, so that a level can find its sound again. Empty if no
    /// sound was removed from that path.
    [[nodiscard]] std::optional<Fingerprint> formerFingerprintAt(const std::string& path) const;
    /// Deletes the outlines of sounds that no file holds any more.
    void dropUnusedOutlines();

    /// Returns the sounds whose recognition (the sound classifier's result) or meaning needs updating. A
    /// pretrained model that is missing or damaged is ignored.
    [[nodiscard]] std::vector<OutdatedSound> outdatedSounds(const Models& models) const;
    void putRecognition(const std::string& path, const Recognition& recognition);
    /// Stores a sound's meaning. `models` are the models that computed it.
    void putMeaning(const std::string& path, const SoundTexts& texts, const Meaning& meaning,
                    const Models& models);
    /// Computes and stores the affect of each tag and corrected label that has none yet. Returns their
    /// number.
    int interpretTerms(const Models& models);

    /// Returns the paths of the long recordings whose moments (events and tension over time) are missing, or
    /// were found without the sound classifier that is there now.
    [[nodiscard]] std::vector<std::string> soundsWithoutMoments(const Models& models) const;
    /// `models` are the models that found the moments.
    void putMoments(const std::string& path, const Moments& moments, const Models& models);

    /// Stores a new region, or the new points or name of the one with this id. The sounds show it after
    /// updateRegions(). Throws Error if the recording is not in the library, the name is blank, or another
    /// region has the same points.
    void putRegion(const NamedRegion& named);
    /// Removes a region. Its marks and answers stay, and count again if it is put back.
    void removeRegion(Fingerprint id);
    /// Gives each region whose recording is in the library an analysed sound at its present address, and
    /// returns how many sounds changed. Regions that cannot be read are named in `warnings`. Throws
    /// Cancelled.
    int updateRegions(const Models& models, Warnings& warnings, const Progress& progress = {});

    /// The library remembers which manifests of collected folders it has taken in, by a hash of each.
    [[nodiscard]] bool isManifestTaken(std::string_view id) const;
    void markManifestTaken(std::string_view id);
    /// Stores the title, the meaning and the score offsets of a file in a collected folder.
    void putCollected(const LibrarySound& sound, const Models& models);

    /// Returns the scores, tags, labels and roles that the user has set.
    [[nodiscard]] Corrections corrections() const;
    /// Stores or clears scores that the user set by hand on tension, arousal or valence.
    void changeScores(Dimension dimension, const ScoreChanges& changes);
    /// Sets a mark of which a sound has only one: its label (what it is) or its role (its use in a game).
    void setExclusiveMarks(ShelfKind kind, const ExclusiveMarks& names);

    /// Returns the sounds that the user has put in each favourites list, tag, collection, label and role.
    [[nodiscard]] Marks marks() const;
    /// Adds the sounds to a shelf (a named subset, such as a tag), or removes them from it.
    void setMarked(const Shelf& shelf, const std::vector<Fingerprint>& sounds, bool marked);
    /// Copies marks to a new fingerprint, for a file that was edited in place.
    void copyMarks(Fingerprint from, Fingerprint to);
    /// Transfers marks, scores and answers from the fingerprint of a file's first part to that of the whole
    /// file.
    void transferJudgements(Fingerprint part, const LibrarySound& whole);
    /// Matches answers to sounds by name, for answers that were imported without a fingerprint before their
    /// sounds.
    void resolveWaitingAnswers();

    /// Returns all answers, in the order in which they were added.
    [[nodiscard]] Answers answers() const;
    /// Skips any answer whose id is already stored.
    void addAnswers(const Answers& answers);
    void removeAnswers(const Answers& answers);

private:
    /// Recomputes the affect scores that are predicted from audio features, if the model has changed. They
    /// are cached, as 100,000 take a second.
    void refreshDescriptorScores();

    /// Brings one region's sound up to date, and returns whether it changed. `copies` are the files that hold
    /// its recording.
    bool updateRegion(Fingerprint id, const std::vector<std::string>& copies, const Models& models,
                      const Progress& progress);

    Database database_;
};

} // namespace frisson
