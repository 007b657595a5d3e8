// The part of the store that deletes, so that nothing of it stays in the study's folder.
#include "core/study/sitting.h"
#include "core/study/steps/own_video_step.h"
#include "core/study/stimuli.h"
#include "core/study/stored_forms.h"
#include "core/study/study_skin.h"
#include "core/study/study_store.h"

#include <algorithm>
#include <set>

namespace frisson {
namespace {

bool isWithinAny(Seconds time, std::span<const TimeSpan> stretches) {
    return std::ranges::any_of(stretches, [&](const TimeSpan& one) { return one.holds(time); });
}

/// Returns whether the protocol uses the clip, or a remaining participant has rated it or will rate it.
bool isNeeded(const Study& study, StimulusId clip) {
    return study.isPresented(clip) || std::ranges::count(study.traces, clip, &StoredTrace::stimulus) > 0;
}

/// Returns the time and the value of every sample in the participant's own recordings.
std::set<std::pair<Seconds, double>> skinSamplesOfParticipant(const std::string& participant,
                                                              const Study& known, const StudyStore& holder) {
    std::set<std::pair<Seconds, double>> own;
    for (const StoredRecording& recording : known.recordings) {
        if (recording.participant == participant) {
            for (const SkinSample& sample : holder.samplesOf(recording.id)) {
                own.emplace(sample.time, sample.microsiemens);
            }
        }
    }
    return own;
}

} // namespace

std::vector<Stimulus> listedClipsOnlyOf(Study study, const std::string& participant) {
    std::erase_if(study.participants, [&](const Participant& person) { return person.id == participant; });
    const StudyDesign listed = std::exchange(study.protocol.design, {});
    std::vector<Stimulus> clips;
    const auto own = std::ranges::stable_partition(
        study.traces, [&](const StoredTrace& trace) { return trace.label.participant != participant; });
    const std::vector<StoredTrace> theirs(own.begin(), own.end());
    study.traces.erase(own.begin(), own.end());
    std::ranges::copy_if(study.stimuli, std::back_inserter(clips), [&](const Stimulus& clip) {
        return listed.find(clip.id) != nullptr && !listed.find(clip.id)->isRetired &&
               std::ranges::count(theirs, clip.id, &StoredTrace::stimulus) > 0 && !isNeeded(study, clip.id);
    });
    return clips;
}

void StudyStore::withdraw(const std::string& participant, ListedClips listed) {
    database_.transact([&] {
        const Study study = read();
        if (listed == ListedClips::Delete) {
            Protocol protocol = study.protocol;
            for (const Stimulus& clip : listedClipsOnlyOf(study, participant)) {
                std::erase_if(protocol.design.clips,
                              [&](const DesignClip& one) { return one.id == clip.id; });
            }
            setProtocol(protocol);
        }
        database_.run("INSERT OR IGNORE INTO withdrawn VALUES (?, 1)", deriveSeed(Seed{}, participant));
        removeSignalFromOthers(participant, study, *this);
        rememberFilesOf(study, participant);
        removeParticipant(participant);
        removeClipsOfWithdrawn(study);
        if (const Participant* person = study.participant(participant);
            person != nullptr && person->isImported) {
            // An imported name such as "P01" may come again for somebody else, so their traces are marked
            // instead.
            database_.run("DELETE FROM withdrawn WHERE digest = ?", deriveSeed(Seed{}, participant));
            bool isFirst = true;
            for (const StoredTrace& trace : study.traces) {
                if (trace.label.participant == participant) {
                    database_.run("REPLACE INTO withdrawn VALUES (?, ?)", trace.id,
                                  std::exchange(isFirst, false));
                }
            }
        }
        queueForWiping();
    });
    finishErasing();
}

void StudyStore::erase(std::span<const TraceId> traces) {
    database_.transact([&] {
        for (const TraceId trace : traces) {
            database_.run("INSERT OR IGNORE INTO withdrawn VALUES (?, 0)", trace);
            removeTrace(trace);
        }
        queueForWiping();
    });
    finishErasing();
}

void StudyStore::erase(RecordingId recording) {
    database_.transact([&] {
        const Study study = read();
        if (const StoredRecording* video = study.ownVideo(static_cast<StimulusId>(recording));
            video != nullptr &&
            std::ranges::count(study.traces, video->stimulus(), &StoredTrace::stimulus) > 0) {
            throw Error(tr("%1 has been rated, so it can only be deleted with all the participant's data.")
                            .with(excerpt(video->name)));
        }
        database_.run("INSERT OR IGNORE INTO withdrawn VALUES (?, 0)", recording);
        if (const StoredRecording* known = study.recording(recording);
            known != nullptr && known->fileDigest) {
            database_.run("INSERT OR IGNORE INTO withdrawn VALUES (?, 0)", *known->fileDigest);
        }
        removeRecording(recording);
        removeClipsOfWithdrawn(study);
        queueForWiping();
    });
    finishErasing();
}

void StudyStore::finishErasing() {
    std::vector<std::filesystem::path> files;
    std::int64_t last = 0;
    for (Statement row = database_.prepare("SELECT file, rowid FROM to_wipe ORDER BY rowid"); row.step();) {
        files.emplace_back(row.text(0));
        last = row.integer(1);
    }
    if (files.empty()) {
        return;
    }
    const Study study = read();
    for (const std::filesystem::path& file : files) {
        // Only files in the study's "media" folder are deleted, whatever path the database holds.
        const std::filesystem::path copy = folder_ / "media" / file.filename();
        const bool isInUse = std::ranges::count(study.stimuli, file, &Stimulus::file) > 0;
        if (std::error_code failure;
            file.parent_path() == "media" && !isInUse && (std::filesystem::remove(copy, failure), failure)) {
            throw Error(copy, tr("cannot be deleted: %1").with(failure.message()));
        }
    }
    removeRunsOf(folder_, [this](const std::string& participant) { return isWithdrawn(participant); });
    try {
        database_.purge();
    } catch (const Error& failure) {
        throw Error(
            tr("%1. What was deleted may still be in the file, and is wiped when the study is next opened")
                .with(failure.what()));
    }
    database_.run("DELETE FROM to_wipe WHERE rowid <= ?", last);
}

void StudyStore::rememberFilesOf(const Study& study, const std::string& participant) {
    for (const StoredRecording& recording : study.recordings) {
        if (recording.participant == participant && recording.fileDigest) {
            database_.run("INSERT OR IGNORE INTO withdrawn VALUES (?, 0)", *recording.fileDigest);
        }
    }
    if (const Participant* person = study.participant(participant);
        person != nullptr &&
        (person->isExpected() || std::ranges::any_of(person->steps, &Step::is<OwnVideoStep>))) {
        database_.run("INSERT OR IGNORE INTO retired_numbers VALUES (?)", person->number);
    }
}

void StudyStore::queueForWiping(const std::filesystem::path& file) {
    database_.run("INSERT INTO to_wipe VALUES (?)", file.generic_string());
}

void StudyStore::removeSignalFromOthers(const std::string& participant, const Study& known,
                                        const StudyStore& holder) {
    const Participant* const person = known.participant(participant);
    std::vector<TimeSpan> present =
        person != nullptr ? timesPresent(known, *person) : std::vector<TimeSpan>();
    // An undated video has no real time.
    std::erase_if(present, [](const TimeSpan& time) { return !isUnixTime(time.from); });
    const auto own = skinSamplesOfParticipant(participant, known, holder);
    const Study study = read();
    for (const StoredRecording& recording : study.recordings) {
        const Participant* const owner = study.participant(recording.participant);
        if (owner == nullptr || owner->id == participant || !isFromFile(recording.source) ||
            recording.kind != RecordingKind::Sensor) {
            continue;
        }
        // A sample is theirs if two of these hold: they were present, the owner was not, and they have it
        // too.
        const std::vector<TimeSpan> ownerPresent = timesPresent(study, *owner);
        std::vector<TimeSpan> theirs;
        // When somebody played their own game, and wore the sensor before and after, is not known.
        const bool knowsOwnersTimes = !owner->isExpected() && owner->ownVideos.empty();
        for (const TimeSpan& time : knowsOwnersTimes ? std::span(present) : std::span<TimeSpan>()) {
            for (const TimeSpan& alone : spansOutside(time, ownerPresent)) {
                theirs.push_back(recording.clock.toOwn(alone));
            }
        }
        bool goesOn = false;
        for (const SkinSample& sample : own.empty() ? std::vector<SkinSample>() : samplesOf(recording.id)) {
            const Seconds time = recording.clock.toReference(sample.time);
            const bool isTheirs = own.contains({sample.time, sample.microsiemens}) &&
                                  (isWithinAny(time, present) || !isWithinAny(time, ownerPresent));
            if (isTheirs) {
                (goesOn ? theirs.back() : theirs.emplace_back(TimeSpan{sample.time})).to = sample.time;
            }
            goesOn = isTheirs;
        }
        removeFromRecording(recording, theirs);
    }
}

void StudyStore::removeFromRecording(const StoredRecording& recording, const std::vector<TimeSpan>& spans) {
    if (std::ranges::none_of(spans, [&](const TimeSpan& span) { return span.overlaps(recording.span); })) {
        return;
    }
    BodyRecording body(SkinRecording{recording.source, samplesOf(recording.id), recording.tags});
    body.markers = recording.markers;
    for (int index = 0; index < std::ssize(recording.channels); ++index) {
        body.channels.push_back(channelOf(recording, index));
    }
    const RecordingId whole = idOfRecording(recording.participant, body);
    body.keepOnly(spansOutside({Seconds(-1e13), Seconds(1e13)}, spans));
    StoredRecording shorter = recording;
    // The shorter recording gets a new id, or a merge would bring the longer one back.
    shorter.id = idOfRecording(recording.participant, body);
    if (shorter.id == whole) {
        return;
    }
    database_.run("INSERT OR IGNORE INTO withdrawn VALUES (?, 0)", recording.id);
    removeRecording(recording.id);
    if (const std::optional<TimeSpan> left = body.span()) {
        shorter.tags = body.tags;
        shorter.markers = body.markers;
        shorter.span = *left;
        removeRecording(shorter.id);
        put(shorter);
        writeSamples(shorter.id, 0, body.samples);
        writeChannels(shorter.id, body.channels);
    }
}

std::set<StimulusId> StudyStore::clipsOfWithdrawn(const Study& known) const {
    std::set<StimulusId> clips;
    for (const StoredTrace& trace : known.traces) {
        if (isWithdrawn(trace.label.participant)) {
            clips.insert(trace.stimulus);
        }
    }
    for (const StoredRecording& recording : known.recordings) {
        if (recording.kind == RecordingKind::Video &&
            (isWithdrawn(recording.participant) || wasErased(recording.id))) {
            clips.insert(recording.stimulus());
        }
    }
    for (const Participant& person : known.participants) {
        for (const Task& task : isWithdrawn(person.id) ? person.tasks : std::vector<Task>()) {
            clips.insert(task.stimulus);
        }
    }
    return clips;
}

void StudyStore::removeClipsOfWithdrawn(const Study& known) {
    const Study study = read();
    for (const StimulusId id : clipsOfWithdrawn(known)) {
        if (const Stimulus* clip = study.stimulus(id);
            clip != nullptr && clip->kind == StimulusKind::Media && !isNeeded(study, id)) {
            database_.run("DELETE FROM stimuli WHERE id = ?", id);
            queueForWiping(clip->file);
            queueForWiping(browserCopyOf(*clip));
            queueForWiping(withAllSoundTracks(clip->file));
        }
    }
    database_.run("DELETE FROM events WHERE stimulus NOT IN (SELECT id FROM stimuli)");
}

void StudyStore::removeTrace(TraceId trace) {
    database_.run("DELETE FROM ratings WHERE trace = ?", trace);
    database_.run("DELETE FROM exclusions WHERE trace = ?", trace);
    database_.run("DELETE FROM interruptions WHERE trace = ?", trace);
    database_.run("DELETE FROM traces WHERE id = ?", trace);
}

void StudyStore::removeRecording(RecordingId recording) {
    database_.run("DELETE FROM samples WHERE recording = ?", recording);
    database_.run("DELETE FROM channel_samples WHERE recording = ?", recording);
    database_.run("DELETE FROM recordings WHERE id = ?", recording);
}

void StudyStore::removeParticipant(const std::string& participant) {
    if (Statement row = database_.prepare("SELECT steps FROM participants WHERE id = ?");
        row.with(participant).step()) {
        removeRunVideosOf({.id = participant, .steps = stepsFrom(row.text(0), database_.file())});
    }
    for (const char* sql :
         {"DELETE FROM ratings WHERE trace IN (SELECT id FROM traces WHERE participant = ?)",
          "DELETE FROM exclusions WHERE trace IN (SELECT id FROM traces WHERE participant = ?)",
          "DELETE FROM interruptions WHERE trace IN (SELECT id FROM traces WHERE participant = ?)",
          "DELETE FROM sessions WHERE participant = ?", "DELETE FROM outside_ids WHERE participant = ?",
          "DELETE FROM traces WHERE participant = ?",
          "DELETE FROM samples WHERE recording IN (SELECT id FROM recordings WHERE participant = ?)",
          "DELETE FROM channel_samples WHERE recording IN (SELECT id FROM recordings WHERE participant = ?)",
          "DELETE FROM recordings WHERE participant = ?", "DELETE FROM passages WHERE participant = ?",
          "DELETE FROM set_aside WHERE participant = ?", "DELETE FROM participants WHERE id = ?"}) {
        database_.run(sql, participant);
    }
}

void StudyStore::removeRunVideosOf(const Participant& participant) {
    for (std::size_t step = 0; step < participant.steps.size(); ++step) {
        for (const char* sql :
             {"DELETE FROM ratings WHERE trace IN (SELECT id FROM traces WHERE stimulus = ?)",
              "DELETE FROM traces WHERE stimulus = ?", "DELETE FROM events WHERE stimulus = ?",
              "DELETE FROM stimuli WHERE id = ?"}) {
            database_.run(sql, videoIdOfRun(participant.id, step));
        }
    }
}

bool StudyStore::isWithdrawn(const std::string& participant) const {
    return isErased(static_cast<std::int64_t>(deriveSeed(Seed{}, participant)));
}

bool StudyStore::isWithdrawn(const StoredTrace& trace) const {
    return isWithdrawn(trace.label.participant) || isErased(static_cast<std::int64_t>(trace.id));
}

bool StudyStore::isErased(std::int64_t id) const {
    return database_.prepare("SELECT 1 FROM withdrawn WHERE digest = ?").with(id).step();
}

} // namespace frisson
