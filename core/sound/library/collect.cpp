#include "core/sound/library/collect.h"

#include "core/base/files.h"
#include "core/base/write_guard.h"
#include "core/sound/library/answers_file.h"
#include "core/sound/library/fingerprint.h"

namespace frisson {
namespace {

/// A temporary folder inside the target, where the copies wait until all of them have been made.
class CollectStaging {
public:
    explicit CollectStaging(const std::filesystem::path& target)
        : target_(target), path_(target / (".collecting-" + formatCode(unseededBits()))) {
        std::error_code unknown;
        targetExisted_ = std::filesystem::exists(target, unknown);
        createFolder(target);
        createFolder(path_);
    }
    ~CollectStaging() {
        std::error_code ignored;
        std::filesystem::remove_all(path_, ignored);
        if (!targetExisted_) {
            std::filesystem::remove(target_, ignored); // This removes only an empty folder.
        }
    }
    CollectStaging(const CollectStaging&) = delete;
    CollectStaging& operator=(const CollectStaging&) = delete;

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }

    /// Moves the files to the target in this order, unless one of them would replace the user's work.
    void commit(const std::vector<std::string>& names) const {
        for (const std::string& name : names) {
            if (const WriteGuard* const guard = WriteGuard::current()) {
                guard->check(target_ / name, path_ / name);
            }
        }
        for (const std::string& name : names) {
            std::error_code failure;
            std::filesystem::rename(path_ / name, target_ / name, failure);
            if (failure) {
                throw Error(target_ / name, tr("cannot be written: %1").with(failure.message()));
            }
        }
    }

private:
    std::filesystem::path target_;
    std::filesystem::path path_;
    bool targetExisted_ = false;
};

std::set<Fingerprint> fingerprintsIn(const SoundShortlist& shortlist) {
    std::set<Fingerprint> fingerprints;
    for (const SoundIndex sound : shortlist.sounds) {
        fingerprints.insert(shortlist.taste.catalogue()[sound].fingerprint);
    }
    return fingerprints;
}

/// Returns the shelves that each sound of the shortlist is on.
std::map<Fingerprint, std::set<Shelf>> shelvesBySound(const SoundShortlist& shortlist) {
    const std::set<Fingerprint> wanted = fingerprintsIn(shortlist);
    std::map<Fingerprint, std::set<Shelf>> shelves;
    for (const auto& [shelf, members] : shortlist.marks) {
        for (const Fingerprint sound : members) {
            if (wanted.contains(sound)) {
                shelves[sound].insert(shelf);
            }
        }
    }
    return shelves;
}

CollectedSound collectSound(const Taste& taste, SoundIndex index, const std::set<Shelf>& shelves,
                            const std::filesystem::path& folder, const CopyOptions& options,
                            Warnings& warnings, const Progress& progress) {
    const LibrarySound& sound = taste.catalogue()[index];
    Marks marks;
    for (const Shelf& shelf : shelves) {
        marks[shelf] = {sound.fingerprint};
    }
    const auto copies = saveCopies(taste, marks, {index}, folder, options, warnings, progress);
    if (copies.empty()) {
        throw Error(warnings.back());
    }
    const WriteGuard::Scope unguarded(nullptr); // Reading the copy must not make it an input.
    CollectedSound collected{
        copies.front().filename(), fingerprintOf(copies.front(), progress.quiet()), sound.title,
        sound.path.substr(rootAmong(taste.catalogue().roots(), sound.path).rfind('/') + 1), shelves};
    for (const auto& [name, dimension] : dimensionNames) {
        collected.scores[static_cast<std::size_t>(dimension)] = taste.score(index, dimension);
        if (taste.hasSetScore(index, dimension)) {
            collected.setByHand.insert(dimension);
        }
    }
    return collected;
}

/// Throws Error if one of the files is a sound of the library. Not even a forced WriteGuard may replace
/// those.
void checkNoOriginalAmong(const std::filesystem::path& folder, const std::vector<std::string>& names,
                          const Catalogue& catalogue) {
    std::set<std::string> targets;
    for (const std::string& name : names) {
        targets.insert(std::filesystem::path(rootOf(folder)) / name);
    }
    for (const LibrarySound& sound : catalogue.sounds()) {
        if (targets.contains(sound.path)) {
            throw Error(
                sound.path,
                tr("is a sound of the library, which a copy must not replace. Choose another folder"));
        }
    }
}

/// A new manifest would leave the sounds of an earlier collection without their tags and answers.
void checkNoOtherCollection(const std::filesystem::path& folder, const std::vector<std::string>& names) {
    const WriteGuard* const guard = WriteGuard::current();
    if ((guard != nullptr && guard->isForced()) || !platform::statusOf(folder / manifestFileName)) {
        return;
    }
    const std::set<std::string> replaced(names.begin(), names.end());
    const WriteGuard::Scope unguarded(nullptr); // The old manifest does not count as an input.
    for (const CollectedSound& sound : readManifest(folder / manifestFileName).sounds) {
        if (!replaced.contains(sound.file) && platform::statusOf(folder / sound.file)) {
            throw Error(
                folder,
                tr("holds another collection, with %1. Choose another folder").with(excerpt(sound.file)));
        }
    }
}

} // namespace

Answers SoundShortlist::answersAboutSounds() const {
    const std::set<Fingerprint> wanted = fingerprintsIn(*this);
    Answers about;
    std::ranges::copy_if(answers, std::back_inserter(about), [&](const Answer& answer) {
        return wanted.contains(answer.sides[0].sound) || wanted.contains(answer.sides[1].sound);
    });
    return about;
}

Manifest collectInto(const std::filesystem::path& folder, const SoundShortlist& shortlist,
                     const CopyOptions& options, Warnings& warnings, const Progress& progress) {
    if (shortlist.sounds.empty()) {
        throw Error(tr("there is no sound to collect"));
    }
    const Catalogue& catalogue = shortlist.taste.catalogue();
    const CollectStaging staging(folder);
    std::map<Fingerprint, std::set<Shelf>> shelves = shelvesBySound(shortlist);
    Manifest manifest{{}, shortlist.answersAboutSounds()};
    std::map<Fingerprint, Fingerprint> copyFingerprints;
    std::vector<std::string> names;
    // In the catalogue's order, files of one name are always numbered alike.
    const std::set<SoundIndex> sounds(shortlist.sounds.begin(), shortlist.sounds.end());
    const double share = 1 / static_cast<double>(sounds.size());
    for (const SoundIndex sound : sounds) {
        const double done = share * static_cast<double>(names.size());
        const Fingerprint original = catalogue[sound].fingerprint;
        manifest.sounds.push_back(collectSound(shortlist.taste, sound, shelves[original], staging.path(),
                                               options, warnings, progress.part(done, done + share)));
        copyFingerprints.emplace(original, manifest.sounds.back().fingerprint);
        names.push_back(manifest.sounds.back().file);
    }
    replaceFingerprints(manifest.answers, copyFingerprints);
    saveFile(staging.path() / manifestFileName, formatManifest(manifest));
    names.emplace_back(manifestFileName);
    checkNoOriginalAmong(folder, names, catalogue);
    checkNoOtherCollection(folder, names);
    staging.commit(names);
    return manifest;
}

} // namespace frisson
