#include "core/sound/library/library_store.h"
#include "core/sound/library/moments.h"
#include "core/sound/library/stored_values.h"

// The part of the store that holds named regions. The table `regions` is the user's work, and refers to each
// recording by its fingerprint. A region's row in `sounds` is derived from it.

namespace frisson {
namespace {

/// Returns the part of an address after the file's path, such as "#t=1,2".
std::string regionFragmentOf(const std::string& address) {
    return address.substr(fileAt(address).native().size());
}

/// A row of `regions`, with the path and title of its sound. Those are empty if it has no sound.
struct RegionRecord {
    std::string file;
    std::string fragment;
    std::string name;
    std::string soundPath;
    std::string soundTitle;
    std::string embedded;

    bool operator==(const RegionRecord&) const = default;
};

std::optional<RegionRecord> regionRecordOf(const Database& database, Fingerprint id) {
    Statement row = database.prepare("SELECT file, fragment, name, path, title, embedded FROM regions "
                                     "LEFT JOIN sounds ON is_region AND fingerprint = id WHERE id = ?");
    if (!row.with(id).step()) {
        return std::nullopt;
    }
    const auto text = [&](int column) { return std::string(row.text(column)); };
    return RegionRecord{text(0), text(1), text(2), text(3), text(4), text(5)};
}

std::optional<Fingerprint> recordingAt(const Database& database, const std::string& file) {
    Statement row = database.prepare("SELECT fingerprint FROM sounds WHERE path = ? AND NOT is_region");
    return row.with(file).step() ? std::optional(fingerprintAt(row, 0)) : std::nullopt;
}

bool deleteRegionSound(Database& database, Fingerprint id) {
    return database.prepare("DELETE FROM sounds WHERE is_region AND fingerprint = ? RETURNING 1")
        .with(id)
        .step();
}

} // namespace

void LibraryStore::putRegion(const NamedRegion& named) {
    const std::string file = named.region.file;
    const std::string fragment = regionFragmentOf(addressOf(named.region));
    if (trimmed(named.name).empty() || fragment.empty() || named.region.end <= named.region.start) {
        throw Error(file, tr("a region needs a name, and an end after its start"));
    }
    transact([&] {
        std::optional<Fingerprint> recording = recordingAt(database_, file);
        recording = recording ? recording : formerFingerprintAt(file);
        if (!recording) {
            throw Error(file, tr("is not in the library. Add it before naming a region of it"));
        }
        if (Statement other = database_.prepare(
                "SELECT name FROM regions WHERE recording = ? AND fragment = ? AND id != ?");
            other.with(*recording, fragment, named.id).step()) {
            throw Error(file, tr("has this region already, as %1").with(excerpt(other.text(0))));
        }
        database_.run("REPLACE INTO regions VALUES (?, ?, ?, ?, ?)", named.id, *recording, file, fragment,
                      trimmed(named.name));
    });
}

void LibraryStore::removeRegion(Fingerprint id) {
    transact([&] {
        database_.run("DELETE FROM regions WHERE id = ?", id);
        deleteRegionSound(database_, id);
    });
}

int LibraryStore::updateRegions(const Models& models, Warnings& warnings, const Progress& progress) {
    std::map<Fingerprint, Fingerprint> recordings;
    for (Statement row = database_.prepare("SELECT id, recording FROM regions"); row.step();) {
        recordings.emplace(fingerprintAt(row, 0), fingerprintAt(row, 1));
    }
    if (recordings.empty()) {
        return 0;
    }
    std::map<Fingerprint, std::vector<std::string>> copies;
    for (Statement row = database_.prepare(
             "SELECT fingerprint, path FROM sounds WHERE fingerprint IN (SELECT recording FROM regions)");
         row.step();) {
        copies[fingerprintAt(row, 0)].emplace_back(row.text(1));
    }
    int changed = 0;
    for (const auto& [id, recording] : recordings) {
        progress.throwIfCancelled();
        try {
            changed += updateRegion(id, copies[recording], models, progress.quiet()) ? 1 : 0;
        } catch (const Error& failure) {
            warnings.push_back(tr("skipped %1").with(failure.what()));
            changed += deleteRegionSound(database_, id) ? 1 : 0;
        }
    }
    return changed;
}

bool LibraryStore::updateRegion(Fingerprint id, const std::vector<std::string>& copies, const Models& models,
                                const Progress& progress) {
    const std::optional<RegionRecord> record = regionRecordOf(database_, id);
    if (!record) {
        return false;
    }
    // If the recording is gone and its path holds another sound, it was edited in place.
    const bool wasEdited = copies.empty();
    const std::string file =
        wasEdited || std::ranges::count(copies, record->file) > 0 ? record->file : std::ranges::min(copies);
    const std::optional<Fingerprint> recording = recordingAt(database_, file);
    if (!recording || (wasEdited && record->soundPath.empty())) {
        return deleteRegionSound(database_, id);
    }
    const std::string address = file + record->fragment;
    if (!wasEdited && address == record->soundPath && record->name == record->soundTitle) {
        return false;
    }
    const std::string root(rootAmong(roots(), file));
    std::optional<Analysis> analysis;
    std::optional<Moments> moments;
    if (wasEdited || regionFragmentOf(record->soundPath) != record->fragment) {
        analysis = analyseSound(address, models, root, progress);
        analysis->sound.fingerprint = id;
        if (isLongRecording(analysis->sound.duration)) {
            moments = findMoments(address, models, progress);
        }
    }
    const SoundTexts texts =
        textsOf(address, root, analysis ? analysis->sound.embedded : record->embedded, record->name);
    const Meaning meaning = meaningOf(texts, models);
    transact([&] {
        if (regionRecordOf(database_, id) != record) {
            return; // Another thread has changed the region meanwhile, and updates it itself.
        }
        if (analysis) {
            deleteRegionSound(database_, id);
            putSound(*analysis, {});
            database_.run("UPDATE sounds SET is_region = 1 WHERE path = ?", address);
        }
        database_.run("UPDATE OR REPLACE sounds SET path = ?, title = ? WHERE is_region AND fingerprint = ?",
                      address, record->name, id);
        database_.run("UPDATE regions SET recording = ?, file = ? WHERE id = ?", *recording, file, id);
        putMeaning(address, texts, meaning, models);
        if (moments) {
            putMoments(address, *moments, models);
        }
    });
    return true;
}

} // namespace frisson
