#include "core/study/study_format.h"

#include "core/study/attention_check.h"
#include "core/study/recording_forms.h"
#include "core/study/stored_json.h"

#include <algorithm>

namespace frisson {
namespace {

constexpr std::array<std::string_view, 7> studyMigrations{R"(
    CREATE TABLE study (id INTEGER NOT NULL, protocol TEXT NOT NULL);
    CREATE TABLE stimuli (id INTEGER NOT NULL UNIQUE, name TEXT NOT NULL, file TEXT NOT NULL,
                          duration_us INTEGER NOT NULL, kind TEXT NOT NULL);
    CREATE TABLE participants (id TEXT PRIMARY KEY, number INTEGER NOT NULL, enrolled_ms INTEGER NOT NULL,
                               consent TEXT NOT NULL, tasks TEXT NOT NULL, responses TEXT NOT NULL);
    CREATE TABLE traces (id INTEGER NOT NULL UNIQUE, stimulus INTEGER NOT NULL, role TEXT NOT NULL,
                         participant TEXT NOT NULL, session TEXT NOT NULL, scale TEXT NOT NULL,
                         reached_us INTEGER NOT NULL, finished INTEGER NOT NULL);
    CREATE TABLE ratings (trace INTEGER NOT NULL, first INTEGER NOT NULL, packed BLOB NOT NULL,
                          UNIQUE (trace, first));
    CREATE TABLE exclusions (trace INTEGER NOT NULL, time_ms INTEGER NOT NULL, left_out INTEGER NOT NULL,
                             reason TEXT NOT NULL, UNIQUE (trace, time_ms, left_out));
    CREATE TABLE events (stimulus INTEGER NOT NULL, time_us INTEGER NOT NULL, name TEXT NOT NULL,
                         removed INTEGER NOT NULL, changed_ms INTEGER NOT NULL, UNIQUE (stimulus, time_us, name));
    CREATE TABLE withdrawn (digest INTEGER PRIMARY KEY);
)",
                                                          R"(
    ALTER TABLE participants ADD COLUMN steps TEXT NOT NULL DEFAULT '[]';
    ALTER TABLE withdrawn ADD COLUMN was_participant INTEGER NOT NULL DEFAULT 0;
    CREATE TABLE passages (participant TEXT NOT NULL, step INTEGER NOT NULL, began_ms INTEGER NOT NULL,
                           ended_ms INTEGER NOT NULL, responses TEXT NOT NULL, answers TEXT NOT NULL,
                           UNIQUE (participant, step, began_ms));
    CREATE TABLE recordings (id INTEGER NOT NULL UNIQUE, participant TEXT NOT NULL, name TEXT NOT NULL,
                             source TEXT NOT NULL, clock_offset_s REAL NOT NULL, offset_s REAL NOT NULL,
                             marks TEXT NOT NULL, changed_ms INTEGER NOT NULL);
    CREATE TABLE samples (recording INTEGER NOT NULL, first INTEGER NOT NULL, packed BLOB NOT NULL,
                          UNIQUE (recording, first));
    CREATE TABLE set_aside (participant TEXT PRIMARY KEY, reason TEXT NOT NULL, changed_ms INTEGER NOT NULL);
)",
                                                          R"(
    ALTER TABLE passages ADD COLUMN sharing TEXT NOT NULL DEFAULT '';
    ALTER TABLE passages ADD COLUMN campaign TEXT NOT NULL DEFAULT '';
)",
                                                          R"(
ALTER TABLE traces ADD COLUMN resumed INTEGER NOT NULL DEFAULT 0;
ALTER TABLE traces ADD COLUMN no_sound INTEGER NOT NULL DEFAULT 0;
ALTER TABLE passages ADD COLUMN no_sound INTEGER NOT NULL DEFAULT 0;
CREATE TABLE to_wipe (file TEXT NOT NULL);
)",
                                                          R"(
UPDATE passages SET sharing = sharing || campaign;
ALTER TABLE passages DROP COLUMN campaign;
ALTER TABLE passages RENAME COLUMN sharing TO progress;
ALTER TABLE passages ADD COLUMN stopped INTEGER NOT NULL DEFAULT 0;
ALTER TABLE traces ADD COLUMN columns TEXT NOT NULL DEFAULT '';
)",
                                                          R"(
ALTER TABLE recordings ADD COLUMN drift REAL NOT NULL DEFAULT 0;
ALTER TABLE recordings ADD COLUMN from_s REAL;
ALTER TABLE recordings ADD COLUMN to_s REAL;
ALTER TABLE recordings ADD COLUMN markers BLOB;
ALTER TABLE recordings ADD COLUMN details TEXT NOT NULL DEFAULT '';
CREATE TABLE channel_samples (recording INTEGER NOT NULL, channel INTEGER NOT NULL, times BLOB NOT NULL,
                              packed BLOB NOT NULL);
CREATE INDEX samples_of_channel ON channel_samples (recording, channel);
CREATE TABLE retired_numbers (number INTEGER PRIMARY KEY);
)",
                                                          R"(
CREATE TABLE online (key TEXT NOT NULL, quota INTEGER NOT NULL, recruiter TEXT NOT NULL,
                     completion_code TEXT NOT NULL, return_address TEXT NOT NULL);
CREATE TABLE sessions (participant TEXT PRIMARY KEY, token_hash TEXT NOT NULL UNIQUE, state INTEGER NOT NULL,
                       seen_ms INTEGER NOT NULL, headphones INTEGER NOT NULL);
CREATE TABLE outside_ids (participant TEXT PRIMARY KEY, outside_id TEXT NOT NULL);
CREATE TABLE interruptions (trace INTEGER NOT NULL, place INTEGER NOT NULL, time_us INTEGER NOT NULL,
                            kind TEXT NOT NULL, UNIQUE (trace, place));
CREATE INDEX traces_of_participant ON traces (participant);
)"};

// Before version 5, a study had either steps or only a list of videos, and no step belonged to a trial.

/// Returns the list under that key, which an early version may lack.
std::vector<JsonField> optionalListIn(const JsonField& object, const std::string& key) {
    return object.has(key) ? listFrom(object[key], [](const JsonField& item) { return item; })
                           : std::vector<JsonField>();
}

/// Marks a run's annotations as part of its trial. So are as many questionnaires as follow every
/// counterbalanced step, or without such steps every one of several clips and runs. Others are about the
/// whole study, and stay put.
nlohmann::json withTrialsMarked(const JsonField& list) {
    const std::vector<JsonField> old = listFrom(list, [](const JsonField& item) { return item; });
    const auto kindAt = [&](std::size_t index) {
        return index < old.size() ? old[index]["kind"].text() : "";
    };
    nlohmann::json steps = list.value();
    std::vector<std::size_t> afterBalanced;
    std::vector<std::size_t> afterTrials;
    for (std::size_t index = 0; index < old.size(); ++index) {
        std::size_t end = index + 1;
        for (; kindAt(index) == "play" && kindAt(end) == "annotate"; ++end) {
            steps[end]["follows_trial"] = true;
        }
        if (old[index]["balanced"].flag()) {
            afterBalanced.push_back(end);
        }
        if (kindAt(index) == "play" || kindAt(index) == "rate") {
            afterTrials.push_back(end);
        }
    }
    std::vector<std::size_t> next = afterBalanced.empty() ? afterTrials : afterBalanced;
    while (next.size() > 1 &&
           std::ranges::all_of(next, [&](std::size_t index) { return kindAt(index) == "questionnaire"; })) {
        for (std::size_t& index : next) {
            steps[index++]["follows_trial"] = true;
        }
    }
    return steps;
}

/// Returns the steps for the pages before the first video.
nlohmann::json openingStepsOf(const JsonField& protocol, const std::string& consent) {
    nlohmann::json steps = nlohmann::json::array();
    if (!consent.empty()) {
        steps.push_back({{"kind", "consent"}, {"words", consent}});
    }
    if (protocol["questions"].size() > 0) {
        steps.push_back(
            {{"kind", "questionnaire"}, {"words", ""}, {"questions", protocol["questions"].value()}});
    }
    if (const std::string words = protocol["instructions"].text(); !words.empty()) {
        steps.push_back({{"kind", "instructions"}, {"words", words}});
    }
    return steps;
}

nlohmann::json ratingStepJson(const std::string& kind, const nlohmann::json& clip,
                              const nlohmann::json& scale) {
    return {{"kind", kind}, {"words", ""}, {"clip", clip}, {"scale", scale}};
}

nlohmann::json stepsOfVideoStudy(const Database& database, const JsonField& protocol) {
    nlohmann::json steps = openingStepsOf(protocol, protocol["consent"].text());
    const Scale first = protocol["scales"].size() > 0 ? scaleIn(protocol["scales"].at(0)) : Scale();
    if (protocol.has("practice")) {
        steps.push_back(ratingStepJson("practice", protocol["practice"].value(), scaleJson(first)));
    }
    for (const JsonField& check : optionalListIn(protocol, "checks")) {
        if (Statement row = database.prepare("SELECT kind FROM stimuli WHERE id = ?");
            row.with(idFrom<StimulusId>(check)).step()) {
            const StimulusKind kind =
                valueNamed(stimulusKindNames, row.text(0)).value_or(StimulusKind::BrightnessCheck);
            steps.push_back(
                ratingStepJson("check", check.value(), scaleJson(scaleOfCheck(kind, first.mode))));
        }
    }
    for (const JsonField& scale : optionalListIn(protocol, "scales")) {
        steps.push_back({{"kind", "trials"}, {"words", ""}, {"scale", scale.value()}});
    }
    return steps;
}

/// A row of the table of participants in version 4.
struct ParticipantRowOfVersion4 {
    std::string id;
    std::int64_t enrolled = 0;
    std::string consent;
    nlohmann::json tasks;
    /// Empty until the questionnaire was handed in.
    std::string responses;
    nlohmann::json steps;
};

/// Returns the steps of a participant in a study of videos, and stores those that they have done.
nlohmann::json stepsOfRater(Database& database, const JsonField& protocol,
                            const ParticipantRowOfVersion4& person) {
    const std::vector<JsonField> tasks =
        listFrom({person.tasks, database.file()}, [](const JsonField& item) { return item; });
    std::vector<std::optional<bool>> isFinished;
    for (std::size_t task = 0; task < tasks.size(); ++task) {
        Statement row = database.prepare("SELECT finished FROM traces WHERE id = ?");
        const bool isBegun = row.with(traceIdOf(person.id, task)).step();
        isFinished.push_back(isBegun ? std::optional(row.integer(0) != 0) : std::nullopt);
    }
    const bool hasBegunRating = !isFinished.empty() && isFinished.front().has_value();
    const auto markDone = [&](std::size_t step, const std::string& responses) {
        database.run("INSERT INTO passages (participant, step, began_ms, ended_ms, responses, answers) "
                     "VALUES (?1, ?2, ?3, max(1, ?3), ?4, '')",
                     person.id, step, person.enrolled, responses.empty() ? std::string("[]") : responses);
    };
    nlohmann::json steps = openingStepsOf(protocol, person.consent);
    if (protocol["questions"].size() == 0 && !person.responses.empty()) { // The questions were removed since.
        const nlohmann::json questionnaire{
            {"kind", "questionnaire"}, {"words", ""}, {"questions", nlohmann::json::array()}};
        steps.insert(steps.begin() + (person.consent.empty() ? 0 : 1), questionnaire);
    }
    for (std::size_t step = 0; step < steps.size(); ++step) {
        const bool asks = steps[step]["kind"] == "questionnaire";
        if (hasBegunRating || steps[step]["kind"] == "consent" || (asks && !person.responses.empty())) {
            markDone(step, asks ? person.responses : "");
        }
    }
    for (std::size_t task = 0; task < tasks.size(); ++task) {
        if (isFinished[task].value_or(false)) {
            markDone(steps.size(), "");
        }
        const std::string role = tasks[task]["role"].text();
        steps.push_back(ratingStepJson(role == "rating" ? "rate" : role, tasks[task]["stimulus"].value(),
                                       tasks[task]["scale"].value()));
    }
    return steps;
}

void migrateParticipantsToSteps(Database& database, const JsonField& protocol) {
    const std::filesystem::path& file = database.file();
    std::vector<ParticipantRowOfVersion4> people;
    for (Statement row =
             database.prepare("SELECT id, enrolled_ms, consent, tasks, responses, steps FROM participants");
         row.step();) {
        people.push_back({std::string(row.text(0)), row.integer(1), std::string(row.text(2)),
                          parseJson(row.text(3), file), std::string(row.text(4)),
                          parseJson(row.text(5), file)});
    }
    for (const ParticipantRowOfVersion4& person : people) {
        const nlohmann::json steps = person.steps.empty() ? stepsOfRater(database, protocol, person)
                                                          : withTrialsMarked({person.steps, file});
        database.run("UPDATE participants SET steps = ? WHERE id = ?", formatJson(steps), person.id);
    }
}

void migrateProtocolToSteps(Database& database, const JsonField& old) {
    const bool hasSteps = !optionalListIn(old, "steps").empty();
    nlohmann::json protocol = old.value();
    protocol["steps"] = hasSteps ? withTrialsMarked(old["steps"]) : stepsOfVideoStudy(database, old);
    protocol["design"] = {{"factors", nlohmann::json::array()}, {"clips_per_condition", 0}};
    protocol["design"]["clips"] =
        jsonList(optionalListIn(old, "stimuli"), [](const JsonField& clip) -> nlohmann::json {
            return {{"id", clip.value()},
                    {"levels", nlohmann::json::object()},
                    {"scene", ""},
                    {"retired", false}};
        });
    for (const char* key :
         {"consent", "questions", "instructions", "practice", "checks", "scales", "stimuli"}) {
        protocol.erase(key);
    }
    database.run("UPDATE study SET protocol = ?", formatJson(protocol));
}

void migrateToSteps(Database& database) {
    std::optional<nlohmann::json> protocol;
    if (Statement row = database.prepare("SELECT protocol FROM study"); row.step()) {
        protocol = parseJson(row.text(0), database.file());
    }
    if (protocol) {
        migrateParticipantsToSteps(database, {*protocol, database.file()});
        migrateProtocolToSteps(database, {*protocol, database.file()});
    }
    database.run("ALTER TABLE participants DROP COLUMN tasks");
    database.run("ALTER TABLE participants DROP COLUMN responses");
}

/// Notes the span of each recording. Damaged samples are left for their reader to report.
void migrateRecordingSpans(Database& database) {
    std::map<std::int64_t, TimeSpan> spans;
    for (Statement row = database.prepare("SELECT recording, packed FROM samples"); row.step();) {
        std::vector<SkinSample> samples;
        try {
            appendSamplesFrom(row.bytes(1), samples, database.file());
        } catch (const Error&) {
            continue;
        }
        for (const SkinSample& sample : samples) {
            const TimeSpan moment{sample.time, sample.time};
            TimeSpan& span = spans.try_emplace(row.integer(0), moment).first->second;
            span = span.unitedWith(moment);
        }
    }
    for (const auto& [id, span] : spans) {
        database.run("UPDATE recordings SET from_s = ?, to_s = ? WHERE id = ?",
                     std::optional(span.from.count()), std::optional(span.to.count()), id);
    }
}

void finishStudyMigration(Database& database, std::int64_t version) {
    if (version == 5) {
        migrateToSteps(database);
    } else if (version == 6) {
        migrateRecordingSpans(database);
    }
}

} // namespace

DatabaseFormat studyFormat() {
    constexpr std::int32_t applicationId = 0x46725374; // "FrSt"
    return {applicationId, studyMigrations, Journal::Rollback, finishStudyMigration};
}

} // namespace frisson
