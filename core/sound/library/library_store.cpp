#include "core/sound/library/library_store.h"

#include "core/base/error.h"
#include "core/base/home.h"
#include "core/base/parallel.h"
#include "core/sound/affect/descriptors.h"
#include "core/sound/library/stock_affect.h"
#include "core/sound/library/stored_values.h"

#include <algorithm>
#include <bit>
#include <mutex>

namespace frisson {
namespace {

constexpr std::int32_t libraryApplication = 0x46724C62; // "FrLb"

/// docs/reference/library-format.md explains the columns.
constexpr std::array<std::string_view, 4> librarySteps{
    R"(
    CREATE TABLE settings (name TEXT PRIMARY KEY, value) WITHOUT ROWID;
    CREATE TABLE roots (path TEXT PRIMARY KEY) WITHOUT ROWID;
    CREATE TABLE sounds (
        path TEXT NOT NULL UNIQUE, bytes INTEGER, modified_ns INTEGER, inode INTEGER, fingerprint INTEGER,
        container TEXT, rate INTEGER, channels INTEGER, bits INTEGER, floating INTEGER, frames INTEGER,
        loudness REAL, stereo_loudness REAL, silent INTEGER, rated_from_s REAL, descriptors BLOB,
        stock_tension REAL, stock_arousal REAL, stock_valence REAL, thumbnail BLOB, embedded TEXT);
    CREATE TABLE outlines (fingerprint INTEGER PRIMARY KEY, peaks BLOB);
    CREATE TABLE former_paths (path TEXT PRIMARY KEY, fingerprint INTEGER) WITHOUT ROWID;
    CREATE TABLE broken (path TEXT PRIMARY KEY, cause TEXT) WITHOUT ROWID;
    CREATE TABLE marks (kind TEXT, name TEXT, fingerprint INTEGER, PRIMARY KEY (fingerprint, kind, name))
        WITHOUT ROWID;
    CREATE TABLE answers (
        id INTEGER NOT NULL UNIQUE, rater TEXT, dimension TEXT, answer TEXT, time TEXT, taken_s REAL,
        clicks INTEGER, earlier TEXT,
        fingerprint_a INTEGER, sound_a TEXT, effects_a TEXT, change_a TEXT, heard_a_s REAL, plays_a INTEGER,
        fingerprint_b INTEGER, sound_b TEXT, effects_b TEXT, change_b TEXT, heard_b_s REAL, plays_b INTEGER);
)",
    R"(
    ALTER TABLE sounds ADD sound_model TEXT;
    ALTER TABLE sounds ADD recognition BLOB;
    ALTER TABLE sounds ADD text_model TEXT;
    ALTER TABLE sounds ADD text_hash INTEGER;
    ALTER TABLE sounds ADD text_embedding BLOB;
    ALTER TABLE sounds ADD text_affect BLOB;
    ALTER TABLE sounds ADD text_words TEXT;
    ALTER TABLE sounds ADD role_hint INTEGER;
    CREATE TABLE scores (dimension TEXT, fingerprint INTEGER, score REAL, PRIMARY KEY (dimension, fingerprint))
        WITHOUT ROWID;
    CREATE TABLE terms (term TEXT PRIMARY KEY, text_model TEXT, text_hash INTEGER, text_affect BLOB) WITHOUT ROWID;
)",
    // Sounds that may have been read in part, downmixed wrongly or rated on the wrong excerpt lose their
    // stamp, so that they are read again.
    R"(
ALTER TABLE sounds ADD damage INTEGER NOT NULL DEFAULT 0;
UPDATE sounds SET bytes = -1 WHERE container IN ('MP3', 'Ogg') OR channels > 2 OR frames > 200 * rate;
)",
    R"(
    ALTER TABLE sounds ADD is_region INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE sounds ADD title TEXT;
    ALTER TABLE sounds ADD moments_model TEXT;
    ALTER TABLE sounds ADD moments BLOB;
    ALTER TABLE sounds ADD score_offsets BLOB;
    CREATE INDEX region_sounds ON sounds (fingerprint) WHERE is_region;
    CREATE TABLE regions (id INTEGER PRIMARY KEY, recording INTEGER, file TEXT, fragment TEXT, name TEXT);
    CREATE TABLE manifests (id TEXT PRIMARY KEY) WITHOUT ROWID;
)"};

constexpr DatabaseFormat libraryFormat{libraryApplication, librarySteps, Journal::WriteAhead};

static_assert(std::endian::native == std::endian::little, "descriptors are stored as they lie in memory");

/// Ignores vectors from another model. Returns false if the row is corrupt.
bool readModelOutputs(const Statement& row, LibrarySound& sound) {
    static const std::string_view soundModel = pretrainedModel(ModelKind::Sound).id;
    static const std::string_view textModel = pretrainedModel(ModelKind::Text).id;
    if (row.text(18) == soundModel) {
        Recognition& recognition = sound.recognition.emplace();
        if (!readBlob(row, 19, recognition) || !recognition.isValid()) {
            return false;
        }
    }
    Meaning& meaning = sound.meaning;
    meaning.words = row.text(23);
    meaning.hint = static_cast<RoleHint>(row.integer(24));
    const bool hasEmbedding = row.text(20) == textModel && !row.bytes(21).empty();
    return (!hasEmbedding || readBlob(row, 21, meaning.embedding)) &&
           (row.bytes(22).empty() || readAffect(row, 22, meaning.affect));
}

/// Reads the columns that most sounds leave empty. Returns false if the row is corrupt.
bool readOptionalParts(const Statement& row, LibrarySound& sound) {
    sound.title = row.text(26);
    if (const Bytes moments = row.bytes(27); !moments.empty()) {
        sound.moments = unpackMoments(moments);
        if (!sound.moments) {
            return false;
        }
    }
    if (row.bytes(28).empty()) {
        return true;
    }
    const auto offsets = std::make_shared<ScoreOffsets>();
    sound.offsets = offsets;
    return readBlob(row, 28, *offsets) && std::ranges::all_of(offsets->prior, isPlausible) &&
           std::ranges::all_of(offsets->residual, isPlausible);
}

/// Returns false if the row is corrupt.
bool readSound(const Statement& row, LibrarySound& sound) {
    sound.path = row.text(0);
    sound.fingerprint = fingerprintAt(row, 1);
    sound.properties = {
        static_cast<int>(row.integer(3)), static_cast<int>(row.integer(4)), row.integer(7),
        std::string(row.text(2)),         static_cast<int>(row.integer(5)), row.integer(6) != 0};
    sound.duration = Seconds(row.number(7) / row.number(3));
    sound.loudness = row.numberIfAny(8);
    sound.stereoLoudness = row.numberIfAny(9);
    sound.silent = row.integer(10) != 0;
    sound.damage = static_cast<SoundDamage>(std::clamp<std::int64_t>(row.integer(25), 0, 2));
    sound.ratedFrom = Seconds(row.number(11));
    sound.descriptorScores = {row.number(13), row.number(14), row.number(15)};
    sound.embedded = row.text(17);
    sound.descriptors.resize(descriptorNames.size());
    const auto copy = [&](int column, std::span<std::byte> into) {
        const Bytes stored = row.bytes(column);
        std::ranges::copy(stored.first(std::min(stored.size(), into.size())), into.begin());
        return stored.size() == into.size();
    };
    return copy(12, std::as_writable_bytes(std::span(sound.descriptors))) &&
           copy(16, std::as_writable_bytes(std::span(sound.thumbnail))) &&
           std::ranges::all_of(sound.descriptors, isPlausible) &&
           std::ranges::all_of(sound.descriptorScores, isPlausible) &&
           isPlausible(sound.duration.count() / 1000) && std::filesystem::path(sound.path).is_absolute() &&
           readModelOutputs(row, sound) && readOptionalParts(row, sound);
}

void readSounds(const Database& database, std::int64_t firstRow, std::int64_t lastRow,
                const std::function<void(LibrarySound&&)>& add) {
    Statement row = database.prepare(
        "SELECT path, fingerprint, container, rate, channels, bits, floating, frames, loudness, "
        "stereo_loudness, silent, rated_from_s, descriptors, stock_tension, stock_arousal, stock_valence, "
        "thumbnail, embedded, sound_model, recognition, text_model, text_embedding, text_affect, text_words, "
        "role_hint, damage, title, moments, score_offsets FROM sounds WHERE rowid BETWEEN ? AND ?");
    for (row.with(firstRow, lastRow); row.step();) {
        LibrarySound sound;
        if (!readSound(row, sound)) {
            failDamaged(database, tr("the measurements of %1 make no sense").with(sound.path));
        }
        deriveStockValues(sound);
        add(std::move(sound));
    }
}

} // namespace

std::filesystem::path defaultLibraryFile() {
    return homeFolder() / "sound-library.sqlite";
}

LibraryStore::LibraryStore(const std::filesystem::path& file) : database_(file, libraryFormat) {
    refreshDescriptorScores();
}

void LibraryStore::refreshDescriptorScores() {
    // The scores of one fixed input identify the descriptor model.
    const auto probe = AffectModel::stock().scores(Features(descriptorNames.size()));
    const std::string model = formatChange({probe.begin(), probe.end()});
    if (database_.prepare("SELECT 1 FROM settings WHERE name = 'stock_model' AND value = ?")
            .with(model)
            .step()) {
        return;
    }
    transact([&] {
        Statement update = database_.prepare(
            "UPDATE sounds SET stock_tension = ?, stock_arousal = ?, stock_valence = ? WHERE path = ?");
        for (const LibrarySound& sound : sounds()) {
            const auto [tension, arousal, valence] = AffectModel::stock().scores(sound.descriptors);
            update.with(tension, arousal, valence, sound.path).step();
        }
        database_.run("REPLACE INTO settings VALUES ('stock_model', ?)", model);
    });
}

std::vector<std::string> LibraryStore::roots() const {
    std::vector<std::string> roots;
    for (Statement row = database_.prepare("SELECT path FROM roots ORDER BY path"); row.step();) {
        roots.emplace_back(row.text(0));
    }
    return roots;
}

void LibraryStore::addRoot(const std::string& root) {
    transact([&] {
        for (const std::string& other : roots()) {
            if (isWithin(root, other)) {
                return;
            }
            if (isWithin(other, root)) {
                database_.run("DELETE FROM roots WHERE path = ?", other);
            }
        }
        database_.run("INSERT INTO roots VALUES (?)", root);
    });
}

void LibraryStore::removeRoot(const std::string& root) {
    transact([&] {
        // All that starts with "root/" sorts before "root0".
        constexpr std::string_view within =
            " WHERE path = ?1 OR (path >= rtrim(?1, '/') || '/' AND path < rtrim(?1, '/') || '0')";
        for (const char* table : {"roots", "sounds", "broken"}) {
            database_.run(std::string("DELETE FROM ").append(table).append(within), root);
        }
        database_.run(
            "DELETE FROM sounds WHERE is_region AND fingerprint IN (SELECT id FROM regions WHERE file = ?)",
            root);
        dropUnusedOutlines();
    });
}

std::vector<LibrarySound> LibraryStore::sounds() const {
    constexpr std::int64_t worthTwoThreads = 5000;
    constexpr std::int64_t end = std::numeric_limits<std::int64_t>::max();
    const auto valueOf = [this](std::string_view query) {
        Statement row = database_.prepare(query);
        return row.step() ? row.integer(0) : 0;
    };
    const std::int64_t version = valueOf("PRAGMA data_version");
    const std::int64_t count = valueOf("SELECT count(*) FROM sounds");
    if (count > worthTwoThreads) {
        const std::int64_t middle =
            valueOf("SELECT (SELECT min(rowid) FROM sounds) / 2 + (SELECT max(rowid) FROM sounds) / 2");
        const Database second(database_.file(), libraryFormat);
        // Both threads fill one list, as joining two would take twice the memory.
        std::vector<LibrarySound> sounds;
        sounds.reserve(count);
        std::mutex adding;
        const auto add = [&](LibrarySound&& sound) {
            const std::scoped_lock lock(adding);
            sounds.push_back(std::move(sound));
        };
        parallelFor(2, [&](int half) {
            readSounds(half == 0 ? database_ : second, half == 0 ? -end : middle + 1,
                       half == 0 ? middle : end, add);
        });
        // The halves are consistent only if nothing was written between the two reads.
        if (valueOf("PRAGMA data_version") == version) {
            return sounds;
        }
    }
    std::vector<LibrarySound> sounds;
    sounds.reserve(count);
    readSounds(database_, -end, end, [&](LibrarySound&& sound) { sounds.push_back(std::move(sound)); });
    return sounds;
}

std::vector<KnownFile> LibraryStore::knownFiles() const {
    std::vector<KnownFile> files;
    for (Statement row = database_.prepare(
             "SELECT path, bytes, modified_ns, inode, fingerprint FROM sounds WHERE NOT is_region");
         row.step();) {
        files.push_back({std::string(row.text(0)),
                         {row.integer(1), row.integer(2), row.integer(3)},
                         fingerprintAt(row, 4)});
    }
    return files;
}

std::vector<BrokenFile> LibraryStore::brokenFiles() const {
    std::vector<BrokenFile> files;
    for (Statement row = database_.prepare("SELECT path, cause FROM broken ORDER BY path"); row.step();) {
        files.push_back({std::string(row.text(0)), std::string(row.text(1))});
    }
    return files;
}

WaveformOverview LibraryStore::outlineOf(Fingerprint sound) const {
    Statement row = database_.prepare("SELECT peaks FROM outlines WHERE fingerprint = ?");
    const std::string_view peaks = row.with(sound).step() ? row.text(0) : "";
    return {peaks.begin(), peaks.end()};
}

void LibraryStore::putSound(const Analysis& analysis, const FileStamp& stamp) {
    const LibrarySound& sound = analysis.sound;
    const SoundProperties& properties = sound.properties;
    forgetFile(sound.path);
    database_.run("INSERT INTO sounds VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, "
                  "NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, ?, 0, NULL, NULL, NULL, NULL)",
                  sound.path, stamp.bytes, stamp.modifiedNanoseconds, stamp.inode, sound.fingerprint,
                  properties.container, properties.rate, properties.channels, properties.bits,
                  properties.floating, properties.frames.value_or(0), sound.loudness, sound.stereoLoudness,
                  sound.silent, sound.ratedFrom.count(), std::as_bytes(std::span(sound.descriptors)),
                  sound.descriptorScores[0], sound.descriptorScores[1], sound.descriptorScores[2],
                  Bytes(std::as_bytes(std::span(sound.thumbnail))), sound.embedded, sound.damage);
    if (sound.recognition) {
        putRecognition(sound.path, *sound.recognition);
    }
    database_.run("REPLACE INTO outlines VALUES (?, ?)", sound.fingerprint,
                  std::as_bytes(std::span(analysis.outline)));
}

void LibraryStore::putBroken(const BrokenFile& file) {
    forgetFile(file.path);
    database_.run("INSERT INTO broken VALUES (?, ?)", file.path, file.cause);
}

void LibraryStore::copySounds(const std::vector<std::pair<std::string, std::string>>& copies) {
    database_.run("CREATE TEMP TABLE copies AS SELECT * FROM sounds LIMIT 0");
    for (const auto& [from, to] : copies) {
        database_.run("INSERT INTO copies SELECT * FROM sounds WHERE path = ?", from);
        database_.run("UPDATE copies SET path = ? WHERE rowid = last_insert_rowid() AND changes() > 0", to);
        database_.run("DELETE FROM broken WHERE path = ?", to);
    }
    database_.run("REPLACE INTO sounds SELECT * FROM copies");
    database_.run("DROP TABLE copies");
}

void LibraryStore::restamp(const std::string& path, const FileStamp& stamp) {
    database_.run("UPDATE sounds SET bytes = ?, modified_ns = ?, inode = ? WHERE path = ?", stamp.bytes,
                  stamp.modifiedNanoseconds, stamp.inode, path);
}

std::optional<Fingerprint> LibraryStore::formerFingerprintAt(const std::string& path) const {
    Statement row = database_.prepare("SELECT fingerprint FROM former_paths WHERE path = ?");
    return row.with(path).step() ? std::optional(fingerprintAt(row, 0)) : std::nullopt;
}

void LibraryStore::forgetFile(const std::string& path) {
    database_.run("REPLACE INTO former_paths SELECT path, fingerprint FROM sounds WHERE path = ?", path);
    database_.run("DELETE FROM sounds WHERE path = ?", path);
    database_.run("DELETE FROM broken WHERE path = ?", path);
}

bool LibraryStore::isManifestTaken(std::string_view id) const {
    return database_.prepare("SELECT 1 FROM manifests WHERE id = ?").with(id).step();
}

void LibraryStore::markManifestTaken(std::string_view id) {
    database_.run("REPLACE INTO manifests VALUES (?)", id);
}

void LibraryStore::putCollected(const LibrarySound& sound, const Models& models) {
    putMeaning(sound.path, textsOf(sound.path, rootAmong(roots(), sound.path), sound.embedded, sound.title),
               sound.meaning, models);
    database_.run("UPDATE sounds SET title = ?, score_offsets = ? WHERE path = ?", sound.title,
                  sound.offsets ? blobOf(*sound.offsets) : Bytes(), sound.path);
}

void LibraryStore::dropUnusedOutlines() {
    database_.run("DELETE FROM outlines WHERE fingerprint NOT IN (SELECT fingerprint FROM sounds)");
}

} // namespace frisson
