#include "core/study/study_store.h"

#include "core/base/files.h"
#include "core/base/home.h"
#include "core/study/sitting.h"
#include "core/study/stimuli.h"
#include "core/study/stored_forms.h"
#include "core/study/study_format.h"

#include <algorithm>
#include <map>
#include <set>

namespace frisson {
namespace {

std::filesystem::path existingStudy(const std::filesystem::path& folder) {
    std::error_code unknown;
    if (const auto size = std::filesystem::file_size(folder / studyFileName, unknown); unknown || size == 0) {
        throw Error(folder, unknown ? tr("is not a study: it holds no %1").with(studyFileName)
                                    : tr("is damaged: its %1 is empty").with(studyFileName));
    }
    return folder;
}

MediaTime timeIn(const Statement& row, int column) {
    return std::clamp(MediaTime(row.integer(column)), MediaTime::zero(), maxClipDuration);
}

WallTime wallTimeIn(const Statement& row, int column) {
    return WallTime(std::chrono::milliseconds(row.integer(column)));
}

template <class Value, std::size_t Count>
Value choiceIn(const Statement& row, int column, const NameTable<Value, Count>& names,
               const Database& database) {
    const std::optional<Value> value = valueNamed(names, row.text(column));
    if (!value) {
        throw Error(database.file(), tr("is damaged: %1").with(excerpt(row.text(column))));
    }
    return *value;
}

/// Adds a participant for each rater who has traces but took no steps.
void addImportedRaters(Study& study) {
    std::set<std::string> known;
    for (const Participant& person : study.participants) {
        known.insert(person.id);
    }
    for (const StoredTrace& trace : study.traces) {
        if (known.insert(trace.label.participant).second) {
            study.participants.push_back({.id = trace.label.participant, .isImported = true});
        }
    }
}

/// Returns an id derived from the trace's content, so that importing it again adds nothing.
TraceId idOfImported(const Trace& trace) {
    const std::vector<std::byte> bytes = storedForm(trace.ratings);
    Seed digest = deriveSeed(Seed{}, {reinterpret_cast<const char*>(bytes.data()), bytes.size()});
    for (const std::string& part : {trace.label.participant, trace.label.session, trace.label.video,
                                    trace.label.scale.dimensions.first.name}) {
        digest = deriveSeed(digest, part);
    }
    return static_cast<TraceId>(digest);
}

} // namespace

std::optional<std::filesystem::path> studyFolderAt(const std::filesystem::path& path) {
    const std::filesystem::path folder =
        path.filename() == studyFileName ? resolvedPath(path).parent_path() : path;
    std::error_code unknown;
    return std::filesystem::is_regular_file(folder / studyFileName, unknown) ? std::optional(folder)
                                                                             : std::nullopt;
}

std::filesystem::path ownStudyFolder() {
    return homeFolder() / "annotations";
}

StudyStore::StudyStore(const std::filesystem::path& folder, MayBeNew /*tag*/, Database::Access access)
    : folder_(resolvedPath(folder)), database_(folder / studyFileName, studyFormat(), access) {}

StudyStore::StudyStore(const std::filesystem::path& folder, Database::Access access)
    : StudyStore(existingStudy(studyFolderAt(folder).value_or(folder)), MayBeNew{}, access) {}

StudyStore StudyStore::create(const std::filesystem::path& folder, const Protocol& protocol, StudyId id) {
    StudyStore store(folder, MayBeNew{}, Database::Access::Shared);
    store.database_.transact([&] {
        if (store.database_.prepare("SELECT 1 FROM study").step()) {
            throw Error(folder, tr("holds a study already"));
        }
        store.database_.run("INSERT INTO study VALUES (?, ?)", id, storedForm(protocol));
    });
    return store;
}

Statement StudyStore::rowsOf(std::string_view table, std::string_view column,
                             const std::optional<std::string>& participant, std::string_view order) const {
    Statement rows =
        database_.prepare(Text("SELECT * FROM %1 WHERE %2 ORDER BY %3")
                              .with(table, participant ? std::string(column) + " = ?" : "1", order));
    if (participant) {
        rows.with(*participant);
    }
    return rows;
}

void StudyStore::readTraces(Study& study, const std::optional<std::string>& participant) const {
    std::map<TraceId, bool> leftOut;
    for (Statement row = database_.prepare("SELECT * FROM exclusions ORDER BY time_ms, left_out, trace");
         row.step();) {
        study.exclusions.push_back(
            {TraceId{row.integer(0)}, wallTimeIn(row, 1), row.integer(2) != 0, std::string(row.text(3))});
        leftOut[study.exclusions.back().trace] = study.exclusions.back().leftOut;
    }
    std::map<StimulusId, const Stimulus*> clips;
    for (const Stimulus& clip : study.stimuli) {
        clips.emplace(clip.id, &clip);
    }
    std::map<std::string, Scale, std::less<>> scales;
    for (Statement row =
             rowsOf("traces", "participant", participant, "participant, length(session), session, id");
         row.step();) {
        auto scale = scales.find(row.text(5));
        if (scale == scales.end()) {
            scale = scales.emplace(row.text(5), scaleFrom(row.text(5), database_.file())).first;
        }
        const Stimulus* clip = clips[StimulusId{row.integer(1)}];
        if (clip == nullptr) {
            throw Error(database_.file(), tr("is damaged: a trace has no stimulus"));
        }
        const TraceId id{row.integer(0)};
        study.traces.push_back(
            {id,
             clip->id,
             choiceIn(row, 2, taskRoleNames, database_),
             {std::string(row.text(3)), std::string(row.text(4)), clip->name, scale->second, timeIn(row, 6),
              clip->duration, traceColumnsFrom(row.text(10), database_.file())},
             row.integer(7) != 0,
             leftOut.contains(id) && leftOut[id],
             leftOut.contains(id) && !leftOut[id],
             row.integer(8) != 0,
             row.integer(9) != 0});
    }
}

Study StudyStore::read(const std::optional<std::string>& participant) const {
    const std::filesystem::path& file = database_.file();
    Study study;
    // While this statement is open, the other statements read the same snapshot of the file.
    Statement head = database_.prepare("SELECT id, protocol FROM study");
    if (!head.step()) {
        throw Error(file, tr("is damaged: it has no protocol"));
    }
    study.id = StudyId{head.integer(0)};
    study.folder = folder_;
    study.protocol = protocolFrom(head.text(1), file);
    for (Statement row = database_.prepare("SELECT * FROM stimuli ORDER BY rowid"); row.step();) {
        study.stimuli.push_back({StimulusId{row.integer(0)}, std::string(row.text(1)), row.text(2),
                                 timeIn(row, 3), choiceIn(row, 4, stimulusKindNames, database_)});
    }
    for (Statement row = rowsOf("participants", "id", participant, "number, enrolled_ms, id"); row.step();) {
        Participant& person = study.participants.emplace_back(
            Participant{std::string(row.text(0)), static_cast<ParticipantNumber>(row.integer(1)),
                        wallTimeIn(row, 2), std::string(row.text(3)), stepsFrom(row.text(4), file)});
        person.tasks = tasksAmongSteps(person);
    }
    readSittings(study, participant);
    readTraces(study, participant);
    readOnline(study, participant);
    addImportedRaters(study);
    for (Statement row = database_.prepare("SELECT * FROM events WHERE NOT removed ORDER BY time_us, name");
         row.step();) {
        study.events[StimulusId{row.integer(0)}].push_back({timeIn(row, 1), std::string(row.text(2))});
    }
    return study;
}

std::vector<Rating> StudyStore::ratingsOf(TraceId trace) const {
    std::vector<Rating> ratings;
    Statement row = database_.prepare("SELECT packed FROM ratings WHERE trace = ? ORDER BY first");
    for (row.with(trace); row.step();) {
        appendRatingsFrom(row.bytes(0), ratings, database_.file());
    }
    return ratings;
}

void StudyStore::setProtocol(const Protocol& protocol) {
    database_.run("UPDATE study SET protocol = ?", storedForm(protocol));
}

void StudyStore::put(const Stimulus& stimulus) {
    database_.run("INSERT INTO stimuli VALUES (?1, ?2, ?3, ?4, ?5) "
                  "ON CONFLICT (id) DO UPDATE SET name = ?2, file = ?3, duration_us = ?4",
                  stimulus.id, stimulus.name, stimulus.file.generic_string(), stimulus.duration.count(),
                  nameOf(stimulusKindNames, stimulus.kind));
}

void StudyStore::put(const Participant& participant) {
    database_.run("REPLACE INTO participants VALUES (?, ?, ?, ?, ?)", participant.id, participant.number,
                  participant.enrolled.time_since_epoch().count(), participant.consent,
                  storedForm(participant.steps));
}

void StudyStore::put(const StoredTrace& trace, std::span<const Rating> ratings) {
    database_.transact([&] { writeTrace(trace, ratings); });
}

void StudyStore::extend(const StoredTrace& trace, std::size_t storedCount, std::span<const Rating> ratings) {
    database_.transact([&] {
        writeLabel(trace);
        if (!ratings.empty()) {
            database_.run("INSERT INTO ratings VALUES (?, ?, ?)", trace.id, storedCount,
                          Bytes(storedForm(ratings)));
        }
        if (trace.finished) { // One row reads faster than thousands.
            writeTrace(trace, ratingsOf(trace.id));
        }
    });
}

std::pair<std::vector<StoredTrace>, int> StudyStore::import(const std::vector<Trace>& traces,
                                                            const Progress& progress) {
    std::vector<StoredTrace> placed;
    int added = 0;
    database_.transact([&] {
        const Study study = read();
        std::map<std::string, Stimulus> clips;
        for (const Stimulus& clip : study.stimuli) {
            clips.emplace(clip.name, clip);
        }
        std::set<std::string> enrolled;
        for (const Participant& person : study.participants) {
            if (!person.isImported) {
                enrolled.insert(person.id);
            }
        }
        std::set<TraceId> known;
        for (const StoredTrace& trace : study.traces) {
            known.insert(trace.id);
        }
        for (const Trace& trace : traces) {
            progress.report(static_cast<double>(placed.size()) / static_cast<double>(traces.size()));
            const Stimulus fresh = stimulusWithoutClip(trace.label.video);
            const Stimulus* renamed = clips.contains(fresh.name) ? nullptr : study.stimulus(fresh.id);
            Stimulus& clip =
                clips.try_emplace(fresh.name, renamed != nullptr ? *renamed : fresh).first->second;
            if (clip.file.empty()) {
                clip.duration = std::max({clip.duration, trace.label.duration, trace.label.reached});
                put(clip);
            }
            placed.push_back({idOfImported(trace), clip.id, TaskRole::Rating, trace.label,
                              trace.label.reached >= trace.label.duration});
            // Traces of known or withdrawn participants are skipped, as they come from this study's own
            // export.
            if (!enrolled.contains(trace.label.participant) && !isWithdrawn(trace.label.participant) &&
                known.insert(placed.back().id).second) {
                database_.run("DELETE FROM withdrawn WHERE digest = ?", placed.back().id);
                writeTrace(placed.back(), trace.ratings);
                ++added;
            } else if (!trace.label.columns.empty()) {
                database_.run("UPDATE traces SET columns = ? WHERE id = ?", storedForm(trace.label.columns),
                              placed.back().id);
            }
        }
    });
    return {std::move(placed), added};
}

void StudyStore::setLeftOut(std::span<const TraceId> traces, bool leftOut, const std::string& reason) {
    const auto now = wallTimeNow().time_since_epoch().count();
    database_.transact([&] {
        for (const TraceId trace : traces) { // Always later than the last entry, even if the clock went back.
            database_.run("INSERT INTO exclusions SELECT ?1, max(?2, coalesce(max(time_ms), 0) + 1), ?3, ?4 "
                          "FROM exclusions WHERE trace = ?1",
                          trace, now, leftOut, reason);
        }
    });
}

void StudyStore::setEvents(StimulusId stimulus, const std::vector<Event>& events) {
    database_.transact([&] {
        const std::vector<Event> stored = read().events[stimulus];
        const std::set<Event> before(stored.begin(), stored.end());
        const std::set<Event> after(events.begin(), events.end());
        std::vector<Event> changed;
        std::ranges::set_symmetric_difference(before, after, std::back_inserter(changed));
        // A removed event stays as a tombstone, so that a merge does not bring it back.
        Statement write =
            database_.prepare("INSERT INTO events VALUES (?1, ?2, ?3, ?4, ?5) ON CONFLICT DO UPDATE "
                              "SET removed = ?4, changed_ms = max(?5, changed_ms + 1)");
        for (const Event& event : changed) {
            write
                .with(stimulus, event.time.count(), event.name, !after.contains(event),
                      wallTimeNow().time_since_epoch().count())
                .step();
        }
    });
}

void StudyStore::writeLabel(const StoredTrace& trace) {
    database_.run(
        "INSERT INTO traces VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11) ON CONFLICT (id) DO UPDATE "
        "SET reached_us = ?7, finished = ?8, resumed = ?9, no_sound = ?10",
        trace.id, trace.stimulus, nameOf(taskRoleNames, trace.role), trace.label.participant,
        trace.label.session, storedForm(trace.label.scale), trace.label.reached.count(), trace.finished,
        trace.isResumed, trace.isWithoutSound, storedForm(trace.label.columns));
}

void StudyStore::writeTrace(const StoredTrace& trace, std::span<const Rating> ratings) {
    writeLabel(trace);
    database_.run("DELETE FROM ratings WHERE trace = ?", trace.id);
    if (!ratings.empty()) {
        database_.run("INSERT INTO ratings VALUES (?, 0, ?)", trace.id, Bytes(storedForm(ratings)));
    }
}

} // namespace frisson
