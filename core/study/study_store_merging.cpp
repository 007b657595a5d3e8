#include "core/base/write_guard.h"
#include "core/study/sitting.h"
#include "core/study/stimuli.h"
#include "core/study/stored_forms.h"
#include "core/study/study_store.h"

#include <algorithm>
#include <set>
#include <tuple>

namespace frisson {
namespace {

/// Returns the copy's stimuli that are new here or bring a missing clip, and copies their files in.
std::vector<Stimulus> fetchStimuli(Study ours, const Study& theirs, Warnings& warnings,
                                   const Progress& progress) {
    std::vector<Stimulus> fetched;
    for (Stimulus clip : theirs.stimuli) {
        const Stimulus* known = ours.stimulus(clip.id);
        if (known != nullptr && (!known->file.empty() || clip.file.empty())) {
            continue;
        }
        clip.name = known != nullptr ? known->name : uniqueStimulusName(ours.stimuli, clip.name);
        // Only files in the copy's "media" folder are read, whatever path its database holds.
        const std::filesystem::path file = theirs.folder / "media" / clip.file.filename();
        const bool isInMedia = !clip.file.empty() && clip.file.is_relative() && !isVideoOfARun(clip, theirs);
        if (std::error_code unknown; isInMedia && std::filesystem::is_regular_file(file, unknown)) {
            clip.file = copyIntoStudy(ours.folder, file, progress.quiet());
        } else if (isInMedia) {
            warnings.emplace_back(Error(file, tr("is missing, so its traces come without it")).what());
            clip.file.clear();
        }
        ours.stimuli.push_back(clip);
        fetched.push_back(clip);
    }
    return fetched;
}

void warnOfSharedNumbers(const Study& study, Warnings& warnings) {
    std::set<ParticipantNumber> numbers;
    const auto repeatsANumber = [&](const Participant& person) {
        // The number of someone who left their browser is given again on purpose.
        const bool hasLeft = study.onlineSessions.contains(person.id) && !hasFinished(study, person);
        return !person.isImported && !hasLeft && !numbers.insert(person.number).second;
    };
    const bool isBalanced =
        study.protocol.order == StimulusOrder::LatinSquare || groupCountOf(study.protocol.design) > 1;
    if (isBalanced && std::ranges::any_of(study.participants, repeatsANumber)) {
        warnings.push_back(
            tr("Some participants share a number, and so had the same group and the same order."));
    }
}

} // namespace

bool isCopyOf(const Study& study, const std::filesystem::path& folder) {
    try {
        const Study other = StudyStore(folder, Database::Access::Snapshot).read();
        return other.id == study.id && other.folder != study.folder;
    } catch (const Error&) {
        return false;
    }
}

StudyStore::MergeReport StudyStore::merge(const std::filesystem::path& copy, Warnings& warnings,
                                          const Progress& progress) {
    const WriteGuard::Scope noOutput(nullptr);
    const StudyStore other(copy, Database::Access::Snapshot);
    const Study theirs = other.read();
    Study ours = read();
    if (theirs.folder == ours.folder) {
        throw Error(copy, tr("is this very folder, not a copy of it"));
    }
    if (theirs.id != ours.id) {
        throw Error(copy, tr("is another study, not a copy of this one"));
    }
    if (theirs.protocol != ours.protocol) {
        warnings.emplace_back(
            Error(copy, tr("is set up differently. Its data is taken, and its set-up is not")).what());
    }
    // The files are copied before the transaction, so that the database is not locked meanwhile.
    Warnings again;
    std::ignore = fetchStimuli(ours, theirs, again, progress);
    for (const Participant& participant : theirs.participants) {
        if (!isWithdrawn(participant.id)) {
            fetchRuns(participant, theirs, folder_, progress.quiet());
        }
    }
    MergeReport report;
    database_.transact([&] {
        ours = read();
        for (const Stimulus& clip : fetchStimuli(ours, theirs, warnings, progress)) {
            put(clip);
        }
        mergeRecords(other);
        report.participants = mergeParticipants(ours, theirs);
        mergeSittings(ours, theirs, other);
        for (const StoredTrace& trace : theirs.traces) {
            progress.report(static_cast<double>(&trace - theirs.traces.data()) /
                            static_cast<double>(theirs.traces.size()));
            const StoredTrace* known = ours.trace(trace.id);
            report.traces += !isWithdrawn(trace) && mergeTrace(known, trace, other, warnings) ? 1 : 0;
        }
        report.withdrawn = mergeDeletions(ours, theirs, other);
    });
    finishErasing();
    if (report.participants > 0) {
        warnOfSharedNumbers(read(), warnings);
    }
    return report;
}

int StudyStore::mergeDeletions(const Study& ours, const Study& theirs, const StudyStore& other) {
    const auto changesSoFar = [this] {
        Statement row = database_.prepare("SELECT total_changes()");
        return row.step() ? row.integer(0) : 0;
    };
    const std::int64_t before = changesSoFar();
    for (const Study* copy : {&ours, &theirs}) {
        for (const StoredTrace& trace : copy->traces) {
            const StoredRecording* video = copy->ownVideo(trace.stimulus);
            if (isWithdrawn(trace) || (video != nullptr && wasErased(video->id))) {
                removeTrace(trace.id);
            }
        }
    }
    for (const StoredRecording& recording : ours.recordings) {
        if (wasErased(recording.id)) {
            removeRecording(recording.id);
        }
    }
    for (const Participant& participant : theirs.participants) {
        if (isWithdrawn(participant.id)) {
            removeSignalFromOthers(participant.id, theirs, other);
            queueForWiping(); // Their runs may have been fetched while another program deleted them.
        }
    }
    int withdrawn = 0;
    for (const Participant& participant : ours.participants) {
        if (isWithdrawn(participant.id)) {
            removeSignalFromOthers(participant.id, ours, *this);
            removeParticipant(participant.id);
            ++withdrawn;
        }
    }
    removeClipsOfWithdrawn(ours);
    removeClipsOfWithdrawn(theirs);
    database_.run("DELETE FROM exclusions WHERE trace NOT IN (SELECT id FROM traces)");
    if (changesSoFar() != before) {
        queueForWiping();
    }
    return withdrawn;
}

int StudyStore::mergeParticipants(const Study& ours, const Study& theirs) {
    int added = 0;
    for (const Participant& participant : theirs.participants) {
        const Participant* known = ours.participant(participant.id);
        if (isWithdrawn(participant.id)) {
            removeRunVideosOf(participant);
        } else if (!participant.isImported && (known == nullptr || known->isImported)) {
            removeParticipant(participant.id); // Their traces may have been imported earlier, from an export.
            put(participant);
            ++added;
        } else if (known != nullptr && known->isExpected() && !participant.steps.empty()) {
            put(participant);
            ++added;
        }
    }
    return added;
}

bool StudyStore::mergeTrace(const StoredTrace* ours, const StoredTrace& theirs, const StudyStore& other,
                            Warnings& warnings) {
    const std::vector<Rating> theirRatings = other.ratingsOf(theirs.id);
    if (ours == nullptr) {
        writeTrace(theirs, theirRatings);
        return true;
    }
    const std::vector<Rating> ourRatings = ratingsOf(ours->id);
    const std::vector<std::byte> ourBytes = storedForm(ourRatings);
    const std::vector<std::byte> theirBytes = storedForm(theirRatings);
    // The bytes break a tie, so that both copies choose the same trace.
    const bool isTaken = std::tie(ours->finished, ours->label.reached, ourBytes) <
                         std::tie(theirs.finished, theirs.label.reached, theirBytes);
    if (isTaken) {
        writeTrace(theirs, theirRatings);
    }
    const std::vector<std::byte>& lost = isTaken ? ourBytes : theirBytes;
    if (std::ranges::mismatch(lost, isTaken ? theirBytes : ourBytes).in1 == lost.end()) {
        return isTaken;
    }
    StoredTrace spare = isTaken ? *ours : theirs;
    spare.id = static_cast<TraceId>(
        deriveSeed(static_cast<Seed>(spare.id), {reinterpret_cast<const char*>(lost.data()), lost.size()}));
    spare.label.session += "b";
    if (!isWithdrawn(spare) &&
        !database_.prepare("SELECT 1 FROM traces WHERE id = ?").with(spare.id).step()) {
        const std::vector<Rating>& ratings = isTaken ? ourRatings : theirRatings;
        writeTrace(spare, ratings);
        database_.run("INSERT OR IGNORE INTO exclusions VALUES (?, ?, 1, ?)", spare.id,
                      ratings.back().wall.time_since_epoch().count(), std::string(tr("rated in two copies")));
        warnings.push_back(tr("%1 rated %2 in both copies. The trace that goes further counts, and the other "
                              "is kept but left out.")
                               .with(spare.label.participant, spare.label.video));
    }
    return isTaken;
}

void StudyStore::mergeRecords(const StudyStore& other) {
    for (Statement row = other.database_.prepare("SELECT number FROM retired_numbers"); row.step();) {
        database_.run("INSERT OR IGNORE INTO retired_numbers VALUES (?)", row.integer(0));
    }
    for (Statement row = other.database_.prepare("SELECT * FROM withdrawn"); row.step();) {
        database_.run("INSERT OR IGNORE INTO withdrawn VALUES (?, ?)", row.integer(0), row.integer(1));
    }
    for (Statement row = other.database_.prepare("SELECT * FROM exclusions"); row.step();) {
        database_.run("INSERT OR IGNORE INTO exclusions VALUES (?, ?, ?, ?)", row.integer(0), row.integer(1),
                      row.integer(2), row.text(3));
    }
    for (Statement row = other.database_.prepare("SELECT * FROM events"); row.step();) {
        database_.run("INSERT INTO events VALUES (?1, ?2, ?3, ?4, ?5) "
                      "ON CONFLICT DO UPDATE SET removed = ?4, changed_ms = ?5 WHERE changed_ms < ?5",
                      row.integer(0), row.integer(1), row.text(2), row.integer(3), row.integer(4));
    }
}

} // namespace frisson
