#include "core/sound/library/taught_palette.h"

#include "core/base/table_writer.h"
#include "core/sound/library/looped_part.h"
#include "core/sound/library/stock_affect.h"
#include "core/sound/starter.h"

#include <algorithm>

namespace frisson {
namespace {

/// Keeps `count` sounds, preferring beds, then music, then the longest. All beds are kept even beyond
/// `count`.
void keepBestForRooms(const Taste& taste, std::vector<SoundIndex>& sounds, std::size_t count) {
    const auto rank = [&](SoundIndex index) {
        const LibrarySound& sound = taste.catalogue()[index];
        const Role role = taste.labelling().roleOf(sound);
        return std::tuple(role != Role::Bed, role != Role::Music, -sound.duration);
    };
    std::ranges::stable_sort(sounds, {}, rank);
    const auto beds =
        std::ranges::count_if(sounds, [&](SoundIndex sound) { return !std::get<0>(rank(sound)); });
    sounds.resize(std::max<std::size_t>(beds, count));
    std::ranges::sort(sounds);
}

std::string shelvesHolding(const Marks& marks, ShelfKind kind, Fingerprint sound) {
    std::string names;
    for (const auto& [shelf, members] : marks) {
        if (shelf.kind == kind && members.contains(sound)) {
            names.append(names.empty() ? "" : ", ").append(shelf.name);
        }
    }
    return names;
}

/// Keeps the sounds at either end of the dimension, and an even sample of the rest.
void thinOutByScore(const Taste& taste, std::vector<SoundIndex>& sounds, Dimension dimension,
                    std::size_t most) {
    if (sounds.size() <= most) {
        return;
    }
    const std::size_t atEitherEnd = most / 10;
    std::ranges::stable_sort(sounds, {}, [&](SoundIndex sound) { return taste.score(sound, dimension); });
    const std::size_t between = sounds.size() - 2 * atEitherEnd;
    const std::size_t kept = most - 2 * atEitherEnd;
    for (std::size_t place = 0; place < kept; ++place) {
        sounds[atEitherEnd + place] = sounds[atEitherEnd + place * between / kept];
    }
    sounds.erase(sounds.begin() + static_cast<std::ptrdiff_t>(atEitherEnd + kept),
                 sounds.end() - static_cast<std::ptrdiff_t>(atEitherEnd));
}

std::vector<SoundIndex> sampleForManors(const Taste& taste, const std::vector<SoundIndex>& all,
                                        Dimension dimension) {
    constexpr std::size_t most = 2000;
    std::vector<SoundIndex> sounds = all;
    if (sounds.size() <= most) {
        return sounds;
    }
    keepBestForRooms(taste, sounds, most);
    const std::set<SoundIndex> kept(sounds.begin(), sounds.end());
    thinOutByScore(taste, sounds, dimension, most);
    for (const auto& [role, count] : {std::pair{Role::OneShot, 800}, {Role::Stinger, 200}}) {
        std::vector<SoundIndex> others;
        std::ranges::copy_if(all, std::back_inserter(others), [&, wanted = role](SoundIndex sound) {
            return taste.labelling().roleOf(taste.catalogue()[sound]) == wanted && !kept.contains(sound);
        });
        thinOutByScore(taste, others, dimension, count);
        sounds.insert(sounds.end(), others.begin(), others.end());
    }
    return sounds;
}

RatedSound ratedSoundOf(const Taste& taste, const LibrarySound& sound, std::string name, const Affect& affect,
                        const Marks& marks) {
    const std::string_view fileName = sound.name();
    // What the user wrote counts before what the classifier heard.
    SoundTopics topics =
        topicsIn(fileName) | topicsIn(shelvesHolding(marks, ShelfKind::Tag, sound.fingerprint));
    if (topics.none() || taste.labelling().hasCorrectedLabel(sound)) {
        topics |= topicsIn(taste.labelling().labelOf(sound));
    }
    std::optional<LoopedPart> part = loopedPartOf(sound, affect);
    const auto index = part ? taste.catalogue().find(sound.fingerprint) : std::nullopt;
    if (part && index && taste.hasSetScore(*index, Dimension::Tension)) {
        part->affect = affect;
    }
    return {.sound = std::filesystem::path(sound.path),
            .name = std::move(name),
            .affect = affect,
            .silent = sound.silent,
            .role = taste.labelling().roleOf(sound),
            .duration = sound.duration,
            .topics = topics.any() ? topics : topicsIn(sound.embedded),
            .part = part,
            .embedding = sound.recognition ? sound.recognition->embedding : SoundEmbedding()};
}

} // namespace

SoundPalette paletteOf(const Taste& taste, std::vector<SoundIndex> sounds, Dimension dimension,
                       const Marks& marks) {
    sounds = sampleForManors(taste, sounds, dimension);
    SoundPalette palette;
    palette.reserve(sounds.size());
    for (const SoundIndex index : sounds) {
        const LibrarySound& sound = taste.catalogue()[index];
        palette.push_back(ratedSoundOf(taste, sound, std::string(sound.name()), taste.affect(index), marks));
    }
    return palette;
}

std::vector<LibrarySound> withRecognitionOf(std::vector<LibrarySound> library,
                                            const std::vector<LibrarySound>& fresh) {
    std::unordered_map<Fingerprint, const LibrarySound*> byFingerprint;
    for (const LibrarySound& sound : fresh) {
        byFingerprint.emplace(sound.fingerprint, &sound);
    }
    for (LibrarySound& sound : library) {
        if (const auto same = byFingerprint.find(sound.fingerprint);
            same != byFingerprint.end() && !sound.recognition) {
            sound.recognition = same->second->recognition;
            sound.meaning = same->second->meaning;
            deriveStockValues(sound);
        }
    }
    return library;
}

SoundPalette rateByTaste(const Taste& taste, const std::vector<LibrarySound>& sounds,
                         const std::filesystem::path& folder) {
    const Catalogue& catalogue = taste.catalogue();
    const std::filesystem::path root = rootOf(folder);
    SoundPalette palette;
    palette.reserve(sounds.size());
    for (const LibrarySound& sound : sounds) {
        const auto same = catalogue.find(sound.fingerprint);
        const auto known = same ? same : catalogue.findByDescriptors(sound.descriptors);
        Affect affect;
        for (const auto& [name, dimension] : dimensionNames) {
            affect.estimates[static_cast<std::size_t>(dimension)] =
                known ? taste.estimate(*known, dimension) : taste.estimateOf(sound, dimension);
        }
        const std::filesystem::path file = sound.path;
        palette.push_back(
            ratedSoundOf(taste, sound, file.lexically_relative(root).generic_string(), affect, {}));
    }
    return palette;
}

SoundPalette taughtStarters(const Taste& taste) {
    static const std::vector<DescribedStarter> starters = starterDescriptors();
    SoundPalette palette = starterPalette();
    for (const auto& [name, dimension] : dimensionNames) {
        for (std::size_t index = 0; index < starters.size() && taste.trainingStatus(dimension).answers > 0;
             ++index) {
            const Features& descriptors = starters[index].descriptors;
            Estimate& estimate = palette[index].affect.estimates[static_cast<std::size_t>(dimension)];
            const auto known = taste.catalogue().findByDescriptors(descriptors);
            estimate = known ? taste.estimate(*known, dimension)
                             : taste.ranking(dimension).estimateOf({descriptors, estimate.score});
        }
    }
    return palette;
}

std::string formatRanking(const Taste& taste, const Marks& marks, const std::vector<SoundIndex>& sounds) {
    TableWriter table;
    table.addRow({"rank", "file", "tension", "tension_uncertainty", "arousal", "arousal_uncertainty",
                  "valence", "valence_uncertainty", "duration_s", "loudness_lufs", "container", "rate_hz",
                  "channels", "favourite", "tags", "collections", "label", "role"});
    const Labelling labelling(marks);
    double rank = 0;
    for (const SoundIndex index : sounds) {
        const LibrarySound& sound = taste.catalogue()[index];
        const auto [tension, arousal, valence] = taste.affect(index).estimates;
        table.addRow({++rank, sound.path, tension.score, tension.uncertainty, arousal.score,
                      arousal.uncertainty, valence.score, valence.uncertainty, sound.duration.count(),
                      sound.loudness ? TableWriter::Cell(*sound.loudness) : "", sound.properties.container,
                      static_cast<double>(sound.properties.rate),
                      static_cast<double>(sound.properties.channels),
                      isMarked(marks, {ShelfKind::Favourites}, sound.fingerprint) ? 1.0 : 0.0,
                      shelvesHolding(marks, ShelfKind::Tag, sound.fingerprint),
                      shelvesHolding(marks, ShelfKind::Collection, sound.fingerprint),
                      std::string(labelling.labelOf(sound)), nameOf(roleNames, labelling.roleOf(sound))});
    }
    return table.text();
}

} // namespace frisson
