#include "core/sound/io/audio_file.h"
#include "core/sound/library/library_store.h"
#include "core/sound/library/stored_values.h"

// The part of the store that holds the outputs of the pretrained models.

namespace frisson {
namespace {

static_assert(sizeof(Recognition) == 356 && sizeof(AffectEvidence) == 32,
              "they are stored as they lie in memory");

/// Returns a hash that changes with the texts and with the vocabulary.
Seed hashOf(const SoundTexts& texts) {
    return deriveSeed(deriveSeed(deriveSeed(Vocabulary::builtIn().hash(), texts.name), texts.folders),
                      texts.embedded);
}

/// Returns the model's id, or an empty string if the model has a fault.
std::string usableId(const Models& models, ModelKind kind) {
    return std::string(models.faultOf(kind) ? "" : pretrainedModel(kind).id);
}

/// A model's stored output is kept while that model is unavailable.
bool isOutdated(std::string_view storedId, std::string_view usable) {
    return !usable.empty() && storedId != usable;
}

} // namespace

std::vector<OutdatedSound> LibraryStore::outdatedSounds(const Models& models) const {
    const std::string soundModel = usableId(models, ModelKind::Sound);
    const std::string textModel = usableId(models, ModelKind::Text);
    const std::vector<std::string> allRoots = roots();
    std::vector<OutdatedSound> outdated;
    for (Statement row = database_.prepare(
             "SELECT path, embedded, sound_model, text_model, text_hash, title FROM sounds");
         row.step();) {
        const std::string_view path = row.text(0);
        OutdatedSound sound{std::string(path), isOutdated(row.text(2), soundModel), std::nullopt};
        SoundTexts texts = textsOf(path, rootAmong(allRoots, path), row.text(1), row.text(5));
        if (isOutdated(row.text(3), textModel) || static_cast<Seed>(row.integer(4)) != hashOf(texts)) {
            sound.texts = std::move(texts);
        }
        if (sound.needsRecognition || sound.texts) {
            outdated.push_back(std::move(sound));
        }
    }
    return outdated;
}

void LibraryStore::putRecognition(const std::string& path, const Recognition& recognition) {
    database_.run("UPDATE sounds SET sound_model = ?, recognition = ? WHERE path = ?",
                  pretrainedModel(ModelKind::Sound).id, blobOf(recognition), path);
}

void LibraryStore::putMeaning(const std::string& path, const SoundTexts& texts, const Meaning& meaning,
                              const Models& models) {
    database_.run("UPDATE sounds SET text_model = ?, text_hash = ?, text_embedding = ?, text_affect = ?, "
                  "text_words = ?, role_hint = ? WHERE path = ?",
                  usableId(models, ModelKind::Text), hashOf(texts),
                  meaning.embedding.isZero() ? Bytes() : blobOf(meaning.embedding), blobOf(meaning.affect),
                  meaning.words, meaning.hint, path);
}

std::vector<std::string> LibraryStore::soundsWithoutMoments(const Models& models) const {
    Statement row = database_.prepare("SELECT path FROM sounds WHERE frames > ?1 * rate AND "
                                      "(moments IS NULL OR (length(?2) > 0 AND moments_model IS NOT ?2))");
    const std::string soundModel = usableId(models, ModelKind::Sound);
    std::vector<std::string> paths;
    for (row.with(maxExcerptDuration.count(), soundModel); row.step();) {
        paths.emplace_back(row.text(0));
    }
    return paths;
}

void LibraryStore::putMoments(const std::string& path, const Moments& moments, const Models& models) {
    const std::vector<std::byte> packed = packMoments(moments);
    database_.run("UPDATE sounds SET moments_model = ?, moments = ? WHERE path = ?",
                  usableId(models, ModelKind::Sound), Bytes(packed), path);
}

int LibraryStore::interpretTerms(const Models& models) {
    const std::string textModel = usableId(models, ModelKind::Text);
    const Seed hash = Vocabulary::builtIn().hash();
    std::vector<std::string> terms;
    Statement row =
        database_.prepare("SELECT DISTINCT name FROM marks WHERE kind IN ('tag', 'label') AND name NOT IN "
                          "(SELECT term FROM terms WHERE text_model = ? AND text_hash = ?)");
    for (row.with(textModel, hash); !textModel.empty() && row.step();) {
        terms.emplace_back(row.text(0));
    }
    if (terms.empty() || !models.isWorking(ModelKind::Text)) {
        return 0;
    }
    std::vector<AffectEvidence> affects(terms.size());
    std::ranges::transform(terms, affects.begin(),
                           [&](const std::string& term) { return affectOfTerm(term, models); });
    transact([&] {
        for (std::size_t index = 0; index < terms.size(); ++index) {
            database_.run("REPLACE INTO terms VALUES (?, ?, ?, ?)", terms[index], textModel, hash,
                          blobOf(affects[index]));
        }
    });
    return static_cast<int>(terms.size());
}

} // namespace frisson
