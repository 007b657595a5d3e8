#include "core/sound/library/scan.h"

#include "core/base/encoding.h"
#include "core/base/parallel.h"
#include "core/platform/file_system.h"
#include "core/sound/io/audio_file.h"
#include "core/sound/io/sound_files.h"
#include "core/sound/library/collected_folder.h"
#include "core/sound/library/manifest.h"
#include "core/sound/library/moments.h"

#include <algorithm>
#include <mutex>

namespace frisson {
namespace {

std::optional<FileStamp> stampOf(const std::string& path) {
    const auto status = platform::statusOf(path);
    if (!status) {
        return std::nullopt;
    }
    return FileStamp{status->bytes, status->modifiedNanoseconds, static_cast<std::int64_t>(status->inode)};
}

class LibraryScan {
public:
    LibraryScan(LibraryStore& store, Models models, const std::function<void(int)>& stored)
        : store_(store), models_(std::move(models)), stored_(stored) {
        for (KnownFile& file : store.knownFiles()) {
            const auto place = known_.emplace(file.path, file).first;
            byStamp_.emplace(file.stamp, &place->second);
        }
    }

    ScanReport run(const std::vector<std::filesystem::path>& places, const Progress& progress) {
        constexpr double readingShare = 0.8;
        for (const std::filesystem::path& place : places) {
            list(rootOf(place), progress);
        }
        store_.transact([&] { followMoves(progress); });
        roots_ = store_.roots();
        findOutdated();
        readFiles(progress.part(0, readingShare));
        store_.transact([&] {
            forgetVanished();
            store_.resolveWaitingAnswers();
        });
        forgetEmptiedRoots();
        report_.derived += store_.updateRegions(models_, report_.warnings, progress.quiet());
        takeInManifests(progress.quiet());
        findMissingMoments(progress.part(readingShare, 1));
        return report_;
    }

private:
    /// Stores what was found out about one file. It runs in a transaction, on one thread at a time.
    using PendingWrite = std::function<void()>;

    void list(const std::filesystem::path& root, const Progress& progress) {
        std::vector<std::filesystem::path> files{root};
        try {
            if (!isUtf8(root.string())) {
                throw Error(root, tr("has a name that is not UTF-8; rename it"));
            }
            if (std::error_code unknown; !std::filesystem::is_regular_file(root, unknown)) {
                files = findSoundFiles(root, report_.warnings, progress);
            }
            if (files.empty()) { // The mount point of an unplugged disk is empty too.
                throw Error(root, tr("holds no sound file that can be read"));
            }
        } catch (const Error& failure) {
            report_.warnings.emplace_back(failure.what());
            report_.unreached.push_back(root);
            return;
        }
        store_.addRoot(root);
        listed_.push_back(root);
        for (const std::filesystem::path& file : files) {
            found_.insert(file.generic_string());
        }
    }

    void followMoves(const Progress& progress) {
        std::vector<std::pair<std::string, std::string>> moves;
        for (const std::string& path : found_) {
            progress.throwIfCancelled();
            const FileStamp stamp = stampOf(path).value_or(FileStamp{});
            const auto here = known_.find(path);
            const auto elsewhere = byStamp_.find(stamp);
            if (here != known_.end() && here->second.stamp == stamp) {
                ++report_.unchanged;
            } else if (elsewhere != byStamp_.end() && isUtf8(path) &&
                       stampOf(elsewhere->second->path) != elsewhere->second->stamp) {
                moves.emplace_back(elsewhere->second->path, path);
                arrived_.insert(elsewhere->second->fingerprint);
            } else if (here != known_.end() && here->second.stamp.bytes == stamp.bytes &&
                       here->second.stamp.modifiedNanoseconds == stamp.modifiedNanoseconds) {
                store_.restamp(path, stamp); // Some disks get new inode numbers at each mount.
                ++report_.unchanged;
            } else {
                unread_.emplace_back(path, stamp);
            }
        }
        store_.copySounds(moves);
        report_.moved = static_cast<int>(moves.size());
        for (const auto& [from, to] : moves) {
            movedFrom_.insert(from);
        }
    }

    void findOutdated() {
        std::set<std::string_view> toRead;
        for (const auto& [path, stamp] : unread_) {
            toRead.insert(path);
        }
        outdated_ = store_.outdatedSounds(models_);
        // Skip files that will be read anyway, and those that were not found, as on an unplugged disk.
        std::erase_if(outdated_, [&](const OutdatedSound& sound) {
            return !found_.contains(fileAt(sound.path)) || toRead.contains(sound.path);
        });
    }

    [[nodiscard]] PendingWrite read(const std::string& path, const FileStamp& stamp,
                                    const Progress& progress) {
        try {
            return [this, stamp,
                    analysis = analyseSound(path, models_, std::string(rootAmong(roots_, path)), progress)] {
                keep(analysis, stamp);
            };
        } catch (const Error& failure) {
            return [this, broken = BrokenFile{path, failure.what()}] {
                store_.putBroken(broken);
                ++report_.broken;
            };
        }
    }

    [[nodiscard]] PendingWrite update(const OutdatedSound& sound, const Progress& progress) {
        std::optional<Recognition> recognition;
        try {
            if (const SoundClassifier* const classifier =
                    sound.needsRecognition ? models_.classifier() : nullptr) {
                recognition = recognise(decodeSound(sound.path, maxExcerptDuration, progress), *classifier);
            }
        } catch (const Error& failure) { // The stored data is kept, and the next scan tries again.
            return [this, warning = tr("skipped %1").with(failure.what())] {
                report_.warnings.push_back(warning);
            };
        }
        return [this, &sound, recognition,
                meaning = sound.texts ? meaningOf(*sound.texts, models_) : Meaning()] {
            if (recognition) {
                store_.putRecognition(sound.path, *recognition);
            }
            if (sound.texts) {
                store_.putMeaning(sound.path, *sound.texts, meaning, models_);
            }
            if (recognition || sound.texts) {
                analysed_.push_back(sound.path);
                ++report_.updated;
            }
        };
    }

    [[nodiscard]] PendingWrite trace(const std::string& path, const Progress& progress) {
        try {
            return [this, &path, moments = findMoments(path, models_, progress)] {
                store_.putMoments(path, moments, models_);
                ++report_.derived;
            };
        } catch (const Error& failure) {
            return [this, warning = tr("skipped %1").with(failure.what())] {
                report_.warnings.push_back(warning);
            };
        }
    }

    void readFiles(const Progress& progress) {
        const auto work = [&](std::size_t index) {
            return index < unread_.size()
                       ? read(unread_[index].first, unread_[index].second, progress.quiet())
                       : update(outdated_[index - unread_.size()], progress);
        };
        runAndStore(std::ssize(unread_) + std::ssize(outdated_), work, progress);
    }

    static std::string_view folderOf(std::string_view path) { return path.substr(0, path.rfind('/')); }

    void takeInManifests(const Progress& progress) {
        // Whether any sound of each folder has been analysed by this scan.
        std::map<std::string_view, bool> folders;
        for (const std::string& path : found_) {
            folders.emplace(folderOf(path), false);
        }
        for (const std::string& path : analysed_) {
            folders[folderOf(path)] = true;
        }
        for (const auto& [folder, wasAnalysed] : folders) {
            const std::string manifest = std::filesystem::path(folder) / manifestFileName;
            try {
                if (wasSought(manifest) && stampOf(manifest) &&
                    takeInCollectedFolder(store_, folder, wasAnalysed, models_, report_.warnings, progress)) {
                    ++report_.derived;
                }
            } catch (
                const Error& failure) { // The sounds are there all the same, and the next scan tries again.
                report_.warnings.push_back(tr("skipped %1").with(failure.what()));
            }
        }
    }

    /// This comes last, so that every sound can be used while it runs.
    void findMissingMoments(const Progress& progress) {
        std::vector<std::string> paths = store_.soundsWithoutMoments(models_);
        std::erase_if(paths, [&](const std::string& path) { return !found_.contains(fileAt(path)); });
        if (!paths.empty()) {
            runAndStore(
                std::ssize(paths), [&](std::size_t index) { return trace(paths[index], progress.quiet()); },
                progress);
        }
    }

    /// Runs the jobs on all threads, and commits their results about once a second.
    void runAndStore(std::ptrdiff_t jobs, const std::function<PendingWrite(std::size_t)>& job,
                     const Progress& progress) {
        using Clock = std::chrono::steady_clock;
        std::mutex storing;
        auto lastCommit = Clock::now();
        const auto work = [&](std::size_t index) {
            PendingWrite write = job(index);
            const std::scoped_lock lock(storing);
            waiting_.push_back(std::move(write));
            if (Clock::now() - lastCommit > std::chrono::seconds(1)) {
                commit();
                lastCommit = Clock::now();
            }
        };
        try {
            parallelFor(jobs, work, progress);
        } catch (const Cancelled&) {
            commit();
            throw;
        }
        commit();
    }

    void commit() {
        store_.transact([this] {
            for (const PendingWrite& write : waiting_) {
                write();
            }
        });
        waiting_.clear();
        if (stored_) {
            stored_(report_.read + report_.updated);
        }
    }

    void keep(const Analysis& analysis, const FileStamp& stamp) {
        const LibrarySound& sound = analysis.sound;
        if (analysis.fingerprintOfPart) {
            store_.transferJudgements(*analysis.fingerprintOfPart, sound);
            arrived_.insert(*analysis.fingerprintOfPart);
        }
        if (sound.damage != SoundDamage::None) {
            report_.warnings.push_back(describeDamage(sound.path, sound.damage));
        }
        // Tags belong to the file that was edited; answers were about the sound that it held before.
        if (const auto old = known_.find(sound.path); old != known_.end() &&
                                                      !movedFrom_.contains(sound.path) &&
                                                      old->second.fingerprint != sound.fingerprint) {
            store_.copyMarks(old->second.fingerprint, sound.fingerprint);
        }
        store_.putSound(analysis, stamp);
        store_.putMeaning(sound.path, textsOf(sound.path, rootAmong(roots_, sound.path), sound.embedded),
                          sound.meaning, models_);
        arrived_.insert(sound.fingerprint);
        analysed_.push_back(sound.path);
        ++report_.read;
    }

    [[nodiscard]] bool wasSought(const std::string& path) const {
        return std::ranges::any_of(listed_, [&](const std::string& root) { return isWithin(path, root); });
    }

    void forgetVanished() {
        for (const auto& [path, file] : known_) {
            const bool turnedUp = arrived_.contains(file.fingerprint);
            if (!found_.contains(path) && (wasSought(path) || (turnedUp && !stampOf(path)))) {
                store_.forgetFile(path);
                report_.removed += turnedUp ? 0 : 1;
            }
        }
        for (const BrokenFile& file : store_.brokenFiles()) {
            if (!found_.contains(file.path) && wasSought(file.path)) {
                store_.forgetFile(file.path);
            }
        }
        if (report_.read + report_.removed > 0) {
            store_.dropUnusedOutlines();
        }
    }

    /// A folder that is gone, and all of whose sounds have turned up elsewhere, was moved.
    void forgetEmptiedRoots() {
        for (const std::string& root : store_.roots()) {
            const auto isLeft = [&](const auto& file) {
                return isWithin(file.first, root) && !arrived_.contains(file.second.fingerprint);
            };
            if (!arrived_.empty() && !stampOf(root) && std::ranges::none_of(known_, isLeft)) {
                store_.removeRoot(root);
                std::erase_if(report_.warnings,
                              [&](const std::string& text) { return text.starts_with(root + ":"); });
            }
        }
    }

    LibraryStore& store_;
    Models models_;
    std::vector<std::string> roots_;
    const std::function<void(int)>& stored_;
    std::map<std::string, KnownFile> known_;
    std::map<FileStamp, const KnownFile*> byStamp_;
    std::vector<std::string> listed_;
    std::set<std::string> found_;
    std::set<std::string> movedFrom_;
    std::set<Fingerprint> arrived_;
    std::vector<std::pair<std::string, FileStamp>> unread_;
    std::vector<OutdatedSound> outdated_;
    /// The files that this scan has read, or run through the models again.
    std::vector<std::string> analysed_;
    std::vector<PendingWrite> waiting_;
    ScanReport report_;
};

} // namespace

ScanReport scanIntoLibrary(LibraryStore& store, const std::vector<std::filesystem::path>& places,
                           const Models& models, const Progress& progress,
                           const std::function<void(int)>& stored) {
    return LibraryScan(store, models, stored).run(places, progress);
}

ScanReport rescanLibrary(LibraryStore& store, const Models& models, const Progress& progress,
                         const std::function<void(int)>& stored) {
    const std::vector<std::string> roots = store.roots();
    return scanIntoLibrary(store, {roots.begin(), roots.end()}, models, progress, stored);
}

} // namespace frisson
