#include "core/sound/library/collected_folder.h"

#include "core/sound/library/answers_file.h"
#include "core/sound/library/manifest.h"
#include "core/sound/library/stock_affect.h"
#include "core/sound/library/taste.h"

namespace frisson {
namespace {

/// The sounds of a manifest that are in the library, by their paths.
using ArrivedSounds = std::map<std::string, const CollectedSound*>;

/// Finds each sound of the manifest in the folder, by its name or, if it was renamed, by its fingerprint.
ArrivedSounds findArrivedSounds(const Manifest& manifest, const std::filesystem::path& folder,
                                const std::vector<LibrarySound>& sounds, Warnings& warnings) {
    std::map<std::string, Fingerprint> files;
    std::map<Fingerprint, std::string> byFingerprint;
    for (const LibrarySound& sound : sounds) {
        if (isWithin(sound.path, folder.native())) {
            files.emplace(sound.path, sound.fingerprint);
            byFingerprint.emplace(sound.fingerprint, sound.path);
        }
    }
    ArrivedSounds arrived;
    for (const CollectedSound& sound : manifest.sounds) {
        const auto named = files.find(folder / sound.file);
        const auto same = byFingerprint.find(sound.fingerprint);
        // Two processors may decode a lossy file to slightly different samples.
        if (named != files.end() && (named->second == sound.fingerprint || hasLossyExtension(sound.file))) {
            arrived[named->first] = &sound;
        } else if (same != byFingerprint.end()) {
            arrived.emplace(same->second, &sound);
        } else {
            warnings.emplace_back(
                Error(folder / sound.file, tr("is missing, or is not the sound that was collected")).what());
        }
    }
    return arrived;
}

/// Gives the manifest's sounds and answers the fingerprints that the files have on this machine.
void adoptLocalFingerprints(Manifest& manifest, const ArrivedSounds& arrived,
                            const std::vector<LibrarySound>& sounds) {
    std::map<Fingerprint, Fingerprint> local;
    for (const LibrarySound& sound : sounds) {
        if (const auto collected = arrived.find(sound.path); collected != arrived.end()) {
            local.emplace(collected->second->fingerprint, sound.fingerprint);
        }
    }
    for (CollectedSound& sound : manifest.sounds) {
        sound.fingerprint = local.try_emplace(sound.fingerprint, sound.fingerprint).first->second;
    }
    replaceFingerprints(manifest.answers, local);
}

Corrections correctionsIn(const Manifest& manifest, const Models& models) {
    Corrections corrections;
    for (const CollectedSound& sound : manifest.sounds) {
        for (const Shelf& shelf : sound.shelves) {
            corrections.marks[shelf].insert(sound.fingerprint);
        }
        for (const Dimension dimension : sound.setByHand) {
            corrections.apply(dimension,
                              {{sound.fingerprint, sound.scores[static_cast<std::size_t>(dimension)]}});
        }
    }
    for (const auto& [shelf, members] : corrections.marks) {
        if (isTerm(shelf)) {
            corrections.terms.emplace(shelf.name, affectOfTerm(shelf.name, models));
        }
    }
    return corrections;
}

/// Adds marks and set scores. The library's own label, role, description or score of a sound stays.
void mergeCorrections(LibraryStore& store, const Corrections& incoming) {
    const Corrections own = store.corrections();
    std::map<ShelfKind, std::set<Fingerprint>> corrected;
    for (const auto& [shelf, members] : own.marks) {
        if (isExclusive(shelf.kind)) {
            corrected[shelf.kind].insert(members.begin(), members.end());
        }
    }
    for (const auto& [shelf, members] : incoming.marks) {
        std::vector<Fingerprint> fresh;
        std::ranges::set_difference(members, corrected[shelf.kind], std::back_inserter(fresh));
        store.setMarked(shelf, fresh, true);
    }
    for (const auto& [name, dimension] : dimensionNames) {
        ScoreChanges changes;
        for (const auto& [sound, score] : incoming.scoresOn(dimension)) {
            if (!own.scoresOn(dimension).contains(sound)) {
                changes.emplace(sound, score);
            }
        }
        store.changeScores(dimension, changes);
    }
}

/// Gives the newcomers offsets with which the manifest's answers and corrections lead to the manifest's
/// scores. Those scores also rest on sounds that were not collected, so learning alone would give another
/// order. Most of the difference goes into the prior, where later answers can overrule it.
void fitScoreOffsets(std::vector<LibrarySound>& sounds, const ArrivedSounds& newcomers,
                     const Answers& answers, const Corrections& corrections, const Progress& progress) {
    for (const auto part : {&ScoreOffsets::prior, &ScoreOffsets::residual}) {
        const Taste taste(std::make_shared<Catalogue>(sounds), answers, corrections, progress);
        std::map<std::string_view, SoundIndex> places;
        for (SoundIndex place = 0; place < taste.catalogue().size(); ++place) {
            if (newcomers.contains(taste.catalogue()[place].path)) {
                places.emplace(taste.catalogue()[place].path, place);
            }
        }
        for (LibrarySound& sound : sounds) {
            const auto place = places.find(sound.path);
            if (place == places.end()) {
                continue;
            }
            ScoreOffsets offsets = sound.offsets ? *sound.offsets : ScoreOffsets();
            for (const auto& [name, dimension] : dimensionNames) {
                const auto index = static_cast<std::size_t>(dimension);
                (offsets.*part)[index] =
                    newcomers.at(sound.path)->scores[index] - taste.score(place->second, dimension);
            }
            sound.offsets = std::make_shared<ScoreOffsets>(offsets);
            deriveStockValues(sound);
        }
    }
}

/// Leaves out the sounds that the library also has elsewhere, as it has its own scores of those.
ArrivedSounds newcomersAmong(ArrivedSounds arrived, const std::vector<LibrarySound>& sounds) {
    std::set<Fingerprint> known;
    for (const LibrarySound& sound : sounds) {
        if (!arrived.contains(sound.path) && !sound.offsets) {
            known.insert(sound.fingerprint);
        }
    }
    std::erase_if(arrived, [&](const auto& sound) { return known.contains(sound.second->fingerprint); });
    return arrived;
}

} // namespace

bool takeInCollectedFolder(LibraryStore& store, const std::filesystem::path& folder, bool wasAnalysed,
                           const Models& models, Warnings& warnings, const Progress& progress) {
    Manifest manifest = readManifest(folder / manifestFileName);
    const std::string id = formatCode(deriveSeed(Seed{}, formatManifest(manifest)));
    if (!wasAnalysed && store.isManifestTaken(id)) {
        return false;
    }
    std::vector<LibrarySound> sounds = store.sounds();
    const ArrivedSounds arrived = findArrivedSounds(manifest, folder, sounds, warnings);
    adoptLocalFingerprints(manifest, arrived, sounds);
    for (LibrarySound& sound : sounds) {
        if (const auto collected = arrived.find(sound.path); collected != arrived.end()) {
            sound.title = collected->second->title;
            sound.meaning = meaningOf(
                textsOf(sound.path, rootAmong(store.roots(), sound.path), sound.embedded, sound.title),
                models);
            sound.offsets = nullptr;
            deriveStockValues(sound);
        }
    }
    const Corrections corrections = correctionsIn(manifest, models);
    if (const ArrivedSounds newcomers = newcomersAmong(arrived, sounds); !newcomers.empty()) {
        fitScoreOffsets(sounds, newcomers, manifest.answers, corrections, progress);
    }
    store.transact([&] {
        if (!store.isManifestTaken(id)) {
            store.markManifestTaken(id);
            mergeCorrections(store, corrections);
            store.addAnswers(manifest.answers);
        }
        for (const LibrarySound& sound : sounds) {
            if (arrived.contains(sound.path)) {
                store.putCollected(sound, models);
            }
        }
    });
    store.interpretTerms(models);
    return true;
}

} // namespace frisson
