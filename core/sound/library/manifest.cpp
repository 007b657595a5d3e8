#include "core/sound/library/manifest.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/sound/library/answers_file.h"

namespace frisson {
namespace {

constexpr std::string_view manifestFormat = "frisson-collection";

/// The fields of a sound that list shelves, and those that name one.
constexpr NameTable<ShelfKind, 2> shelfListFields{
    {{"tags", ShelfKind::Tag}, {"collections", ShelfKind::Collection}}};
constexpr NameTable<ShelfKind, 4> singleShelfFields{{{"label", ShelfKind::Label},
                                                     {"role", ShelfKind::Role},
                                                     {"description", ShelfKind::Description},
                                                     {"category", ShelfKind::CatId}}};

nlohmann::ordered_json collectedSoundJson(const CollectedSound& sound) {
    nlohmann::ordered_json json{
        {"file", sound.file}, {"fingerprint", formatCode(sound.fingerprint)}, {"source", sound.source}};
    if (!sound.title.empty()) {
        json["name"] = sound.title;
    }
    for (const Shelf& shelf : sound.shelves) {
        if (shelf.kind == ShelfKind::Favourites) {
            json["favourite"] = true;
        } else if (shelf.kind == ShelfKind::Tag || shelf.kind == ShelfKind::Collection) {
            json[nameOf(shelfListFields, shelf.kind)].push_back(shelf.name);
        } else if (isExclusive(shelf.kind)) {
            json[nameOf(singleShelfFields, shelf.kind)] = shelf.name;
        }
    }
    for (const auto& [name, dimension] : dimensionNames) {
        json["scores"][std::string(name)] = sound.scores[static_cast<std::size_t>(dimension)];
    }
    for (const Dimension dimension : sound.setByHand) {
        json["set_by_hand"].push_back(nameOf(dimensionNames, dimension));
    }
    return json;
}

nlohmann::ordered_json collectedAnswerJson(const Answer& answer) {
    nlohmann::ordered_json json{{"id", formatCode(answer.id)},
                                {"rater", answer.rater},
                                {"dimension", nameOf(dimensionNames, answer.dimension)},
                                {"answer", nameOf(verdictNames, answer.verdict)},
                                {"time", answer.time},
                                {"taken_s", answer.taken.count()},
                                {"clicks", answer.clicks},
                                {"earlier_answers", formatVerdicts(answer.earlier)}};
    for (const int index : {0, 1}) {
        const AnswerSide& side = answer.sides[index];
        json[index == 0 ? "a" : "b"] = {{"sound", side.name},
                                        {"fingerprint", formatCode(side.sound)},
                                        {"effects", formatChain(side.effects)},
                                        {"change", formatChange(side.change)},
                                        {"heard_s", answer.listeningRecords[index].time.count()},
                                        {"plays", answer.listeningRecords[index].plays}};
    }
    return json;
}

/// Returns the elements of a list that may be absent.
std::vector<JsonField> manifestListIn(const JsonField& object, const std::string& key) {
    std::vector<JsonField> elements;
    for (int index = 0; object.has(key) && index < object[key].size(); ++index) {
        elements.push_back(object[key].at(index));
    }
    return elements;
}

std::string manifestTextIn(const JsonField& object, const std::string& key) {
    return object.has(key) ? object[key].text() : "";
}

std::string manifestNameIn(const JsonField& field) {
    std::string name(trimmed(field.text()));
    if (name.empty()) {
        field.fail(tr("must not be empty"));
    }
    return name;
}

std::uint64_t manifestCodeIn(const JsonField& field) {
    const std::optional<std::uint64_t> code = parseCode(field.text());
    if (!code) {
        field.fail(tr("must be an x and 16 hexadecimal digits"));
    }
    return code.value_or(0);
}

CollectedSound collectedSoundIn(const JsonField& field) {
    constexpr double maxLearntScore = 1000;
    CollectedSound sound{field["file"].text(), Fingerprint{manifestCodeIn(field["fingerprint"])},
                         std::string(trimmed(manifestTextIn(field, "name"))),
                         manifestTextIn(field, "source")};
    if (sound.file.empty() || sound.file.find('/') != std::string::npos) {
        field["file"].fail(tr("must be the name of a file in the same folder"));
    }
    if (field.has("favourite") && field["favourite"].flag()) {
        sound.shelves.insert({ShelfKind::Favourites});
    }
    for (const auto& [key, kind] : shelfListFields) {
        for (const JsonField& name : manifestListIn(field, std::string(key))) {
            sound.shelves.insert({kind, manifestNameIn(name)});
        }
    }
    for (const auto& [key, kind] : singleShelfFields) {
        if (field.has(std::string(key))) {
            const JsonField name = field[std::string(key)];
            sound.shelves.insert({kind, kind == ShelfKind::Role ? nameOf(roleNames, name.named(roleNames))
                                                                : manifestNameIn(name)});
        }
    }
    for (const JsonField& name : manifestListIn(field, "set_by_hand")) {
        sound.setByHand.insert(name.named(dimensionNames));
    }
    for (const auto& [name, dimension] : dimensionNames) {
        const double limit = sound.setByHand.contains(dimension) ? maxSetScore : maxLearntScore;
        sound.scores[static_cast<std::size_t>(dimension)] =
            field["scores"][std::string(name)].numberWithin(-limit, limit);
    }
    return sound;
}

Answer collectedAnswerIn(const JsonField& field) {
    constexpr int most = 1'000'000'000;
    Answer answer{.id = AnswerId{manifestCodeIn(field["id"])},
                  .rater = field["rater"].text(),
                  .dimension = field["dimension"].named(dimensionNames),
                  .verdict = field["answer"].named(verdictNames),
                  .time = field["time"].text(),
                  .taken = Seconds(field["taken_s"].numberWithin(0, most)),
                  .clicks = field["clicks"].integer(0, most)};
    const std::string earlier = manifestTextIn(field, "earlier_answers");
    for (const int index : {0, 1}) {
        const JsonField side = field[index == 0 ? "a" : "b"];
        answer.sides[index] = {Fingerprint{manifestCodeIn(side["fingerprint"])}, side["sound"].text()};
        answer.listeningRecords[index] = {Seconds(side["heard_s"].numberWithin(0, most)),
                                          side["plays"].integer(0, most)};
        const std::string effects = manifestTextIn(side, "effects");
        const std::string change = manifestTextIn(side, "change");
        try {
            answer.earlier = parseVerdicts(earlier);
            parseTreatment(effects, change, answer.sides[index]);
        } catch (const Error& failure) {
            field.fail(failure.what());
        }
    }
    if (const auto& [a, b] = answer.sides;
        a.sound == b.sound && a.effects == b.effects && a.sound != Fingerprint{}) {
        field.fail(tr("a sound is compared with itself"));
    }
    return answer;
}

} // namespace

void replaceFingerprints(Answers& answers, const std::map<Fingerprint, Fingerprint>& replacements) {
    for (Answer& answer : answers) {
        for (AnswerSide& side : answer.sides) {
            const auto replacement = replacements.find(side.sound);
            side.sound = replacement != replacements.end() ? replacement->second : side.sound;
        }
    }
    // Two sounds may have become one, such as a recording and a region that covers all of it.
    std::erase_if(answers, [](const Answer& answer) {
        const auto& [a, b] = answer.sides;
        return a.sound == b.sound && a.effects == b.effects && a.sound != Fingerprint{};
    });
}

std::string formatManifest(const Manifest& manifest) {
    nlohmann::ordered_json json{{"format", manifestFormat},
                                {"version", manifestFormatVersion},
                                {"sounds", nlohmann::ordered_json::array()},
                                {"answers", nlohmann::ordered_json::array()}};
    std::ranges::transform(manifest.sounds, std::back_inserter(json["sounds"]), collectedSoundJson);
    std::ranges::transform(manifest.answers, std::back_inserter(json["answers"]), collectedAnswerJson);
    return formatJson(json, 2);
}

Manifest readManifest(const std::filesystem::path& file) {
    const nlohmann::json json = parseJson(readFile(file, 256 * mebibyte), file);
    const JsonField root(json, file);
    root.checkFormat(manifestFormat, manifestFormatVersion);
    Manifest manifest;
    std::set<std::string> files;
    const JsonField sounds = root["sounds"];
    for (int index = 0; index < sounds.size(); ++index) {
        if (!files.insert(manifest.sounds.emplace_back(collectedSoundIn(sounds.at(index))).file).second) {
            sounds.at(index)["file"].fail(tr("is listed twice"));
        }
    }
    std::ranges::transform(manifestListIn(root, "answers"), std::back_inserter(manifest.answers),
                           collectedAnswerIn);
    return manifest;
}

} // namespace frisson
